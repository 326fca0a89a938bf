#pragma once

// Covariant derivatives and equations of motion on one field, as a graph of shared expressions.
// D0ⁿ has 5ⁿ terms, but only a few different products of Blocks, so it needs only a few nodes a
// power.

#include "model/model.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

namespace opbasis {

/// Covariant derivatives on one field, three bits each, the outermost lowest.
class DerivativeWord {
public:
  /// Stands for D0 or D0l in place of a direction.
  static constexpr int eom = 4;
  /// Says that the next two directions form a commutator.
  static constexpr int commutator = 5;

  DerivativeWord() = default;

  bool empty() const { return bits_ == 0; }
  std::uint64_t bits() const { return bits_; }
  int outermost() const { return static_cast<int>(bits_ & 7U) - 1; }
  DerivativeWord inner() const { return DerivativeWord(bits_ >> 3U); }
  DerivativeWord under(int mu) const { return DerivativeWord(bits_ << 3U | (mu + 1U)); }

private:
  explicit DerivativeWord(std::uint64_t bits) : bits_(bits) {}

  std::uint64_t bits_ = 0;
};

/// A bare field if it has no steps, and otherwise their sum.
struct FieldExpression {
  struct Step {
    enum class Kind : std::uint8_t { Multiple, Derivative, FieldStrength };

    Number coefficient;
    Kind kind = Kind::Multiple;
    /// A direction or a plane.
    int value = 0;
    /// The number of the expression that it acts on.
    std::uint32_t inner = 0;
  };

  /// For a gauge field, its field strength is meant.
  Field kind = Field::Quark;
  /// A flavour or a plane.
  int value = 0;
  std::vector<Step> steps;
};

/// Numbers the expressions as they turn up. One for each thread.
class FieldExpressions {
public:
  /// The Blocks that equations of motion leave beside the field, and what they multiply.
  struct Part {
    Term blocks;
    std::uint32_t expression = 0;
  };

  explicit FieldExpressions(const Model& model) : model_(model) {}

  const FieldExpression& operator[](std::uint32_t number) const { return expressions_[number]; }

  /// `massesDiffer` says that the field's bilinear has a dM. Without equations of motion in the
  /// word there is one part, without Blocks.
  const std::vector<Part>& of(Field kind, int value, DerivativeWord word,
                              bool massesDiffer = false);

private:
  std::uint32_t add(FieldExpression expression);
  std::vector<Part> withEquation(Field kind, int flavour, const std::vector<Part>& inner,
                                 bool massesDiffer);

  const Model& model_;
  std::vector<FieldExpression> expressions_;
  absl::node_hash_map<std::pair<std::uint64_t, int>, std::vector<Part>> known_;
};

} // namespace opbasis
