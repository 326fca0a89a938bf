#include "reduction/taylor.hpp"

#include "numbers/residue.hpp"
#include "reduction/monomial_index.hpp"
#include "reduction/potential.hpp"

#include <absl/container/flat_hash_map.h>

namespace opbasis {

template <class Scalar>
class TaylorExpansions<Scalar>::Sum {
public:
  explicit Sum(const TaylorExpansions& owner)
      : fluctuates_(owner.fluctuates_), mostAtoms_(owner.mostAtoms_) {}

  void add(std::span<const Atom> left, std::span<const Atom> right, const Scalar& coefficient) {
    if (left.size() + right.size() > mostAtoms_ ||
        (fluctuates_ && fluctuationCount(left) + fluctuationCount(right) > 2)) {
      return;
    }
    product_.resize(left.size() + right.size());
    std::copy(right.begin(), right.end(), std::copy(left.begin(), left.end(), product_.begin()));
    const std::uint32_t position =
        products_.emplace(product_, static_cast<std::uint32_t>(coefficients_.size()));
    if (position == coefficients_.size()) {
      coefficients_.push_back(coefficient);
    } else {
      coefficients_[position] += coefficient;
    }
  }

  Polynomial<Scalar> polynomial() const {
    Polynomial<Scalar> result;
    result.summands.reserve(coefficients_.size());
    products_.forEach([&](std::uint32_t position, std::span<const std::uint32_t> words) {
      if (!coefficients_[position].isZero()) {
        for (const std::uint32_t word : words) {
          result.atoms.push_back(std::bit_cast<Atom>(word));
        }
        result.summands.push_back(
            {static_cast<std::uint32_t>(result.atoms.size()), coefficients_[position]});
      }
    });
    result.atoms.shrink_to_fit();
    return result;
  }

private:
  bool fluctuates_;
  std::size_t mostAtoms_;
  MonomialIndex products_;
  std::vector<Scalar> coefficients_;
  Monomial product_;
};

template <class Scalar>
TaylorExpansions<Scalar>::TaylorExpansions(const Model& model, FieldExpressions& fields,
                                           Fluctuations fluctuations, int spareStrengths)
    : fields_(fields), fluctuates_(fluctuations != Fluctuations::None),
      mostAtoms_(spareStrengths + 1) {
  for (int plane = 0; plane < std::ssize(planes); ++plane) {
    strengths_[plane] = fields.of(Field::Gluon, plane, {})[0].expression;
  }
  for (const Flavour& flavour : model.alphabet.flavours()) {
    iTimesCharge_.emplace_back(Number(0, flavour.electricCharge));
  }
}

/// Calls `visit(product, coefficient)` for each summand of ∂ᵝAμ, and for its fluctuation.
template <class Scalar>
template <class Visit>
void TaylorExpansions<Scalar>::forEachInWholePotential(Field gauge, int mu, MultiIndex beta,
                                                       Visit visit) const {
  forEachInPotential<Scalar>(gauge, mu, beta, [&](Atom atom, const Scalar& coefficient) {
    visit(std::array{atom}, coefficient);
  });
  if (fluctuates_) {
    visit(std::array{Atom::fluctuation(gauge, beta, mu)}, Scalar(1));
  }
}

template <class Scalar>
Polynomial<Scalar> TaylorExpansions<Scalar>::potential(int mu, MultiIndex beta) const {
  Sum sum(*this);
  forEachInWholePotential(Field::Gluon, mu, beta, [&](auto atom, const Scalar& coefficient) {
    sum.add(atom, {}, coefficient);
  });
  return sum.polynomial();
}

/// The part that is linear in the fluctuation and free of the background: q, or ∂ρaσ − ∂σaρ.
template <class Scalar>
void TaylorExpansions<Scalar>::addBareFluctuation(Sum& sum, Field kind, int value,
                                                  MultiIndex alpha) const {
  if (kindOf(kind).nature == Nature::Spinor) {
    sum.add(std::array{Atom::fluctuation(kind, alpha)}, {}, 1);
    return;
  }
  const auto [rho, sigma] = planes[value];
  sum.add(std::array{Atom::fluctuation(kind, alpha + MultiIndex::unit(rho), sigma)}, {}, 1);
  sum.add(std::array{Atom::fluctuation(kind, alpha + MultiIndex::unit(sigma), rho)}, {}, -1);
}

template <class Scalar>
void TaylorExpansions<Scalar>::addBare(Sum& sum, Field kind, int value, MultiIndex alpha) const {
  const bool hasPlane = kindOf(kind).values == Values::Plane;
  sum.add(std::array{Atom::of(kind, alpha, hasPlane ? value : 0)}, {}, 1);
  if (fluctuates_) {
    addBareFluctuation(sum, kind, value, alpha);
  }
  if (kind != Field::Gluon || mostAtoms_ == 1) {
    return;
  }
  const Plane plane = planes[value];
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    forEachInWholePotential(Field::Gluon, plane.rho, beta, [&](auto a, const Scalar& ofA) {
      forEachInWholePotential(Field::Gluon, plane.sigma, alpha - beta,
                              [&](auto b, const Scalar& ofB) {
                                const Scalar coefficient = Scalar(binomial) * ofA * ofB;
                                sum.add(a, b, coefficient);
                                sum.add(b, a, -coefficient);
                              });
    });
  });
}

