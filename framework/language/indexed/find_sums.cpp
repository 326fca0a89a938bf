#include "indexed/find_sums.hpp"

#include <bit>

namespace opbasis {
namespace {

/// The sets of axes that a sum can run over, as bits, the widest first.
constexpr std::array<unsigned, 11> axisSets{0b1111, 0b1110, 0b1101, 0b1011, 0b0111, 0b1100,
                                            0b1010, 0b0110, 0b1001, 0b0101, 0b0011};

/// Takes an operator apart, a sum at a time.
class SumFinder {
public:
  SumFinder(const Alphabet& alphabet, Operator op) : alphabet_(alphabet), rest_(std::move(op)) {}

  std::vector<IndexedTerm> orbitByOrbit() {
    std::vector<IndexedTerm> sums;
    while (!rest_.isZero()) {
      const Term term = rest_.begin()->first;
      Found found = widestSum(term);
      if (const Found plain = unrestricted(found, term); plain.components == found.components) {
        found = plain;
      }
      sums.push_back(take(found));
    }
    return sums;
  }

  /// A plain sum also holds terms whose indices coincide, which later sums put right. Nothing, if
  /// that takes more than `most` of them.
  std::optional<std::vector<IndexedTerm>> byPlainSums(std::size_t most) {
    std::vector<IndexedTerm> sums;
    while (!rest_.isZero() && sums.size() < most) {
      const Term finest = finestTerm(alphabet_, rest_);
      sums.push_back(take(unrestricted(widestSum(finest), finest)));
    }
    return rest_.isZero() ? std::optional(sums) : std::nullopt;
  }

private:
  struct Found {
    IndexedTerm sum;
    /// With the coefficient of the sum.
    Operator components;
  };

  IndexedTerm take(const Found& found) {
    rest_.add(found.components, -1);
    return found.sum;
  }

  /// Scales the sum to match the rest in `term`. If `exactly`, it must match in all its terms.
  std::optional<Found> match(IndexedTerm sum, const Term& term, bool exactly) const {
    Operator components;
    const bool present = forEachComponent(alphabet_, sum, [&](const Term& component, Phase phase) {
      components.add(component, phase);
      return !exactly || !rest_.coefficient(component).isZero();
    });
    if (!present || components.coefficient(term).isZero()) {
      return std::nullopt;
    }
    sum.coefficient = rest_.coefficient(term) / components.coefficient(term);
    components = components.times(sum.coefficient);
    const bool agrees =
        !exactly || std::all_of(components.begin(), components.end(), [&](const auto& each) {
          return rest_.coefficient(each.first) == each.second;
        });
    return agrees ? std::optional(Found{std::move(sum), std::move(components)}) : std::nullopt;
  }

  Found widestSum(const Term& term) const {
    const IndexedTerm single(alphabet_, term);
    Found best = match(single, term, true).value();
    const auto improve = [&](const IndexedTerm& sum) {
      if (auto found = match(sum, term, true);
          found && found->components.size() > best.components.size()) {
        best = std::move(*found);
      }
    };
    for (std::size_t k = 0; k < axisSets.size() && best.components.size() == 1 && rest_.size() > 1;
         ++k) {
      // O₀₁ + O₁₀ and O₀₀ − O₁₁ are clearer as they are than as sums over two values.
      const bool twoAxes = std::popcount(axisSets[k]) == 2;
      if (const IndexedTerm sum = summedOverAxes(single, axisSets[k], false).sum;
          !twoAxes || sum.variables().size() == 1) {
        improve(sum);
      }
      if (best.components.size() == 1 && !twoAxes) {
        improve(summedOverAxes(single, axisSets[k], true).sum);
      }
    }
    if (const IndexedTerm sum = summedOverTriplets(best.sum);
        sum.variables() != best.sum.variables()) {
      improve(sum);
    }
    return best;
  }

  Found unrestricted(const Found& found, const Term& term) const {
    IndexedTerm sum = found.sum;
    sum.distinct = false;
    sum.excluded.clear();
    return found.sum.distinct ? match(sum, term, false).value_or(found) : found;
  }

  const Alphabet& alphabet_;
  Operator rest_;
};

} // namespace

std::vector<IndexedTerm> findSums(const Alphabet& alphabet, const Operator& op) {

  std::vector<IndexedTerm> sums = SumFinder(alphabet, op).orbitByOrbit();
  if (sums.size() > 1 &&
      std::any_of(sums.begin(), sums.end(), [](const IndexedTerm& s) { return s.distinct; })) {
    sums = SumFinder(alphabet, op).byPlainSums(sums.size()).value_or(sums);
  }

  return sums;
}

} // namespace opbasis
