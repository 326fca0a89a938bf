// Every basis element is, up to a sign, an ordered product of distinct γμ, kept here as a bit mask.
#include <opbasis/dirac.hpp>

#include <algorithm>
#include <bit>

namespace opbasis {
namespace {

struct Element {
  const char* name;
  unsigned mask;
  bool negated; // γ1γ5 = -γ0γ2γ3 and γ3γ5 = -γ0γ1γ2.
};

constexpr std::array<Element, 16> elements{{{"id_", 0b0000, false},
                                            {"g5", 0b1111, false},
                                            {"gw", 0b0001, false},
                                            {"gx", 0b0010, false},
                                            {"gy", 0b0100, false},
                                            {"gz", 0b1000, false},
                                            {"gw5", 0b1110, false},
                                            {"gx5", 0b1101, true},
                                            {"gy5", 0b1011, false},
                                            {"gz5", 0b0111, true},
                                            {"gwx", 0b0011, false},
                                            {"gwy", 0b0101, false},
                                            {"gwz", 0b1001, false},
                                            {"gxy", 0b0110, false},
                                            {"gxz", 0b1010, false},
                                            {"gyz", 0b1100, false}}};

const Element& element(const Value& value) {
  return elements.at(value.at(0));
}

/// The chiral representation, in which each row of a γμ has one entry.
struct RowEntry {
  int column;
  int powerOfI;
};
constexpr std::array<std::array<RowEntry, 4>, 4> chiral{{{{{2, 2}, {3, 2}, {0, 2}, {1, 2}}},
                                                         {{{3, 3}, {2, 3}, {1, 1}, {0, 1}}},
                                                         {{{3, 2}, {2, 0}, {1, 0}, {0, 2}}},
                                                         {{{2, 3}, {3, 1}, {0, 1}, {1, 3}}}}};

} // namespace

Value dirac::identity() {
  return {0};
}

Value dirac::gamma5() {
  return {1};
}

Value dirac::gamma(int mu) {
  return {2 + mu};
}

Image dirac::multiply(const Image& left, const Image& right) {
  const Element& a = element(left.value);
  const Element& b = element(right.value);
  const auto* result = std::find_if(elements.begin(), elements.end(),
                                    [&](const Element& e) { return e.mask == (a.mask ^ b.mask); });
  int signs = int{a.negated} + int{b.negated} + int{result->negated};
  for (unsigned shift = 1; shift < 4; ++shift) {
    signs += std::popcount((a.mask >> shift) & b.mask);
  }
  return {{static_cast<int>(result - elements.begin())},
          left.phase * right.phase * Phase::minusIf(signs % 2 != 0)};
}

bool dirac::anticommute(const Value& a, const Value& b) {
  return multiply({a}, {b}).phase != multiply({b}, {a}).phase;
}

Image dirac::conjugate(const Value& value, const Value& by) {
  return {value, Phase::minusIf(anticommute(value, by))};
}

Image dirac::substitute(const Value& value, const std::function<Image(int)>& image) {
  Image result{identity(), Phase::minusIf(element(value).negated)};
  for (int mu = 0; mu < 4; ++mu) {
    if ((element(value).mask >> mu & 1U) != 0) {
      result = multiply(result, image(mu));
    }
  }
  return result;
}

std::vector<Index> DiracBlock::indices() const {
  Index index;
  for (const Element& e : elements) {
    index.names.emplace_back(e.name);
  }
  return {index};
}

std::optional<Image> DiracBlock::product(const Value& left, const Value& right) const {
  return dirac::multiply({left}, {right});
}

std::optional<BlockMatrix> DiracBlock::matrix(const Value& value) const {
  BlockMatrix result(4, std::vector<Number>(4));
  for (int row = 0; row < 4; ++row) {
    RowEntry entry{row, element(value).negated ? 2 : 0};
    for (int mu = 0; mu < 4; ++mu) {
      if ((element(value).mask >> mu & 1U) != 0) {
        const RowEntry& next = chiral[mu][entry.column];
        entry = {next.column, entry.powerOfI + next.powerOfI};
      }
    }
    result[row][entry.column] = Phase::powerOfI(entry.powerOfI);
  }
  return result;
}

Image DiracBlock::reflected(const Value& value, int mu) const {
  return dirac::substitute(value, [mu](int nu) {
    return Image{dirac::gamma(nu), Phase::minusIf(nu == mu)};
  });
}

Image DiracBlock::rotated(const Value& value, Plane plane) const {
  return dirac::substitute(value, [plane](int mu) {
    return mu == plane.rho ? Image{dirac::gamma(plane.sigma), Phase::minus()}
                           : Image{dirac::gamma(mu == plane.sigma ? plane.rho : mu)};
  });
}

Image DiracBlock::chargeConjugated(const Value& value) const {
  const int rank = std::popcount(element(value).mask);
  return {value, Phase::minusIf(rank == 1 || rank == 2)};
}

} // namespace opbasis
