#include "evaluation/jets.hpp"

#include "support/stopping.hpp"

namespace opbasis::evaluation {
namespace {

bool hasColour(Letter field) {
  return field.kind().colour != Colour::Singlet;
}

template <class Entry>
SuperMatrixOf<Entry> traceTimesIdentity(const SuperMatrixOf<Entry>& matrix) {
  const int n = matrix.rows();
  SuperMatrixOf<Entry> result(n, n);
  for (std::size_t part = 0; part < matrix.products().size(); ++part) {
    const Entry trace = matrix.traceOfPart(part);
    const std::span<Entry> entries = result.partFor(matrix.products()[part]);
    for (int i = 0; i < n; ++i) {
      entries[i * n + i] = trace;
    }
  }
  return result;
}

/// The first letter of this nature in a term that has one.
Letter firstOfNature(const Term& term, Nature nature) {
  return *std::find_if(term.begin(), term.end(), [nature](Letter l) { return l.is(nature); });
}

} // namespace

/// An entry is empty while it is being computed, so meeting an empty one means that it needs
/// itself.
template <class Entry>
template <class Compute>
const SuperMatrixOf<Entry>& Jets<Entry>::remembered(Letters key, MultiIndex alpha,
                                                    Compute compute) {
  const auto [entry, isNew] = known_.try_emplace({key, alpha});
  Matrix& value = entry->second;
  if (isNew) {
    value = compute();
  } else if (value.rows() == 0) {
    throw std::runtime_error("the equations of motion cannot be solved order by order in x0");
  }
  return value;
}

template <class Entry>
const SuperMatrixOf<Entry>& Jets<Entry>::of(Letters word, MultiIndex alpha) {
  return remembered(word, alpha, [&] { return compute(word, alpha); });
}

template <class Entry>
const SuperMatrixOf<Entry>& Jets<Entry>::ofBilinear(const Factor& bilinear, MultiIndex alpha) {
  // The antiquark and the quark, each as a word.
  Term left(bilinear.left.rbegin(), bilinear.left.rend());
  left.push_back(bilinear.letters.front());
  const Letters right(bilinear.right.data(), bilinear.right.size() + 1);
  Term key = left;
  append(key, bilinear.blocks);
  append(key, right);
  return remembered(key, alpha, [&] {
    Matrix sum(background_.colours(), background_.colours());
    alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
      sum.addProduct(of(left, beta), ofQuarkWithBlocks(bilinear, alpha - beta), binomial);
    });
    return sum.transposed();
  });
}

/// Many bilinears end alike. It is remembered under these letters, with the antiquark behind them.
template <class Entry>
const SuperMatrixOf<Entry>& Jets<Entry>::ofQuarkWithBlocks(const Factor& bilinear,
                                                           MultiIndex alpha) {
  const Letters right(bilinear.right.data(), bilinear.right.size() + 1);
  Term key(bilinear.blocks.begin(), bilinear.blocks.end());
  append(key, right);
  key.push_back(bilinear.letters.front());
  return remembered(key, alpha, [&] {
    return samples_.blockProduct(bilinear.blocks, {bilinear.antiquark(), bilinear.quark()}) *
           of(right, alpha);
  });
}

template <class Entry>
SuperMatrixOf<Entry> Jets<Entry>::zeroLike(Letter field) const {
  return samples_.zeroField(field.field(), field.value);
}

template <class Entry>
SuperMatrixOf<Entry> Jets<Entry>::compute(Letters word, MultiIndex alpha) {
  stopIfAsked();
  const Letter first = word[0];
  const Letters inner = word.subspan(1);
  if (first.is(Nature::Derivative)) {
    const int mu = first.value;
    Matrix sum = connection(mu, inner, alpha);
    sum.add(of(inner, alpha + MultiIndex::unit(mu)), 1);
    return sum;
  }
  if (first.is(Nature::SpinorEquation)) {
    return quarkEquation(inner, alpha);
  }
  if (first.is(Nature::Spinor)) {
    return spinor(first, alpha);
  }
  if (first.is(Nature::FieldStrength)) {
    return fieldStrength(first, alpha);
  }
  std::vector<Leading> leading;
  Matrix sum = gaugeEquation(first, alpha, leading);
  for (const Leading& term : leading) {
    sum.add(potential(first.field(), term.direction, term.derivatives), term.coefficient);
  }
  return sum;
}

