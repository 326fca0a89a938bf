#include "reduction/fields.hpp"

namespace opbasis {

std::uint32_t FieldExpressions::add(FieldExpression expression) {
  expressions_.push_back(std::move(expression));
  return static_cast<std::uint32_t>(expressions_.size() - 1);
}

const std::vector<FieldExpressions::Part>&
FieldExpressions::of(Field kind, int value, DerivativeWord word, bool massesDiffer) {
  const std::pair key{word.bits(),
                      (value * static_cast<int>(Field::None) + static_cast<int>(kind)) * 2 +
                          int{massesDiffer}};
  if (const auto found = known_.find(key); found != known_.end()) {
    return found->second;
  }
  std::vector<Part> parts;
  if (word.empty()) {
    parts.push_back({{}, add({kind, value, {}})});
  } else if (word.outermost() == DerivativeWord::eom) {
    parts = withEquation(kind, value, of(kind, value, word.inner(), massesDiffer), massesDiffer);
  } else {
    using Step = FieldExpression::Step;
    Step step{1, Step::Kind::Derivative, word.outermost()};
    DerivativeWord rest = word.inner();
    if (word.outermost() == DerivativeWord::commutator) {
      const int mu = rest.outermost();
      const int nu = rest.inner().outermost();
      step = {mu < nu ? 1 : -1, Step::Kind::FieldStrength, planeOf(mu, nu)};
      rest = rest.inner().inner();
    }
    for (const Part& inner : of(kind, value, rest, massesDiffer)) {
      step.inner = inner.expression;
      parts.push_back({inner.blocks, add({kind, value, {step}})});
    }
  }
  return known_[key] = std::move(parts);
}

/// D0 = γD + M and D0l = γDl − M. The quark's mass is M − dM, the antiquark's M + dM.
std::vector<FieldExpressions::Part> FieldExpressions::withEquation(Field kind, int flavour,
                                                                   const std::vector<Part>& inner,
                                                                   bool massesDiffer) {
  using Step = FieldExpression::Step;
  const bool onQuark = kind == Field::Quark;
  std::map<Term, std::vector<Step>> sums;
  const auto addTimes = [&](Letters blocks, Step step) {
    const Number coefficient = step.coefficient;
    for (const Part& part : inner) {
      Term product = part.blocks;
      product.insert(onQuark ? product.begin() : product.end(), blocks.begin(), blocks.end());
      if (const auto phase = model_.alphabet.multiplyOut(product)) {
        step.coefficient = coefficient * *phase;
        step.inner = part.expression;
        sums[product].push_back(step);
      }
    }
  };
  for (const auto& [term, coefficient] : model_.eom.quark[flavour]) {
    const Factor action(term);
    const Step step = action.right.empty()
                          ? Step{onQuark ? coefficient : -coefficient}
                          : Step{coefficient, Step::Kind::Derivative, action.right[0].value};
    addTimes(action.blocks, step);
    if (massesDiffer && countOf(action.blocks, Symbol::Mass) > 0) {
      Term difference(action.blocks.begin(), action.blocks.end());
      difference[0] = Symbol::MassDifference;
      addTimes(difference, {-coefficient});
    }
  }
  std::vector<Part> parts;
  parts.reserve(sums.size());
  for (auto& [blocks, steps] : sums) {
    parts.push_back({blocks, add({kind, flavour, std::move(steps)})});
  }
  return parts;
}

} // namespace opbasis
