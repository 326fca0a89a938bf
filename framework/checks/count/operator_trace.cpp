#include "count/operator_trace.hpp"

namespace opbasis::count {
namespace {

/// G depends only on the shell, on whether g conjugates, and on where it takes each direction.
GaugeFields& rememberedGaugeFields(Powers& powers, Shell shell, Memory& memory) {
  const Element& g = powers.element();
  std::vector<int> key{static_cast<int>(shell), static_cast<int>(g.conjugates())};
  for (int mu = 0; mu < 4; ++mu) {
    const PhasedLetter image = g.image(Letter(Symbol::TotalD, mu));
    key.push_back(image.letter.value);
    key.push_back(image.phase.exponent());
  }
  return memory.gaugeFields.try_emplace(std::move(key), powers, shell).first->second;
}

} // namespace

Series traceOnOperators(Powers& powers, Matter& matter, const Problem& problem, Shell shell,
                        Memory& memory) {
  GaugeFields& gaugeFields = rememberedGaugeFields(powers, shell, memory);
  Series trace = powers.element().zero();
  for (Summand& term : matter.quarksAndMasses(shell)) {
    trace += term.series * gaugeFields.averageWith(std::move(term.traces), memory.haar);
  }
  if (problem.flavourChange.empty()) {
    trace -= matter.massesAlone();
  }
  return trace;
}

} // namespace opbasis::count
