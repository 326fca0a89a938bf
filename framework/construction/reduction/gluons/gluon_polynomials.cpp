#include "reduction/gluons/gluon_polynomials.hpp"

#include "reduction/potential.hpp"

namespace opbasis {

GluonPolynomials::GluonPolynomials(FieldExpressions& fields, WordNumbers& numbers)
    : fields_(fields), numbers_(numbers), one_{&numbers.of({}), {{0, 1}}} {
  for (int plane = 0; plane < std::ssize(planes); ++plane) {
    strengths_[plane] = fields.of(Field::Gluon, plane, {})[0].expression;
  }
}

MultiIndex GluonPolynomials::degreeOfExpression(std::uint32_t expression) const {
  const FieldExpression& field = fields_[expression];
  if (field.steps.empty()) {
    return degreeOf(Atom::of(Field::Gluon, {}, field.value));
  }
  const FieldExpression::Step& step = field.steps[0];
  const bool isDerivative = step.kind == FieldExpression::Step::Kind::Derivative;
  return degreeOfExpression(step.inner) + (isDerivative
                                               ? MultiIndex::unit(step.value)
                                               : degreeOf(Atom::of(Field::Gluon, {}, step.value)));
}

/// ∂ᵅ (f + [Aρ, Aσ])
void GluonPolynomials::addBare(Half& half, int plane, MultiIndex alpha) {
  constexpr Residue oneHalf = Residue(2).inverse();
  half.products.push_back({half.words.start(Atom::of(Field::Gluon, alpha, plane)), oneHalf, &one_});
  const Plane axes = planes[plane];
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    forEachInPotential<Residue>(Field::Gluon, axes.rho, beta, [&](Atom a, Residue ofA) {
      forEachInPotential<Residue>(Field::Gluon, axes.sigma, alpha - beta, [&](Atom b, Residue ofB) {
        half.products.push_back({half.words.start(std::array{a, b}), ofA * ofB * binomial, &one_});
      });
    });
  });
}

/// ∂ᵅ [Aμ, inner]
void GluonPolynomials::addConnection(Half& half, int mu, std::uint32_t inner, MultiIndex alpha) {
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    if (beta.order() == beta[mu]) {
      return; // In this gauge, ∂μ…∂μAμ vanishes.
    }
    const GluonPolynomial& rest = from(inner_, inner, alpha - beta);
    const Residue weight = binomial;
    forEachInPotential<Residue>(Field::Gluon, mu, beta, [&](Atom a, Residue ofA) {
      half.products.push_back({half.words.start(a), weight * ofA, &rest});
    });
  });
}

/// scale · ∂ᵅ [F, inner]
void GluonPolynomials::addStrength(Half& half, int plane, std::uint32_t inner, MultiIndex alpha,
                                   Residue scale) {
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    const GluonPolynomial* first = &from(inner_, strengths_[plane], beta);
    const GluonPolynomial* second = &from(inner_, inner, alpha - beta);
    Residue weight = scale * binomial;
    if (first->summands.size() > second->summands.size()) {
      std::swap(first, second);
      weight = -weight;
    }
    const std::vector<std::uint32_t>& starts = half.words.starts(*first->words);
    for (const auto& [word, coefficient] : first->summands) {
      half.products.push_back({starts[word], weight * coefficient, second});
    }
  });
}

GluonPolynomial GluonPolynomials::completed(const Half& half) {
  const std::size_t count = half.words.count();
  const std::vector<WordsOfDegree::Reversed>& reversed = half.words.reversed();
  sums_.makeRoom(count);
  for (const auto& [start, factor, rest] : half.products) {
    for (const auto& [word, coefficient] : rest->summands) {
      sums_.add(start + word, factor, coefficient);
    }
  }
  scratch_.clear();
  sums_.drain(count, [&](std::uint32_t word, Residue ofWord) {
    const auto [backwards, isEven] = reversed[word];
    const Residue ofBackwards = backwards == word ? ofWord : sums_.take(backwards);
    const Residue sum = isEven != 0 ? ofWord - ofBackwards : ofWord + ofBackwards;
    if (sum.isZero()) {
      return;
    }
    scratch_.push_back({word, sum});
    if (backwards != word) {
      scratch_.push_back({backwards, isEven != 0 ? -sum : sum});
    }
  });
  return {&half.words, scratch_};
}

GluonPolynomial GluonPolynomials::computed(std::uint32_t expression, MultiIndex alpha) {
  Half half{numbers_.of(degreeOfExpression(expression) + alpha), {}};
  // ∂ᵅ DμX = ∂ᵅ[Aμ, X] + ∂ᵅ⁺ᵘX, and the last is taken apart in the same way.
  const FieldExpression* field = &fields_[expression];
  while (!field->steps.empty() && field->steps[0].kind == FieldExpression::Step::Kind::Derivative) {
    const FieldExpression::Step& step = field->steps[0];
    addConnection(half, step.value, step.inner, alpha);
    alpha = alpha + MultiIndex::unit(step.value);
    field = &fields_[step.inner];
  }
  if (field->steps.empty()) {
    addBare(half, field->value, alpha);
  } else {
    const FieldExpression::Step& step = field->steps[0];
    addStrength(half, step.value, step.inner, alpha, Residue(step.coefficient));
  }
  return completed(half);
}

const GluonPolynomial& GluonPolynomials::from(Memory& memory, std::uint32_t expression,
                                              MultiIndex alpha) {
  const std::uint64_t key = std::uint64_t{expression} << 16U | alpha.bits();
  if (const auto found = memory.polynomials.find(key); found != memory.polynomials.end()) {
    return found->second;
  }
  GluonPolynomial polynomial = computed(expression, alpha);
  memory.summands += polynomial.summands.size();
  return memory.polynomials[key] = std::move(polynomial);
}

void GluonPolynomials::trim() {
  constexpr std::size_t mostAskedFor = std::size_t{1} << 21U; // 17 MB
  constexpr std::size_t mostInner = std::size_t{1} << 27U;    // 1.1 GB
  if (askedFor_.summands > mostAskedFor) {
    askedFor_ = {};
  }
  if (inner_.summands > mostInner) {
    inner_ = {};
  }
}

} // namespace opbasis
