// What the traces of different elements share. Most parts of a trace depend on the element only
// through a few numbers, so each part is kept under those numbers.
#pragma once

#include "count/fixed_flavours/mass_matrices.hpp"
#include "count/gauge_fields.hpp"

#include <absl/container/node_hash_map.h>

#include <tuple>

namespace opbasis::count {

/// It serves one problem and one thread.
struct Memory {
  HaarAverages haar;
  /// By whether the element conjugates.
  std::map<bool, ColourAverages> colourAverages;
  /// By the shell, by whether it conjugates, and by the coefficients of det(1 − tR).
  std::map<std::tuple<Shell, bool, std::vector<std::int64_t>>, GaugeFields> gaugeFields;
  /// The trace on the bilinears of a pair. Many elements have the same square or cube.
  absl::node_hash_map<std::tuple<Action, FlavourPair, Shell>, Series> bilinears;
  /// The trace on the products of mass factors, by what it does to the masses.
  std::map<std::vector<int>, Series> massProducts;
  /// By how it permutes the spaces, by the cycle, and by the power of i that it gives to M.
  std::map<std::tuple<Spaces, FlavourCycle, int>, MassMatrices> massMatrices;
};

} // namespace opbasis::count