/// ∂ᵅ of (Dμ − ∂μ) on `inner`.
template <class Entry>
SuperMatrixOf<Entry> Jets<Entry>::connection(int mu, Letters inner, MultiIndex alpha) {
  const Letter field = inner.back();
  if (field.is(Nature::Spinor)) {
    return connectionOnSpinor(mu, inner, alpha);
  }
  Matrix commutator = zeroLike(field);
  if (!hasColour(field)) {
    return commutator;
  }
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    const Matrix& a = potential(Field::Gluon, mu, beta);
    const Matrix& x = of(inner, alpha - beta);
    commutator.addProduct(a, x, binomial);
    commutator.addProduct(x, a, -binomial);
  });
  return commutator;
}

template <class Entry>
SuperMatrixOf<Entry> Jets<Entry>::connectionOnSpinor(int mu, Letters inner, MultiIndex alpha) {
  const Letter field = inner.back();
  const Rational& charge = background_.model().alphabet.flavours()[field.value].electricCharge;
  Matrix sum = zeroLike(field);
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    Matrix transposed = potential(Field::Gluon, mu, beta).transposed();
    if (!charge.isZero()) {
      transposed.add(potential(Field::Photon, mu, beta), Residue(Number(0, charge)));
    }
    const Matrix& psi = of(inner, alpha - beta);
    if (field.field() == Field::Quark) {
      sum.addProduct(psi, transposed, binomial);
    } else {
      sum.addProduct(transposed, psi, -binomial);
    }
  });
  return sum;
}

template <class Entry>
SuperMatrixOf<Entry> Jets<Entry>::spinor(Letter field, MultiIndex alpha) {
  if (onShell_ && alpha[0] > 0) {
    return solveForSpinor(field, alpha);
  }
  return samples_.field(field.field(), field.value, alpha);
}

/// ∂ᵅ of D0 or D0l on `inner`. With Blocks Γμ and 𝓜 from the model, these are
///
///     D0 ψ = Γμ Dμψ + 𝓜ψ,        ψ̄ D0l = ψ̄D←μ Γμ − ψ̄𝓜.
///
/// If `timeDerivative` is given, the terms with ∂0 are left out, and Γ0 is added to it.
template <class Entry>
SuperMatrixOf<Entry> Jets<Entry>::quarkEquation(Letters inner, MultiIndex alpha,
                                                Matrix* timeDerivative) {
  const Letter field = inner.back();
  const bool onQuark = field.field() == Field::Quark;
  Matrix sum = zeroLike(field);
  for (const auto& [term, exactCoefficient] : quarkAction_) {
    const Factor bilinear(term);
    if ((onQuark ? bilinear.antiquark() : bilinear.quark()) != field.value) {
      continue;
    }
    const Residue coefficient(exactCoefficient);
    const Matrix& blocks =
        samples_.blockProduct(bilinear.blocks, {bilinear.antiquark(), bilinear.quark()});
    const bool isMassTerm = bilinear.right.empty();

    Matrix operand;
    if (isMassTerm) {
      // A mass matrix can bring in another flavour.
      Term other(inner.begin(), inner.end());
      other.back() = {field.symbol, onQuark ? bilinear.quark() : bilinear.antiquark()};
      operand = of(other, alpha);
    } else {
      const int mu = bilinear.right[0].value;
      operand = connection(mu, inner, alpha);
      if (mu == 0 && timeDerivative != nullptr) {
        timeDerivative->add(blocks, coefficient);
      } else {
        operand.add(of(inner, alpha + MultiIndex::unit(mu)), 1);
      }
    }

    if (onQuark) {
      sum.addProduct(blocks, operand, coefficient);
    } else {
      sum.addProduct(operand, blocks, isMassTerm ? -coefficient : coefficient);
    }
  }
  return sum;
}

/// Γ0 ∂0ψ + rest = 0, or ∂0ψ̄ Γ0 + rest = 0, with one ∂0 fewer than α on the whole equation.
template <class Entry>
SuperMatrixOf<Entry> Jets<Entry>::solveForSpinor(Letter field, MultiIndex alpha) {
  const int components = background_.quarkComponents(field.value);
  Matrix gamma0(components, components);
  const Matrix rest = quarkEquation(std::array{field}, alpha - MultiIndex::unit(0), &gamma0);
  std::optional<Matrix> inverted;
  if constexpr (std::is_same_v<Entry, Residue>) {
    inverted = inverse(std::move(gamma0));
  }
  if (!inverted) {
    throw std::runtime_error("the quark's equation of motion cannot be solved for D[0]");
  }
  if (field.field() == Field::Quark) {
    return (*inverted * rest).times(-1);
  }
  return (rest * *inverted).times(-1);
}

