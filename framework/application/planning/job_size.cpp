#include "planning/job_size.hpp"

#include "flavour/problem_model.hpp"
#include "flavour/weights.hpp"
#include "model/flavours.hpp"
#include "templates/estimate.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

/// The identities are taken to shrink a rough size by at most this factor.
constexpr int mostLostToIdentities = 10;

[[noreturn]] void refuseSize(const Model& model, const Problem& problem, const std::string& what,
                             const Limits& limits, std::string_view advice) {
  throw InputError(fmt::format("at dimension {} {}, more than the limit of {}; --max-basis-size "
                               "raises it{}",
                               model.alphabet.dimension(problem.units).text(), what,
                               limits.basisSize, advice));
}

/// With flavour groups. Their exact count is quick wherever the templates alone are not far too
/// many.
Count sizeWithGroups(const Model& model, const Problem& problem, StepCount& count,
                     const Limits& limits) {
  const Count rough = sizeWithoutSymmetry(model, problem).value() / model.group.order();
  const std::optional<Sizes> exact =
      rough > Count(limits.basisSize) * mostLostToIdentities ? std::nullopt : count.sizes(problem);
  return exact ? exact->offShell : rough;
}

/// Each entry of a general mass matrix is a number of its own, so ψ̄ λ Mᵏ ψ has up to nᵏ⁺¹ terms.
void checkFlavourIndices(const Model& model, const Problem& problem, const Limits& limits) {
  const Alphabet& alphabet = model.alphabet;
  const std::vector<Weight>& irreps = problem.flavour->irreps;
  if (model.masses != Masses::Matrix || irreps.empty() || isSinglet(alphabet, irreps[0])) {
    return;
  }
  for (const FlavourGroup& group : alphabet.flavourGroups()) {
    Count terms = group.size();
    for (int units = alphabet.units(Symbol::Antiquark); units < problem.units;
         units += alphabet.units(Symbol::Mass)) {
      terms = terms * group.size();
    }
    checkExtent({0, terms}, limits, "with its flavour indices written out, one operator");
  }
}

/// The off-shell size of the whole dimension, if that is past the limit. The cheapest bound that
/// decides it is used.
std::optional<Count> sizePastLimit(const Model& model, const Problem& problem, StepCount& count,
                                   const Limits& limits) {
  if (problem.flavour) {
    const Count size = sizeWithGroups(model, problem, count, limits);
    return size > limits.basisSize ? std::optional(size) : std::nullopt;
  }
  const Count bound = sizeWithoutSymmetry(model, problem);
  if (bound <= limits.basisSize) {
    return std::nullopt;
  }
  // The whole count lists conserved currents, which is quick only if there are few operators.
  constexpr std::int64_t surelyQuick = 100'000'000;
  std::optional<Count> rough;
  if (bound > surelyQuick) {
    rough = roughSize(model, problem);
    if (*rough <= limits.basisSize) {
      return std::nullopt;
    }
    if (!model.flavourIdentities || *rough > Count(limits.basisSize) * mostLostToIdentities) {
      return rough;
    }
  }
  const std::optional<Sizes> exact = count.sizes(problem);
  const Count size = exact ? exact->offShell : rough ? *rough : roughSize(model, problem);
  return size > limits.basisSize ? std::optional(size) : std::nullopt;
}

/// The model whose group the construction projects on.
Model projectingModel(const Model& model, const Problem& problem) {
  if (!problem.irrep) {
    return model;
  }
  const Model ofMultiplets = modelOfMultiplets(model, problem);
  const Symmetry symmetry(ofMultiplets, problem.irrep->group);
  return Multiplets(symmetry, *problem.irrep).model();
}

/// Stops at the first template that takes the estimate past the limit.
void checkTemplates(const Model& model, const TemplatePlan& plan, const Problem& problem,
                    const Limits& limits, bool reduced) {
  const Model projecting = projectingModel(model, problem);
  const IsListed isListed = [&](const Term& pattern) {
    return reduced && plan.holds(problem, pattern);
  };
  const std::int64_t flavourChanges = std::ssize(pairingsOf(model, problem));
  Count ansatzes = 0;
  plan.forEachPattern(problem, problem.flavourChange, [&](const Term& pattern) {
    // The group averages over images too. Those with the same flavour change are generated anyway.
    const std::int64_t images = plan.isByHand() ? imageCount(projecting, pattern) : flavourChanges;
    ansatzes = ansatzes + newAnsatzes(projecting, pattern, isListed) * images;
    const Count operators = ansatzes.value() / projecting.group.order();
    if (operators > limits.basisSize) {
      refuseSize(model, problem,
                 "the templates have about " + operators.text() + " operators or more", limits, "");
    }
  });
}

void checkMonomialsOfOneTerm(Count monomials, const Limits& limits) {
  checkExtent({0, monomials}, limits, "with its derivatives written out, one operator");
}

} // namespace

void checkNormalForm(const Term& term, const Limits& limits) {
  checkMonomialsOfOneTerm(monomialCount(term), limits);
}

void checkNormalForms(const std::vector<Operator>& operators, const Limits& limits) {
  Count monomials = 0;
  for (const Operator& op : operators) {
    for (const auto& [term, coefficient] : op) {
      const Count ofTerm = monomialCount(term);
      checkMonomialsOfOneTerm(ofTerm, limits);
      monomials = monomials + ofTerm;
    }
  }
  // The terms of a list share most of their monomials.
  constexpr int sharing = 10;
  checkExtent({0, monomials.value() / sharing}, limits,
              "by estimate, the list with its derivatives written out");
}

void checkBasisSize(const Model& model, const TemplatePlan& plan, const Problem& problem,
                    StepCount& count, const Limits& limits) {
  if (problem.flavour) {
    checkFlavourIndices(model, problem, limits);
  }
  if (plan.isByHand()) {
    checkTemplates(model, plan, problem, limits, true);
    plan.forEachPattern(problem, {},
                        [&](const Term& pattern) { checkNormalForm(pattern, limits); });
    return;
  }
  const std::optional<Count> size = sizePastLimit(model, problem, count, limits);
  if (size && plan.whyIncomplete().empty()) {
    refuseSize(model, problem, "there are " + size->text() + " operators off shell", limits,
               ", and a 'count' step gives the sizes alone");
  }
  if (size) {
    checkTemplates(model, plan, problem, limits, true);
  }
}

void checkOvercompleteSize(const Model& model, const TemplatePlan& plan, const Problem& problem,
                           StepCount& count, const Limits& limits) {
  if (!plan.isByHand()) {
    checkBasisSize(model, plan, problem, count, limits);
  }
  checkTemplates(model, plan, problem, limits, false);
}

void checkMixingSize(const Symmetry& symmetry, Problem problem, const Pairing& flavourChange,
                     const Limits& limits) {
  const Model& model = symmetry.model();
  problem.flavourChange = flavourChange;
  // An irrep of dimension d holds about d/|G| of all operators. Identities leave at least a tenth.
  const Count fewest = sizeWithoutSymmetry(model, problem).value() / model.group.order() / 10;
  if (fewest > limits.basisSize) {
    refuseSize(model, problem, "there are over " + fewest.text() + " operators off shell", limits,
               "");
  }
}

} // namespace opbasis
