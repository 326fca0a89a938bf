// A Block stands between the antiquark and the quark of a bilinear. Different Blocks act in
// different spaces and commute.
#pragma once

#include <opbasis/number.hpp>
#include <opbasis/setting.hpp>

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace opbasis {

/// The values first, first + 1, ... that one index of a Block takes, and how each is written.
struct Index {
  std::vector<std::string> names;
  int first = 0;

  static Index range(int least, int most);
  static Index direction() { return range(0, 3); }
};

/// One integer for each index of a Block.
using Value = std::vector<int>;

/// A value times a phase.
struct Image {
  Value value;
  Phase phase = {};
};

/// A rotation in the plane (rho, sigma) turns an index rho into -sigma, and sigma into +rho.
struct Plane {
  int rho = 0;
  int sigma = 1;
};

inline constexpr std::array<Plane, 6> planes{{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}};

/// Row by row.
using BlockMatrix = std::vector<std::vector<Number>>;

/// How often a Block occurs in a bilinear, and how its copies combine.
enum class BlockKind {
  /// Dimension 0, with a product rule: every bilinear holds exactly one value (`Gamma`).
  Algebra,
  /// Dimension 0, no product: once in each generated bilinear, optional by hand (a momentum).
  Label,
  /// Positive dimension, any number of copies, which keep their order.
  Ordered,
  /// Positive dimension, any number of copies, which commute (a constant background field).
  Commuting,
  /// As Commuting, and a matrix in flavour space like `M`, so it also occurs in traces.
  Mass,
};

/// The host asks each question once for each value, checks the answers, and keeps them as tables.
class Block {
public:
  virtual ~Block() = default;

  virtual std::string name() const = 0;
  virtual BlockKind kind() const = 0;
  virtual Rational massDimension() const { return 0; }
  virtual std::vector<Index> indices() const { return {}; }
  /// Blocks are printed after `Gamma`, by this number and then by name.
  virtual int printOrder() const { return 0; }
  /// What index notation prints for it: a few letters of any script, such as τ.
  virtual std::string symbol() const { return name(); }

  /// Index symmetries: `value` in terms of an independent value, or nothing if it vanishes.
  virtual std::optional<Image> independent(const Value& value) const { return Image{value}; }

  /// The product rule of an Algebra; nothing if the product vanishes.
  virtual std::optional<Image> product(const Value& left, const Value& right) const;
  /// An Algebra's explicit matrices, if it has any. Fierz identities need them.
  virtual std::optional<BlockMatrix> matrix(const Value& /*value*/) const { return std::nullopt; }

  virtual Image reflected(const Value& value, int /*mu*/) const { return {value}; }
  virtual Image rotated(const Value& value, Plane /*plane*/) const { return {value}; }
  virtual Image chargeConjugated(const Value& value) const { return {value}; }

  /// The Block that `blocks: [{Name: options}]` asks for.
  virtual std::unique_ptr<Block> withOptions(const Setting& options) const;
};

} // namespace opbasis
