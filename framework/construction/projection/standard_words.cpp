// Dλ…DμFρσ is the nested commutator [Dλ,…[Dμ,[Dρ,Dσ]]], so the relations among such words are those
// of a free Lie algebra. They are found here by writing the commutators out.

#include "projection/standard_words.hpp"

#include "numbers/echelon.hpp"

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

/// For each word of `length` derivatives and each plane, numbered in the order of their indices,
/// whether it is independent of those before it.
std::vector<bool> findStandard(int length) {
  std::vector<bool> standard;
  Echelon<Number> span;
  Accumulator<Number> sum;
  const ProductOfD wordCount = ProductOfD{1} << (2 * length);
  for (ProductOfD word = 0; word < wordCount; ++word) {
    for (const auto [rho, sigma] : planes) {
      SumOfProducts nested{{4 * rho + sigma, 1}, {4 * sigma + rho, -1}}; // Fρσ
      ProductOfD outerDerivatives = word;
      for (int k = 0; k < length; ++k, outerDerivatives /= 4) {
        nested = commutatorWith(outerDerivatives % 4, nested, k + 2);
      }
      for (const auto& [product, sign] : nested) {
        sum.add({0, product}, sign);
      }
      standard.push_back(span.insert(sum.take()));
    }
  }
  return standard;
}

template <int Length>
const std::vector<bool>& standardWords() {
  static const std::vector<bool> table = findStandard(Length);
  return table;
}

constexpr std::array tables{standardWords<0>, standardWords<1>, standardWords<2>,
                            standardWords<3>, standardWords<4>, standardWords<5>};

/// Each table takes ten times as long as the one before, so it is used only for words that are long
/// enough to be expensive themselves.
constexpr std::size_t lengthToCheck(std::size_t length) {
  constexpr std::array<std::size_t, 8> byLength{0, 1, 2, 3, 3, 3, 4, 5};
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
