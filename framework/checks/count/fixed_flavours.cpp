// The quarks of the listed flavours, which anticommute.
//
// A flavour with N copies has the group U(N), or with a chiral spurion one for each chirality. Its
// masses are matrices between these. An element g permutes the flavours in cycles, and the Haar
// integral over all their groups is a product over the cycles:
//
//     Π_cycles ⟨ exp Σ_k [(−1)ᵏ⁺¹ tr_quarks(gᵏ) + tr_masses(gᵏ)] / k  ×  sources ⟩.
//
// Sources carry the charges that an operator of the flavour change lacks. The sets of them that the
// problem allows are summed over, and only those that g keeps contribute.
//
// A cycle without a quark in the operator still has masses. These enter through traces over all
// flavours, so as symmetric polynomials in the masses of all such cycles together.
#include "count/matter.hpp"
#include "count/quark_matrix.hpp"
#include "model/flavours.hpp"

#include <utility>

namespace opbasis::count {
namespace {

/// Flavours that the element takes each to the next.
using FlavourCycle = std::vector<int>;
/// The spaces that the sources lie in, sorted.
using Sources = std::vector<int>;
/// A series for each product of traces.
using ByTraces = std::map<std::vector<Trace>, Series>;

void addTo(ByTraces& sum, std::vector<Trace> traces, const Series& series) {
  if (!series.isZero()) {
    std::sort(traces.begin(), traces.end());
    sum.try_emplace(std::move(traces), series.order()).first->second += series;
  }
}

void addProduct(ByTraces& sum, const ByTraces& a, const ByTraces& b) {
  for (const auto& [tracesOfA, x] : a) {
    for (const auto& [tracesOfB, y] : b) {
      std::vector<Trace> traces = tracesOfA;
      traces.insert(traces.end(), tracesOfB.begin(), tracesOfB.end());
      addTo(sum, std::move(traces), x * y);
    }
  }
}

std::vector<Summand> asSummands(const ByTraces& sum) {
  std::vector<Summand> summands;
  for (const auto& [traces, series] : sum) {
    summands.push_back({series, traces, {}});
  }
  return summands;
}

class FixedFlavours : public Matter {
public:
  FixedFlavours(Powers& g, const Problem& problem, MassTraces traces, HaarAverages& haar)
      : Matter(g), problem_(problem), traces_(traces), haar_(haar),
        massesAreNumbers_(massesAreNumbers(model_)),
        sides_(model_.spurions.empty() ? std::vector{0} : std::vector{1, -1}),
        mostQuarks_(g.order() / model_.alphabet.units(Symbol::Antiquark)),
        matrix_(model_, g[1].action(), findChirality(model_).value_or(std::vector<PhasedValue>()),
                mostQuarks_),
        cycles_(flavourCycles()), numbers_(massesAreNumbers_ ? productsOfNumbers() : one()) {
    const bool conjugates = g[1].conjugates();
    for (int f = 0; f < model_.alphabet.flavourCount(); ++f) {
      for (const int side : sides_) {
        // The antiquark that pairs with a quark of one chirality has the opposite one.
        const int image = conjugates ? dual(space(imageOf(f), -side * matrix_.signOfChirality()))
                                     : space(imageOf(f), side * matrix_.signOfChirality());
        spaces_.sizes.push_back(model_.copies(f));
        spaces_.images.insert(spaces_.images.end(), {image, dual(image)});
      }
    }
  }

  std::vector<Summand> quarksAndMasses(Shell shell) override {
    ByTraces sum;
    for (const Sources& sources : allowedSources()) {
      if (isKept(sources)) {
        addOperators(sum, sources, shell);
      }
    }
    return asSummands(sum);
  }

  Series massesAlone() override { return massesAreNumbers_ ? numbers_ : massesBeside({}); }

  Series tracesBeside(FlavourPair pair) override {
    if (massesAreNumbers_ || model_.masses == Masses::Degenerate) {
      return one();
    }
    return massesBeside({pair.first, pair.second});
  }

private:
  Series one() const { return Series(g_.order(), 1); }
  int imageOf(int f) const { return g_[1].image(Letter(Symbol::Quark, f)).letter.value; }

