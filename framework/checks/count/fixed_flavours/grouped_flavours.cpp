// The quarks and masses of a model with flavour groups.
//
// The fields are single quarks and the entries of the mass matrices. Each multiplet has its unitary
// groups (flavour_spaces.hpp), and an integral over those with the character of an irrep counts the
// copies of that irrep. The element g permutes the multiplets in cycles, and its trace is
//
//     Q = Σ_ν Π_C [ W(C, ν) + ⟨𝓜⟩(C, ν) ] · T.
//
//     ν       a highest weight that the problem asks for and that g keeps. Without the axial U(1),
//             each irrep has several: the integral over SU(n) × SU(n) × U(1) is the sum of those
//             over U(n) × U(n) with each power of det U_L / det U_R.
//     W, ⟨𝓜⟩  the averages over the cycle C with and without quarks, from cycle_average.hpp.
//     T       the trace on the powers of m if the masses are degenerate, and otherwise 1.
//
// The conserved currents ψ̄γμXψ are these:
//
//   - With a mass matrix, X must commute with it. So it is a polynomial in M of a degree below n,
//     or for a chiral group an alternating word of fewer than 2n masses, and has any polynomial in
//     the entries for a factor.
//   - Without one, X is any matrix from one space V(f, c) to another.
#include "count/fixed_flavours/cycle_average.hpp"
#include "count/mass_factors.hpp"
#include "count/matter.hpp"
#include "flavour/weights.hpp"
#include "support/text.hpp"

#include <utility>

namespace opbasis::count {
namespace {

class GroupedFlavours : public Matter {
public:
  GroupedFlavours(Powers& powers, const Problem& problem, Memory& memory)
      : powers_(powers), g_(powers.element()), alphabet_(g_.model().alphabet), memory_(memory),
        quarks_(powers),
        numbers_(g_.model().masses == Masses::Degenerate ? productsOfMassNumbers(powers)
                                                         : g_.one()) {
    const int mostFields = problem.units / alphabet_.units(Symbol::Mass);
    for (const Weight& irrep : problem.flavour.value().irreps) {
      for (Weight& weight : highestWeightsOf(alphabet_, irrep, mostFields)) {
        // The group average has only the elements that keep the net flavours.
        if (netQuarks(alphabet_, weight) == netFlavours(problem.flavourChange) &&
            spacesWith(weight, alphabet_.multiplets()).keepsIrreps()) {
          weights_.push_back(std::move(weight));
        }
      }
    }
  }

  std::vector<Summand> quarksAndMasses(Shell shell) override {
    TracePolynomial sum;
    for (const Weight& weight : weights_) {
      TracePolynomial product(g_.one());
      for (const FlavourCycle& cycle : groups().cycles()) {
        const Spaces spaces = spacesWith(weight, cycle);
        TracePolynomial ofCycle =
            averageOverCycle(powers_, quarks_, spaces, cycle, {}, shell, memory_);
        ofCycle.add({}, averageOfMasses(powers_, groups(), spaces, cycle, memory_));
        const TracePolynomial before = std::exchange(product, {});
        product.addProduct(before, ofCycle);
      }
      sum.addProduct(product, TracePolynomial(numbers_));
    }
    return sum.summands();
  }

  Series massesAlone() override {
    Series sum = g_.zero();
    for (const Weight& weight : weights_) {
      Series product = numbers_;
      for (const FlavourCycle& cycle : groups().cycles()) {
        product *= averageOfMasses(powers_, groups(), spacesWith(weight, cycle), cycle, memory_);
      }
      sum += product;
    }
    return sum;
  }

  Series divergences(const ConservedCurrents& currents) override {
    if (g_.model().masses != Masses::Matrix) {
      return divergencesOfAllMatrices(currents);
    }
    const FlavourGroup& group = alphabet_.groupOf(currents.pair().second);
    const int degree = group.size() * (group.chiral ? 2 : 1);
    const Phase ofMass = g_.image(Letter(Symbol::Mass)).phase;
    const Series belowDegree =
        g_.one() - g_.monomial(Phase::powerOfI(ofMass.exponent() * degree), degree);
    return currents.traceOnDivergences(g_) * belowDegree * massesAlone();
  }

private:
  const FlavourSpaces& groups() const { return quarks_.groups(); }

  /// With the irreps that the weight gives to these multiplets.
  Spaces spacesWith(const Weight& weight, const std::vector<int>& multiplets) const {
    Spaces spaces = groups().spaces();
    for (const UnitaryGroup& group : unitaryGroups(alphabet_)) {
      if (contains(multiplets, group.multiplet)) {
        spaces.setIrrep(groups().space(group.multiplet, static_cast<int>(group.hand)),
                        group.entriesOf(weight));
      }
    }
    return spaces;
  }

  Series divergencesOfAllMatrices(const ConservedCurrents& currents) {
    const auto [antiquark, quark] = currents.pair();
    Series sum = g_.zero();
    for (const int ofAntiquark : groups().chiralities(antiquark)) {
      for (const int ofQuark : groups().chiralities(quark)) {
        const std::optional<Traces> onMatrices = groups().spaces().traceOnMatrices(
            groups().space(quark, ofQuark), groups().space(antiquark, ofAntiquark), 1);
        if (!onMatrices) {
          continue;
        }
        const Series onBlocks = currents.traceOnDivergences(g_, ofAntiquark, ofQuark);
        for (const Weight& weight : weights_) {
          sum.addMultiple(
              onBlocks,
              spacesWith(weight, alphabet_.multiplets()).average(*onMatrices, memory_.haar));
        }
      }
    }
    return sum;
  }

  Powers& powers_;
  const Element& g_;
  const Alphabet& alphabet_;
  Memory& memory_;
  Quarks quarks_;
  /// T
  Series numbers_;
  /// The ν.
  std::vector<Weight> weights_;
};

} // namespace

std::unique_ptr<Matter> groupedFlavours(Powers& powers, const Problem& problem, Memory& memory) {
  return std::make_unique<GroupedFlavours>(powers, problem, memory);
}

} // namespace opbasis::count
