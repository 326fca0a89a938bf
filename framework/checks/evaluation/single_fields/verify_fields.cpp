#include "evaluation/single_fields/verify_fields.hpp"

#include "count/single_fields/field_count.hpp"
#include "evaluation/single_fields/field_evaluator.hpp"
#include "evaluation/value_checks.hpp"
#include "fields/static_symmetries.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

using namespace evaluation;

/// (Σ EᵢⱼEⱼᵢ − its value on this highest weight) op, for the U(k) of these slots.
FieldOperator withCasimirShifted(const FieldTheory& theory, std::span<const int> slots,
                                 const Weight& highest, const FieldOperator& op) {
  FieldOperator image;
  std::int64_t value = 0;
  for (int i = 0; i < std::ssize(slots); ++i) {
    value += highest[slots[i]] * (highest[slots[i]] + std::ssize(slots) - 1 - 2L * i);
    for (const int other : slots) {
      image.add(applied(theory, {other, slots[i]}, applied(theory, {slots[i], other}, op)), 1);
    }
  }
  image.add(op, -value);
  return image;
}

class FieldVerifier {
public:
  FieldVerifier(const FieldTheory& theory, const FieldProblem& problem,
                const ExplicitFieldBasis& basis, std::uint64_t seed)
      : theory_(theory), problem_(problem), basis_(basis), random_(seed),
        evaluator_(theory, basis.operators),
        mostPairs_((problem.halves - 3 * problem.netQuarks()) / 6) {}

  Check form() const {
    for (std::size_t k = 0; k < basis_.operators.size(); ++k) {
      bool dropped = true;
      for (const auto& [term, coefficient] : basis_.operators[k]) {
        dropped = dropped && problem_.drops(term);
        const auto hasWeight = [weight = weightOf(theory_, term)](const FlavourMember& member) {
          return member.back() == weight;
        };
        if (halvesOf(theory_, term) != problem_.halves ||
            std::ranges::none_of(problem_.members, hasWeight)) {
          return failure("form", k, "has a term of another dimension, or with other quarks");
        }
      }
      if (dropped != (basis_.roles[k] == Role::TotalDerivative)) {
        return failure("form", k, "has a role that its total derivatives do not give it");
      }
    }
    return {"form", "dimensions, quarks and total derivatives are as stated"};
  }

  Check symmetry(const FieldSymmetry& symmetry) {
    const std::vector<Number> rows = problem_.irrep ? problem_.irrep->rows : std::vector<Number>{1};
    const auto lead = std::ranges::find_if_not(rows, &Number::isZero) - rows.begin();
    const std::vector<std::vector<Number>> coefficients = symmetry.coefficients(rows);
    const std::string property =
        problem_.irrep ? "its signs, and its row of " + problem_.irrep->name : "its signs";
    for (int pairs = 0; pairs <= mostPairs_; ++pairs) {
      const FieldBackground fields = background(pairs, random_());
      std::vector<std::vector<Residue>> images(coefficients.size());
      parallelFor(images.size(), [&](std::size_t g) {
        if (!coefficients[g][lead].isZero()) {
          images[g] = evaluator_.valuesOn(fields.movedBy(symmetry.moves()[g]));
        }
      });
      std::vector<Residue> difference = evaluator_.valuesOn(fields);
      for (std::size_t g = 0; g < images.size(); ++g) {
        const Residue factor(coefficients[g][lead] / rows[lead]);
        for (std::size_t k = 0; k < images[g].size(); ++k) {
          difference[k] -= factor * images[g][k];
        }
      }
      if (const std::optional<std::size_t> k = firstThatIsNotZero(difference)) {
        return failure("symmetry", *k, "does not have " + property);
      }
    }
    return {"symmetry", "every operator has " + property};
  }