  int space(int flavour, int side) const {
    return 2 * (1 + flavour * static_cast<int>(sides_.size()) + (side < 0 ? 1 : 0));
  }
  int flavourOf(int space) const { return (space / 2 - 1) / static_cast<int>(sides_.size()); }

  std::vector<FlavourCycle> flavourCycles() const {
    std::vector<FlavourCycle> cycles;
    std::set<int> done;
    for (int first = 0; first < model_.alphabet.flavourCount(); ++first) {
      FlavourCycle cycle;
      for (int f = first; done.insert(f).second; f = imageOf(f)) {
        cycle.push_back(f);
      }
      if (!cycle.empty()) {
        cycles.push_back(std::move(cycle));
      }
    }
    return cycles;
  }

  /// Each flavour-changing bilinear joins two flavours of one chirality. Pairings that differ by a
  /// Fierz transformation can need the same sources, which then count once.
  std::set<Sources> allowedSources() const {
    std::set<Sources> allowed;
    for (const Pairing& pairing : pairingsOf(model_, problem_)) {
      if (netFlavours(pairing) != netFlavours(problem_.flavourChange)) {
        continue;
      }
      std::set<Sources> partial{{}};
      for (const auto& [antiquark, quark] : pairing) {
        for (const Sources& before : std::exchange(partial, {})) {
          for (const int side : sides_) {
            Sources sources = before;
            sources.insert(sources.end(), {space(antiquark, side), dual(space(quark, side))});
            std::sort(sources.begin(), sources.end());
            partial.insert(std::move(sources));
          }
        }
      }
      allowed.merge(partial);
    }
    return allowed;
  }

  bool isKept(const Sources& sources) const {
    Sources images;
    for (const int source : sources) {
      images.push_back(spaces_.image(source, 1));
    }
    return std::is_permutation(images.begin(), images.end(), sources.begin());
  }

  /// The sources that g moves round in a ring give one trace, of the power that closes the ring.
  std::vector<Trace> sourceTraces(const Sources& sources, const FlavourCycle& cycle) const {
    std::vector<Trace> traces;
    for (const int source : sources) {
      const auto [first, length] = spaces_.cycleOf(source);
      if (source == first && std::count(cycle.begin(), cycle.end(), flavourOf(source)) > 0) {
        traces.push_back({source, length});
      }
    }
    return traces;
  }

  /// The product over the cycles. Its terms are kept apart by the number of masses that belong to
  /// cycles without a quark.
  void addOperators(ByTraces& sum, const Sources& sources, Shell shell) {
    std::map<int, ByTraces> byMassesLeft{{0, {{{}, one()}}}};
    for (const FlavourCycle& cycle : cycles_) {
      const std::vector<Trace> ofSources = sourceTraces(sources, cycle);
      const ByTraces withQuarks = averageWithQuarks(cycle, ofSources, shell);
      const int copies = model_.copies(cycle[0]);
      const int length = static_cast<int>(cycle.size());
      const bool apart = traces_ == MassTraces::OfEachFlavour;
      const ByTraces withoutQuarks{{{}, apart ? symmetricPolynomials(copies, length) : one()}};
      for (const auto& [massesLeft, before] : std::exchange(byMassesLeft, {})) {
        addProduct(byMassesLeft[massesLeft], before, withQuarks);
        if (ofSources.empty()) {
          const int more = apart || massesAreNumbers_ ? 0 : copies * length;
          addProduct(byMassesLeft[massesLeft + more], before, withoutQuarks);
        }
      }
    }
    for (const auto& [massesLeft, terms] : byMassesLeft) {
      const Series masses = massesAreNumbers_ ? numbers_ : symmetricPolynomials(massesLeft);
      addProduct(sum, terms, {{{}, masses}});
    }
  }

