#pragma once

#include "loading/plugin_library.hpp"
#include "terms/alphabet.hpp"

namespace opbasis {

/// A Block, with what is needed to put further questions to it and to number the answers.
class CompiledBlock {
public:
  /// Throws if the Block's answers contradict each other.
  explicit CompiledBlock(Provided<Block> source);

  const Block& block() const { return *source_.part; }
  const BlockTable& table() const { return table_; }
  /// The independent values, by number.
  const std::vector<Value>& values() const { return values_; }
  /// Every value, dependent and vanishing ones too.
  const std::map<Value, std::optional<PhasedValue>>& numbers() const { return numbers_; }
  /// Nothing if it vanishes. Throws if it is no value of the Block.
  std::optional<PhasedValue> number(const Image& image) const;
  std::string text(int number) const;

private:
  void listValues();
  void tabulateProducts();
  void tabulateMatrices();

  Provided<Block> source_;
  BlockTable table_;
  std::vector<Value> values_;
  std::map<Value, std::optional<PhasedValue>> numbers_;
};

/// dM, M and Gamma.
std::vector<CompiledBlock> builtInBlocks();

} // namespace opbasis
