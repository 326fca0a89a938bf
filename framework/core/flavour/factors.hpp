// Rewriting an operator factor by factor.
#pragma once

#include "terms/flavour_letters.hpp"
#include "terms/operator.hpp"

#include <functional>

namespace opbasis {

/// The parts of a bilinear, as copies that can be changed.
struct Bilinear {
  explicit Bilinear(const Factor& factor);

  /// Put together again. Each equation of motion is that of the flavour which it then acts on.
  Term letters() const;

  int antiquark = 0;
  int quark = 0;
  Term derivatives;
  Term left;
  Term word;
  Term blocks;
  /// Of its projector; Hand::Both without one.
  Hand hand = Hand::Both;
  Term chain;
  Term right;
};

/// The trace of `middle` over a flavour or a multiplet.
Term massTrace(int flavour, Letters middle);

/// The bilinear with (1 ± χ)/2 in place of its projector.
std::vector<std::pair<Bilinear, Number>> withProjectorWrittenOut(const Alphabet& alphabet,
                                                                 Bilinear bilinear);

/// Replaces each bilinear and each mass trace by a sum of products of factors, and multiplies out.
/// The products need not be canonical, and the empty one stands for 1. `to` is their alphabet.
Operator replaceFactors(const Alphabet& to, const Operator& op,
                        const std::function<Operator(const Bilinear&)>& ofBilinear,
                        const std::function<Operator(const Factor&)>& ofMassTrace);

/// For `replaceFactors`, where a kind of factor is to stay as it is.
Operator sameBilinear(const Bilinear& bilinear);
Operator sameFactor(const Factor& factor);

/// With (1 ± χ)/2 in place of every projector.
Operator withoutProjectors(const Alphabet& alphabet, const Operator& op);

} // namespace opbasis
