// Elimination of vectors whose order does not matter, since only their span does.
//
// Vectors with distinct highest columns are independent as they are. So the shortest one for each
// column becomes a row without any arithmetic, and stays as sparse as it was. That gives about
// three quarters of the rank. Only the others are reduced, the shortest first.
#pragma once

#include "numbers/screened_echelon.hpp"

namespace opbasis {

/// Adds their span to the rows. Returns for each vector whether it is among those that were chosen
/// to span it, which are independent. `report` is told the fraction of the work that is done.
std::vector<bool> insertInAnyOrder(ScreenedEchelon& rows, ScreenedEchelon::Vectors vectors,
                                   const std::function<void(double)>& report = {});

} // namespace opbasis
