#pragma once

#include "results/result_data.hpp"
#include "terms/extent.hpp"

#include <filesystem>

namespace opbasis {

/// The operators that a user puts to a result. Each input is sized before it is multiplied out. It
/// refers to the record and the limits.
class GivenOperators {
public:
  /// One operator, or the four components of a spinor.
  using Components = std::vector<AnyOperator>;

  GivenOperators(const Record& record, const Limits& limits);

  /// Throws an UnreadableOperator if this is none.
  void addText(const std::string& text);
  void addFile(const std::filesystem::path& file);
  void add(AnyOperator op) { operators_.push_back({std::move(op)}); }

  const std::vector<Components>& operators() const { return operators_; }
  bool anyFile() const { return anyFile_; }

private:
  /// `refuse` throws, given why the text cannot be read. `what` is the list in a message on its
  /// size.
  void addWritten(const std::string& text, bool isFile, const std::string& what,
                  const std::function<void(const std::string&)>& refuse);

  const ResultData& data_;
  Model model_;
  const Limits& limits_;
  Extent extent_;
  std::vector<Components> operators_;
  bool anyFile_ = false;
};

} // namespace opbasis