template <class Scalar>
void TaylorExpansions<Scalar>::addStep(Sum& sum, const FieldExpression& field,
                                       const FieldExpression::Step& step, MultiIndex alpha) {
  using StepKind = FieldExpression::Step::Kind;
  const Colour colour = kindOf(field.kind).colour;
  const Scalar scale(step.coefficient);
  if (step.kind != StepKind::FieldStrength) {
    const Polynomial<Scalar>& plain =
        of(step.inner,
           step.kind == StepKind::Derivative ? alpha + MultiIndex::unit(step.value) : alpha);
    for (std::size_t k = 0; k < plain.summands.size(); ++k) {
      sum.add(plain.product(k), {}, scale * plain.summands[k].coefficient);
    }
  }
  if (step.kind == StepKind::Multiple || colour == Colour::Singlet || mostAtoms_ == 1) {
    return;
  }
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    const Scalar weight = scale * Scalar(binomial);
    const auto addActing = [&](std::span<const Atom> gauge, const Scalar& factor) {
      const Polynomial<Scalar>& inner = of(step.inner, alpha - beta);
      for (std::size_t k = 0; k < inner.summands.size(); ++k) {
        const Scalar coefficient = factor * inner.summands[k].coefficient;
        if (colour != Colour::Antitriplet) {
          sum.add(gauge, inner.product(k), coefficient);
        }
        if (colour != Colour::Triplet) {
          sum.add(inner.product(k), gauge, -coefficient);
        }
      }
    };
    if (step.kind == StepKind::FieldStrength) {
      // It comes from a commutator on something neutral, so the photon's part cancels.
      const Polynomial<Scalar>& acting = strength(step.value, beta);
      for (std::size_t k = 0; k < acting.summands.size(); ++k) {
        addActing(acting.product(k), weight * acting.summands[k].coefficient);
      }
      return;
    }
    forEachInWholePotential(Field::Gluon, step.value, beta,
                            [&](auto a, const Scalar& ofA) { addActing(a, weight * ofA); });
    if (kindOf(field.kind).values == Values::Flavour && !iTimesCharge_[field.value].isZero()) {
      forEachInWholePotential(Field::Photon, step.value, beta, [&](auto a, const Scalar& ofA) {
        addActing(a, weight * ofA * iTimesCharge_[field.value]);
      });
    }
  });
}

template <class Scalar>
const Polynomial<Scalar>& TaylorExpansions<Scalar>::of(std::uint32_t expression, MultiIndex alpha) {
  const std::uint64_t key = std::uint64_t{expression} << 16U | alpha.bits();
  if (const auto found = known_.find(key); found != known_.end()) {
    return found->second;
  }
  Sum sum(*this);
  const FieldExpression& field = fields_[expression];
  if (field.steps.empty()) {
    addBare(sum, field.kind, field.value, alpha);
  }
  for (const FieldExpression::Step& step : field.steps) {
    addStep(sum, field, step, alpha);
  }
  const Polynomial<Scalar>& result = known_[key] = sum.polynomial();
  atoms_ += result.atoms.size();
  return result;
}

template <class Scalar>
void TaylorExpansions<Scalar>::trim() {
  constexpr std::size_t mostKept = std::size_t{1} << 25U; // About 250 MB with the coefficients.
  if (atoms_ > mostKept) {
    known_.clear();
    atoms_ = 0;
  }
}

template class TaylorExpansions<Residue>;
template class TaylorExpansions<Number>;

} // namespace opbasis
