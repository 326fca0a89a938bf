#pragma once

#include "groups/isospin.hpp"
#include "groups/symmetry.hpp"
#include "reduction/operator_span.hpp"
#include "results/step_result.hpp"
#include "terms/operators_met.hpp"

#include <opbasis/run.hpp>

namespace opbasis {

/// The smallest space that holds some operators and that the group and isospin keep, split into
/// irreps. It refers to its arguments.
class Decomposition {
public:
  /// If `conjugation` is set, the space is also closed under that C, and split by its sign, or with
  /// isospin by that of G = exp(iπ I₂) C.
  Decomposition(const Symmetry& symmetry, const std::optional<Isospin>& isospin,
                const std::optional<Action>& conjugation, const TotalDerivatives& derivatives,
                const Limits& limits, std::vector<Operator> pending);

  StepResult result(Style style);

private:
  struct Sector {
    int twiceIsospin = 0;
    /// Under C or G, if one of them is asked for.
    std::optional<bool> isOdd;

    friend auto operator<=>(const Sector&, const Sector&) = default;
  };

  /// C with either sign, if it keeps the space; otherwise no sign at all.
  std::vector<std::vector<Generator>> chargeParities();
  /// The parts with I = I₃, and with one sign under C or G if that is asked for.
  std::map<Sector, std::vector<Operator>> membersBySector() const;
  void addCopies(const Multiplets& multiplets, const std::vector<Operator>& operators,
                 Sector sector, Style style);
  Operator normalisedIn(Style style, const Operator& op) const;
  void addCaveats();

  const Symmetry& symmetry_;
  const Alphabet& alphabet_;
  const std::optional<Isospin>& isospin_;
  const std::optional<Action>& conjugation_;
  const TotalDerivatives& derivatives_;
  Model unprojected_;
  OperatorSpan span_;
  /// Most images are multiples of one of these, which saves their normal form.
  OperatorsMet met_;
  std::vector<Operator> members_;
  std::size_t accounted_ = 0;
  std::size_t givenRank_ = 0;
  /// The rows of all copies, in the order of the result.
  std::vector<Operator> rows_;
  StepResult made_;
  Details details_;
};

} // namespace opbasis
