#include "count/operator_trace.hpp"

namespace opbasis::count {
namespace {

/// G depends on R only through its eigenvalues. R permutes the directions with signs, so the
/// coefficients of its characteristic polynomial are whole.
GaugeFields& rememberedGaugeFields(Powers& powers, Shell shell, ColourAverages& averages,
                                   Memory& memory) {
  const Element& g = powers.element();
  const Series determinant = g.determinant(allDirections);
  std::vector<std::int64_t> coefficients;
  for (int power = 0; power <= g.order(); ++power) {
    coefficients.push_back(determinant[power].real().toInteger().value());
  }
  return memory.gaugeFields
      .try_emplace({shell, g.conjugates(), std::move(coefficients)}, powers, shell, averages)
      .first->second;
}

} // namespace

Series traceOnOperators(Powers& powers, Matter& matter, const Problem& problem, Shell shell,
                        Memory& memory) {
  const Element& g = powers.element();
  ColourAverages& averages =
      memory.colourAverages.try_emplace(g.conjugates(), g.colourSpaces()).first->second;
  std::optional<GaugeFields> ofTurn;
  GaugeFields& gaugeFields = g.turn().isNone()
                                 ? rememberedGaugeFields(powers, shell, averages, memory)
                                 : ofTurn.emplace(powers, shell, averages);
  Series trace = gaugeFields.averageWith(matter.quarksAndMasses(shell), memory.haar);
  if (problem.flavourChange.empty()) {
    trace -= matter.massesAlone();
  }
  return trace;
}

} // namespace opbasis::count
