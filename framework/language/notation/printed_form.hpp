// Reads index notation, as the program prints it and as papers write it: Σμν Ψ̄ σμν Fμν Ψ.
//
//     factor := number | 'i' | Σ… | ε… | δ… | trace | bracket | m_f | symbol,  each with its
//     scripts
//
// Spaces are optional, since every symbol knows how many indices follow it. LaTeX is translated to
// this notation first; see latex_source.hpp.
#pragma once

#include "notation/expression_reader.hpp"
#include "notation/scripts.hpp"

namespace opbasis {

/// The text notation joins letters by dots, and index notation has none.
bool isPrintedForm(std::string_view text);

/// It refers to its arguments.
class PrintedReader : public ExpressionReader {
public:
  PrintedReader(const Reading& reading, const PaperSymbols& symbols)
      : ExpressionReader(reading), symbols_(symbols), scripts_(reading.scanner, symbols) {}

private:
  void readFactors(Expression& product) override;
  bool readJoint(const Expression& product) override;

  void readFactor(Expression& product);
  bool atSymbolLongerThan(std::string_view word) const;
  bool acceptWord(std::string_view word);
  bool readSummation(Expression& product);
  std::optional<Expression> imaginaryUnit();
  std::optional<Expression> tensorOfNumbers();
  std::optional<Expression> trace();
  Expression lettersOfTrace();
  std::optional<Expression> mass();
  std::string flavourSubscript();
  Expression bracketWithScripts();
  std::optional<PaperSymbols::Entry> nextSymbol() const;
  void readSymbol(Expression& product);
  void readEnd(Expression& product, const PaperSymbol& symbol);
  Expression generator(const PaperSymbol& symbol, std::string_view spelling);
  Expression letter(const PaperSymbol& symbol);
  void skipPoint();
  void noteGluon(const PaperSymbol& symbol, std::string_view spelling);

  const PaperSymbols& symbols_;
  ScriptReader scripts_;
  /// Whether an antiquark has been read, and its quark has not.
  bool isInBilinear_ = false;
  /// Whether a ⊗ stands before the next factor.
  bool isAfterTensorSign_ = false;
  /// The argument of the fields so far, and the letter of the gluon's field strength; or 0.
  char point_ = 0;
  char gluonLetter_ = 0;
};

} // namespace opbasis
