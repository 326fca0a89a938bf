#pragma once

#include "indexed/markup.hpp"
#include "results/result_data.hpp"

namespace opbasis {

/// Writes a result's operators side by side and a few at a time, so that the output of a large
/// basis streams. It refers to the record.
class Typesetter {
public:
  using Lines = std::vector<std::string>;
  using Consume = std::function<void(std::size_t position, const Lines& lines)>;
  using ConsumeBoth =
      std::function<void(std::size_t position, const Lines& unicode, const Lines& latex)>;

  explicit Typesetter(const Record& record) : data_(record.data()) {}

  /// Null if the result has no operators.
  const Model* model() const { return data_.result().operators.empty() ? nullptr : &data_.model(); }

  /// In order, for the operators with this role or for all.
  void each(std::optional<Role> role, const std::function<Lines(const AnyOperator&)>& write,
            const Consume& consume) const;
  /// In index notation, with a line for each sum.
  void formulas(std::optional<Role> role, const Markup& markup, const Consume& consume) const;
  /// The same in two markups at once.
  void unicodeAndLatex(std::optional<Role> role, const ConsumeBoth& consume) const;
  /// In the text notation, with a line for each term.
  void components(std::optional<Role> role, const Consume& consume) const;

private:
  std::vector<std::size_t> positionsOf(std::optional<Role> role) const;

  const ResultData& data_;
};

} // namespace opbasis
