#include "count/matter.hpp"

namespace opbasis::count {
namespace {

class GenericFlavours : public Matter {
public:
  GenericFlavours(Powers& g, const Problem& problem, MassProducts& known)
      : Matter(g), masses_(massProducts(known)) {
    // One limit counts the bilinears of a flavour-changing pair and of its images.
    for (const FlavourPair& pair : problem.flavourChange) {
      if (!limitOfPair_.contains(pair)) {
        for (FlavourPair at = pair; !limitOfPair_.contains(at); at = g[1].image(at)) {
          limitOfPair_[at] = limits_.size();
        }
        limits_.push_back(0);
      }
      ++limits_[limitOfPair_[pair]];
    }
  }

  std::vector<Summand> quarksAndMasses(Shell shell) override {
    std::vector<Summand> logarithm;
    for (int k = 1; !g_[1].monomial(1, 3 * k).isZero(); ++k) {
      const auto traces = spaces_.ofMatrix(colourSpace, colourSpace, k, g_[1].conjugates()).value();
      const auto add = [&](const Series& character, std::vector<int> used) {
        logarithm.push_back(
            {character.stretched(k) * Number(Rational(1, k)), traces, std::move(used)});
      };
      Series neutral(g_.order());
      for (int f = 0; f < model_.alphabet.flavourCount(); ++f) {
        neutral += g_[k].bilinears({f, f}, shell);
      }
      add(neutral, {});
      for (const auto& [pair, limit] : limitOfPair_) {
        std::vector<int> used(limits_.size());
        used[limit] = k;
        add(g_[k].bilinears(pair, shell), used);
      }
    }
    std::vector<Summand> terms = exponential(logarithm, limits_, g_.order());
    std::erase_if(terms, [&](const Summand& term) { return term.uses != limits_; });
    for (Summand& term : terms) {
      term.series *= masses_;
    }
    return terms;
  }

  Series massesAlone() override { return masses_; }

  Series tracesBeside(FlavourPair /*pair*/) override {
    return model_.masses == Masses::Degenerate ? Series(g_.order(), 1) : masses_;
  }

private:
  Series massProducts(MassProducts& known) {
    std::vector<std::pair<int, int>> images;
    for (const Symbol symbol : model_.tracedBlocks()) {
      for (int value = 0; value < model_.alphabet.valueCount(symbol); ++value) {
        const PhasedLetter image = g_[1].image(Letter(symbol, value));
        images.emplace_back(image.letter.value, image.phase.exponent());
      }
    }
    if (!known.contains(images)) {
      known.emplace(images, g_.products([](const Element& e) { return e.massFactors(); }, 1));
    }
    return known.at(images);
  }

  Series masses_;
  std::map<FlavourPair, std::size_t> limitOfPair_;
  std::vector<int> limits_;
};

} // namespace

const Element& Powers::operator[](int power) {
  while (std::ssize(powers_) < power) {
    powers_.emplace_back(powers_[0].model(), powers_.back().action().then(powers_[0].action()),
                         order());
  }
  return powers_[power - 1];
}

Series Powers::products(const std::function<Series(const Element&)>& character, int leastUnits) {
  Series logarithm(order());
  for (int k = 1; k * leastUnits <= order(); ++k) {
    logarithm += character((*this)[k]).stretched(k) * Number(Rational(1, k));
  }
  return logarithm.exp();
}

Matter::Matter(Powers& g) : g_(g), model_(g[1].model()) {
  spaces_.sizes = {model_.colourIdentities ? model_.colours : HaarAverages::generic};
  spaces_.images = g[1].conjugates() ? std::vector{1, 0} : std::vector{0, 1};
}

std::unique_ptr<Matter> genericFlavours(Powers& g, const Problem& problem, MassProducts& known) {
  return std::make_unique<GenericFlavours>(g, problem, known);
}

bool massesAreNumbers(const Model& model) {
  const bool single = model.alphabet.flavourCount() == 1 && model.copies(0) == 1;
  return model.tracedBlocks().empty() ||
         (model.spurions.empty() && (model.masses == Masses::Degenerate || single));
}

} // namespace opbasis::count
