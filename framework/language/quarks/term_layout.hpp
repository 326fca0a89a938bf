// The parts of a term of single fields, as both notations write them.
#pragma once

#include "fields/field_term.hpp"

namespace opbasis {

struct TermLayout {
  TermLayout(const FieldTheory& theory, const FieldTerm& term);

  struct Spinor {
    int position = 0;
    /// Those that act on a quark, the outermost first.
    std::vector<int> gluons;
    /// The number of its colour index. Those of the ε's come first.
    int colour = 0;
  };

  std::vector<int> masses;
  int epsilons = 0;
  /// Each is a pair, or one spinor that stands alone.
  std::vector<std::vector<Spinor>> units;
  std::vector<std::vector<int>> traces;
  /// Whether each bilinear is a colour singlet, and the other quarks fill the ε's in their order.
  bool hasPlainColours = true;
};

/// a, b, c, …, without the letters of directions, and then with primes.
std::string colourName(int number);
/// The same in raised letters.
std::string raisedColourName(int number);
/// Each such letter, and its raised form.
const std::vector<std::pair<std::string, std::string>>& raisedColourLetters();

struct MassName {
  /// `m`, `M` or `Mdag`.
  std::string letter;
  std::vector<std::string> flavours;
};

MassName nameOfMass(const FieldTheory& theory, int species);

} // namespace opbasis
