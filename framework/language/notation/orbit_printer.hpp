#pragma once

#include "model/images.hpp"
#include "notation/term_printer.hpp"

namespace opbasis {

/// Writes orbit sums in the text notation, without making an Operator of them. One for each thread.
/// It refers to the model.
class OrbitPrinter {
public:
  struct Normalised {
    /// The factor that `normalised` applies to the orbit sum.
    Number factor;
    std::string text;
  };

  explicit OrbitPrinter(const Model& model)
      : model_(model), images_(model), printer_(model.alphabet) {}

  /// The text of normalised(orbitSum(term)), which must not vanish.
  Normalised of(const Term& term);

private:
  struct Line {
    std::string text;
    Phase phase;
  };

  const Model& model_;
  TermImages images_;
  TermPrinter printer_;
  Term image_;
  std::vector<Line> lines_;
  std::vector<const Line*> sorted_;
};

} // namespace opbasis
