// The irreps of half-integer spin that have usual names, with unitary matrices that are built from
// the quark's matrix S of model/spin.hpp.
//
// If time is kept, the upper two components of a quark transform among themselves, by a matrix u.
// Otherwise the left-handed and the right-handed two do, by l and r, or they change places.
//
//     G1, G       u                    tau_1^(4)     S
//     H           Sym³ u               tau^(8)       Sym³ l  ⊕  Sym³ r
//                                      tau_1^(12)    Sym² l ⊗ r  ⊕  Sym² r ⊗ l
//
// The index 2 multiplies by the sign of the permutation of the axes, and a parity − by the
// determinant of the motion. The rows of Symⁿ run from the highest Jz to the lowest.
#pragma once

#include "model/spin.hpp"

namespace opbasis {

struct SpinorIrrep {
  enum class Shape : std::uint8_t { Upper, UpperCubed, Dirac, ThreeHalves, OneAndHalf };

  /// An element takes row j to Σᵢ (row i) Dᵢⱼ.
  BlockMatrix matrix(const Motion& motion, const SpinLift& lift) const;
  /// Whether its rows transform as components of a quark do, but for a sign.
  bool isLikeQuark() const { return shape == Shape::Upper || shape == Shape::Dirac; }

  std::string name;
  Shape shape = Shape::Upper;
  bool timesPermutationSign = false;
  bool timesDeterminant = false;
};

std::vector<SpinorIrrep> hypercubicSpinorIrreps();
std::vector<SpinorIrrep> cubicSpinorIrreps(bool withParity);
/// Those with two rows, of a little group with this many mirrors.
std::vector<SpinorIrrep> spinorIrrepsInFlight(int mirrors);

} // namespace opbasis
