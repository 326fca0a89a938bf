#pragma once

#include "model/model.hpp"
#include "terms/extent.hpp"

#include <filesystem>

namespace opbasis {

/// The operators that a user gives. Each input is sized before it is multiplied out. It refers to
/// the model and the limits.
class GivenOperators {
public:
  GivenOperators(const Model& model, const Limits& limits) : model_(model), limits_(limits) {}

  /// Throws an UnreadableOperator if this is none.
  void addText(const std::string& text);
  void addFile(const std::filesystem::path& file);
  void add(Operator op) { operators_.push_back(std::move(op)); }

  const std::vector<Operator>& operators() const { return operators_; }
  bool anyFile() const { return anyFile_; }

private:
  void addExtent(const Extent& more, const std::string& what);
  void addOperators(std::vector<Operator> more);

  const Model& model_;
  const Limits& limits_;
  Extent extent_;
  std::vector<Operator> operators_;
  bool anyFile_ = false;
};

} // namespace opbasis