template <class Entry>
const SuperMatrixOf<Entry>& Jets<Entry>::potential(Field kind, int mu, MultiIndex alpha) {
  // No letter stands for a potential, so it is remembered under the one that opens its factors.
  const std::array key{Letter(symbolFor(kind, Nature::Opening), mu)};
  return remembered(key, alpha, [&] {
    if (onShell_ && mu != 0 && alpha[0] >= 2) {
      return solveForPotential(kind, mu, alpha, alpha - MultiIndex::unit(0, 2));
    }
    if (onShell_ && mu == 0 && alpha[0] == 0 && alpha[1] >= 2) {
      return solveForPotential(kind, mu, alpha, alpha - MultiIndex::unit(1, 2));
    }
    return samples_.field(kind, mu, alpha);
  });
}

template <class Entry>
SuperMatrixOf<Entry> Jets<Entry>::fieldStrength(Letter field, MultiIndex alpha) {
  const auto [mu, nu] = planes[field.value];
  Matrix sum = commutatorInF(field, alpha);
  sum.add(potential(field.field(), nu, alpha + MultiIndex::unit(mu)), 1);
  sum.add(potential(field.field(), mu, alpha + MultiIndex::unit(nu)), -1);
  return sum;
}

/// ∂ᵅ [Aμ, Aν]
template <class Entry>
SuperMatrixOf<Entry> Jets<Entry>::commutatorInF(Letter field, MultiIndex alpha) {
  Matrix commutator = zeroLike(field);
  if (!hasColour(field)) {
    return commutator;
  }
  const Plane plane = planes[field.value];
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    const Matrix& first = potential(field.field(), plane.rho, beta);
    const Matrix& second = potential(field.field(), plane.sigma, alpha - beta);
    commutator.addProduct(first, second, binomial);
    commutator.addProduct(second, first, -binomial);
  });
  return commutator;
}

/// ∂ᵅ of DF or DFem, but for the second derivatives of the potential, which are listed in
/// `leading`.
///
/// Each term of the equation is a current or a DλFμν. The model writes the gluon's with a Colour
/// for its open index, as tr(X Tᵃ), and the matrix that this stands for is
///
///     Tᵃ tr(X Tᵃ) = −(X − tr X / Nc) / 2.
template <class Entry>
SuperMatrixOf<Entry> Jets<Entry>::gaugeEquation(Letter field, MultiIndex alpha,
                                                std::vector<Leading>& leading) {
  constexpr Residue minusHalf = Residue(-2).inverse();
  Matrix sum = zeroLike(field);
  for (const auto& [term, exactCoefficient] :
       background_.model().eom.of(field.field())[field.value]) {
    Residue coefficient(exactCoefficient);
    if (hasColour(field)) {
      coefficient *= minusHalf;
    }

    if (const Factor factor = factorsOf(term)[0]; factor.isBilinear()) {
      const Matrix& current = ofBilinear(factor, alpha);
      const Matrix trace = traceTimesIdentity(current);
      if (hasColour(field)) {
        sum.add(current, coefficient);
        sum.add(trace, -coefficient * Residue(background_.colours()).inverse());
      } else {
        sum.add(trace, coefficient);
      }
      continue;
    }

    // DλFμν = [Aλ, Fμν] + ∂λ[Aμ, Aν] + ∂λ∂μAν − ∂λ∂νAμ
    const int lambda = firstOfNature(term, Nature::Derivative).value;
    const Letter strength = firstOfNature(term, Nature::FieldStrength);
    const auto [mu, nu] = planes[strength.value];
    const MultiIndex withLambda = alpha + MultiIndex::unit(lambda);
    sum.add(connection(lambda, std::array{strength}, alpha), coefficient);
    sum.add(commutatorInF(strength, withLambda), coefficient);
    leading.push_back({nu, withLambda + MultiIndex::unit(mu), coefficient});
    leading.push_back({mu, withLambda + MultiIndex::unit(nu), -coefficient});
  }
  return sum;
}

/// The derivative `rest` of the μ-th equation reads c ∂ᵅAμ + others = 0.
template <class Entry>
SuperMatrixOf<Entry> Jets<Entry>::solveForPotential(Field kind, int mu, MultiIndex alpha,
                                                    MultiIndex rest) {
  const Letter equation(symbolFor(kind, Nature::GaugeEquation), mu);
  std::vector<Leading> leading;
  Matrix others = gaugeEquation(equation, rest, leading);
  Residue c;
  for (const Leading& term : leading) {
    if (term.direction == mu && term.derivatives.bits() == alpha.bits()) {
      c += term.coefficient;
    } else {
      others.add(potential(kind, term.direction, term.derivatives), term.coefficient);
    }
  }
  if (c.isZero()) {
    throw std::runtime_error("the gluon's equation of motion cannot be solved for the potential");
  }
  return others.times(-c.inverse());
}

template class Jets<Residue>;
template class Jets<Lanes>;

} // namespace opbasis::evaluation
