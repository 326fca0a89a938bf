#pragma once

#include "indexed/markup.hpp"
#include "indexed/style.hpp"
#include "notation/symbols.hpp"

namespace opbasis {

struct IndexedLetter;
struct IndexedTerm;
struct MassMonomial;

/// Writes a model's operators in index notation.
class FormulaWriter {
public:
  FormulaWriter(const Model& model, const Markup& markup, Style style = {});

  /// One text for each sum. All but the first start with their sign.
  std::vector<std::string> terms(const Operator& op) const;
  /// The same for the sums of written_terms.hpp.
  std::vector<std::string> terms(const std::vector<IndexedTerm>& written) const;

private:
  std::string term(const IndexedTerm& indexed, bool isFirst) const;
  std::string sums(const IndexedTerm& indexed) const;
  bool isSumImplied(const IndexedTerm& indexed, int variable) const;
  std::vector<std::string> derivatives(std::span<const IndexedLetter> run, std::string_view symbol,
                                       const IndexedTerm& whole) const;
  std::string product(const IndexedTerm& indexed) const;
  struct WrittenFactor;
  WrittenFactor withDerivatives(std::span<const IndexedLetter> letters, const std::string& outer,
                                bool hasCompany, const IndexedTerm& whole) const;
  std::string factor(std::span<const IndexedLetter> letters, const IndexedTerm& whole) const;
  std::string opening(std::span<const IndexedLetter> letters) const;
  std::string masses(const IndexedTerm& indexed) const;
  std::string sumOfMasses(const std::vector<MassMonomial>& monomials) const;
  std::string flavourLetter(Letter letter) const;
  std::string letter(const IndexedLetter& indexed) const;
  struct Word;
  std::vector<Word> wordsOf(std::span<const IndexedLetter> letters, const IndexedTerm& whole) const;
  std::string inARow(const std::vector<Word>& words) const;
  std::vector<Word> withBracket(std::vector<Word> words, int sign) const;
  void addColourIndices(std::vector<Word>& words, std::span<const IndexedLetter> letters,
                        const IndexedTerm& whole) const;
  std::string block(const IndexedLetter& indexed) const;

  const Model& model_;
  const Alphabet& alphabet_;
  const Markup& markup_;
  Style style_;
  DiracOperator dirac_;
};

} // namespace opbasis
