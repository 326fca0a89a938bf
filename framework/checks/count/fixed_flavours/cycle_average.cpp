#include "count/fixed_flavours/cycle_average.hpp"

#include "count/fixed_flavours/mass_matrices.hpp"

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

/// ⟨ 𝓜 · traces of flavour ⟩. Many terms of Ψ Ψ̄ J have the same traces, so the values are kept.
class AveragesWithMasses {
public:
  AveragesWithMasses(std::vector<Summand> masses, const Spaces& spaces, int order,
                     HaarAverages& haar)
      : masses_(std::move(masses)), spaces_(spaces), order_(order), haar_(haar), known_(order + 1) {
  }

  /// It is right up to t^highestPower.
  const Series& of(const Traces& flavourTraces, int highestPower) {
    const auto [entry, isNew] =
        known_[highestPower].try_emplace(spaces_.simplified(flavourTraces), order_);
    if (isNew) {
      entry->second = spaces_.average(entry->first, masses_, highestPower, haar_);
    }
    return entry->second;
  }

private:
  std::vector<Summand> masses_;
  const Spaces& spaces_;
  int order_;
  HaarAverages& haar_;
  /// By the highest power.
  std::vector<std::map<Traces, Series>> known_;
};

} // namespace

TracePolynomial averageOverCycle(Powers& powers, Quarks& quarks, const FlavourCycle& cycle,
                                 const Traces& sources, Shell shell, HaarAverages& haar) {
  const Element& g = powers.element();
  const std::vector<Summand> quarkTerms = quarks.products(Field::Quark, cycle, shell);
  const std::vector<Summand> antiquarkTerms = quarks.products(Field::Antiquark, cycle, shell);
  if (quarkTerms.size() == 1 && antiquarkTerms.size() == 1) {
    return {}; // Ψ Ψ̄ = 1, as it is for most elements.
  }
  AveragesWithMasses averages(productsOfMassMatrices(powers, quarks.groups(), cycle),
                              quarks.groups().spaces(), g.order(), haar);
  const int quarkNumberOfSources = quarkNumberOf(sources);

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
      const Series& average = averages.of(traces.flavour, roomForMasses);
      if (!average.isZero()) {
        sum.add(std::move(traces.colour), ofQuarks.series * ofAntiquarks.series * average);
      }
    }
  }
  return sum;
}

} // namespace opbasis::count
