// The quarks and masses for the flavours that the model lists.
//
// Here single quarks are the fields. They anticommute, which brings in all Fierz identities, and
// the operators are the singlets of the flavour groups of flavour_spaces.hpp. An element g permutes
// the flavours in cycles, and the average over all their groups is a product over the cycles. On
// all products of quarks and masses, g has the trace
//
//     Q = Σ_J Σ_A  Π_{C in A} W(C, J) · T(the cycles that are not in A).
//
//   J    a set of sources for the flavour change, from sources.hpp.
//   A    the set of the cycles that have quarks in the operator. It holds all that have a source.
//   W    the singlets of one cycle C, with its own masses, from cycle_average.hpp.
//   T    the products of the masses of the other cycles, which can occur only in traces.
//
// With Sym from mass_polynomials.hpp, and for cycles of ℓ flavours with N copies each, T is
//
//     Sym(Σ Nℓ, 1)    for traces over all flavours, which treat all those masses alike,
//     Π Sym(N, ℓ)     if each flavour has traces of its own.
//
// Masses that are mere numbers belong to no cycle. W then has none, and T is the trace on all their
// products, from mass_factors.hpp.
#include "count/fixed_flavours/cycle_average.hpp"
#include "count/fixed_flavours/mass_polynomials.hpp"
#include "count/fixed_flavours/sources.hpp"
#include "count/mass_factors.hpp"
#include "count/matter.hpp"
#include "support/text.hpp"

namespace opbasis::count {
namespace {

/// The three forms of T.
enum class MassesOutside { Numbers, TracesOverAllFlavours, TracesOfEachFlavour };

MassesOutside massesOutside(const Model& model, MassTraces traces) {
  if (massesAreNumbers(model)) {
    return MassesOutside::Numbers;
  }
  if (traces == MassTraces::OverAllFlavours) {
    return MassesOutside::TracesOverAllFlavours;
  }
  return MassesOutside::TracesOfEachFlavour;
}

class FixedFlavours : public Matter {
public:
  FixedFlavours(Powers& powers, const Problem& problem, MassTraces traces, Memory& memory)
      : powers_(powers), g_(powers.element()), memory_(memory), quarks_(powers),
        sourceSets_(tracesOnSources(g_.model(), problem, quarks_.groups())),
        masses_(massesOutside(g_.model(), traces)),
        numbers_(masses_ == MassesOutside::Numbers ? productsOfMassNumbers(powers) : g_.one()) {}

  std::vector<Summand> quarksAndMasses(Shell shell) override {
    TracePolynomial sum;
    for (const Traces& sources : sourceSets_) {
      addSumOverCycles(sum, sources, shell);
    }
    return sum.summands();
  }

  Series massesAlone() override { return massTracesWithout({}); }

  Series divergences(const ConservedCurrents& currents) override {
    return currents.traceOnDivergences(g_) * massesBeside(currents.pair());
  }

private:
  /// The bilinear itself supplies all polynomials in one mass of each of its flavours, and in
  /// masses that are numbers or degenerate.
  Series massesBeside(FlavourPair pair) const {
    if (masses_ == MassesOutside::Numbers || g_.model().masses == Masses::Degenerate) {
      return g_.one();
    }
    if (pair.first == pair.second) {
      return massTracesWithout({pair.first});
    }
    return massTracesWithout({pair.first, pair.second});
  }

  /// T is split as T = pooledFactor(Σ pooled) · Π own, over the cycles without a quark. This is
  /// what one cycle brings to it.
  struct ShareOfMasses {
    int pooled = 0;
    Series own;
  };

  /// For a cycle in which each flavour has this many masses.
  ShareOfMasses shareOf(const FlavourCycle& cycle, int masses) const {
    const int length = static_cast<int>(cycle.size());
    if (masses_ == MassesOutside::TracesOverAllFlavours) {
      return {masses * length, g_.one()};
    }
    if (masses_ == MassesOutside::TracesOfEachFlavour) {
      return {0, symmetricPolynomials(g_, masses, length)};
    }
    return {0, g_.one()};
  }

  Series pooledFactor(int pooled) const {
    if (masses_ == MassesOutside::Numbers) {
      return numbers_;
    }
    return symmetricPolynomials(g_, pooled, 1);
  }

  /// T of all cycles, with one mass fewer for each of these flavours. g must keep their set.
  Series massTracesWithout(const std::vector<int>& flavours) const {
    int pooled = 0;
    Series own = g_.one();
    for (const FlavourCycle& cycle : quarks_.groups().cycles()) {
      const int leftOut = contains(flavours, cycle[0]) ? 1 : 0;
      const ShareOfMasses share = shareOf(cycle, g_.model().copies(cycle[0]) - leftOut);
      pooled += share.pooled;
      own *= share.own;
    }
    return pooledFactor(pooled) * own;
  }

  Traces sourcesOf(const FlavourCycle& cycle, const Traces& sources) const {
    Traces ofCycle;
    for (const Trace& ring : sources) {
      if (contains(cycle, quarks_.groups().flavourOf(ring.space))) {
        ofCycle.push_back(ring);
      }
    }
    return ofCycle;
  }

  /// Adds Σ_A for one J. The cycles are taken in turn, and each is put in A or not. All that T
  /// needs to know of these choices is the number of pooled masses, so the terms are collected by
  /// it.
  void addSumOverCycles(TracePolynomial& sum, const Traces& sources, Shell shell) {
    std::vector<TracePolynomial> byPooled(1);
    byPooled[0].add({}, g_.one());
    for (const FlavourCycle& cycle : quarks_.groups().cycles()) {
      const Traces ownSources = sourcesOf(cycle, sources);
      const TracePolynomial withQuarks = averageOverCycle(
          powers_, quarks_, quarks_.groups().spaces(), cycle, ownSources, shell, memory_);
      const ShareOfMasses share = shareOf(cycle, g_.model().copies(cycle[0]));
      const TracePolynomial withoutQuarks(share.own);

      std::vector<TracePolynomial> next(byPooled.size() + share.pooled);
      for (std::size_t pooled = 0; pooled < byPooled.size(); ++pooled) {
        next[pooled].addProduct(byPooled[pooled], withQuarks);
        if (ownSources.empty()) {
          next[pooled + share.pooled].addProduct(byPooled[pooled], withoutQuarks);
        }
      }
      byPooled = std::move(next);
    }
    for (int pooled = 0; pooled < std::ssize(byPooled); ++pooled) {
      if (!byPooled[pooled].terms().empty()) {
        sum.addProduct(byPooled[pooled], TracePolynomial(pooledFactor(pooled)));
      }
    }
  }

  Powers& powers_;
  const Element& g_;
  Memory& memory_;
  Quarks quarks_;
  /// The trace on each J.
  std::vector<Traces> sourceSets_;
  MassesOutside masses_;
  /// T, if the masses are numbers.
  Series numbers_;
};

} // namespace

std::unique_ptr<Matter> fixedFlavours(Powers& powers, const Problem& problem, MassTraces traces,
                                      Memory& memory) {
  return std::make_unique<FixedFlavours>(powers, problem, traces, memory);
}

} // namespace opbasis::count
