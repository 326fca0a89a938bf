#include "quarks/field_sums.hpp"

#include "fields/tidy.hpp"

#include <set>

namespace opbasis {
namespace {

/// With direction μ renamed to `axes[μ]`. Unlike a motion, this leaves γ5 as it is.
PhasedFieldTerm renamed(const FieldTheory& theory, FieldTerm term, const std::array<int, 4>& axes) {
  const Motion motion(axes, {1, 1, 1, 1});
  Phase phase;
  MultiIndex total;
  for (const int mu : DerivativeChain(term.totalDerivatives).directions()) {
    total = total + MultiIndex::unit(axes.at(mu));
  }
  term.totalDerivatives = total;
  for (PlacedField& field : term.fields) {
    DerivativeChain word;
    for (const int mu : field.derivatives.directions()) {
      word = word.thenInner(axes.at(mu));
    }
    field.derivatives = word;
    if (const Spin spin = theory[field.species].spin; spin == Spin::Vector || spin == Spin::Plane) {
      const PhasedValue image = spin == Spin::Vector ? motion.ofDirection(field.component)
                                                     : motion.ofPlane(field.component);
      field.component = static_cast<std::int8_t>(image.value);
      phase *= image.phase;
    }
    const PhasedValue gamma = diracImage(motion, field.gamma);
    phase *= field.gamma >= diracTensor(0) ? gamma.phase : Phase();
    field.gamma = static_cast<std::int8_t>(gamma.value);
  }
  return {std::move(term), phase};
}

std::set<int> directionsIn(const FieldTheory& theory, const FieldTerm& term) {
  std::set<int> used;
  const auto addPlane = [&used](int plane) {
    used.insert({planes[plane].rho, planes[plane].sigma});
  };
  std::ranges::copy(DerivativeChain(term.totalDerivatives).directions(),
                    std::inserter(used, used.end()));
  for (const PlacedField& field : term.fields) {
    std::ranges::copy(field.derivatives.directions(), std::inserter(used, used.end()));
    if (theory[field.species].spin == Spin::Vector) {
      used.insert(field.component);
    } else if (theory[field.species].spin == Spin::Plane) {
      addPlane(field.component);
    } else if (field.gamma >= diracTensor(0)) {
      addPlane(field.gamma - diracTensor(0));
    } else if (field.gamma >= diracGamma(0)) {
      used.insert((field.gamma - diracGamma(0)) % 4);
    }
  }
  return used;
}

/// Without its coefficient.
FieldOperator termsOfSum(const FieldTheory& theory, const FieldSum& sum) {
  FieldOperator terms;
  std::set<std::vector<int>> valuesMet;
  std::array axes{0, 1, 2, 3};
  do {
    std::vector<int> values;
    for (const int mu : sum.summed) {
      values.push_back(axes.at(mu));
    }
    if ((!sum.isOrdered || values[0] < values[1]) && valuesMet.insert(values).second) {
      auto [term, phase] = renamed(theory, sum.term, axes);
      const bool isOdd = sum.hasEpsilon && !Motion(axes, {1, 1, 1, 1}).permutesEvenly();
      terms.add(std::move(term), phase * Phase::minusIf(isOdd));
    }
  } while (std::next_permutation(axes.begin() + (sum.isSpatial ? 1 : 0), axes.end()));
  return tidied(theory, terms);
}

/// The plainest first. Next to a static quark, a sum over all directions can have only spatial
/// terms.
std::vector<FieldSum> sumsThrough(const FieldTheory& theory, const FieldTerm& term) {
  std::vector<FieldSum> sums;
  for (const bool hasEpsilon : {false, true}) {
    for (const bool isSpatial : {theory.hasStaticQuarks(), !theory.hasStaticQuarks()}) {
      const std::set<int> used = directionsIn(theory, term);
      FieldSum sum{
          1, term, {used.lower_bound(isSpatial ? 1 : 0), used.end()}, isSpatial, hasEpsilon};
      const std::vector<int> all = isSpatial ? std::vector{1, 2, 3} : std::vector{0, 1, 2, 3};
      if (sum.summed.empty() || (hasEpsilon && sum.summed.size() + 1 < all.size())) {
        continue;
      }
      sum.summed = hasEpsilon ? all : sum.summed;
      if (sum.summed.size() == 2) {
        sums.emplace_back(sum).isOrdered = true;
      }
      sums.push_back(std::move(sum));
    }
  }
  return sums;
}

} // namespace

std::vector<FieldSum> fieldSumsOf(const FieldTheory& theory, const FieldOperator& op) {
  std::vector<FieldSum> sums;
  for (FieldOperator rest = op; !rest.empty();) {
    const auto [first, coefficient] = *rest.begin();
    FieldSum best{coefficient, first};
    FieldOperator covered = FieldOperator(first).times(coefficient);
    for (FieldSum& sum : sumsThrough(theory, first)) {
      const FieldOperator terms = termsOfSum(theory, sum);
      if (terms.size() <= covered.size() || terms.firstTerm() != first) {
        continue;
      }
      sum.coefficient = coefficient / terms.begin()->second;
      const auto isInRest = [&](const auto& entry) {
        return rest.coefficient(entry.first) == sum.coefficient * entry.second;
      };
      if (std::ranges::all_of(terms, isInRest)) {
        covered = terms.times(sum.coefficient);
        best = std::move(sum);
      }
    }
    rest.add(covered, -1);
    sums.push_back(std::move(best));
  }
  return sums;
}

} // namespace opbasis
