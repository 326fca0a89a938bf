#pragma once

#include <opbasis/block.hpp>

#include <string>
#include <variant>
#include <vector>

namespace opbasis {

struct Reflection {
  int mu = 0;
};
struct ChargeConjugation {};

/// An elementary move. It fixes what happens to derivatives and field strengths, and each Block
/// knows its own image under it.
using Move = std::variant<Reflection, Plane, ChargeConjugation>;

/// Where a flavour goes, and the phases that its quark and its antiquark pick up.
struct FlavourImage {
  std::string flavour;
  Phase quark = {};
  Phase antiquark = {};
};

/// A discrete transformation, or a family of them with one for each direction. The images of `D0`,
/// `D0l` and `DF` are not declared: they follow from the covariance of the equations of motion.
class Transformation {
public:
  virtual ~Transformation() = default;

  virtual std::string name() const = 0;
  virtual int directions() const { return 1; }
  /// The first move acts first. None, for an internal symmetry.
  virtual std::vector<Move> moves(int /*direction*/) const { return {}; }
  /// By default, the Block's own images under the moves.
  virtual Image blockImage(const Block& block, const Value& value, int direction) const;
  /// Asked for each flavour vector and each separate flavour.
  virtual FlavourImage flavourImage(const std::string& flavour, int /*direction*/) const {
    return {flavour};
  }
};

/// A transformation that is one elementary move in each direction and nothing more.
class Moves : public Transformation {
public:
  Moves(std::string name, std::vector<Move> byDirection)
      : name_(std::move(name)), byDirection_(std::move(byDirection)) {}

  static Moves reflections(std::string name);
  static Moves rotations(std::string name);
  static Moves chargeConjugation(std::string name);

  std::string name() const override { return name_; }
  int directions() const override { return static_cast<int>(byDirection_.size()); }
  std::vector<Move> moves(int direction) const override;

private:
  std::string name_;
  std::vector<Move> byDirection_;
};

} // namespace opbasis
