// The quarks and masses for a generic number of flavours.
//
// With enough flavours, no identity relates the ways to pair quarks with antiquarks. A bilinear
// with open colour indices is then a field of its own: a commuting Nc × Nc matrix. On all products
// of bilinears and mass factors, the element g has the trace
//
//     M(g; t) · exp Σₖ Σₚ yₚᵏ bₚ(gᵏ; tᵏ) c(gᵏ) / k.
//
//   M     the trace on the products of mass factors, from mass_factors.hpp.
//   p     a pair of flavours: two equal ones, or one of the pairs in the problem's flavour change.
//   bₚ    the trace on the bilinears of that pair, from bilinears.hpp.
//   c     the trace on Nc × Nc matrices.
//   yₚ    counts the flavour-changing bilinears, and is 1 for equal flavours.
//
// The term is wanted that has each yₚ as often as the flavour change has p. Pairs that g takes to
// each other share one y, since a product that g keeps holds equally many of each.
#include "count/bilinears.hpp"
#include "count/mass_factors.hpp"
#include "count/matter.hpp"

namespace opbasis::count {
namespace {

/// Where g takes each value of each mass Block, and with which phase.
std::vector<int> imagesOfMasses(const Element& g) {
  std::vector<int> images;
  for (const Symbol block : g.model().tracedBlocks()) {
    for (int value = 0; value < g.model().alphabet.valueCount(block); ++value) {
      const PhasedLetter image = g.image(Letter(block, value));
      images.push_back(image.letter.value);
      images.push_back(image.phase.exponent());
    }
  }
  return images;
}

/// M(g; t)
const Series& rememberedMassProducts(Powers& powers, Memory& memory) {
  const std::vector<int> images = imagesOfMasses(powers.element());
  const auto [entry, isNew] = memory.massProducts.try_emplace(images, powers.element().order());
  if (isNew) {
    entry->second = productsOfMassFactors(powers);
  }
  return entry->second;
}

/// bₚ(g; t)
Series rememberedBilinears(const Element& g, FlavourPair pair, Shell shell, Memory& memory) {
  if (!g.turn().isNone()) {
    return traceOnBilinears(g, pair, shell);
  }
  const auto [entry, isNew] =
      memory.bilinears.try_emplace(std::tuple(g.action(), pair, shell), g.order());
  if (isNew) {
    entry->second = traceOnBilinears(g, pair, shell);
  }
  return entry->second;
}

class GenericFlavours : public Matter {
public:
  GenericFlavours(Powers& powers, const Problem& problem, Memory& memory)
      : powers_(powers), g_(powers.element()), memory_(memory),
        masses_(rememberedMassProducts(powers, memory)) {
    for (const FlavourPair& pair : problem.flavourChange) {
      if (findChangingPair(pair) == nullptr) {
        addVariableFor(pair);
      }
      ++wantedPowers_[findChangingPair(pair)->variable];
    }
  }

  std::vector<Summand> quarksAndMasses(Shell shell) override {
    std::vector<Summand> wanted;
    for (Summand& term : exponential(logarithm(shell), wantedPowers_, g_.order())) {
      if (term.uses == wantedPowers_) {
        wanted.push_back({term.series * masses_, std::move(term.traces)});
      }
    }
    return wanted;
  }

  Series massesAlone() override { return masses_; }

  /// A degenerate mass is the same inside a bilinear and outside.
  Series divergences(const ConservedCurrents& currents) override {
    const Series trace = currents.traceOnDivergences(g_);
    return g_.model().masses == Masses::Degenerate ? trace : trace * masses_;
  }

private:
  struct ChangingPair {
    FlavourPair flavours;
    /// The number of its y.
    std::size_t variable = 0;
  };

  const ChangingPair* findChangingPair(FlavourPair flavours) const {
    for (const ChangingPair& pair : changingPairs_) {
      if (pair.flavours == flavours) {
        return &pair;
      }
    }
    return nullptr;
  }

  /// A new y, for this pair and its images under g.
  void addVariableFor(FlavourPair pair) {
    const std::size_t variable = wantedPowers_.size();
    wantedPowers_.push_back(0);
    while (findChangingPair(pair) == nullptr) {
      changingPairs_.push_back({pair, variable});
      pair = g_.image(pair);
    }
  }

  /// The exponent. The `uses` of a term are its powers of the y.
  std::vector<Summand> logarithm(Shell shell) {
    const Alphabet& alphabet = g_.model().alphabet;
    const Spaces colour = g_.colourSpaces();
    const int mostBilinears = g_.order() / alphabet.units(Symbol::Antiquark);
    std::vector<Summand> terms;
    for (int k = 1; k <= mostBilinears; ++k) {
      const Element& power = powers_.power(k);
      const Traces colourTraces = colour.traceOnColourMatrices(k);

      Series ofEqualFlavours = g_.zero();
      for (const int flavour : alphabet.multiplets()) {
        ofEqualFlavours += rememberedBilinears(power, {flavour, flavour}, shell, memory_);
      }
      terms.push_back({bosonicLogarithmTerm(ofEqualFlavours, k), colourTraces});

      for (const ChangingPair& pair : changingPairs_) {
        std::vector<int> powersOfY(wantedPowers_.size());
        powersOfY[pair.variable] = k;
        const Series ofPair = rememberedBilinears(power, pair.flavours, shell, memory_);
        terms.push_back({bosonicLogarithmTerm(ofPair, k), colourTraces, std::move(powersOfY)});
      }
    }
    return terms;
  }

  Powers& powers_;
  const Element& g_;
  Memory& memory_;
  const Series& masses_;
  std::vector<ChangingPair> changingPairs_;
  /// For each y.
  std::vector<int> wantedPowers_;
};

} // namespace

std::unique_ptr<Matter> genericFlavours(Powers& powers, const Problem& problem, Memory& memory) {
  return std::make_unique<GenericFlavours>(powers, problem, memory);
}

} // namespace opbasis::count
