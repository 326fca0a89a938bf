// The indices of a symbol in an operator of single fields. They can be lowered, raised, in square
// brackets, or on the line: γ_{μ}, γ^μ, gamma[mu] and γμ are the same.
#pragma once

#include "quarks/field_syntax.hpp"

namespace opbasis {

/// It refers to the scanner.
class FieldScriptReader {
public:
  explicit FieldScriptReader(Scanner& scanner) : scanner_(scanner) {}

  /// Exactly this many directions. A field strength can have two colours after them.
  void readDirections(FieldNode& node, std::size_t count);
  /// Whether one follows right here.
  bool hasIndexOnTheLine() const;
  void readEpsilon(FieldNode& node, int colours);
  void readSummation(FieldNode& node);
  /// Of a spinor, a bracket or a matrix: T, L, R, colours and spinor indices.
  void readSpinorScripts(FieldNode& node);
  /// What stands in [] or after _, as it is typed. Empty if neither follows.
  std::string readLabel(const std::vector<std::string>& wholeWords);

private:
  /// One that is lowered, raised or in square brackets, cut into indices. Nothing if none follows.
  std::optional<std::vector<std::string>> readGroup(bool takesSquareBrackets);
  /// The point at which a field stands, (x) or (0). Returns whether one follows.
  bool skipPoint();
  std::string readBraced();
  /// With its primes.
  std::string readCharacter();
  std::optional<std::string> readSpinorScriptOnTheLine(bool isSpinor);

  Scanner& scanner_;
  /// The indices of the ε's so far, which can follow a quark on the line.
  std::vector<std::string> epsilonIndices_;
};

bool isGreekIndex(std::string_view name);
bool isDigitIndex(std::string_view name);

} // namespace opbasis
