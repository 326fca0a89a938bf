#pragma once

#include "groups/isospin.hpp"
#include "groups/symmetry.hpp"
#include "reduction/operator_span.hpp"
#include "results/step_result.hpp"

#include <opbasis/run.hpp>

namespace opbasis {

/// The smallest space that holds some operators and that the group and isospin keep, split into
/// irreps. It refers to its arguments.
class Decomposition {
public:
  Decomposition(const Symmetry& symmetry, const std::optional<Isospin>& isospin,
                const TotalDerivatives& derivatives, const Limits& limits,
                std::vector<Operator> pending);

  StepResult result();

private:
  /// Whether a multiple of `op` was met before. Most images are, which saves their normal form.
  bool isFamiliar(const Operator& op, bool remember);
  /// C with either sign, if it keeps the space; otherwise no sign at all.
  std::vector<std::vector<Generator>> chargeParities();
  void addCopies(const Multiplets& multiplets, const std::vector<Operator>& operators,
                 int twiceIsospin);
  void labelRows();
  void addCaveats();

  const Symmetry& symmetry_;
  const Alphabet& alphabet_;
  const std::optional<Isospin>& isospin_;
  const TotalDerivatives& derivatives_;
  Model unprojected_;
  OperatorSpan span_;
  std::map<Term, std::vector<Operator>> met_;
  std::vector<Operator> members_;
  std::size_t accounted_ = 0;
  std::size_t givenRank_ = 0;
  /// The rows of all copies, in the order of the result.
  std::vector<Operator> rows_;
  StepResult made_;
  Details details_;
};

} // namespace opbasis
