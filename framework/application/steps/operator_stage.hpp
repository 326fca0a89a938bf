#pragma once

#include "planning/operator_source.hpp"

namespace opbasis {

/// A step that lists operators without reducing them, mostly made from those of earlier steps.
class OperatorStage : public Stage {
public:
  using Operators = std::vector<Operator>;

  std::vector<Setting> reads() const override { return inputs_; }
  Extent expected() const override { return expected_; }
  /// These steps are quick, so they always run, and their operators are their identity.
  void run(Workspace& workspace) const override;

protected:
  explicit OperatorStage(const StageSetup& setup)
      : arguments_(setup.arguments), model_(setup.model.model), limits_(setup.options.limits) {}

  virtual Operators make(const Workspace& workspace) const = 0;
  virtual Details details() const;

  /// The key `of`, with at least this many names.
  void readInputs(std::size_t least);
  /// Refuses the step before anything runs if this is past a limit.
  void expect(const Extent& extent);
  Extent expectedSum(const StageSetup& setup) const;
  Extent expectedProduct(const StageSetup& setup) const;

  /// The change of each operator of each input.
  Operators eachInput(const Workspace& workspace,
                      const std::function<Operator(const Operator&)>& change) const;
  /// Every product of one operator from each list. The last list varies fastest.
  Operators allProducts(const std::vector<Operators>& lists) const;

  const Setting& arguments_;
  const Model& model_;
  const Limits& limits_;
  std::vector<Setting> inputs_;
  /// Whether overall factors are dropped, and with them the operators that then repeat.
  bool normalise_ = false;

private:
  Extent expected_;
};

} // namespace opbasis
