// A metric is a number that describes a template, to filter or to order by.
#pragma once

#include "templates/template.hpp"

namespace opbasis {

/// Some letters, whatever their indices. It refers to the alphabet.
class LetterSet {
public:
  LetterSet(const Alphabet& alphabet, const std::function<bool(Letter)>& belongs);

  bool contains(Letter letter) const;
  int countIn(Letters letters) const;
  /// Those of its letters, each once.
  std::vector<Symbol> symbols() const;

  friend bool operator==(const LetterSet&, const LetterSet&) = default;

private:
  const Alphabet* alphabet_;
  /// By the letters' numbers.
  std::vector<bool> members_;
};

struct Metric {
  enum class Kind {
    /// How many letters are in `letters[0]`.
    Count,
    /// The same, with a minus sign for a template without quarks.
    SignedCount,
    /// The same, but only those that make the template vanish on shell.
    EquationCount,
    /// 1 if a factor holds one of each of `letters` in a row, around a trace too. Otherwise 0.
    Run,
    /// 1 for a total derivative, and otherwise 0.
    TotalDerivative,
  };

  int of(const Template& t, Target target) const;

  Kind kind = Kind::Count;
  std::vector<LetterSet> letters = {};
};

/// The metrics that sum up several kinds of letter.
enum class Summary {
  TotalDerivative,
  Equations,
  Masses,
  Bilinears,
  Traces,
  MassTraces,
  FieldStrengths,
  SignedFieldStrengths,
};

/// These refer to the alphabet.
Metric summaryMetric(const Alphabet& alphabet, Summary summary);
Metric runMetric(const Alphabet& alphabet, const std::vector<Symbol>& run);

} // namespace opbasis
