#pragma once

#include "indexed/markup.hpp"
#include "model/model.hpp"

#include <opbasis/result.hpp>

namespace opbasis {

/// Reads a result's operators back and writes them anew, side by side and a few at a time, so that
/// the output of a large basis streams. It refers to the result.
class Typesetter {
public:
  using Lines = std::vector<std::string>;
  using Consume = std::function<void(std::size_t position, const Lines& lines)>;

  explicit Typesetter(const Result& result);

  /// Null if the result has no operators.
  const Model* model() const { return model_ ? &*model_ : nullptr; }

  /// In order, for the operators with this role or for all.
  void each(std::optional<Role> role, const std::function<Lines(const Operator&)>& write,
            const Consume& consume) const;
  /// In index notation, with a line for each sum.
  void formulas(std::optional<Role> role, const Markup& markup, const Consume& consume) const;

private:
  const Result& result_;
  std::optional<Model> model_;
};

} // namespace opbasis
