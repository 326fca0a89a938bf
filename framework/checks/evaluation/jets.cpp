#include "evaluation/jets.hpp"

namespace opbasis::evaluation {
namespace {

bool isQuarkLike(Letter field) {
  return field.is(Symbol::Quark) || field.is(Symbol::Antiquark);
}

Field gaugeFieldOf(Letter field) {
  return field.is(Symbol::F) || field.is(Symbol::DF) ? Field::Gluon : Field::Photon;
}

SuperMatrix traceTimesIdentity(const SuperMatrix& matrix) {
  const int n = matrix.rows();
  SuperMatrix result(n, n);
  for (std::size_t k = 0; k < matrix.products().size(); ++k) {
    Residue trace;
    for (int i = 0; i < n; ++i) {
      trace += matrix.part(k)[i * n + i];
    }
    for (int i = 0; i < n; ++i) {
      result.partFor(matrix.products()[k])[i * n + i] = trace;
    }
  }
  return result;
}

} // namespace

template <class Compute>
const SuperMatrix& Jets::remembered(Letters key, MultiIndex alpha, Compute compute) {
  const auto [entry, isNew] = known_.try_emplace({Term(key.begin(), key.end()), alpha.bits()});
  SuperMatrix& value = entry->second;
  if (isNew) {
    value = compute();
  } else if (value.rows() == 0) {
    throw std::runtime_error("the equations of motion cannot be solved order by order in x0");
  }
  return value;
}

const SuperMatrix& Jets::of(Letters word, MultiIndex alpha) {
  return remembered(word, alpha, [&] { return compute(word, alpha); });
}

const SuperMatrix& Jets::ofBilinear(const Factor& bilinear, MultiIndex alpha) {
  Term left(bilinear.left.rbegin(), bilinear.left.rend());
  left.push_back(bilinear.letters.front());
  const Letters right(bilinear.right.data(), bilinear.right.size() + 1);
  Term key = left;
  append(key, bilinear.blocks);
  append(key, right);
  return remembered(key, alpha, [&] {
    const SuperMatrix& blocks =
        blocks_.product(bilinear.blocks, {bilinear.antiquark(), bilinear.quark()});
    SuperMatrix sum(background_.colours(), background_.colours());
    alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
      sum.addProduct(of(left, beta), blocks * of(right, alpha - beta), binomial);
    });
    return sum.transposed();
  });
}

SuperMatrix Jets::zeroLike(Letter field) const {
  const int n = background_.colours();
  const int components = isQuarkLike(field) ? background_.quarkComponents(field.value) : n;
  return field.is(Symbol::Quark) ? SuperMatrix(components, n) : SuperMatrix(n, components);
}

SuperMatrix Jets::compute(Letters word, MultiIndex alpha) {
  const Letter first = word[0];
  if (first.is(Symbol::LeftEom) || first.is(Symbol::RightEom)) {
    return quarkEquation(word.subspan(1), alpha);
  }
  if (word.size() > 1) {
    SuperMatrix sum = connection(first.value, word.subspan(1), alpha);
    sum.add(of(word.subspan(1), alpha + MultiIndex::unit(first.value)), 1);
    return sum;
  }
  if (isQuarkLike(first)) {
    return onShell_ && alpha[0] > 0
               ? solveForQuark(first, alpha)
               : background_.field(first.is(Symbol::Quark) ? Field::Quark : Field::Antiquark,
                                   first.value, alpha);
  }
  const Field kind = gaugeFieldOf(first);
  if (first.is(Symbol::F) || first.is(Symbol::PhotonF)) {
    const auto [mu, nu] = planes[first.value];
    SuperMatrix sum = commutatorInF(first, alpha);
    sum.add(potential(kind, nu, alpha + MultiIndex::unit(mu)), 1);
    sum.add(potential(kind, mu, alpha + MultiIndex::unit(nu)), -1);
    return sum;
  }
  std::vector<Leading> leading;
  SuperMatrix sum = gaugeEquation(first, alpha, leading);
  for (const Leading& term : leading) {
    sum.add(potential(kind, term.direction, term.derivatives), term.coefficient);
  }
  return sum;
}

/// ∂ᵅ of (Dμ − ∂μ) on `inner`.
SuperMatrix Jets::connection(int mu, Letters inner, MultiIndex alpha) {
  const Letter field = inner.back();
  SuperMatrix sum = zeroLike(field);
  if (field.is(Symbol::PhotonF) || field.is(Symbol::PhotonDF)) {
    return sum;
  }
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    SuperMatrix a = potential(Field::Gluon, mu, beta);
    const SuperMatrix& rest = of(inner, alpha - beta);
    if (!isQuarkLike(field)) {
      sum.addProduct(a, rest, binomial);
      sum.addProduct(rest, a, -binomial);
      return;
    }
    if (const Rational& q = background_.model().alphabet.flavours()[field.value].electricCharge;
        !q.isZero()) {
      a.add(potential(Field::Photon, mu, beta), Residue(Number(0, q)));
    }
    if (field.is(Symbol::Quark)) {
      sum.addProduct(rest, a.transposed(), binomial);
    } else {
      sum.addProduct(a.transposed(), rest, -binomial);
    }
  });
  return sum;
}

