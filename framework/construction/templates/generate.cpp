#include "templates/generate.hpp"

#include <numeric>
#include <set>

namespace opbasis {
namespace {

/// Sequences of letters, by their mass dimension in units.
using Graded = std::vector<std::vector<Term>>;

class PatternGenerator {
public:
  PatternGenerator(const Model& model, int units, const PatternRequest& request,
                   const std::function<void(const Term&)>& visit)
      : model_(model), alphabet_(model.alphabet), units_(units), request_(request), visit_(visit),
        chains_(chains()) {}

  /// The kinds of neutral factor are made one by one, and each is followed by the templates that
  /// need no later kind.
  void generate(const Pairing& flavourChange) {
    changingBilinears_ = std::ssize(flavourChange);
    Graded required = only({});
    for (const FlavourPair& pair : flavourChange) {
      required = product({required, bilinears(pair)});
    }
    std::vector<Term> starts;
    for (const std::vector<Term>& terms : required) {
      starts.insert(starts.end(), terms.begin(), terms.end());
    }
    for (const Term& start : starts) {
      extend(start, 0, 0);
    }
    for (const std::function<Graded()>& makeKind : neutralFactors()) {
      std::vector<Term>& factors = kinds_.emplace_back();
      for (std::vector<Term>& terms : makeKind()) {
        std::move(terms.begin(), terms.end(), std::back_inserter(factors));
      }
      for (const Term& start : starts) {
        addFactorOfKind(start, kinds_.size() - 1, factors.size());
      }
    }
  }

private:
  bool isPromising(const Term& letters) const {
    return !request_.isPromising || request_.isPromising(letters);
  }

  void addIfPromising(const Term& left, const Term& right, std::vector<Term>& terms) const {
    append(terms.emplace_back(left), right);
    if (!isPromising(terms.back())) {
      terms.pop_back();
    }
  }

  Graded only(const Term& term) const {
    Graded graded(units_ + 1);
    if (alphabet_.units(term) <= units_) {
      graded[alphabet_.units(term)].push_back(term);
    }
    return graded;
  }

  Graded powers(Letter letter) const {
    Graded graded(units_ + 1);
    const int step = alphabet_.units(letter.symbol);
    for (int units = 0; units <= units_; units += step) {
      graded[units].emplace_back(units / step, letter);
    }
    return graded;
  }

  Graded product(const std::vector<Graded>& parts) const {
    Graded result = only({});
    for (const Graded& part : parts) {
      Graded next(units_ + 1);
      for (int a = 0; a <= units_; ++a) {
        for (int b = 0; a + b <= units_; ++b) {
          for (const Term& left : result[a]) {
            for (const Term& right : part[b]) {
              addIfPromising(left, right, next[a + b]);
            }
          }
        }
      }
      result = std::move(next);
    }
    return result;
  }

  /// Every ordered product of D…F and D…DF, the empty one included.
  Graded chains() const {
    Graded result = only({});
    for (int units = 1; units <= units_; ++units) {
      for (const Symbol field : {Symbol::F, Symbol::DF}) {
        for (Term item{openLetter(field)}; alphabet_.units(item) <= units;
             item.insert(item.begin(), openLetter(Symbol::AdjointD))) {
          for (const Term& rest : result[units - alphabet_.units(item)]) {
            addIfPromising(item, rest, result[units]);
          }
        }
      }
    }
    return result;
  }

  Graded head(Letter letter) const {
    return request_.factorDerivatives
               ? product({only({letter}), powers(openLetter(Symbol::FactorD))})
               : only({letter});
  }

  Graded bilinears(FlavourPair flavours) const {
    const auto [antiquark, quark] = flavours;
    std::vector<Graded> parts{head({Symbol::Antiquark, antiquark}),
                              powers({Symbol::LeftEom, antiquark}),
                              powers(openLetter(Symbol::LeftD))};
    for (const Symbol symbol : alphabet_.blockSymbols()) {
      if (model_.canHold(symbol, antiquark, quark)) {
        parts.push_back(alphabet_.units(symbol) == 0 ? only({openLetter(symbol)})
                                                     : powers(openLetter(symbol)));
      }
    }
    parts.insert(parts.end(), {chains_, powers(openLetter(Symbol::RightD)),
                               powers({Symbol::RightEom, quark}), only({{Symbol::Quark, quark}})});
    return product(parts);
  }

  Graded traces() const {
    Graded result = product({head(Symbol::Trace), chains_});
    for (std::vector<Term>& terms : result) {
      std::set<Term> distinct;
      for (Term& term : terms) {
        if (countOf(term, Nature::FieldStrength) + countOf(term, Nature::GaugeEquation) >= 2) {
          canonicalise(alphabet_, term);
          distinct.insert(term);
        }
      }
      terms.assign(distinct.begin(), distinct.end());
    }
    return result;
  }

  Graded massTraces() const {
    std::vector<Graded> parts{only({Symbol::MassTrace})};
    for (const Symbol symbol : model_.tracedBlocks()) {
      parts.push_back(powers(openLetter(symbol)));
    }
    Graded result = product(parts);
    result[0].clear();
    return result;
  }

