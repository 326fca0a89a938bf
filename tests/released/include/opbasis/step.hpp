#pragma once

#include <opbasis/result.hpp>
#include <opbasis/setting.hpp>

#include <string>
#include <vector>

namespace opbasis {

/// A pipeline step that makes operators, usually from those of earlier steps. The host handles the
/// keys `as` and `model`, parses what the step returns in that model, and records it.
class Step {
public:
  virtual ~Step() = default;

  virtual std::string name() const = 0;
  /// The keys that the step takes.
  virtual std::vector<std::string> keys() const = 0;
  /// Called before anything runs: refuses bad arguments, and returns the names of the results that
  /// the step reads.
  virtual std::vector<std::string> reads(const Setting& arguments) const = 0;
  /// `inputs[k]` holds the operators with role `basis` of the k-th result named by `reads`.
  /// Returns operators in the text notation.
  virtual std::vector<std::string>
  run(const Setting& arguments, const std::vector<std::vector<ResultOperator>>& inputs) const = 0;
};

} // namespace opbasis
