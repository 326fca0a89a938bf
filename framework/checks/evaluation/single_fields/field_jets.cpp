#include "evaluation/single_fields/field_jets.hpp"

#include <opbasis/dirac.hpp>

namespace opbasis::evaluation {
namespace {

/// ∂λ∂λ
MultiIndex solvedDerivatives(int mu) {
  return MultiIndex::unit(mu == 0 ? 1 : 0, 2);
}

} // namespace

const SuperMatrix& FieldJets::of(const FieldWord& word, MultiIndex alpha) {
  const std::tuple key(word.species, word.component, word.derivatives.bits(), alpha.bits());
  if (const auto known = words_.find(key); known != words_.end()) {
    return known->second;
  }
  SuperMatrix value = compute(word, alpha);
  return words_.emplace(key, std::move(value)).first->second;
}

SuperMatrix FieldJets::compute(const FieldWord& word, MultiIndex alpha) {
  const Species& species = theory_[word.species];
  const MultiIndex time = MultiIndex::unit(0);
  SuperMatrix value;
  if (!word.derivatives.empty()) {
    const int mu = word.derivatives[0];
    const FieldWord inner{word.species, word.component,
                          word.derivatives.part(1, word.derivatives.size())};
    value = connection(mu, inner, alpha);
    value.add(of(inner, alpha + MultiIndex::unit(mu)), 1);
  } else if (species.isFermion() && species.isEquation) {
    const int plain = species.field == Field::Quark ? theory_.quark(species.slot())
                                                    : theory_.antiquark(species.slot());
    value = restOfSpinorEquation(plain, alpha);
    value.add(withGamma(plain, of({plain}, alpha + time), 0), 1);
  } else if (species.isFermion() && onShell_ && alpha[0] > 0) {
    value = withGamma(word.species, restOfSpinorEquation(word.species, alpha - time), 0).times(-1);
  } else if (species.isFermion()) {
    value = background_.spinor(word.species, alpha);
  } else if (species.isEquation) {
    value = restOfGluonEquation(word.component, alpha);
    value.add(potential(word.component, alpha + solvedDerivatives(word.component)), 1);
  } else {
    const auto [mu, nu] = planes[word.component];
    value = commutator(mu, nu, alpha);
    value.add(potential(nu, alpha + MultiIndex::unit(mu)), 1);
    value.add(potential(mu, alpha + MultiIndex::unit(nu)), -1);
  }
  return value;
}

SuperMatrix FieldJets::connection(int mu, const FieldWord& inner, MultiIndex alpha) {
  const Species& species = theory_[inner.species];
  SuperMatrix sum(theory_.colours(), species.isFermion() ? 4 : theory_.colours());
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    const SuperMatrix& a = potential(mu, beta);
    const SuperMatrix& x = of(inner, alpha - beta);
    if (species.field == Field::Antiquark) {
      sum.addProduct(a.transposed(), x, -binomial);
      return;
    }
    sum.addProduct(a, x, binomial);
    if (species.field == Field::Gluon) {
      sum.addProduct(x, a, -binomial);
    }
  });
  return sum;
}

SuperMatrix FieldJets::withGamma(int species, const SuperMatrix& spinor, int mu) const {
  const SuperMatrix& gamma = diracMatrix(diracGamma(mu));
  return spinor * (theory_[species].field == Field::Quark ? gamma.transposed() : gamma);
}

SuperMatrix FieldJets::restOfSpinorEquation(int species, MultiIndex alpha) {
  const Species& own = theory_[species];
  SuperMatrix sum = withGamma(species, connection(0, {species}, alpha), 0);
  for (int k = 1; k < 4 && !own.isStatic(); ++k) {
    sum.add(withGamma(species, of({species, 0, DerivativeChain().thenInner(k)}, alpha), k), 1);
  }
  const bool isQuark = own.field == Field::Quark;
  for (const auto [mass, slot] : theory_.massTerms(own.field, own.slot())) {
    sum.add(of({isQuark ? theory_.quark(slot) : theory_.antiquark(slot)}, alpha),
            background_.mass(mass) * Phase::minusIf(!isQuark));
  }
  return sum;
}

const SuperMatrix& FieldJets::potential(int mu, MultiIndex alpha) {
  const std::pair key(mu, alpha.bits());
  if (const auto known = potentials_.find(key); known != potentials_.end()) {
    return known->second;
  }
  const bool isFixed = onShell_ && (mu > 0 ? alpha[0] >= 2 : alpha[0] == 0 && alpha[1] >= 2);
  SuperMatrix value = isFixed ? restOfGluonEquation(mu, alpha - solvedDerivatives(mu)).times(-1)
                              : background_.potential(mu, alpha);
  return potentials_.emplace(key, std::move(value)).first->second;
}

SuperMatrix FieldJets::commutator(int mu, int nu, MultiIndex alpha) {
  SuperMatrix sum(theory_.colours(), theory_.colours());
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    const SuperMatrix& first = potential(mu, beta);
    const SuperMatrix& second = potential(nu, alpha - beta);
    sum.addProduct(first, second, binomial);
    sum.addProduct(second, first, -binomial);
  });
  return sum;
}

/// Tᵃ Σ ψ̄γμTᵃψ
SuperMatrix FieldJets::current(int mu, MultiIndex alpha) {
  const int colours = theory_.colours();
  SuperMatrix open(colours, colours);
  for (int species = 0; species < std::ssize(theory_.species()); ++species) {
    if (theory_[species].field != Field::Antiquark || theory_[species].isEquation) {
      continue;
    }
    const int quark = theory_.quark(theory_[species].slot());
    alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
      open.addProduct(withGamma(species, of({species}, beta), mu),
                      of({quark}, alpha - beta).transposed(), binomial);
    });
  }
  SuperMatrix sum = open.transposed();
  for (std::size_t k = 0; k < open.products().size(); ++k) {
    const Residue singlet = open.traceOfPart(k) * Residue(colours).inverse();
    for (int i = 0; i < colours; ++i) {
      sum.partFor(open.products()[k])[i * colours + i] -= singlet;
    }
  }
  return sum.times(Residue(-2).inverse());
}

/// DνFνμ = ∂ν(∂νAμ − ∂μAν + [Aν, Aμ]) + [Aν, Fνμ]
SuperMatrix FieldJets::restOfGluonEquation(int mu, MultiIndex alpha) {
  SuperMatrix sum = current(mu, alpha).times(-1);
  for (int nu = 0; nu < 4; ++nu) {
    if (nu == mu) {
      continue;
    }
    const MultiIndex outer = alpha + MultiIndex::unit(nu);
    if (MultiIndex::unit(nu, 2).bits() != solvedDerivatives(mu).bits()) {
      sum.add(potential(mu, outer + MultiIndex::unit(nu)), 1);
    }
    sum.add(potential(nu, outer + MultiIndex::unit(mu)), -1);
    sum.add(commutator(nu, mu, outer), 1);
    sum.add(connection(nu, {theory_.gluon(), planeOf(mu, nu)}, alpha), Phase::minusIf(nu > mu));
  }
  return sum;
}

} // namespace opbasis::evaluation
