// With v(O) the vector of normal_form.hpp, and Z the identities among its columns, an operator Oₖ
// of a list is independent exactly if
//
//     v(Oₖ)  is not in the span of  Z, v(O₁), …, v(Oₖ₋₁).
#pragma once

#include "model/model.hpp"
#include "numbers/in_batches.hpp"
#include "reduction/truncation.hpp"

#include <memory>

namespace opbasis {

class Columns;

enum class Arithmetic {
  /// Gaussian rationals.
  Exact,
  /// Modulo a prime: what is kept is independent, and a count proves that nothing is missing.
  Modular,
};

struct Trial {
  Operator op;
  /// As Template::lowerIndicesComeFirst.
  bool lowerIndicesComeFirst = false;
};

/// Several threads call it at once.
using TrialAt = std::function<Trial(std::size_t position)>;

/// A growing set of operators, each projected on the model's target. It refers to the model.
class IndependentSet {
public:
  IndependentSet(const Model& model, Arithmetic arithmetic);
  /// It compares only the monomials that `truncation` keeps.
  IndependentSet(std::unique_ptr<Columns> columns, Arithmetic arithmetic, Truncation truncation);
  ~IndependentSet();

  void judge(std::size_t count, const TrialAt& trialAt, const Verdict& verdict);
  /// Returns the positions of the independent ones. `report` is told the fraction dealt with.
  std::vector<std::size_t> add(std::size_t count, const TrialAt& trialAt,
                               const std::function<void(double)>& report = {});
  /// As Judge::takeInAnyOrder. It holds all their vectors at once.
  std::vector<bool> addInAnyOrder(std::size_t count, const TrialAt& trialAt,
                                  const std::function<void(double)>& report);

  class Elimination;

private:
  std::unique_ptr<Elimination> elimination_;
};

} // namespace opbasis
