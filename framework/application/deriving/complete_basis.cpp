#include "deriving/complete_basis.hpp"

#include "deriving/derivation.hpp"
#include "deriving/members.hpp"
#include "flavour/problem_model.hpp"
#include "planning/template_plan.hpp"

namespace opbasis {

Record completeBasis(const NamedModel& model, const Problem& problem, Style style) {
  const Model working = modelOfMultiplets(model.model, problem);
  std::optional<Symmetry> symmetry;
  std::optional<Multiplets> ofIrrep;
  if (problem.irrep) {
    ofIrrep.emplace(symmetry.emplace(working, problem.irrep->group), *problem.irrep);
  }
  const Multiplets* multiplets = ofIrrep ? &*ofIrrep : nullptr;

  const std::vector<Template> templates =
      TemplatePlan(model, problem, style).templates(problem, multiplets, true);
  Derivation derivation(working, problem, multiplets, templates, [](const std::string&, double) {});
  StepResult made = derivation.minimal({.operators = {}, .style = style}, Method(), nullptr, {});
  if (listsMembers(model.model, problem)) {
    Members(model.model, problem, multiplets, style).replaceIn(made);
  }
  made.kind = ResultKind::Basis;
  made.details.style = style;
  describeFlavourIrreps(model.model, problem, made.details);
  return makeRecord(std::move(made), Provenance(), model.stored, &problem);
}

} // namespace opbasis