  Graded photons(Symbol field) const {
    return product(
        {only({Symbol::Photon}), powers(openLetter(Symbol::FactorD)), only({openLetter(field)})});
  }

  std::vector<std::function<Graded()>> neutralFactors() const {
    std::vector<std::function<Graded()>> kinds{[this] { return traces(); }};
    for (const int f : alphabet_.multiplets()) {
      kinds.emplace_back([this, f] { return bilinears({f, f}); });
    }
    if (alphabet_.flavourCount() > 0) {
      kinds.emplace_back([this] { return massTraces(); });
    }
    if (alphabet_.hasPhoton()) {
      for (const Symbol field : {Symbol::PhotonF, Symbol::PhotonDF}) {
        kinds.emplace_back([this, field] { return photons(field); });
      }
    }
    return kinds;
  }

  /// Adds one of the first `count` factors of a kind, and then whatever comes no later.
  void addFactorOfKind(const Term& term, std::size_t kind, std::size_t count) {
    const std::vector<Term>& factors = kinds_[kind];
    const int room = units_ - alphabet_.units(term);
    for (std::size_t k = 0; k < count && alphabet_.units(factors[k]) <= room; ++k) {
      Term longer = term;
      append(longer, factors[k]);
      if (isPromising(longer)) {
        extend(longer, kind, k + 1);
      }
    }
  }

  /// Total derivatives can make up the rest of the dimension, or factors of the earlier kinds, or
  /// the first `count` of this kind.
  void extend(const Term& term, std::size_t kind, std::size_t count) {
    const int room = units_ - alphabet_.units(term);
    if (factorsWithFields(term) > 0 && room % alphabet_.unitsPerDimension() == 0) {
      Term whole(room / alphabet_.unitsPerDimension(), openLetter(Symbol::TotalD));
      append(whole, term);
      if (isPromising(whole)) {
        addColourWirings(countOf(whole, Symbol::Quark) > 2 ? inOrderForWiring(whole) : whole);
      }
    }
    for (std::size_t earlier = 0; earlier < kind; ++earlier) {
      addFactorOfKind(term, earlier, kinds_[earlier].size());
    }
    if (count > 0) {
      addFactorOfKind(term, kind, count);
    }
  }

  /// With three or more bilinears, their order decides how a colour wiring is written, and so which
  /// operators a basis has. Those that change flavour come first. The neutral factors, which were
  /// added from the last kind to the first, follow by rising dimension and then by kind.
  Term inOrderForWiring(const Term& term) const {
    std::vector<Factor> factors = factorsOf(term);
    const auto neutral = factors.begin() + changingBilinears_;
    std::reverse(neutral, factors.end());
    std::stable_sort(neutral, factors.end(), [&](const Factor& a, const Factor& b) {
      return alphabet_.units(a.letters) < alphabet_.units(b.letters);
    });
    Term ordered;
    append(ordered, totalDerivatives(term));
    for (const Factor& factor : factors) {
      append(ordered, factor.letters);
    }
    return ordered;
  }

  /// A colour wiring of n bilinears is a permutation of them. Each of its cycles is written as one
  /// bilinear that shares a Colour pair with each of the others, in the cycle's order.
  void addColourWirings(const Term& term) {
    std::vector<int> next(countOf(term, Symbol::Quark));
    std::iota(next.begin(), next.end(), 0);
    do {
      std::vector<Term> colours(next.size());
      int label = 0;
      for (int hub = 0; hub < std::ssize(next); ++hub) {
        if (!colours[hub].empty()) {
          continue;
        }
        for (int other = next[hub]; other != hub; other = next[other], ++label) {
          colours[hub].emplace_back(Symbol::Colour, label);
          colours[other].emplace_back(Symbol::Colour, label);
        }
      }
      Term wired = term;
      const std::vector<Factor> factors = factorsOf(term);
      for (auto factor = factors.rbegin(); factor != factors.rend(); ++factor) {
        if (factor->isBilinear()) {
          wired.insert(wired.begin() + (factor->right.data() - term.data()), colours.back().begin(),
                       colours.back().end());
          colours.pop_back();
        }
      }
      tidy(alphabet_, wired);
      visit_(wired);
    } while (std::next_permutation(next.begin(), next.end()));
  }

  const Model& model_;
  const Alphabet& alphabet_;
  int units_;
  const PatternRequest& request_;
  const std::function<void(const Term&)>& visit_;
  Graded chains_;
  std::ptrdiff_t changingBilinears_ = 0;
  /// The neutral factors of each kind, by rising dimension.
  std::vector<std::vector<Term>> kinds_;
};

} // namespace

void generatePatterns(const Model& model, int units, const Pairing& flavourChange,
                      const PatternRequest& request,
                      const std::function<void(const Term&)>& visit) {
  PatternGenerator(model, units, request, visit).generate(flavourChange);
}

} // namespace opbasis