SuperMatrix Jets::commutatorInF(Letter field, MultiIndex alpha) {
  SuperMatrix sum = zeroLike(field);
  const Plane plane = planes[field.value];
  if (field.is(Symbol::F)) {
    alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
      const SuperMatrix& a = potential(Field::Gluon, plane.rho, beta);
      const SuperMatrix& b = potential(Field::Gluon, plane.sigma, alpha - beta);
      sum.addProduct(a, b, binomial);
      sum.addProduct(b, a, -binomial);
    });
  }
  return sum;
}

/// ∂ᵅ of D0 or D0l on `inner`. If `timeDerivative` is given, the terms with ∂0 are left out, and
/// the matrix that multiplies ∂0 is added to it.
SuperMatrix Jets::quarkEquation(Letters inner, MultiIndex alpha, SuperMatrix* timeDerivative) {
  const Letter field = inner.back();
  SuperMatrix sum = zeroLike(field);
  for (const auto& [term, exact] : background_.model().eom.quark[field.value]) {
    const Factor action(term);
    const Residue coefficient(exact);
    const SuperMatrix& blocks = blocks_.product(action.blocks, {field.value, field.value});
    const bool kinetic = !action.right.empty();
    const int mu = kinetic ? action.right[0].value : 0;
    SuperMatrix operand = kinetic ? connection(mu, inner, alpha) : of(inner, alpha);
    if (kinetic && mu == 0 && timeDerivative != nullptr) {
      timeDerivative->add(blocks, coefficient);
    } else if (kinetic) {
      operand.add(of(inner, alpha + MultiIndex::unit(mu)), 1);
    }
    if (field.is(Symbol::Quark)) {
      sum.addProduct(blocks, operand, coefficient);
    } else {
      sum.addProduct(operand, blocks, kinetic ? coefficient : -coefficient);
    }
  }
  return sum;
}

/// ∂ᵅ of DF or DFem, but for the second derivatives of the potential, which are listed in
/// `leading`. For a traceless X, Tᵃ tr(X Tᵃ) = −X/2.
SuperMatrix Jets::gaugeEquation(Letter field, MultiIndex alpha, std::vector<Leading>& leading) {
  const bool isGluon = field.is(Symbol::DF);
  const EquationsOfMotion& eom = background_.model().eom;
  SuperMatrix sum = zeroLike(field);
  for (const auto& [term, exact] : (isGluon ? eom.gluon : eom.photon)[field.value]) {
    const Factor factor = factorsOf(term)[0];
    const Residue coefficient(isGluon ? exact * Rational(-1, 2) : exact);
    if (factor.isBilinear()) {
      const SuperMatrix& current = ofBilinear(factor, alpha);
      sum.add(current, isGluon ? coefficient : 0);
      sum.add(traceTimesIdentity(current),
              isGluon ? -coefficient * Residue(background_.colours()).inverse() : coefficient);
      continue;
    }
    const auto derivative =
        std::find_if(term.begin(), term.end(), [](Letter l) { return l.hasIndex(); });
    const Letters strength(isGluon ? &derivative[1] : &term.back(), 1);
    const MultiIndex raised = alpha + MultiIndex::unit(derivative->value);
    const auto [mu, nu] = planes[strength[0].value];
    sum.add(connection(derivative->value, strength, alpha), coefficient);
    sum.add(commutatorInF(strength[0], raised), coefficient);
    leading.push_back({nu, raised + MultiIndex::unit(mu), coefficient});
    leading.push_back({mu, raised + MultiIndex::unit(nu), -coefficient});
  }
  return sum;
}

/// On shell DF[k] fixes ∂0∂0 Ak, and Gauss's law DF[0] fixes ∂1∂1 A0 at x0 = 0. That it then holds
/// at all times is not put in.
const SuperMatrix& Jets::potential(Field kind, int mu, MultiIndex alpha) {
  const std::array key{Letter(kind == Field::Gluon ? Symbol::Trace : Symbol::Photon, mu)};
  return remembered(key, alpha, [&] {
    const int axis = mu == 0 ? 1 : 0;
    const bool determined = onShell_ && alpha[axis] >= 2 && (mu != 0 || alpha[0] == 0);
    return determined ? solveForPotential(kind, mu, alpha, alpha - MultiIndex::unit(axis, 2))
                      : background_.field(kind, mu, alpha);
  });
}

SuperMatrix Jets::solveForPotential(Field kind, int mu, MultiIndex alpha, MultiIndex rest) {
  std::vector<Leading> leading;
  SuperMatrix sum =
      gaugeEquation({kind == Field::Gluon ? Symbol::DF : Symbol::PhotonDF, mu}, rest, leading);
  Residue own;
  for (const Leading& term : leading) {
    if (term.direction == mu && term.derivatives.bits() == alpha.bits()) {
      own += term.coefficient;
    } else {
      sum.add(potential(kind, term.direction, term.derivatives), term.coefficient);
    }
  }
  if (own.isZero()) {
    throw std::runtime_error("the gluon's equation of motion cannot be solved for the potential");
  }
  return sum.times(-own.inverse());
}

SuperMatrix Jets::solveForQuark(Letter field, MultiIndex alpha) {
  const int components = background_.quarkComponents(field.value);
  SuperMatrix timeDerivative(components, components);
  const SuperMatrix rest =
      quarkEquation(std::array{field}, alpha - MultiIndex::unit(0), &timeDerivative).times(-1);
  return field.is(Symbol::Quark) ? inverse(timeDerivative) * rest : rest * inverse(timeDerivative);
}

} // namespace opbasis::evaluation
