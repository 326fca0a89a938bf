#include "templates/metric_bounds.hpp"

namespace opbasis {
namespace {

/// The dimension, in units, that the letters leave for others.
int roomBeside(const Alphabet& alphabet, const Problem& problem, Letters letters) {
  return problem.units - alphabet.units(letters);
}

/// How many more letters of this symbol a template with these letters can get. One without a
/// dimension needs a factor to stand in, which may be unfinished.
int mostMore(const Alphabet& alphabet, Symbol symbol, Letters letters, int room) {
  if (alphabet.units(symbol) > 0) {
    return room / alphabet.units(symbol);
  }
  const int newBilinears = room / alphabet.units(Symbol::Antiquark);
  const int bilinears = countOf(letters, Symbol::Antiquark) + newBilinears;
  if (const Letter letter(symbol); letter.is(Nature::Opening) && letter.field() != Field::None) {
    const LetterKind& field = kindOf(letter.field());
    if (field.colour == Colour::Singlet) {
      return room / alphabet.units(field.symbol);
    }
    // A trace holds two fields or more, and their chain is made before it.
    const bool isChain =
        std::none_of(letters.begin(), letters.end(), [](Letter l) { return l.startsFactor(); });
    return room / (2 * alphabet.units(field.symbol)) + (isChain ? 1 : 0);
  }
  switch (symbol) {
  case Symbol::MassTrace:
    return room;
  case Symbol::Colour:
    return 2 * std::max(bilinears - 1, 0);
  default:
    return bilinears - countOf(letters, Symbol::Quark);
  }
}

/// In a generated template every equation of motion acts on its field, so this serves them too.
MetricBounds countBounds(const Alphabet& alphabet, const LetterSet& counted) {
  return
      [&alphabet, counted, symbols = counted.symbols()](const Problem& problem, Letters letters) {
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
        const int present = counted.countIn(letters);
        return MetricRange{present, present + heavy + light};
      };
}

/// Letters in a row can come about only if there is room for those that are missing.
MetricBounds runBounds(const Alphabet& alphabet, const std::vector<LetterSet>& run) {
  struct Need {
    LetterSet letters;
    int count = 0;
    int leastUnits = std::numeric_limits<int>::max();
  };
  std::vector<Need> needs;
  for (auto letters = run.begin(); letters != run.end(); ++letters) {
    if (std::find(run.begin(), letters, *letters) != letters) {
      continue;
    }
    Need& need = needs.emplace_back(
        Need{*letters, static_cast<int>(std::count(letters, run.end(), *letters))});
    for (const Symbol symbol : letters->symbols()) {
      need.leastUnits = std::min(need.leastUnits, alphabet.units(symbol));
    }
  }
  return [&alphabet, needs](const Problem& problem, Letters letters) {
    int missingUnits = 0;
    for (const Need& need : needs) {
      const int missing = need.count - need.letters.countIn(letters);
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

MetricBounds signedBounds(const Alphabet& alphabet, const LetterSet& counted) {
  return [size = countBounds(alphabet, counted)](const Problem& problem, Letters letters) {
    const int most = size(problem, letters).most;
    return MetricRange{-most, most};
  };
}

} // namespace

MetricBounds metricBounds(const Alphabet& alphabet, const Metric& metric) {
  switch (metric.kind) {
  case Metric::Kind::Count:
  case Metric::Kind::EquationCount:
    return countBounds(alphabet, metric.letters[0]);
  case Metric::Kind::SignedCount:
    return signedBounds(alphabet, metric.letters[0]);
  case Metric::Kind::Run:
    return runBounds(alphabet, metric.letters);
  case Metric::Kind::TotalDerivative:
    break;
  }
  return totalDerivativeBounds;
}

} // namespace opbasis
