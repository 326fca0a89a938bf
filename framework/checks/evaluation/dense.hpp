// The inner loops of evaluation, for plain matrices that are stored row by row. An entry is one
// residue, or one for each of several samples side by side.
#pragma once

#include "numbers/lanes.hpp"

#include <span>

namespace opbasis::evaluation {

/// The sizes in a product of a rows × inner and an inner × columns matrix.
struct ProductShape {
  int rows = 0;
  int inner = 0;
  int columns = 0;
};

/// sum += factor · summand
void addMultiple(std::span<Residue> sum, std::span<const Residue> summand, Residue factor);
void addMultiple(std::span<Lanes> sum, std::span<const Lanes> summand, Residue factor);

/// sum += factor · left · right
///
/// Eigen's product does not skip the zeros, of which Blocks and generators are mostly made. With
/// it, `verify` takes 7% more instructions for Wilson quarks at dimension 7 and over 50% more for
/// staggered ones at dimension 6.
void addPlainProduct(Residue* sum, Residue factor, const Residue* left, const Residue* right,
                     ProductShape shape);
void addPlainProduct(Lanes* sum, Residue factor, const Lanes* left, const Lanes* right,
                     ProductShape shape);

/// tr(left · right), for square matrices of this size.
Residue traceOfPlainProduct(const Residue* left, const Residue* right, int size);
Lanes traceOfPlainProduct(const Lanes* left, const Lanes* right, int size);

} // namespace opbasis::evaluation
