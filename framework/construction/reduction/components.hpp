// Operators of one field content have short vectors, so that all can be held at once. They then
// fall apart further, into components that share no monomial: those with different matrices in
// taste space, for one. The components are found from the vectors, and need no theory.
#pragma once

#include "numbers/screened_echelon.hpp"
#include "reduction/independent_set.hpp"
#include "reduction/judge.hpp"

namespace opbasis {

/// Some operators of a list as vectors modulo the prime, with the identities among their columns.
struct Component {
  /// Those in the list, ascending.
  std::vector<std::size_t> places;
  ScreenedEchelon::Vectors vectors;
  ScreenedEchelon::Vectors identities;
};

/// The largest first. Operators that vanish are in none. `report` is told the fraction of the
/// vectors that are made.
std::vector<Component> componentsOf(std::unique_ptr<Columns> columns, const Truncation& truncation,
                                    std::size_t count, const TrialAt& trialAt,
                                    const Judge::Report& report);

/// Its places are those within the component, of which the first `unordered` will come in any
/// order.
std::unique_ptr<Judge> judgeOf(Component component, std::size_t unordered);

} // namespace opbasis
