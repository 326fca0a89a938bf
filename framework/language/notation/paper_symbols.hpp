// The symbols of index notation that a model has, and what each means.
#pragma once

#include "model/model.hpp"
#include "notation/token.hpp"

namespace opbasis {

struct PaperSymbol {
  enum class Kind : std::uint8_t {
    /// With `leastIndices` to `mostIndices` directions.
    Letter,
    /// The same, and a power in place of the index makes Laplacians.
    Derivative,
    /// The same, where 5 can be an index.
    Dirac,
    /// Its index can be a raised digit, as in τ³.
    Triplet,
    /// Its value follows in square brackets.
    WithValue,
    /// Tᵃ
    Generator,
    /// A quark or an antiquark.
    End,
    /// D̸, for the derivative that `token` is.
    Slashed,
    LeftProjector,
    RightProjector,
  };

  Token token;
  Kind kind = Kind::Letter;
  int leastIndices = 0;
  int mostIndices = 0;
};

class PaperSymbols {
public:
  using Entry = std::pair<const std::string, PaperSymbol>;

  explicit PaperSymbols(const Model& model);

  /// The longest symbol that the text starts with, as it is spelt there. One in brackets, such as
  /// (D̸+M), can have spaces inside.
  std::optional<Entry> longestIn(std::string_view text) const;

private:
  void addLetters(const Model& model);
  void addBlocks(const Alphabet& alphabet);
  void addFlavour(const std::string& symbol, const std::string& name);
  /// What papers write besides. A symbol that the model has keeps its meaning.
  void addSynonyms(const Alphabet& alphabet);

  std::map<std::string, PaperSymbol> symbols_;
};

} // namespace opbasis
