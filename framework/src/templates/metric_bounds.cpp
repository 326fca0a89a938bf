#include "templates/metric_bounds.hpp"

#include "support/text.hpp"
#include "templates/metadata.hpp"

#include <set>

namespace opbasis {
namespace {

/// The dimension, in units, that the letters leave for others.
int roomBeside(const Alphabet& alphabet, const Problem& problem, Letters letters) {
  return problem.units - alphabet.units(letters);
}

int countNamed(const Alphabet& alphabet, const std::vector<bool>& named, Letters letters) {
  return static_cast<int>(std::count_if(letters.begin(), letters.end(), [&](Letter letter) {
    return isNamed(alphabet, named, letter);
  }));
}

/// For each letter of the alphabet, whether the metric counts it. In a generated template every
/// equation of motion acts on its field.
std::vector<bool> lettersCounted(const Alphabet& alphabet, const std::string& name) {
  const std::map<std::string, std::vector<Symbol>> summaries{
      {"eom", {Symbol::LeftEom, Symbol::RightEom, Symbol::DF, Symbol::PhotonDF}},
      {"masses", alphabet.blockSymbols(BlockKind::Mass)},
      {"bilinears", {Symbol::Antiquark}},
      {"traces", {Symbol::Trace}},
      {"mass_traces", {Symbol::MassTrace}},
      {"field_strengths", {Symbol::F, Symbol::PhotonF}}};
  if (!summaries.contains(name)) {
    return lettersNamed(alphabet, name);
  }
  std::vector<bool> counted(alphabet.size());
  for (int number = 0; number < alphabet.size(); ++number) {
    counted[number] = contains(summaries.at(name), alphabet.letter(number).symbol);
  }
  return counted;
}

/// How many more letters of this symbol a template with these letters can get. One without a
/// dimension needs a factor to stand in, which may be unfinished.
int mostMore(const Alphabet& alphabet, Symbol symbol, Letters letters, int room) {
  if (alphabet.units(symbol) > 0) {
    return room / alphabet.units(symbol);
  }
  const int newBilinears = room / alphabet.units(Symbol::Antiquark);
  const int bilinears = countOf(letters, Symbol::Antiquark) + newBilinears;
  switch (symbol) {
  case Symbol::Trace: {
    // A chain of gluons is made before its trace.
    const bool isChain = std::none_of(letters.begin(), letters.end(),
                                      [](Letter letter) { return letter.startsFactor(); });
    return room / (2 * alphabet.units(Symbol::F)) + (isChain ? 1 : 0);
  }
  case Symbol::Photon:
    return room / alphabet.units(Symbol::PhotonF);
  case Symbol::MassTrace:
    return room;
  case Symbol::Colour:
    return 2 * std::max(bilinears - 1, 0);
  default:
    return bilinears - countOf(letters, Symbol::Quark);
  }
}

MetricBounds countBounds(const Alphabet& alphabet, const std::vector<bool>& counted) {
  std::set<Symbol> symbols;
  for (int number = 0; number < alphabet.size(); ++number) {
    if (counted[number]) {
      symbols.insert(alphabet.letter(number).symbol);
    }
  }
  return [&alphabet, counted, symbols](const Problem& problem, Letters letters) {
    const int room = roomBeside(alphabet, problem, letters);
    // Letters with a dimension compete for the room. The quark of a flavour comes on top.
    int heavy = 0;
    int light = 0;
    for (const Symbol symbol : symbols) {
      const int more = mostMore(alphabet, symbol, letters, room);
      if (alphabet.units(symbol) > 0) {
        heavy = std::max(heavy, more);
      } else {
        light += more;
      }
    }
    const int present = countNamed(alphabet, counted, letters);
    return MetricRange{present, present + heavy + light};
  };
}

/// Letters in a row can come about only if there is room for those that are missing.
MetricBounds runBounds(const Alphabet& alphabet, const std::string& dotted) {
  struct Need {
    std::vector<bool> named;
    int count = 0;
    int leastUnits = std::numeric_limits<int>::max();
  };
  std::map<std::string, Need> needs;
  for (const std::string& name : split(dotted, '.')) {
    Need& need = needs[name];
    need.named = lettersNamed(alphabet, name);
    ++need.count;
    for (int number = 0; number < alphabet.size(); ++number) {
      if (need.named[number]) {
        need.leastUnits = std::min(need.leastUnits, alphabet.units(alphabet.letter(number).symbol));
      }
    }
  }
  return [&alphabet, needs](const Problem& problem, Letters letters) {
    int missingUnits = 0;
    for (const auto& [name, need] : needs) {
      const int missing = need.count - countNamed(alphabet, need.named, letters);
      missingUnits += std::max(missing, 0) * need.leastUnits;
    }
    return MetricRange{0, missingUnits <= roomBeside(alphabet, problem, letters) ? 1 : 0};
  };
}

MetricRange totalDerivativeBounds(const Problem& problem, Letters letters) {
  const bool hasOneRole =
      problem.target == Target::Field || problem.integrated == Problem().integrated;
  return {hasOneRole && countOf(letters, Symbol::TotalD) > 0 ? 1 : 0, 1};
}

/// The number of field strengths, with either sign.
MetricBounds signedBounds(const Alphabet& alphabet) {
  return [size = countBounds(alphabet, lettersCounted(alphabet, "field_strengths"))](
             const Problem& problem, Letters letters) {
    const int most = size(problem, letters).most;
    return MetricRange{-most, most};
  };
}

} // namespace

MetricBounds metricBounds(const Model& model, const std::string& name) {
  if (name == "total_derivative") {
    return totalDerivativeBounds;
  }
  if (name == "signed_field_strengths") {
    return signedBounds(model.alphabet);
  }
  return contains(name, '.') ? runBounds(model.alphabet, name)
                             : countBounds(model.alphabet, lettersCounted(model.alphabet, name));
}

} // namespace opbasis