  /// The Haar average over the groups of one cycle, of the terms that hold a quark or an antiquark.
  ByTraces averageWithQuarks(const FlavourCycle& cycle, const std::vector<Trace>& ofSources,
                             Shell shell) {
    // Charge conjugation leaves only pairs, which count as quarks here.
    const std::vector<Summand> quarks = productsOf(Symbol::Quark, cycle, shell);
    const std::vector<Summand> antiquarks = g_[1].conjugates()
                                                ? std::vector<Summand>{{one(), {}, {0}}}
                                                : productsOf(Symbol::Antiquark, cycle, shell);
    if (quarks.size() == 1 && antiquarks.size() == 1) {
      return {}; // For most elements the trace on a quark vanishes.
    }
    const std::vector<Summand> masses = massMatrices(cycle);
    std::map<int, ByTraces> averagesByOrder;
    ByTraces sum;
    for (const Summand& ofQuarks : quarks) {
      const int order = g_.order() - ofQuarks.series.lowest();
      ByTraces& averages = averagesByOrder[order];
      for (const Summand& ofAntiquarks : antiquarks) {
        if (!conservesQuarkNumber(ofSources, ofQuarks.uses[0] - ofAntiquarks.uses[0])) {
          continue;
        }
        std::vector<Trace> colour;
        std::vector<Trace> flavour = ofSources;
        for (const Summand* fields : {&ofQuarks, &ofAntiquarks}) {
          for (const Trace& trace : fields->traces) {
            (trace.space <= dual(colourSpace) ? colour : flavour).push_back(trace);
          }
        }
        flavour = spaces_.simplified(flavour);
        if (!averages.contains(flavour)) {
          averages.emplace(flavour, spaces_.average(flavour, masses, order, haar_));
        }
        if (!colour.empty() && !averages.at(flavour).isZero()) {
          addTo(sum, std::move(colour),
                ofQuarks.series * ofAntiquarks.series * averages.at(flavour));
        }
      }
    }
    return sum;
  }

  /// Masses carry no quark number, so the sources must make up for that of the fields. Charge
  /// conjugation, which turns quarks into antiquarks, has no such rule.
  bool conservesQuarkNumber(const std::vector<Trace>& ofSources, int ofFields) const {
    int number = ofFields;
    for (const Trace& trace : ofSources) {
      number += trace.space < dual(trace.space) ? trace.power : -trace.power;
    }
    return number == 0 || g_[1].conjugates();
  }

  /// All products of the cycle's quarks, or of its antiquarks. Their `uses` say how many they hold.
  std::vector<Summand> productsOf(Symbol field, const FlavourCycle& cycle, Shell shell) {
    std::vector<Summand> logarithm;
    for (int k = 1; k <= mostQuarks_; ++k) {
      for (const int side : sides_) {
        for (const int f : cycle) {
          addQuark(logarithm, field, f, side, k, shell);
        }
      }
    }
    return exponential(logarithm, {mostQuarks_}, g_.order());
  }

  /// Charge conjugation joins each quark with an antiquark, so there k counts pairs and g² acts.
  /// Otherwise the quark carries the whole dimension of a bilinear.
  void addQuark(std::vector<Summand>& logarithm, Symbol field, int f, int side, int k,
                Shell shell) {
    const bool anti = field == Symbol::Antiquark;
    const int power = g_[1].conjugates() ? 2 * k : k;
    const int flavourSpace = anti ? dual(space(f, side)) : space(f, side);
    const auto spinor = [&](int s) { return anti ? matrix_.trace(-k, -s) : matrix_.trace(k, s); };
    if (spaces_.image(flavourSpace, power) != flavourSpace ||
        (spinor(side).isZero() && spinor(-side).isZero())) {
      return;
    }
    const Element& h = g_[power];
    Series character = h.monomial(spinor(side), 0);
    if (shell == Shell::On) {
      const Letter eom(anti ? Symbol::LeftEom : Symbol::RightEom, f);
      character -= h.monomial(spinor(-side) * h.image(eom).phase, power);
    }
    const Number weight =
        Number(Rational(k % 2 == 1 ? 1 : -1, k)) * h.image(Letter(field, f)).phase;
    logarithm.push_back(
        {character * h.derivatives().stretched(power) * h.monomial(weight, anti ? 0 : 3 * k),
         {{anti ? dual(colourSpace) : colourSpace, power}, {flavourSpace, power}},
         {k}});
  }

