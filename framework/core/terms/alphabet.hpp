#pragma once

#include "terms/flavour_group.hpp"
#include "terms/letter.hpp"

#include <opbasis/block.hpp>

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace opbasis {

/// A flavour vector, a separate flavour, or the multiplet of a flavour group.
struct Flavour {
  std::string name;
  std::vector<std::string> members;
  Rational electricCharge;
};

/// The number of one of a Block's independent values, times a phase.
struct PhasedValue {
  int value = 0;
  Phase phase = {};

  friend bool operator==(const PhasedValue&, const PhasedValue&) = default;
};

/// How a letter is written with indices that can be summed.
enum class IndexForm {
  /// No index, or none that a sum can run over.
  Plain,
  /// Each index is a direction: D, F, or a plugin's tensor.
  Tensor,
  /// 1, γ5, γμ, γμγ5 and ½[γμ,γν], for Gamma and its copies.
  Dirac,
  /// An identity and three further values, like the Pauli matrices.
  Triplet,
};

/// Everything that a Block answered, by the numbers of its independent values.
struct BlockTable {
  std::string name;
  std::string symbol;
  BlockKind kind = BlockKind::Label;
  Rational massDimension;
  /// What stands between the brackets; one empty text for a Block without indices.
  std::vector<std::string> values;
  /// Every way to write the indices, dependent ones included. Nothing stands for zero.
  std::map<std::string, std::optional<PhasedValue>, std::less<>> spellings;
  /// An Algebra's products, left factor by right factor.
  std::vector<std::optional<PhasedValue>> products;
  int identity = 0;
  std::vector<BlockMatrix> matrices;
  /// Of a MomentumBlock, the momentum of each value.
  std::vector<std::array<int, 3>> momenta;

  int size() const { return static_cast<int>(values.size()); }
  /// The name of each index of a value.
  std::vector<std::string> indicesOf(int value) const;
  bool commutes() const { return kind == BlockKind::Commuting || kind == BlockKind::Mass; }
  std::optional<PhasedValue> product(PhasedValue left, PhasedValue right) const;
  /// The value and phase whose product with `value` is the identity, if there is one.
  std::optional<PhasedValue> inverse(int value) const;
  /// n, if the values are invertible and a basis of all n × n matrices; otherwise 0.
  int fullMatrixSize() const;
};

/// The letters of a model, numbered consecutively.
class Alphabet {
public:
  Alphabet() = default;
  /// `blocks` starts with dM, M and Gamma. If there are `groups`, each flavour is in one, and
  /// `flavours` ends with the multiplets of those that have several.
  Alphabet(std::vector<Flavour> flavours, std::vector<BlockTable> blocks,
           std::vector<FlavourGroup> groups = {}, Chirality chirality = {});

  const std::vector<Flavour>& flavours() const { return flavours_; }
  int flavourCount() const { return static_cast<int>(flavours_.size()); }
  std::optional<int> findFlavour(std::string_view name) const;
  bool hasPhoton() const;
  /// Whether one of the Blocks is a momentum.
  bool hasMomenta() const;

  bool hasFlavourGroups() const { return !groups_.empty(); }
  const std::vector<FlavourGroup>& flavourGroups() const { return groups_; }
  /// For one of its flavours, or for its multiplet.
  const FlavourGroup& groupOf(int flavour) const { return groups_[groupNumbers_[flavour]]; }
  const Chirality& chirality() const { return chirality_; }
  /// How many flavours come before the multiplets.
  int namedFlavourCount() const { return namedFlavourCount_; }
  /// The flavours that a template is made of: the multiplet of each group, or else all.
  std::vector<int> multiplets() const;

  const std::vector<BlockTable>& blocks() const { return blocks_; }
  const BlockTable& block(Symbol symbol) const {
    return blocks_[static_cast<int>(symbol) - static_cast<int>(firstBlock)];
  }
  /// A Block's is read off its table.
  IndexForm indexForm(Symbol symbol) const { return forms_[static_cast<int>(symbol)]; }
  std::optional<Symbol> findBlock(std::string_view name) const;
  std::vector<Symbol> blockSymbols() const;
  std::vector<Symbol> blockSymbols(BlockKind kind) const;
  /// The size of the part of flavour space that the Algebra Blocks other than Gamma act on.
  int flavourBlockSize() const { return flavourBlockSize_; }

  int size() const { return static_cast<int>(letters_.size()); }
  int valueCount(Symbol symbol) const {
    return offsets_[static_cast<int>(symbol) + 1] - offsets_[static_cast<int>(symbol)];
  }
  int number(Letter letter) const {
    return offsets_[static_cast<int>(letter.symbol)] + letter.value;
  }
  Letter letter(int number) const { return letters_[number]; }
  bool isMassBlock(Letter l) const {
    return l.isBlock() && block(l.symbol).kind == BlockKind::Mass;
  }

  /// Mass dimensions are kept as whole multiples of 1 / unitsPerDimension().
  int unitsPerDimension() const { return units_; }
  /// An Antiquark carries the dimension of its bilinear.
  int units(Symbol symbol) const { return unitsOfSymbol_[static_cast<int>(symbol)]; }
  int units(std::span<const Letter> letters) const;
  Rational dimension(int units) const { return {units, units_}; }
  /// Nothing, if no term can have this dimension.
  std::optional<int> toUnits(const Rational& dimension) const;

  /// Puts the Blocks of a bilinear in order, multiplies the copies of each Algebra, and supplies
  /// the identity of those that are absent. Returns the phase, or nothing if the product vanishes.
  std::optional<Phase> multiplyOut(std::vector<Letter>& blocks) const;

private:
  std::vector<Flavour> flavours_;
  std::vector<BlockTable> blocks_;
  std::vector<FlavourGroup> groups_;
  Chirality chirality_;
  /// By flavour.
  std::vector<int> groupNumbers_;
  int namedFlavourCount_ = 0;
  std::vector<int> offsets_;
  std::vector<Letter> letters_;
  /// By symbol.
  std::vector<int> unitsOfSymbol_;
  std::vector<IndexForm> forms_;
  int units_ = 1;
  int flavourBlockSize_ = 1;
};

} // namespace opbasis
