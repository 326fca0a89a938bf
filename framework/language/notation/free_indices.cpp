#include "notation/free_indices.hpp"

#include "notation/index_names.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <set>

namespace opbasis {
namespace {

constexpr std::size_t mostIndices = 8;

struct IndexUse {
  /// On letters.
  int count = 0;
  /// Whether a sum names it, other than after the first sign of a condition.
  bool mustBeSummed = false;
  /// Whether a condition such as μ≠ν runs over it, if nothing speaks against that.
  bool canBeSummed = false;
  bool isCompared = false;

  bool isFreeByItself() const {
    return !mustBeSummed && (count == 0 || (count == 1 && !canBeSummed));
  }
};

using IndexUses = std::map<std::string, IndexUse>;

void addUsesIn(const Scanner& scanner, const Summation& sum, IndexUses& uses) {
  const bool hasCondition = sum.condition != Summation::Condition::None;
  for (const std::string& index : sum.indices) {
    if (hasCondition && index.size() == 1 && index >= "0" && index <= "3") {
      continue;
    }
    if (!firstValue(index)) {
      scanner.fail(sum.position, "'" + index + "' is no index; use mu, nu, rho, … or i, j, k");
    }
    IndexUse& use = uses[index];
    const bool isSummed = contains(sum.summed, index);
    const bool isFirst = isSummed && (!hasCondition || index == sum.summed[0]);
    if (isFirst && use.count == 0) {
      scanner.fail(sum.position,
                   fmt::format("the index {} does not occur in this term, so its sum could give a "
                               "factor of 1 or of {}; write the term without the sum",
                               typedIndex(index), 4 - firstValue(index).value()));
    }
    use.mustBeSummed = use.mustBeSummed || isFirst;
    use.canBeSummed = use.canBeSummed || isSummed;
    use.isCompared = use.isCompared || !isFirst;
  }
}

IndexUses usesIn(const Reading& reading, const TermSyntax& term) {
  const Alphabet& alphabet = reading.model.alphabet;
  IndexUses uses;
  forEachToken(term, [&](const Token& token) {
    if (isLiteral(alphabet, token)) {
      return;
    }
    const std::optional<Symbol> block = alphabet.findBlock(token.name);
    const bool takesTriplet =
        token.isNumber() || (block && alphabet.indexForm(*block) == IndexForm::Triplet);
    for (const std::string& index : token.indexNames()) {
      if (isForTripletsOnly(index) && !takesTriplet) {
        reading.scanner.fail(token.position,
                             fmt::format("{} has no index '{}'; use mu, nu, rho, … or i, j, k",
                                         token.name, typedIndex(index)));
      }
      if (firstValue(index)) {
        ++uses[index].count;
      }
    }
  });
  for (const Summation& sum : term.sums) {
    addUsesIn(reading.scanner, sum, uses);
  }
  if (uses.size() > mostIndices) {
    reading.scanner.fail(term.position,
                         fmt::format("a term can have at most {} different indices", mostIndices));
  }
  return uses;
}

} // namespace

std::vector<TermIndices> indicesOf(const Reading& reading, const OperatorSyntax& syntax) {
  std::vector<IndexUses> all;
  std::set<std::string> freeSomewhere;
  std::set<std::string> comparedSomewhere;
  for (const TermSyntax& term : syntax) {
    for (const auto& [index, use] : all.emplace_back(usesIn(reading, term))) {
      if (use.isFreeByItself()) {
        freeSomewhere.insert(index);
      }
      if (use.isCompared) {
        comparedSomewhere.insert(index);
      }
    }
  }

  for (const std::string& index : reading.indicesOfName) {
    if (std::ranges::any_of(all, [&](const IndexUses& uses) {
          return uses.contains(index) && !uses.at(index).mustBeSummed;
        })) {
      freeSomewhere.insert(index);
      comparedSomewhere.insert(index);
      std::ranges::for_each(all, [&](IndexUses& uses) { uses.try_emplace(index); });
    }
  }

  std::vector<TermIndices> indices(syntax.size());
  for (std::size_t k = 0; k < syntax.size(); ++k) {
    for (const auto& [index, use] : all[k]) {
      const bool isFreeEverywhere =
          freeSomewhere.contains(index) && comparedSomewhere.contains(index);
      const bool isFree = use.isFreeByItself() || (isFreeEverywhere && !use.mustBeSummed);
      (isFree ? indices[k].free : indices[k].summed).push_back(index);
    }
    if (indices[k].free != indices[0].free) {
      reading.scanner.fail(syntax[k].position, "this term has other free indices than the first");
    }
  }
  return indices;
}

} // namespace opbasis
