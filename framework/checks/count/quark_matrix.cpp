#include "count/quark_matrix.hpp"

namespace opbasis::count {
namespace {

/// A coefficient for each value of an Algebra.
using Combination = std::vector<Number>;

Combination multiply(const BlockTable& table, const Combination& a, const Combination& b) {
  Combination result(table.size());
  for (int x = 0; x < table.size(); ++x) {
    for (int y = 0; y < table.size() && !a[x].isZero(); ++y) {
      if (!b[y].isZero()) {
        const PhasedValue product = table.product({x}, {y}).value();
        result[product.value] += a[x] * b[y] * product.phase;
      }
    }
  }
  return result;
}

/// S is a multiple of a unitary matrix, as are the values.
Combination invert(const BlockTable& table, const Combination& s) {
  Combination adjoint(table.size());
  for (int x = 0; x < table.size(); ++x) {
    const PhasedValue inverse = table.inverse(x).value();
    adjoint[inverse.value] = s[x].conjugate() * inverse.phase;
  }
  const Number norm = multiply(table, s, adjoint)[table.identity];
  for (Number& c : adjoint) {
    c = c / norm;
  }
  return adjoint;
}

/// Σ_A φ(A) Y A⁻¹. For φ(A) = S⁻¹AS it is a multiple of S⁻¹. For φ(A) = B Aᵀ B⁻¹ and Y = 1 it is n
/// times B (B⁻¹)ᵀ, the S⁻¹ of φ².
Combination average(const Alphabet& alphabet, const Action& action, Symbol symbol, int y) {
  const BlockTable& table = alphabet.block(symbol);
  const Number weight = Rational(1, std::ssize(table.matrices[0]));
  Combination sum(table.size());
  for (int a = 0; a < table.size(); ++a) {
    const PhasedLetter image = transform(alphabet, action, {symbol, a});
    const PhasedValue left = table.product({image.letter.value, image.phase}, {y}).value();
    const PhasedValue product = table.product(left, table.inverse(a).value()).value();
    sum[product.value] += weight * product.phase;
  }
  return sum;
}

std::optional<PhasedValue> findGrading(const Model& model, Symbol symbol) {
  const BlockTable& table = model.alphabet.block(symbol);
  for (int chi = 0; chi < table.size(); ++chi) {
    const PhasedValue square = table.product({chi}, {chi}).value();
    bool matches = square.value == table.identity && square.phase.exponent() % 2 == 0;
    for (int a = 0; a < table.size() && matches; ++a) {
      const bool odd = model.spurions[0].charges[model.alphabet.number({symbol, a})] == 1;
      matches = table.product({chi}, {a}) == table.product({a, Phase::minusIf(odd)}, {chi});
    }
    if (matches) {
      return PhasedValue{chi, Phase::powerOfI(square.phase.exponent() / 2)};
    }
  }
  return std::nullopt;
}

} // namespace

std::optional<std::vector<PhasedValue>> findChirality(const Model& model) {
  if (model.spurions.size() != 1 || model.spurions[0].modulus != 2 ||
      model.spurions[0].bilinearCharge != 1 || !model.spurions[0].bindsTraces()) {
    return std::nullopt;
  }
  std::vector<PhasedValue> chirality;
  for (const Symbol symbol : model.alphabet.blockSymbols(BlockKind::Algebra)) {
    const auto grading = findGrading(model, symbol);
    if (!grading) {
      return std::nullopt;
    }
    chirality.push_back(*grading);
  }
  return chirality;
}

QuarkMatrix::QuarkMatrix(const Model& model, const Action& action,
                         std::vector<PhasedValue> chirality, int mostPower)
    : mostPower_(mostPower), traces_(2 * mostPower + 1, {1, 1}) {
  const std::vector<Symbol> algebras = model.alphabet.blockSymbols(BlockKind::Algebra);
  for (std::size_t b = 0; b < algebras.size(); ++b) {
    const BlockTable& table = model.alphabet.block(algebras[b]);
    Combination inverse = average(model.alphabet, action, algebras[b], table.identity);
    for (int y = 0; inverse == Combination(table.size()); ++y) {
      inverse = average(model.alphabet, action, algebras[b], y);
    }
    Combination chi(table.size());
    if (!chirality.empty()) {
      chi[chirality[b].value] = chirality[b].phase;
      sign_ *= transform(model.alphabet, action, {algebras[b], chirality[b].value}).phase.isOne()
                   ? 1
                   : -1;
    }
    const Number size = std::ssize(table.matrices[0]);
    for (const int direction : {-1, 1}) {
      const Combination step = direction < 0 ? inverse : invert(table, inverse);
      Combination power = step;
      for (int p = 1; p <= mostPower; ++p, power = multiply(table, power, step)) {
        auto& [plain, withChi] = traces_[mostPower + direction * p];
        plain *= size * power[table.identity];
        withChi *= size * multiply(table, chi, power)[table.identity];
      }
    }
  }
}

Number QuarkMatrix::trace(int power, int side) const {
  const auto& [plain, withChi] = traces_.at(mostPower_ + power);
  return side == 0 ? plain : (plain + withChi * side) * Rational(1, 2);
}

} // namespace opbasis::count
