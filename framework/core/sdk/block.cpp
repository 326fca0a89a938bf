#include <opbasis/block.hpp>
#include <opbasis/error.hpp>

namespace opbasis {

Index Index::range(int least, int most) {
  Index index{{}, least};
  for (int value = least; value <= most; ++value) {
    index.names.push_back(std::to_string(value));
  }
  return index;
}

std::optional<Image> Block::product(const Value& /*left*/, const Value& /*right*/) const {
  throw InputError("it is an Algebra but has no product rule");
}

std::unique_ptr<Block> Block::withOptions(const Setting& options) const {
  options.fail("the Block " + name() + " takes no options");
}

BlockKind MomentumBlock::kind() const {
  return BlockKind::Label;
}

} // namespace opbasis
