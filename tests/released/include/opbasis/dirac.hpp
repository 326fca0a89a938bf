// The Euclidean Dirac algebra: {γμ,γν} = 2δμν, γ5 = γ0γ1γ2γ3, in the basis 1, γ5, γμ, γμγ5, γμγν.
#pragma once

#include <opbasis/block.hpp>

#include <functional>

namespace opbasis {

namespace dirac {

Value identity();
Value gamma5();
Value gamma(int mu);

Image multiply(const Image& left, const Image& right);
bool anticommute(const Value& a, const Value& b);
/// by · value · by⁻¹
Image conjugate(const Value& value, const Value& by);
/// `value` with every γμ in it replaced by `image(mu)`.
Image substitute(const Value& value, const std::function<Image(int mu)>& image);

} // namespace dirac

/// A copy of the Dirac algebra that transforms as `Gamma` does. Derive from it to change that.
class DiracBlock : public Block {
public:
  explicit DiracBlock(std::string name) : name_(std::move(name)) {}

  std::string name() const override { return name_; }
  BlockKind kind() const override { return BlockKind::Algebra; }
  std::vector<Index> indices() const override;
  std::optional<Image> product(const Value& left, const Value& right) const override;
  std::optional<BlockMatrix> matrix(const Value& value) const override;
  Image reflected(const Value& value, int mu) const override;
  Image rotated(const Value& value, Plane plane) const override;
  Image chargeConjugated(const Value& value) const override;

private:
  std::string name_;
};

} // namespace opbasis
