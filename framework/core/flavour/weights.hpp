// Irreps of the flavour groups, by their highest weights.
//
// The flavour symmetry is a product of unitary groups: one for a vector group, and two for a chiral
// one. A quark of flavour f adds 1 to its slot of a weight, and an antiquark takes 1 away. A weight
// is highest if its entries never rise within one unitary group, so the highest member of an octet
// of u, d and s is s̄Γu.
//
// Without the axial U(1), the weights that differ by +1 on every left-handed slot of a group and −1
// on every right-handed one belong to one irrep: that shift is the weight of det M. The one of them
// that needs the fewest sources stands for the irrep.
#pragma once

#include "model/flavours.hpp"
#include "terms/flavour_letters.hpp"

namespace opbasis {

constexpr int slotOf(int flavour, Hand hand) {
  return 2 * flavour + (hand == Hand::Right ? 1 : 0);
}

constexpr int flavourOfSlot(int slot) {
  return slot / 2;
}

/// The U(n) that acts on the quarks of one hand in one flavour group.
struct UnitaryGroup {
  int multiplet = 0;
  Hand hand = Hand::Both;
  std::vector<int> slots;

  /// Its part of a weight.
  std::vector<int> entriesOf(const Weight& weight) const;
};

/// In the order of the flavour groups, the left-handed one first.
std::vector<UnitaryGroup> unitaryGroups(const Alphabet& alphabet);

Weight zeroWeight(const Alphabet& alphabet);

/// The fewest sources that give an operator this weight.
int sourceCount(const Weight& weight);

/// Whether the SU(n) all leave an operator of this highest weight as it is.
bool isSinglet(const Alphabet& alphabet, const Weight& highest);

/// Quarks less antiquarks, by multiplet.
NetFlavours netQuarks(const Alphabet& alphabet, const Weight& weight);

/// The net number of right-handed quarks of a chiral group, less that of the left-handed ones.
int axialCharge(const FlavourGroup& group, const Weight& weight);

/// Shifted in one chiral group until it needs the fewest sources. Of several such weights, it is
/// the one with the most on left-handed quarks.
Weight withFewestSources(const FlavourGroup& group, const Weight& weight);

/// The weight that stands for the irrep with this highest weight.
Weight irrepOf(const Alphabet& alphabet, Weight highest);

/// All highest weights of an irrep that need at most this many sources.
std::vector<Weight> highestWeightsOf(const Alphabet& alphabet, const Weight& irrep,
                                     int mostSources);

/// Where a symmetry takes the quarks of a hand, or with charge conjugation the antiquarks.
Hand imageOfHand(const Alphabet& alphabet, const Action& action, Hand hand);

Weight imageOfIrrep(const Alphabet& alphabet, const Action& action, const Weight& irrep);

/// The irrep, and then its other images under the group that these generate.
std::vector<Weight> imagesOfIrrep(const Alphabet& alphabet,
                                  const std::vector<Generator>& generators, const Weight& irrep);

/// The fewest bilinears between multiplets that have these net numbers.
Pairing pairingOfMultiplets(const Alphabet& alphabet, const NetFlavours& net);

} // namespace opbasis
