// What stands below and above a symbol of index notation. An index can stand in either place, or on
// the line right after its symbol: F_{μν}, F^{μν} and Fμν are the same. Raised digits are a power.
#pragma once

#include "notation/paper_symbols.hpp"
#include "notation/scanner.hpp"

namespace opbasis {

/// Reads the scripts that follow at the scanner's position. It refers to its arguments.
class ScriptReader {
public:
  ScriptReader(Scanner& scanner, const PaperSymbols& symbols)
      : scanner_(scanner), symbols_(symbols) {}

  struct Scripts {
    std::vector<std::string> indices;
    /// 1 if none is written.
    int power = 1;
    /// Where that is written.
    std::optional<std::size_t> powerAt;
  };

  /// Indices on the line are read only as far as the symbol can take them.
  Scripts of(const PaperSymbol& symbol);

  /// One index on the line; empty if none follows. One that the symbol before it can do without
  /// must not be the start of the next symbol.
  std::string onTheLine(bool isNeeded);
  /// One character in braces, with any primes or number of its own; empty before a sign or a brace.
  std::string inBraces();

private:
  bool readLoweredOrRaised(Scripts& scripts, const PaperSymbol& symbol);
  std::vector<std::string> group();
  bool readRaisedCharacter(Scripts& scripts, const PaperSymbol& symbol);
  void readPower(Scripts& scripts);

  Scanner& scanner_;
  const PaperSymbols& symbols_;
};

} // namespace opbasis
