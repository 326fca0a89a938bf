#include "notation/index_forms.hpp"

#include <algorithm>

namespace opbasis {
namespace {

/// Where γμ, γμγ5 and γμγν start among the values of Gamma.
constexpr int firstVector = 2;
constexpr int firstAxial = 6;
constexpr int firstPair = 10;

bool takesPlane(Symbol symbol) {
  return kindOf(symbol).values == Values::Plane;
}

std::optional<PhasedValue> antisymmetricPair(int first, int mu, int nu) {
  return mu == nu ? std::nullopt
                  : std::optional(PhasedValue{first + planeOf(mu, nu), Phase::minusIf(mu > nu)});
}

} // namespace

int tensorRank(const Alphabet& alphabet, Symbol symbol) {
  return static_cast<int>(componentsOf(alphabet, symbol).indices.size());
}

Components componentsOf(const Alphabet& alphabet, Letter letter) {
  const int value = letter.value;
  const auto pair = [](int plane) { return Components{{planes[plane].rho, planes[plane].sigma}}; };
  switch (alphabet.indexForm(letter.symbol)) {
  case IndexForm::Plain:
    return {};
  case IndexForm::Triplet:
    return value == 0 ? Components() : Components{{value}};
  case IndexForm::Dirac:
    return value < firstVector ? Components{{}, value == 1}
           : value < firstPair ? Components{{(value - firstVector) % 4}, value >= firstAxial}
                               : pair(value - firstPair);
  case IndexForm::Tensor:
    break;
  }
  if (!letter.isBlock()) {
    return takesPlane(letter.symbol) ? pair(value) : Components{{value}};
  }
  Components components;
  const std::string& spelling = alphabet.block(letter.symbol).values[value];
  for (std::size_t k = 0; k < spelling.size(); k += 2) {
    components.indices.push_back(spelling[k] - '0');
  }
  return components;
}

std::optional<PhasedValue> valueOf(const Alphabet& alphabet, Symbol symbol, IndexForm form,
                                   const Components& components) {
  const std::vector<int>& at = components.indices;
  if (at.empty()) {
    return PhasedValue{components.five ? 1 : 0};
  }
  if (form == IndexForm::Dirac) {
    return at.size() == 2 ? antisymmetricPair(firstPair, at[0], at[1])
                          : PhasedValue{(components.five ? firstAxial : firstVector) + at[0]};
  }
  if (form == IndexForm::Triplet || !Letter(symbol).isBlock()) {
    return takesPlane(symbol) ? antisymmetricPair(0, at[0], at[1]) : PhasedValue{at[0]};
  }
  std::string spelling;
  for (const int index : at) {
    spelling += {static_cast<char>('0' + index), ','};
  }
  spelling.pop_back();
  return alphabet.block(symbol).spellings.at(spelling);
}

int permutationSign(const std::vector<int>& indices) {
  int sign = 1;
  for (std::size_t a = 0; a < indices.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      sign *= int{indices[b] < indices[a]} - int{indices[b] > indices[a]};
    }
  }
  return sign;
}

} // namespace opbasis