  /// If several members are listed together, the factors for all of them annihilate an operator.
  Check flavour() {
    for (const UnitaryGroup& group : theory_.unitaryGroups()) {
      for (std::size_t step = 0; step + 1 < group.slots.size(); ++step) {
        const std::span<const int> slots = std::span(group.slots).first(group.slots.size() - step);
        const std::optional<std::size_t> k = firstThatRemains([&](FieldOperator op) {
          for (const FlavourMember& member : problem_.members) {
            op = withCasimirShifted(theory_, slots, member[step], op);
          }
          return op;
        });
        if (k) {
          return failure("flavour", *k, "is not the stated member of its flavour multiplet");
        }
      }
    }
    return {"flavour", "every operator is the stated member of its flavour multiplet"};
  }

  Check spinSymmetry() {
    for (const int multiplet : staticMultiplets(theory_)) {
      for (const int generator : spinGenerators) {
        const std::optional<std::size_t> k = firstThatRemains([&](const FieldOperator& op) {
          return spinVariation(theory_, multiplet, generator, op);
        });
        if (k) {
          return failure("spin symmetry", *k, "changes if a static quark's spin is turned");
        }
      }
    }
    return {"spin symmetry", "no turn of a static quark's spin changes an operator"};
  }

  Check equationsOfMotion() { return checkEquationsOfMotion(sampled(), random_); }
  Check independence(const std::function<void(double)>& report) {
    return checkIndependence(sampled(), random_, report);
  }

private:
  Check failure(const std::string& name, std::size_t position, const std::string& what) const {
    return {name, fmt::format("operator {} {}", basis_.firstNumber + position, what), false};
  }

  static std::optional<std::size_t> firstThatIsNotZero(const std::vector<Residue>& values) {
    const auto found = std::ranges::find_if_not(values, &Residue::isZero);
    return found != values.end() ? std::optional(found - values.begin()) : std::nullopt;
  }

  FieldBackground background(int pairs, std::uint64_t seed) const {
    return {theory_, problem_.netQuarks() + pairs, pairs, seed};
  }

  /// The first operator that this map does not take to zero.
  std::optional<std::size_t>
  firstThatRemains(const std::function<FieldOperator(const FieldOperator&)>& map) {
    std::vector<FieldOperator> images(basis_.operators.size());
    parallelFor(images.size(), [&](std::size_t k) { images[k] = map(basis_.operators[k]); });
    const FieldEvaluator evaluator(theory_, images);
    std::optional<std::size_t> found;
    for (int pairs = 0; pairs <= mostPairs_ && !found; ++pairs) {
      found = firstThatIsNotZero(evaluator.valuesOn(background(pairs, random_())));
    }
    return found;
  }

  SampledBasis sampled() const {
    return {basis_.roles, basis_.certified, basis_.firstNumber, mostPairs_,
            [this](int pairs, std::uint64_t seed, bool onShell) {
              return evaluator_.valuesOn(background(pairs, seed), onShell);
            }};
  }

  const FieldTheory& theory_;
  const FieldProblem& problem_;
  const ExplicitFieldBasis& basis_;
  std::mt19937_64 random_;
  FieldEvaluator evaluator_;
  int mostPairs_;
};

} // namespace

std::vector<Check> verifyFieldBasis(const Model& model, const FieldTheory& theory,
                                    const FieldProblem& problem, const ExplicitFieldBasis& basis,
                                    std::uint64_t seed, const std::function<void(double)>& report) {
  const FieldSymmetry symmetry(modelKeeping(model, theory, problem.weight()), theory,
                               problem.irrep);
  FieldVerifier verifier(theory, problem, basis, seed);
  std::vector<Check> checks{verifier.form(), verifier.symmetry(symmetry)};
  if (std::ranges::any_of(theory.groups(),
                          [](const FlavourGroup& group) { return group.size() > 1; })) {
    checks.push_back(verifier.flavour());
  }
  if (problem.hasSpinSymmetry) {
    checks.push_back(verifier.spinSymmetry());
  }
  checks.insert(checks.end(), {verifier.equationsOfMotion(), verifier.independence(report)});
  if (basis.certified) {
    checks.push_back(
        checkSizes("size", {std::ranges::count(basis.roles, Role::Basis), std::ssize(basis.roles)},
                   countFieldOperators(theory, problem, symmetry)));
  }
  return checks;
}

} // namespace opbasis
