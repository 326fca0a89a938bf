#include "count/fixed_flavours/quark_matrix.hpp"

#include "count/fixed_flavours/chirality.hpp"

namespace opbasis::count {
namespace {

/// A matrix Σ_A c_A A, as its coefficient for each value A of an Algebra.
using Combination = std::vector<Number>;

bool isZeroMatrix(const Combination& matrix) {
  for (const Number& coefficient : matrix) {
    if (!coefficient.isZero()) {
      return false;
    }
  }
  return true;
}

Combination scaled(Combination matrix, const Number& factor) {
  for (Number& coefficient : matrix) {
    if (!coefficient.isZero()) {
      coefficient *= factor;
    }
  }
  return matrix;
}

/// n
std::int64_t matrixSize(const BlockTable& table) {
  return std::ssize(table.matrices[0]);
}

/// All values but the identity are traceless.
Number traceOf(const BlockTable& table, const Combination& matrix) {
  return matrix[table.identity] * matrixSize(table);
}

/// tr(left · right), for which only one coefficient of the product is needed.
Number traceOfProduct(const BlockTable& table, const Combination& left, const Combination& right) {
  Number ofIdentity;
  for (int a = 0; a < table.size(); ++a) {
    if (!left[a].isZero()) {
      const PhasedValue inverse = table.inverse(a).value();
      ofIdentity += left[a] * right[inverse.value] * inverse.phase.inverse();
    }
  }
  return ofIdentity * matrixSize(table);
}

Combination multiply(const BlockTable& table, const Combination& left, const Combination& right) {
  Combination result(table.size());
  for (int a = 0; a < table.size(); ++a) {
    if (left[a].isZero()) {
      continue;
    }
    for (int b = 0; b < table.size(); ++b) {
      if (!right[b].isZero()) {
        const PhasedValue product = table.product({a}, {b}).value();
        result[product.value] += left[a] * right[b] * product.phase;
      }
    }
  }
  return result;
}

/// For a multiple X of a unitary matrix, X⁻¹ = X† / (XX†). The values are unitary: A† = A⁻¹.
Combination invert(const BlockTable& table, const Combination& matrix) {
  Combination adjoint(table.size());
  for (int a = 0; a < table.size(); ++a) {
    if (!matrix[a].isZero()) {
      const PhasedValue inverse = table.inverse(a).value();
      adjoint[inverse.value] = matrix[a].conjugate() * inverse.phase;
    }
  }
  const Number norm = traceOfProduct(table, matrix, adjoint) / matrixSize(table);
  return scaled(std::move(adjoint), norm.inverse());
}

/// Σ_A φ(A) Y A⁻¹, for the value `y`.
Combination sumOverValues(const Element& g, Symbol algebra, int y) {
  const BlockTable& table = g.model().alphabet.block(algebra);
  Combination sum(table.size());
  for (int a = 0; a < table.size(); ++a) {
    const PhasedLetter image = g.image(Letter(algebra, a));
    const PhasedValue imageTimesY = table.product({image.letter.value, image.phase}, {y}).value();
    const PhasedValue term = table.product(imageTimesY, table.inverse(a).value()).value();
    sum[term.value] += term.phase;
  }
  return sum;
}

/// The factor of S⁻¹ in one Algebra. Y = 1 is tried first, as charge conjugation needs.
Combination inverseQuarkMatrix(const Element& g, Symbol algebra) {
  const BlockTable& table = g.model().alphabet.block(algebra);
  Combination sum = sumOverValues(g, algebra, table.identity);
  for (int y = 0; isZeroMatrix(sum); ++y) {
    sum = sumOverValues(g, algebra, y);
  }
  return scaled(std::move(sum), Rational(1, matrixSize(table)));
}

/// The S of a turn is Π (cos θ/2 + γμγν sin θ/2) over its two planes. This gives that times
/// exp(iθ/2), which cancels between ψ and ψ̄, or else the S of the turn's square. With `sign` −1 it
/// is the inverse.
Combination quarkMatrixOfTurn(const Element& g, int sign) {
  const BlockTable& table = g.model().alphabet.block(Symbol::Gamma);
  Combination product(table.size());
  product[diracIdentity] = 1;
  for (int k = 0; k < 2; ++k) {
    const Number phase = sign > 0 ? g.turn().phases[k] : g.turn().phases[k].inverse();
    const Number other = g.conjugates() ? phase.inverse() : 1;
    Combination ofPlane(table.size());
    ofPlane[diracIdentity] = (phase + other) * Rational(1, 2);
    ofPlane[diracTensor(planeOf(2 * k, 2 * k + 1))] = (phase - other) / Number(0, 2);
    product = multiply(table, product, ofPlane);
  }
  return product;
}

} // namespace

QuarkMatrix::QuarkMatrix(const Element& g, int highestPower)
    : highestPower_(highestPower), traces_(2 * highestPower + 1) {
  const Alphabet& alphabet = g.model().alphabet;
  const std::optional<Chirality> chirality = findChirality(g.model());
  const std::vector<Symbol> algebras = alphabet.blockSymbols(BlockKind::Algebra);
  for (std::size_t k = 0; k < algebras.size(); ++k) {
    // Without a chiral spurion, no trace with χ is asked for, and the identity can stand in.
    PhasedValue chi{alphabet.block(algebras[k]).identity};
    if (chirality) {
      chi = {chirality->factors[k].value, k == 0 ? chirality->phase : Phase()};
    }
    multiplyByFactor(g, algebras[k], chi);
  }
}

/// The trace of a tensor product is the product of the traces of its factors.
void QuarkMatrix::multiplyByFactor(const Element& g, Symbol algebra, PhasedValue chi) {
  const BlockTable& table = g.model().alphabet.block(algebra);
  if (!g.image(Letter(algebra, chi.value)).phase.isOne()) {
    signOfChirality_ = -signOfChirality_;
  }
  Combination chiMatrix(table.size());
  chiMatrix[chi.value] = chi.phase;

  const Combination inverse = inverseQuarkMatrix(g, algebra);
  const Combination matrix = invert(table, inverse);
  for (const int signOfPower : {1, -1}) {
    Combination step = signOfPower > 0 ? matrix : inverse;
    if (algebra == Symbol::Gamma && !g.turn().isNone()) {
      step = multiply(table, step, quarkMatrixOfTurn(g, signOfPower));
    }
    Combination power = step;
    for (int p = 1; p <= highestPower_; ++p) {
      TracesOfPower& traces = traces_[highestPower_ + signOfPower * p];
      traces.plain *= traceOf(table, power);
      traces.withChirality *= traceOfProduct(table, chiMatrix, power);
      if (p < highestPower_) {
        power = multiply(table, power, step);
      }
    }
  }
}

Number QuarkMatrix::trace(int power, int chirality) const {
  const TracesOfPower& traces = traces_.at(highestPower_ + power);
  if (chirality == 0) {
    return traces.plain;
  }
  return (traces.plain + traces.withChirality * chirality) * Rational(1, 2);
}

} // namespace opbasis::count
