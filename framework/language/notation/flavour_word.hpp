// Reading the flavour matrices of one bilinear or trace, in a model with flavour groups.
//
// `M` is the Block M unless the order or the hand of the masses could matter: beside lambda, E or
// Mdag, and beside a projector between the two ends of a chiral multiplet.
#pragma once

#include "model/model.hpp"
#include "notation/scanner.hpp"
#include "notation/token.hpp"
#include "terms/flavour_letters.hpp"

namespace opbasis {

/// lambda, E or Mdag, in a model that has them.
bool isFlavourMatrix(const Alphabet& alphabet, const Token& token);

/// For PL or PR, in a model that has them.
std::optional<Hand> handOfToken(const Alphabet& alphabet, const Token& token);

/// It refers to its arguments.
class FlavourWordReader {
public:
  using Tokens = std::span<const Token>;

  FlavourWordReader(const Model& model, const Scanner& scanner)
      : model_(model), alphabet_(model.alphabet), scanner_(scanner) {}

  /// Takes the flavour matrices out of the tokens of a bilinear, which include its two ends.
  Term takeWord(std::vector<Token>& tokens, FlavourPair ends) const;

  /// The letters of a trace with a flavour matrix in it. `range` is what was written on it.
  Term trace(const std::optional<Token>& range, Tokens inside) const;

  /// The flavour or multiplet that is written on a trace.
  int rangeOf(const Token& range) const;

private:
  /// `group` is that of the index before the letter, and becomes that of the one after it.
  Letter letter(const Token& token, const FlavourGroup*& group) const;
  MatrixEntry entryOf(const Token& source) const;
  const FlavourGroup& groupOfTrace(const std::optional<Token>& range, Tokens inside) const;
  const std::string& nameOf(int flavour) const { return alphabet_.flavours()[flavour].name; }

  const Model& model_;
  const Alphabet& alphabet_;
  const Scanner& scanner_;
};

} // namespace opbasis
