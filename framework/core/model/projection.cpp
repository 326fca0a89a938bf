#include "model/projection.hpp"

namespace opbasis {

Operator orbitSum(const Model& model, const Term& term, const Number& coefficient) {
  const std::array<Number, 4> timesPowerOfI{coefficient, coefficient * Phase::i(), -coefficient,
                                            -coefficient * Phase::i()};
  Operator sum;
  Term image;
  for (const Action& coset : model.group.cosets()) {
    const Phase phase = transform(model.alphabet, coset, term, image) * coset.target().inverse();
    sum.add(image, timesPowerOfI[phase.exponent()]);
  }
  return sum;
}

Operator oneTermAnOrbit(const Model& model, const Operator& op) {
  std::map<Term, Number> rest;
  for (const auto& [term, coefficient] : op) {
    if (model.group.hasTargetCharge(model.alphabet, term)) {
      rest.emplace_hint(rest.end(), term, coefficient);
    }
  }
  Operator result;
  Term image;
  while (!rest.empty()) {
    auto first = rest.extract(rest.begin());
    for (auto coset = model.group.cosets().begin() + 1;
         coset != model.group.cosets().end() && !rest.empty(); ++coset) {
      const Phase phase = transform(model.alphabet, *coset, first.key(), image);
      if (const auto other = rest.extract(image)) {
        first.mapped() += other.mapped() * (coset->target() * phase.inverse());
      }
    }
    result.add(std::move(first.key()), first.mapped());
  }
  return result;
}

bool isVetoed(const Model& model, const Operator& op) {
  for (const NamedVeto& veto : model.vetoes) {
    for (const auto& [term, coefficient] : op) {
      if (veto.forbids(model.alphabet, term)) {
        return true;
      }
    }
  }
  return false;
}

Operator symmetrise(const Model& model, const Operator& op) {
  const Number weight = Rational(1, std::ssize(model.group.cosets()));
  Operator result;
  for (const auto& [term, coefficient] : oneTermAnOrbit(model, op)) {
    if (model.balancesSpurions(term)) {
      if (const Operator sum = orbitSum(model, term); !isVetoed(model, sum)) {
        result.add(sum, coefficient * weight);
      }
    }
  }
  return result;
}

const Generator* brokenGenerator(const Model& model, const Operator& op) {
  for (const Generator& generator : model.group.generators()) {
    if (transform(model.alphabet, generator.action, op) != op.times(generator.action.target())) {
      return &generator;
    }
  }
  return nullptr;
}

} // namespace opbasis
