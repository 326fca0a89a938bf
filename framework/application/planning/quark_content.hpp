// The flavour of baryons and of operators with static quarks: the keys `quarks`, `flavour_change`,
// `isospin` and `flavour_irrep`. Together they pick one member of one multiplet.
#pragma once

#include "fields/flavour_members.hpp"
#include "planning/stage.hpp"

namespace opbasis {

struct QuarkContent {
  std::shared_ptr<const FieldTheory> theory;
  FlavourMember member;
  /// What was chosen where the keys leave a choice.
  std::vector<std::string> remarks = {};
};

QuarkContent readQuarkContent(const StageSetup& setup);

/// Throws an InputError unless operators with these net quarks can be colour singlets.
void checkColourSinglet(int netQuarks, int colours);

/// A whole number or half of one, doubled.
int readTwice(const Setting& setting, int least);

} // namespace opbasis
