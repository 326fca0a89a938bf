#include "invariants/ordered_fields.hpp"

#include "support/stopping.hpp"

namespace opbasis {
namespace {

class FieldOrderer {
public:
  FieldOrderer(const FieldTheory& theory, const OrderedTermVisitor& visit)
      : theory_(theory), visit_(visit) {}

  void rewrite(FieldTerm term, const Number& coefficient) const {
    stopIfAsked();
    for (int k = 0; k < term.size(); ++k) {
      const Species& species = theory_[term.fields[k].species];
      if (species.isEquation && species.isFermion()) {
        splitPairs(std::move(term), coefficient, [&](const FieldTerm& split, const Number& factor) {
          addLinearTerms(split, k, factor);
        });
        return;
      }
      if (species.isEquation) {
        addLinearTerms(term, k, coefficient);
        addCurrents(term, k, coefficient);
        return;
      }
    }
    for (int k = 0; k < term.size(); ++k) {
      if (commuteDerivatives(term, k, coefficient) || useBianchi(term, k, coefficient)) {
        return;
      }
    }
    splitPairs(std::move(term), coefficient, visit_);
  }

private:
  /// ψ̄Γχ = Σ ψ̄α (Γχ)α, and ψᵀCΓχ = Σ ψα (CΓχ)α.
  void splitPairs(FieldTerm term, Number coefficient, const OrderedTermVisitor& next) const {
    const auto opener = std::ranges::find_if(term.fields, &PlacedField::opensPair);
    if (opener == term.fields.end()) {
      if (takeComponents(term, coefficient)) {
        next(term, coefficient);
      }
      return;
    }
    PlacedField& closer = *std::next(opener);
    opener->opensPair = false;
    if (theory_[opener->species].field == Field::Quark) {
      const PhasedValue product = diracProduct({diracC}, {closer.gamma});
      closer.gamma = static_cast<std::int8_t>(product.value);
      coefficient *= product.phase;
    }
    for (std::int8_t alpha = 0; alpha < 4; ++alpha) {
      opener->component = closer.component = alpha;
      splitPairs(term, coefficient, next);
    }
  }

  /// Returns false if a component is zero.
  bool takeComponents(FieldTerm& term, Number& coefficient) const {
    Phase phase;
    for (PlacedField& field : term.fields) {
      if (const Species& species = theory_[field.species]; species.isFermion()) {
        const PhasedValue entry =
            diracEntry(std::exchange(field.gamma, diracIdentity), field.component);
        const std::optional<PhasedValue> own = species.part.independent(entry.value);
        if (!own) {
          return false;
        }
        field.component = static_cast<std::int8_t>(own->value);
        phase *= entry.phase * own->phase;
      }
    }
    coefficient *= phase;
    return true;
  }

  void addLinearTerms(const FieldTerm& term, int position, const Number& coefficient) const {
    const PlacedField& equation = term.fields[position];
    for (const LinearTerm& linear : theory_[equation.species].linearTerms[equation.component]) {
      FieldTerm written = term;
      PlacedField& field = written.fields[position];
      field.species = static_cast<std::int16_t>(linear.species);
      field.component = static_cast<std::int8_t>(linear.component);
      if (linear.derivative) {
        field.derivatives = field.derivatives.thenInner(*linear.derivative);
      }
      if (linear.mass) {
        written.add(*linear.mass);
      }
      rewrite(std::move(written), coefficient * linear.factor);
    }
  }

