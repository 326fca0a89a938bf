#include "evaluation/verify.hpp"

#include "count/count.hpp"
#include "evaluation/continuous_check.hpp"
#include "evaluation/explicit_model.hpp"
#include "evaluation/flavour_check.hpp"
#include "evaluation/value_checks.hpp"
#include "flavour/problem_model.hpp"
#include "groups/symmetry.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <random>

namespace opbasis {
namespace {

using namespace evaluation;

/// Σᵢ weightᵢ valueᵢ
Residue weightedSum(std::span<const Residue> values, const std::vector<Number>& weights) {
  Residue sum;
  for (std::size_t i = 0; i < values.size(); ++i) {
    sum += values[i] * Residue(weights[i]);
  }
  return sum;
}

class Verifier {
public:
  Verifier(const Model& model, const Problem& problem, const ExplicitBasis& basis,
           std::uint64_t seed)
      : model_(model), problem_(problem), basis_(basis), random_(seed),
        mostPairs_(mostQuarkPairs(model, problem)), explicit_(model),
        operators_(explicit_.of(basis.operators)) {}

  Check form() const {
    for (std::size_t k = 0; k < operators_.size(); ++k) {
      bool dropped = true;
      for (const auto& [term, coefficient] : basis_.operators[k]) {
        dropped = dropped && problem_.drops(term);
        if (model_.alphabet.units(term) != problem_.units || !model_.balancesSpurions(term)) {
          return {"form",
                  fmt::format(
                      "operator {} has a term of another dimension, or one that a spurion forbids",
                      numberOf(k)),
                  false};
        }
      }
      // A member of a multiplet can be a total derivative by a Ward identity, without looking so.
      const bool mayHideIt =
          !basis_.highestWeights.empty() && !dropped && problem_.target == Target::Action;
      if (dropped != (basis_.roles[k] == Role::TotalDerivative) && !mayHideIt) {
        return {"form",
                fmt::format("operator {} is {}a total derivative, against its role", numberOf(k),
                            dropped ? "" : "not "),
                false};
      }
    }
    return {"form", "dimensions, spurion charges and total derivatives are as stated"};
  }

  Check symmetry() {
    if (!problem_.irrep) {
      return signs(model_.group.generators());
    }
    const Symmetry symmetry(model_, problem_.irrep->group);
    const Multiplets multiplets(symmetry, *problem_.irrep);
    const Check check = signs(multiplets.signs());
    return check.passed ? rows(multiplets) : check;
  }

  Check independence(const std::function<void(double)>& report) {
    return checkIndependence(sampled(), random_, report);
  }

  Check equationsOfMotion() { return checkEquationsOfMotion(sampled(), random_); }

  Check flavour() { return checkFlavourIrreps(explicit_, problem_, operators_, random_); }

  Check continuous() { return checkContinuousSymmetries(model_, problem_, operators_, random_); }

  /// `ofMultiplets` is the model that the highest weights belong to.
  Check members(const Model& ofMultiplets) {
    std::optional<Symmetry> symmetry;
    std::optional<Multiplets> multiplets;
    if (problem_.irrep) {
      multiplets.emplace(symmetry.emplace(ofMultiplets, problem_.irrep->group), *problem_.irrep);
    }
    std::vector<Operator> expected;
    expected.reserve(operators_.size());
    for (const Operator& highest : basis_.highestWeights) {
      expected.push_back(memberOf(model_, problem_, multiplets ? &*multiplets : nullptr, highest));
    }
    expected = explicit_.of(std::move(expected));
    for (int pairs = 0; pairs <= mostPairs_; ++pairs) {
      const auto fields = randomBackground(explicit_.model(), problem_.units, pairs, random_());
      if (valuesOf(operators_, *fields) != valuesOf(expected, *fields)) {
        return {"members", "an operator is not the stated member of its multiplet", false};
      }
    }
    return {"members", "every operator is the stated member of its multiplet"};
  }

private:
  std::size_t numberOf(std::size_t position) const { return basis_.firstNumber + position; }

  /// The values on random fields, and then on their image under each generator.
  std::vector<std::vector<Residue>> valuesUnder(const std::vector<Action>& actions, int pairs,
                                                std::uint64_t seed) const {
    std::vector<std::unique_ptr<Background>> fields;
    fields.push_back(randomBackground(explicit_.model(), problem_.units, pairs, seed));
    for (const Action& action : actions) {
      fields.push_back(transformedBackground(*fields[0], action));
    }
    return valuesOf(operators_, fields);
  }

  Check signs(const std::vector<Generator>& generators) {
    std::vector<Action> actions;
    actions.reserve(generators.size());
    for (const Generator& generator : generators) {
      actions.push_back(explicit_.of(generator.action));
    }
    const std::uint64_t seed = random_();
    std::vector<std::vector<std::vector<Residue>>> values(mostPairs_ + 1);
    parallelFor(values.size(), [&](std::size_t pairs) {
      values[pairs] = valuesUnder(actions, static_cast<int>(pairs), seed + pairs);
    });
    for (int pairs = 0; pairs <= mostPairs_; ++pairs) {
      const std::vector<Residue>& before = values[pairs][0];
      for (std::size_t g = 0; g < generators.size(); ++g) {
        const Generator& generator = generators[g];
        const Action& action = generator.action;
        const std::vector<Residue>& after = values[pairs][g + 1];
        for (std::size_t k = 0; k < after.size(); ++k) {
          if (after[k] != before[k] * action.target()) {
            return {"symmetry",
                    fmt::format("operator {} does not have the sign {} under {}", numberOf(k),
                                action.target().text(), generator.name),
                    false};
          }
        }
      }
    }
    return {"symmetry", fmt::format("every operator has its sign under {}",
                                    counted(std::ssize(generators), "generator"))};
  }