  /// All products of the mass matrices of one cycle that leave room for a bilinear.
  std::vector<Summand> massMatrices(const FlavourCycle& cycle) {
    std::vector<Summand> logarithm;
    const int room = std::max(g_.order() - model_.alphabet.units(Symbol::Antiquark), 0);
    for (int k = 1; !massesAreNumbers_ && k * model_.alphabet.units(Symbol::Mass) <= room; ++k) {
      const Number weight = Number(Rational(1, k)) * g_[k].image(Letter(Symbol::Mass)).phase;
      for (const int f : cycle) {
        for (const int side : sides_) {
          if (auto traces =
                  spaces_.ofMatrix(space(f, side), space(f, -side), k, g_[1].conjugates())) {
            logarithm.push_back({g_[1].monomial(weight, k), std::move(*traces), {}});
          }
        }
      }
    }
    ByTraces sum{{{}, one()}};
    for (const Summand& factor : logarithm) {
      const std::vector<Summand> powers = exponential({factor}, {}, g_.order());
      for (const auto& [before, series] : std::exchange(sum, {})) {
        for (const Summand& power : powers) {
          if (series.lowest() + power.series.lowest() <= room) {
            std::vector<Trace> traces = before;
            traces.insert(traces.end(), power.traces.begin(), power.traces.end());
            addTo(sum, spaces_.simplified(traces), series * power.series);
          }
        }
      }
    }
    return asSummands(sum);
  }

  /// All products of masses that are single numbers.
  Series productsOfNumbers() {
    const auto single = [this](const Element& h) {
      Series sum(g_.order());
      for (const Symbol symbol : model_.tracedBlocks()) {
        for (int value = 0; value < model_.alphabet.valueCount(symbol); ++value) {
          const PhasedLetter image = h.image(Letter(symbol, value));
          sum += Series(g_.order(), image.letter.value == value ? Number(image.phase) : 0,
                        model_.alphabet.units(symbol));
        }
      }
      return sum;
    };
    return g_.products(single, 1);
  }

  /// The traces of all masses but one of each of these flavours.
  Series massesBeside(const std::set<int>& flavours) {
    Series product = one();
    int together = -static_cast<int>(flavours.size());
    for (const FlavourCycle& cycle : cycles_) {
      const int copies = model_.copies(cycle[0]);
      const int length = static_cast<int>(cycle.size());
      together += copies * length;
      product *= symmetricPolynomials(copies - (flavours.contains(cycle[0]) ? 1 : 0), length);
    }
    return traces_ == MassTraces::OfEachFlavour ? product : symmetricPolynomials(together);
  }

  /// Π_n 1/(1 − tⁿ) for n up to `masses`, with squared masses if there is a chiral spurion. For
  /// `sets` such sets that g permutes in a ring, only the products with all of them alike are kept.
  Series symmetricPolynomials(int masses, int sets = 1) {
    Series product = one();
    for (int n = 1; n <= std::min(masses, g_.order()); ++n) {
      const int degree = n * sets * static_cast<int>(sides_.size());
      const int exponent = g_[1].image(Letter(Symbol::Mass)).phase.exponent() * degree;
      product *= g_[1].monomial(Phase::powerOfI(exponent), degree).geometric();
    }
    return product;
  }

  const Problem& problem_;
  MassTraces traces_;
  HaarAverages& haar_;
  bool massesAreNumbers_;
  /// The eigenvalues of chirality, or just 0.
  std::vector<int> sides_;
  int mostQuarks_;
  QuarkMatrix matrix_;
  std::vector<FlavourCycle> cycles_;
  Series numbers_;
};

} // namespace

std::unique_ptr<Matter> fixedFlavours(Powers& g, const Problem& problem, MassTraces traces,
                                      HaarAverages& haar) {
  return std::make_unique<FixedFlavours>(g, problem, traces, haar);
}

} // namespace opbasis::count