  /// As a colour matrix, −Tᵃ ψ̄γμTᵃψ has the entries (ψ̄ⱼγμψᵢ − δᵢⱼ ψ̄γμψ / N) / 2.
  void addCurrents(const FieldTerm& term, int position, const Number& coefficient) const {
    const PlacedField& equation = term.fields[position];
    for (int flavour = 0; flavour < std::ssize(theory_.flavours()); ++flavour) {
      for (const int slot : theory_.slotsOf(flavour)) {
        for (unsigned onQuark = 0; onQuark < 1U << equation.derivatives.size(); ++onQuark) {
          FieldTerm singlet = term;
          const int bar =
              singlet.add(theory_.antiquark(slot), 0, equation.derivatives.chosen(~onQuark));
          const int quark =
              singlet.add(theory_.quark(slot), 0, equation.derivatives.chosen(onQuark));
          singlet.fields[bar].opensPair = true;
          singlet.fields[quark].gamma = static_cast<std::int8_t>(diracGamma(equation.component));
          singlet.fields[quark].colour = static_cast<std::int8_t>(bar);
          FieldTerm crossed = singlet;
          std::swap(crossed.fields[position].colour, crossed.fields[quark].colour);
          const bool wasTraced = singlet.removeFromColourLine(position);
          crossed.removeFromColourLine(position);
          rewrite(std::move(crossed), coefficient * Rational(1, 2));
          rewrite(std::move(singlet),
                  coefficient * Rational(-1, wasTraced ? 2 : 2 * theory_.colours()));
        }
      }
    }
  }

  /// Returns false if the derivatives of this field ascend already.
  bool commuteDerivatives(const FieldTerm& term, int position, const Number& coefficient) const {
    const DerivativeChain word = term.fields[position].derivatives;
    int at = 0;
    while (at + 1 < word.size() && word[at] <= word[at + 1]) {
      ++at;
    }
    if (at + 1 >= word.size()) {
      return false;
    }
    const DerivativeChain outer = word.part(0, at);
    const DerivativeChain inner = word.part(at + 2, word.size());
    FieldTerm changed = term;
    changed.fields[position].derivatives =
        outer.thenInner(word[at + 1]).thenInner(word[at]).then(inner);
    rewrite(changed, coefficient);
    for (unsigned onF = 0; onF < 1U << outer.size(); ++onF) {
      changed = term;
      changed.fields[position].derivatives = outer.chosen(~onF).then(inner);
      changed.add(theory_.gluon(), planeOf(word[at], word[at + 1]), outer.chosen(onF));
      addActionOfLastField(changed, position, -coefficient);
    }
    return true;
  }

  /// The last field is an F without links. It acts as Fψ, −ψ̄F or [F, X].
  void addActionOfLastField(const FieldTerm& term, int position, const Number& coefficient) const {
    const Species& species = theory_[term.fields[position].species];
    const auto insertAfter = [&](int source, const Number& factor) {
      FieldTerm linked = term;
      linked.fields.back().colour =
          std::exchange(linked.fields[source].colour, static_cast<std::int8_t>(term.size() - 1));
      rewrite(std::move(linked), factor);
    };
    if (species.hasRow()) {
      insertAfter(position, coefficient);
    }
    if (species.hasColumn()) {
      insertAfter(term.linkedTo(position), -coefficient);
    }
  }

  bool useBianchi(const FieldTerm& term, int position, const Number& coefficient) const {
    const PlacedField& field = term.fields[position];
    if (theory_[field.species].spin != Spin::Plane || field.derivatives.empty()) {
      return false;
    }
    const int last = field.derivatives.size() - 1;
    const int lambda = field.derivatives[last];
    const auto [mu, nu] = planes[field.component];
    if (lambda <= nu) {
      return false;
    }
    const auto addWith = [&](int direction, int plane, const Number& factor) {
      FieldTerm changed = term;
      changed.fields[position].derivatives = field.derivatives.part(0, last).thenInner(direction);
      changed.fields[position].component = static_cast<std::int8_t>(plane);
      rewrite(std::move(changed), factor);
    };
    addWith(nu, planeOf(mu, lambda), coefficient);
    addWith(mu, planeOf(nu, lambda), -coefficient);
    return true;
  }

  const FieldTheory& theory_;
  const OrderedTermVisitor& visit_;
};

} // namespace

void forEachOrderedTerm(const FieldTheory& theory, const FieldTerm& term,
                        const OrderedTermVisitor& visit) {
  const FieldOrderer orderer(theory, visit);
  for (const auto& [each, coefficient] : withoutTotalDerivatives(theory, FieldOperator(term))) {
    orderer.rewrite(each, coefficient);
  }
}

} // namespace opbasis
