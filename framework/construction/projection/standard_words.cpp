// Dλ…DμFρσ is the nested commutator [Dλ,…[Dμ,[Dρ,Dσ]]], so the relations among such words are those
// of a free Lie algebra. They are found here by writing the commutators out.

#include "projection/standard_words.hpp"

#include "numbers/echelon.hpp"
#include "numbers/multi_index.hpp"
#include "numbers/residue.hpp"

#include <absl/container/flat_hash_map.h>

#include <map>

namespace opbasis {
namespace {

/// A product of D's as a number in base 4, whose lowest digit is the direction of the rightmost.
using ProductOfD = std::size_t;
using SumOfProducts = std::vector<std::pair<ProductOfD, int>>;

/// [Dμ, X] = Dμ X − X Dμ, where each product in X has `length` factors.
SumOfProducts commutatorWith(std::size_t mu, const SumOfProducts& x, int length) {
  SumOfProducts commutator;
  for (const auto& [product, sign] : x) {
    commutator.emplace_back((mu << (2 * length)) + product, sign);
    commutator.emplace_back(4 * product + mu, -sign);
  }
  return commutator;
}

/// How often each direction occurs.
MultiIndex directionsIn(ProductOfD product, int length) {
  MultiIndex degree;
  for (int k = 0; k < length; ++k, product /= 4) {
    degree = degree + MultiIndex::unit(static_cast<int>(product % 4));
  }
  return degree;
}

class SpanOfOneDegree {
public:
  /// Returns whether it was independent.
  bool insert(const SumOfProducts& nested) {
    for (const auto& [product, sign] : nested) {
      sum_.add({0, columns_.try_emplace(product, columns_.size()).first->second}, sign);
    }
    return rows_.insert(sum_.take());
  }

private:
  absl::flat_hash_map<ProductOfD, std::size_t> columns_;
  Accumulator<Residue> sum_;
  Echelon<Residue> rows_;
};

/// A word of derivatives on a field strength has the number 6 · (the word as a ProductOfD) + plane.
using StandardWords = std::vector<bool>;

/// For each word of `length` derivatives, whether it is independent of those before it. None is if
/// its inner part is not, as `shorter` tells. A test compares their number with Witt's formula, so
/// the prime loses none.
StandardWords findStandard(int length, const StandardWords& shorter) {
  StandardWords standard;
  std::map<std::uint32_t, SpanOfOneDegree> spans;
  const ProductOfD wordCount = ProductOfD{1} << (2 * length);
  for (ProductOfD word = 0; word < wordCount; ++word) {
    for (const auto [rho, sigma] : planes) {
      if (!shorter[standard.size() % shorter.size()]) {
        standard.push_back(false);
        continue;
      }
      SumOfProducts nested{{4 * rho + sigma, 1}, {4 * sigma + rho, -1}}; // Fρσ
      ProductOfD outerDerivatives = word;
      for (int k = 0; k < length; ++k, outerDerivatives /= 4) {
        nested = commutatorWith(outerDerivatives % 4, nested, k + 2);
      }
      standard.push_back(spans[directionsIn(nested[0].first, length + 2).bits()].insert(nested));
    }
  }
  return standard;
}

template <int Length>
const StandardWords& standardWords() {
  if constexpr (Length == 0) {
    static const StandardWords all(planes.size(), true);
    return all;
  } else {
    static const StandardWords table = findStandard(Length, standardWords<Length - 1>());
    return table;
  }
}

constexpr std::array tables{standardWords<0>, standardWords<1>, standardWords<2>, standardWords<3>,
                            standardWords<4>, standardWords<5>, standardWords<6>};

/// Each table takes ten times as long as the one before, so it is used only for words that are long
/// enough to be expensive themselves.
constexpr std::size_t lengthToCheck(std::size_t length) {
  constexpr std::array<std::size_t, 9> byLength{0, 1, 2, 3, 4, 5, 5, 5, 6};
  return byLength[std::min(length, byLength.size() - 1)];
}

} // namespace

bool hasReducibleWord(const Term& term) {
  for (auto field = term.begin(); field != term.end(); ++field) {
    if (!field->is(Symbol::F)) {
      continue;
    }
    const auto innermost = std::make_reverse_iterator(field);
    const std::size_t length = lengthToCheck(
        std::find_if(innermost, term.rend(), [](Letter l) { return !l.is(Symbol::AdjointD); }) -
        innermost);
    std::size_t word = 0;
    for (std::size_t k = 0; k < length; ++k) {
      word |= std::size_t{innermost[static_cast<std::ptrdiff_t>(k)].value} << (2 * k);
    }
    if (!tables[length]()[word * planes.size() + field->value]) {
      return true;
    }
  }
  return false;
}

} // namespace opbasis