  /// Makes each operator's partners, and checks that they transform by the irrep's matrices and
  /// that the operator is the stated combination of them.
  Check rows(const Multiplets& multiplets) {
    const std::vector<Number>& weights = problem_.irrep->rows;
    const FiniteGroup& group = multiplets.symmetry().group();
    const std::size_t size = weights.size();
    std::vector<Operator> partners;
    for (const Operator& op : basis_.operators) {
      const Operator first = multiplets.firstRow(op, weights);
      for (int row = 0; row < std::ssize(weights); ++row) {
        partners.push_back(multiplets.partner(first, row));
      }
    }
    partners = explicit_.of(std::move(partners));
    for (int pairs = 0; pairs <= mostPairs_; ++pairs) {
      const auto fields = randomBackground(explicit_.model(), problem_.units, pairs, random_());
      const std::vector<Residue> own = valuesOf(operators_, *fields);
      const std::vector<Residue> before = valuesOf(partners, *fields);
      for (std::size_t g = 0; g < group.generators().size(); ++g) {
        const BlockMatrix matrix = multiplets.irrep().matrix(group.generatorElement(g));
        const std::vector<Residue> after = valuesOf(
            partners, *transformedBackground(*fields, explicit_.of(group.generators()[g].action)));
        for (std::size_t k = 0; k < operators_.size(); ++k) {
          const std::span<const Residue> partnersBefore(&before[k * size], size);
          const std::span<const Residue> partnersAfter(&after[k * size], size);
          if (own[k] != weightedSum(partnersBefore, weights) ||
              !mixByMatrix(partnersBefore, partnersAfter, matrix)) {
            return {"symmetry",
                    fmt::format("operator {} is not in its row of {}", numberOf(k),
                                problem_.irrep->name),
                    false};
          }
        }
      }
    }
    return {"symmetry", "every operator has its signs, and its row of " + problem_.irrep->name};
  }

  SampledPart sampledPart(const std::vector<const Operator*>& operators, MassValues masses) const {
    return {operators.size(),
            [this, operators, masses](int pairs, std::span<const std::uint64_t> seeds) {
              std::vector<std::unique_ptr<Background>> backgrounds;
              for (const std::uint64_t seed : seeds) {
                backgrounds.push_back(
                    randomBackground(explicit_.model(), problem_.units, pairs, seed, masses));
              }
              return valuesOf(operators, backgrounds);
            }};
  }

  /// A combination that vanishes does so without masses too. So if the operators that are left then
  /// are independent, it can hold only those that are proportional to masses.
  SampledBasis sampled() const {
    const auto values = [this](int pairs, std::uint64_t seed, bool onShell) {
      return valuesOf(operators_, *randomBackground(explicit_.model(), problem_.units, pairs, seed),
                      onShell);
    };
    std::vector<const Operator*> all;
    std::vector<const Operator*> massive;
    std::vector<const Operator*> others;
    for (const Operator& op : operators_) {
      all.push_back(&op);
      (isProportionalToMasses(explicit_.model().alphabet, op) ? massive : others).push_back(&op);
    }
    SampledBasis basis{basis_.roles, basis_.certified, basis_.firstNumber, mostPairs_, values};
    basis.whole = sampledPart(all, MassValues::Random);
    if (!massive.empty()) {
      basis.parts = {sampledPart(others, MassValues::Zero),
                     sampledPart(massive, MassValues::Random)};
    }
    return basis;
  }

  const Model& model_;
  const Problem& problem_;
  const ExplicitBasis& basis_;
  std::mt19937_64 random_;
  int mostPairs_;
  ExplicitModel explicit_;
  /// In the explicit model.
  std::vector<Operator> operators_;
};

Check checkCount(const Model& model, const Problem& problem, const ExplicitBasis& basis) {
  const bool ofMultiplets = listsMembers(model, problem);
  const Sizes listed{std::count(basis.roles.begin(), basis.roles.end(), Role::Basis),
                     std::ssize(basis.operators)};
  return checkSizes(ofMultiplets ? "number of multiplets" : "size",
                    ofMultiplets ? basis.multiplets : listed,
                    countOperators(model, problem).back());
}

} // namespace

std::vector<Check> verifyBasis(const Model& model, const Problem& problem,
                               const ExplicitBasis& basis, std::uint64_t seed,
                               const std::function<void(double)>& report) {
  Model ofMultiplets = modelOfMultiplets(model, problem);
  ofMultiplets.massEntries = MassEntries::All;
  const bool hasMembers = listsMembers(model, problem);
  Verifier verifier(hasMembers ? model : ofMultiplets, problem, basis, seed);

  std::vector<Check> checks{verifier.form()};
  if (hasMembers) {
    const ExplicitBasis highest{
        .operators = basis.highestWeights, .roles = basis.roles, .firstNumber = basis.firstNumber};
    Verifier ofHighest(ofMultiplets, problem, highest, seed);
    checks.insert(checks.end(),
                  {ofHighest.symmetry(), ofHighest.flavour(), verifier.members(ofMultiplets)});
  } else {
    checks.push_back(verifier.symmetry());
    if (problem.flavour) {
      checks.push_back(verifier.flavour());
    }
  }
  if (!model.continuous.empty()) {
    checks.push_back(verifier.continuous());
  }
  checks.insert(checks.end(), {verifier.equationsOfMotion(), verifier.independence(report)});
  if (basis.certified) {
    checks.push_back(checkCount(model, problem, basis));
  }
  return checks;
}

} // namespace opbasis
