#include "deriving/hadron_result.hpp"

#include "count/hadron_count.hpp"
#include "groups/irrep_matrices.hpp"
#include "hadron_notation/hadron_text.hpp"
#include "hadron_products/hadron_rows.hpp"
#include "notation/printer.hpp"
#include "planning/irrep_settings.hpp"
#include "results/field_findings.hpp"
#include "support/parallel.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

HadronDetails describeHadrons(const HadronProblem& problem, const HadronSymmetry& symmetry,
                              const std::vector<FoundParticle>& particles) {
  HadronDetails details{problem};
  for (const FoundParticle& particle : particles) {
    details.particles.push_back({{}, particle.operators});
  }
  const FiniteGroup& group = symmetry.group();
  for (std::size_t g = 0; g < group.generators().size(); ++g) {
    const int element = group.generatorElement(g);
    for (int kind = 0; kind < std::ssize(particles); ++kind) {
      details.particles[kind].matrices.push_back(symmetry.matrixOf(kind, element));
    }
    std::array<Momentum, 3>& rotation = details.rotations.emplace_back();
    for (int k = 1; k <= 3; ++k) {
      rotation.at(group.motion(element).axis[k] - 1)[k - 1] = group.motion(element).sign[k];
    }
  }
  return details;
}

void addHadronIrreps(const HadronProblem& problem, const HadronSymmetry& symmetry, int twiceIsospin,
                     StepResult& made) {
  const std::vector<const NamedCharacter*>& irreps = symmetry.irreps();
  std::vector<std::vector<std::vector<HadronOperator>>> copies(irreps.size());
  parallelFor(irreps.size(), [&](std::size_t k) {
    copies[k] = hadronRows(problem, symmetry, *irreps[k], twiceIsospin);
  });
  const std::vector<std::int64_t> counts = countHadronIrreps(problem, symmetry, twiceIsospin);

  for (std::size_t k = 0; k < irreps.size(); ++k) {
    if (std::ssize(copies[k]) != counts[k]) {
      throw std::logic_error(fmt::format("{} copies of {} were built, and the count gives {}",
                                         copies[k].size(), irreps[k]->name, counts[k]));
    }
    if (copies[k].empty()) {
      continue;
    }
    IrrepDetails irrep{irreps[k]->name, irreps[k]->dimension(),
                       IrrepMatrices(symmetry.group(), *irreps[k]).unitary().ofGenerators()};
    irrep.isospin = Rational(twiceIsospin, 2);
    for (std::vector<HadronOperator>& rows : copies[k]) {
      irrep.copies.emplace_back();
      for (HadronOperator& row : rows) {
        irrep.copies.back().push_back(made.others.size());
        made.result.operators.push_back(
            {textOfTerms(hadronTermData(problem, row)), hadronTemplateText(problem), Role::Basis});
        made.others.emplace_back(std::move(row));
      }
    }
    made.details.irreps->push_back(std::move(irrep));
  }
}

} // namespace

StepResult hadronResult(const Model& model, const HadronProblem& problem,
                        const std::vector<FoundParticle>& particles) {
  const HadronSymmetry symmetry(model, problem);
  StepResult made;
  made.kind = ResultKind::Decomposition;
  Details& details = made.details;
  details.group = describeGroup(symmetry.little());
  details.hadrons =
      std::make_shared<const HadronDetails>(describeHadrons(problem, symmetry, particles));
  details.irreps.emplace();
  for (const int twiceIsospin : problem.listedIsospins()) {
    addHadronIrreps(problem, symmetry, twiceIsospin, made);
  }
  labelRows(*details.irreps, made.result.operators);
  made.result.size = made.result.offShellSize = std::ssize(made.others);
  made.result.certified = true;

  details.remarks = {"Each isospin multiplet is listed by its member with I₃ = " +
                     (problem.twiceI3 ? Rational(*problem.twiceI3, 2).text() : "I") +
                     ". A particle is written with its [I₃], its row and its momentum."};
  details.assumptions = {"u and d have one mass, and space has the cubic group with parity.",
                         std::string(assumptionOnSpinors)};
  for (const int flavour : model.staticFlavours) {
    details.assumptions.push_back(model.alphabet.flavours()[flavour].name + " is static.");
  }
  return made;
}

} // namespace opbasis
