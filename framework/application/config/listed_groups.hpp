// Which flavours the entries of `flavour_symmetry` put together.
#pragma once

#include "terms/alphabet.hpp"

#include <opbasis/setting.hpp>

namespace opbasis {

/// In a model. With flavour groups, each member of a flavour vector counts.
constexpr std::size_t mostFlavours = 16;

struct SingleFlavours {
  /// Each has as many members as the Blocks act on.
  std::vector<Flavour> flavours;
  /// The flavour vectors that were taken apart: the name of each, and its positions in `flavours`.
  std::vector<std::pair<std::string, std::vector<int>>> vectors;
};

/// `listed` has the flavours as the model lists them.
SingleFlavours singleFlavoursOf(const Setting& symmetry, const Alphabet& listed);

struct ListedGroup {
  FlavourGroup group;
  /// Of its multiplet; empty if one is to be chosen.
  std::string name;
  /// What a fault of the group is blamed on.
  Setting setting;
};

/// `alphabet` has the single flavours. Each is in just one of the groups, whose multiplets are not
/// numbered yet.
std::vector<ListedGroup> readListedGroups(const Setting& symmetry, const Alphabet& alphabet,
                                          const SingleFlavours& single);

} // namespace opbasis
