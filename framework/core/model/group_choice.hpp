#pragma once

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace opbasis {

/// The flavours of an antiquark and its quark.
using FlavourPair = std::pair<int, int>;

/// The flavour-changing bilinears of a term, sorted.
using Pairing = std::vector<FlavourPair>;

/// Which of a model's symmetries form the group whose irreps are meant.
struct GroupChoice {
  /// If set, only those that keep the time direction and this spatial momentum.
  std::optional<std::array<int, 3>> momentum;
  /// Whether those that move no direction belong to it too, or else which of them, by name.
  bool internal = false;
  std::vector<std::string> included = {};
  /// Elements that do not map these to each other are left out altogether.
  std::vector<Pairing> pairings = {};
  /// Whether its double cover is meant, which has irreps of half-integer spin too.
  bool isDouble = false;

  friend bool operator==(const GroupChoice&, const GroupChoice&) = default;
};

} // namespace opbasis
