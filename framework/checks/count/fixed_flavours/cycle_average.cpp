#include "count/fixed_flavours/cycle_average.hpp"

namespace opbasis::count {
namespace {

/// The sources in defining spaces, where the quarks lie, less those in dual spaces.
int quarkNumberOf(const Traces& sources) {
  int number = 0;
  for (const Trace& ring : sources) {
    number += isDual(ring.space) ? -ring.power : ring.power;
  }
  return number;
}

/// One term of Ψ Ψ̄ J, without its series.
struct SortedTraces {
  Traces colour;
  Traces flavour;

  void multiplyBy(const Traces& traces) {
    for (const Trace& trace : traces) {
      if (groupOf(trace.space) == groupOf(colourSpace)) {
        colour.push_back(trace);
      } else {
        flavour.push_back(trace);
      }
    }
  }
};

MassMatrices& rememberedMassMatrices(Powers& powers, const FlavourSpaces& groups,
                                     const Spaces& spaces, const FlavourCycle& cycle,
                                     Memory& memory) {
  const Phase phi = powers.element().image(Letter(Symbol::Mass)).phase;
  return memory.massMatrices
      .try_emplace({spaces, cycle, phi.exponent()}, powers, groups, spaces, cycle)
      .first->second;
}

} // namespace

Series averageOfMasses(Powers& powers, const FlavourSpaces& groups, const Spaces& spaces,
                       const FlavourCycle& cycle, Memory& memory) {
  return rememberedMassMatrices(powers, groups, spaces, cycle, memory)
      .averageWith({}, powers.element().order(), memory.haar);
}

TracePolynomial averageOverCycle(Powers& powers, Quarks& quarks, const Spaces& spaces,
                                 const FlavourCycle& cycle, const Traces& sources, Shell shell,
                                 Memory& memory) {
  const Element& g = powers.element();
  const std::vector<Summand> quarkTerms = quarks.products(Field::Quark, cycle, shell);
  const std::vector<Summand> antiquarkTerms = quarks.products(Field::Antiquark, cycle, shell);
  if (quarkTerms.size() == 1 && antiquarkTerms.size() == 1) {
    return {}; // Ψ Ψ̄ = 1, as it is for most elements.
  }
  MassMatrices& masses = rememberedMassMatrices(powers, quarks.groups(), spaces, cycle, memory);
  const int quarkNumberOfSources = quarkNumberOf(sources) - spaces.netIndices();

  TracePolynomial sum;
  for (const Summand& ofQuarks : quarkTerms) {
    const int quarkCount = ofQuarks.uses[0];
    const int roomForMasses = g.order() - ofQuarks.series.lowestPower();
    for (const Summand& ofAntiquarks : antiquarkTerms) {
      const int antiquarkCount = ofAntiquarks.uses[0];
      if (quarkCount == 0 && antiquarkCount == 0) {
        continue; // The −1.
      }
      // Masses have no quark number, so the average vanishes unless the rest has none either. With
      // charge conjugation, each quark stands for a pair, and there is no such rule.
      const int quarkNumber = quarkCount - antiquarkCount + quarkNumberOfSources;
      if (quarkNumber != 0 && !g.conjugates()) {
        continue;
      }
      SortedTraces traces;
      traces.multiplyBy(sources);
      traces.multiplyBy(ofQuarks.traces);
      traces.multiplyBy(ofAntiquarks.traces);
      const Series& average = masses.averageWith(traces.flavour, roomForMasses, memory.haar);
      if (!average.isZero()) {
        sum.add(std::move(traces.colour), ofQuarks.series * ofAntiquarks.series * average);
      }
    }
  }
  return sum;
}

} // namespace opbasis::count
