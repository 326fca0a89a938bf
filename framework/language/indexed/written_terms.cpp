#include "indexed/written_terms.hpp"

#include "indexed/both_ways.hpp"
#include "indexed/find_brackets.hpp"
#include "indexed/find_contractions.hpp"
#include "indexed/find_sums.hpp"
#include "support/text.hpp"
#include "terms/crossed_colours.hpp"

namespace opbasis {
namespace {

/// F, σ, or the product of two γ's of a taste.
bool isAntisymmetric(const IndexedLetter& each) {
  return each.components.indices.size() == 2 &&
         (each.form == IndexForm::Dirac || !each.letter.isBlock());
}

/// Into the last field strength that can take it, or else into the last σ.
void absorbEpsilon(IndexedTerm& term) {
  const auto canAbsorb = [&](const IndexedLetter& each) {
    const auto isOnlyOnEpsilon = [&](int index) {
      const bool runsOverAll = index >= firstGreek && index < firstLatin;
      return runsOverAll && contains(term.epsilon, index) && term.usesOf(index) == 2;
    };
    return isAntisymmetric(each) && (each.letter.is(Symbol::Gamma) || each.letter.isGaugeField()) &&
           std::ranges::all_of(each.components.indices, isOnlyOnEpsilon);
  };
  IndexedLetter* absorbing = nullptr;
  for (IndexedLetter& each : term.letters) {
    const bool isNoWorse =
        absorbing == nullptr || each.letter.isGaugeField() || !absorbing->letter.isGaugeField();
    absorbing = canAbsorb(each) && isNoWorse ? &each : absorbing;
  }
  if (absorbing == nullptr || term.epsilon.size() != 4 || term.distinct) {
    return;
  }
  std::vector<int>& own = absorbing->components.indices;
  std::vector<int> others = term.epsilon;
  std::erase_if(others, [&](int index) { return contains(own, index); });
  const int sign =
      permutationSign(term.epsilon) * permutationSign({others[0], others[1], own[0], own[1]});
  const bool isSigma = absorbing->letter.is(Symbol::Gamma);
  term.coefficient *= isSigma ? -2 * sign : 2 * sign;
  term.epsilon.clear();
  own = others;
  absorbing->isDual = !isSigma;
  absorbing->components.five = isSigma;
}

/// Names the variables in the order in which they appear, and sorts those of each antisymmetric
/// symbol.
void renameInOrder(IndexedTerm& term) {
  std::map<int, int> names;
  int nextGreek = firstGreek;
  int nextLatin = firstLatin;
  const auto rename = [&](int& index) {
    if (index >= firstGreek && index < firstTriplet && !names.contains(index)) {
      names[index] = index < firstLatin ? nextGreek++ : nextLatin++;
    }
    index = names.contains(index) ? names[index] : index;
  };
  const auto sort = [&](std::vector<int>& indices) {
    term.coefficient *= permutationSign(indices);
    std::ranges::sort(indices);
  };
  for (IndexedLetter& each : term.letters) {
    std::ranges::for_each(each.components.indices, rename);
    if (isAntisymmetric(each)) {
      sort(each.components.indices);
    }
  }
  std::ranges::for_each(term.epsilon, rename);
  sort(term.epsilon);
}

/// Derivatives on the quark come first, then the order of the letters decides, and then that of the
/// fixed directions.
std::tuple<int, Term, std::vector<int>> placeInPrint(const IndexedTerm& sum) {
  Term shape;
  std::vector<int> fixed;
  for (const IndexedLetter& each : sum.letters) {
    shape.push_back(each.components.indices.empty() ? each.letter : each.letter.shape());
    std::ranges::copy_if(each.components.indices, std::back_inserter(fixed),
                         [](int index) { return index < firstGreek; });
  }
  fixed.push_back(firstGreek); // A sum comes after any fixed direction.
  return {countOf(shape, Symbol::LeftD) + countOf(shape, Symbol::LeftEom), shape, fixed};
}

/// Of two lists with as many sums, the unrestricted one is the better, and then the one in which
/// fewer components cancel: γ0D0 − ⅓ γiDi, and not γμDμ − 4/3 γiDi.
std::tuple<std::size_t, bool, std::size_t> lengthInPrint(const Alphabet& alphabet,
                                                         const std::vector<IndexedTerm>& sums) {
  std::size_t components = 0;
  for (const IndexedTerm& sum : sums) {
    components += sumOf(alphabet, sum).size();
  }
  return {sums.size(), std::ranges::any_of(sums, &IndexedTerm::distinct), components};
}

std::vector<IndexedTerm> sumsOfLiterature(const Alphabet& alphabet, const Operator& op) {
  // Most operators of a basis are one contraction, and need no comparison.
  std::optional<std::vector<IndexedTerm>> sums = findContractions(alphabet, op, 1);
  if (!sums) {
    std::vector<IndexedTerm> plain = findSums(alphabet, op);
    constexpr std::size_t mostContractions = 64;
    if (plain.size() > 1 && plain.size() <= mostContractions) {
      sums = findContractions(alphabet, op, plain.size());
    }
    if (!sums || lengthInPrint(alphabet, plain) < lengthInPrint(alphabet, *sums)) {
      sums = std::move(plain);
    }
  }
  for (IndexedTerm& sum : *sums) {
    absorbEpsilon(sum);
    renameInOrder(sum);
  }
  std::ranges::stable_sort(*sums, {}, placeInPrint);
  return std::move(*sums);
}

} // namespace

std::vector<IndexedTerm> writtenTerms(const Model& model, const Operator& op, Style style) {
  const Alphabet& alphabet = model.alphabet;
  if (style.crossedColours) {
    style.crossedColours = false;
    return writtenTerms(model, withCrossedColours(alphabet, model.colours, op), style);
  }
  const std::optional<Operator> right = actingBothWays(alphabet, op);
  const Operator& written = right ? *right : op;
  std::vector<IndexedTerm> sums =
      style.literature ? sumsOfLiterature(alphabet, written) : findSums(alphabet, written);
  for (IndexedTerm& sum : sums) {
    sum.bothWays = right.has_value();
  }
  return withBrackets(alphabet, std::move(sums));
}

} // namespace opbasis
