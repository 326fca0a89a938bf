#include "indexed/orbit_sums.hpp"

#include "indexed/both_ways.hpp"

#include <set>

namespace opbasis {
namespace {

constexpr std::size_t permutationsOfAxes = 24;

/// Whether the sums change if their indices may coincide. By symmetry it is enough to try the
/// first two axes, and then the first three.
bool coincidingIndicesAdd(const Alphabet& alphabet, std::span<const IndexedTerm> sums) {
  const int variables = static_cast<int>(sums[0].variables().size());
  for (int axes = std::min(2, variables - 1); axes > 0 && axes < variables; ++axes) {
    Operator coinciding;
    for (const IndexedTerm& sum : sums) {
      forEachComponentWithin(alphabet, sum, axes, [&](const Term& term, Phase phase) {
        coinciding.add(term, sum.coefficient * phase);
        return true;
      });
    }
    if (!coinciding.isZero()) {
      return true;
    }
  }
  return false;
}

/// Lets the indices coincide if that changes nothing. With an ε it never does.
void dropCondition(const Alphabet& alphabet, std::span<IndexedTerm> sums) {
  const bool hasEpsilon = !sums[0].epsilon.empty();
  for (IndexedTerm& sum : sums) {
    sum.distinct = false;
  }
  if (!hasEpsilon && coincidingIndicesAdd(alphabet, sums)) {
    for (IndexedTerm& sum : sums) {
      sum.distinct = true;
    }
  }
}

} // namespace

OrbitSums::OrbitSums(const Model& model)
    : model_(model), halves_{Half{TermImages(model)}, Half{TermImages(model)}} {
  const std::vector<Action>& cosets = model.group.cosets();
  if (model.alphabet.hasFlavourGroups() ||
      std::ranges::count(cosets, false, &Action::conjugates) != permutationsOfAxes) {
    return;
  }
  std::set<std::array<int, 4>> different;
  for (std::size_t k = 0; k < cosets.size(); ++k) {
    if (cosets[k].conjugates()) {
      conjugation_ = k;
    } else {
      addPermutation(k);
      different.insert(permutations_.back().axes);
    }
  }
  if (different.size() != permutationsOfAxes) {
    permutations_.clear();
  }
}

void OrbitSums::addPermutation(std::size_t coset) {
  const Alphabet& alphabet = model_.alphabet;
  const Action& action = model_.group.cosets()[coset];
  Permutation& permutation = permutations_.emplace_back();
  permutation.coset = coset;
  for (int mu = 0; mu < 4; ++mu) {
    permutation.axes[mu] = transform(alphabet, action, {Symbol::TotalD, mu}).letter.value;
  }
  permutation.isOdd = permutationSign({permutation.axes.begin(), permutation.axes.end()}) < 0;

  for (int number = 0; number < alphabet.size(); ++number) {
    const Letter letter = alphabet.letter(number);
    const IndexForm form = alphabet.indexForm(letter.symbol);
    Components components = componentsOf(alphabet, letter);
    std::optional<PhasedValue> exchanged = PhasedValue{letter.value};
    if (!components.indices.empty()) {
      for (int& index : components.indices) {
        index = permutation.axes[index];
      }
      exchanged = form == IndexForm::Triplet ? std::nullopt
                                             : valueOf(alphabet, letter.symbol, form, components);
    }
    const PhasedLetter image = transform(alphabet, action, letter);
    const bool agrees = exchanged && image.letter == Letter(letter.symbol, exchanged->value);
    permutation.extraPhases.push_back(
        agrees ? std::optional(image.phase * exchanged->phase.inverse()) : std::nullopt);
  }
}

/// Nothing, if ε(π) is neither 1 nor the sign of π.
std::optional<bool> OrbitSums::needsEpsilon(const Term& term) const {
  bool isOne = true;
  bool isSign = true;
  for (const Permutation& permutation : permutations_) {
    Phase epsilon = model_.group.cosets()[permutation.coset].target().inverse();
    for (const Letter letter : term) {
      const std::optional<Phase>& extra = permutation.extraPhases[model_.alphabet.number(letter)];
      if (!extra) {
        return std::nullopt;
      }
      epsilon *= *extra;
    }
    isOne = isOne && epsilon.isOne();
    isSign = isSign && epsilon == Phase::minusIf(permutation.isOdd);
  }
  return isOne || isSign ? std::optional(isSign) : std::nullopt;
}

void OrbitSums::fill(Half& half, const Term& term, Phase phase) const {
  half.images.prepareFor(term);
  half.terms.resize(permutations_.size());
  half.least = 0;
  for (std::size_t k = 0; k < permutations_.size(); ++k) {
    const std::size_t coset = permutations_[k].coset;
    auto& [image, own] = half.terms[k];
    own = half.images.of(coset, term, image) * model_.group.cosets()[coset].target().inverse() *
          phase;
    half.least = image < half.leastTerm() ? k : half.least;
  }
}

/// With distinct indices, which are named after the least term.
std::optional<IndexedTerm> OrbitSums::sumOf(const Half& half, const Number& coefficient) const {
  const auto& [least, phase] = half.terms[half.least];
  const std::optional<bool> withEpsilon = needsEpsilon(least);
  const bool isSingle = std::ranges::all_of(
      half.terms, [&](const auto& each) { return each.first == half.leastTerm(); });
  if (!withEpsilon || isSingle) {
    return std::nullopt;
  }
  auto [sum, values] = summedOverAxes({model_.alphabet, least}, allAxes, *withEpsilon);
  // The permutations of the axes that do not occur give each term several times.
  const auto unusedAxes = 4 - std::ssize(sum.variables());
  const int repeats = unusedAxes == 3 ? 6 : unusedAxes == 2 ? 2 : 1;
  sum.coefficient =
      coefficient * (phase * phaseOfComponent(model_.alphabet, sum, values).inverse());
  sum.coefficient *= repeats;
  return std::move(sum);
}

/// Whether the two halves together are the first with D↔ for D. Nothing, if it takes the whole
/// operator to tell.
std::optional<bool> OrbitSums::actsBothWays(const Half& right, const Half& left) const {
  const Term& term = right.leastTerm();
  const int derivatives = countOf(term, Symbol::RightD);
  if (countOf(term, Symbol::LeftD) > 0 || derivatives == 0) {
    return false;
  }
  const Term moved = withDerivativesOnAntiquarks(model_.alphabet, term);
  const auto found = std::ranges::find(left.terms, moved, &std::pair<Term, Phase>::first);
  if (found == left.terms.end() ||
      found->second != right.terms[right.least].second * Phase::minusIf(derivatives % 2 == 1)) {
    return false;
  }
  if (derivatives == 1) {
    return true;
  }
  // The terms with derivatives on both sides would have to cancel, as they do in a commutator.
  const bool canCancel = std::ranges::any_of(right.terms, [&](const auto& each) {
    return each.first != term && std::ranges::is_permutation(each.first, term);
  });
  return canCancel ? std::nullopt : std::optional(false);
}

std::optional<std::vector<IndexedTerm>>
OrbitSums::sumsOfBothHalves(const Number& coefficient) const {
  const bool isInOrder = halves_[0].leastTerm() < halves_[1].leastTerm();
  const Half& first = halves_[isInOrder ? 0 : 1];
  const Half& second = halves_[isInOrder ? 1 : 0];
  const bool firstActsRight = countOf(first.leastTerm(), Symbol::LeftD) == 0;
  const Half& right = firstActsRight ? first : second;
  const std::optional<bool> bothWays = actsBothWays(right, firstActsRight ? second : first);
  if (!bothWays) {
    return std::nullopt;
  }

  std::vector<IndexedTerm> sums;
  for (const Half* half : {&first, &second}) {
    if (*bothWays && half != &right) {
      continue;
    }
    std::optional<IndexedTerm> sum = sumOf(*half, coefficient);
    if (!sum) {
      return std::nullopt;
    }
    sums.emplace_back(std::move(*sum)).bothWays = *bothWays;
  }
  // What holds for one half holds for its conjugate. The two can also make up for each other.
  dropCondition(model_.alphabet, std::span(sums).first(1));
  sums.back().distinct = sums[0].distinct;
  if (sums.size() == 2 && sums[0].distinct &&
      std::ranges::equal(first.leastTerm(), second.leastTerm(), {}, &Letter::shape,
                         &Letter::shape)) {
    dropCondition(model_.alphabet, sums);
  }
  return sums;
}

std::optional<std::vector<IndexedTerm>> OrbitSums::of(const Term& term, const Number& coefficient) {
  if (permutations_.empty()) {
    return std::nullopt;
  }
  fill(halves_[0], term, {});
  if (conjugation_) {
    Term conjugate;
    const Phase phase = halves_[0].images.of(*conjugation_, term, conjugate);
    fill(halves_[1], conjugate, phase * model_.group.cosets()[*conjugation_].target().inverse());
    if (halves_[0].leastTerm() != halves_[1].leastTerm()) {
      return sumsOfBothHalves(coefficient);
    }
  }
  std::optional<IndexedTerm> sum = sumOf(halves_[0], conjugation_ ? coefficient * 2 : coefficient);
  if (!sum) {
    return std::nullopt;
  }
  std::vector<IndexedTerm> sums;
  sums.push_back(std::move(*sum));
  dropCondition(model_.alphabet, sums);
  return sums;
}

} // namespace opbasis
