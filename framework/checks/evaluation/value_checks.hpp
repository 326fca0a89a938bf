// The checks that need nothing of a basis but the values of its operators.
#pragma once

#include "count/count.hpp"
#include "numbers/residue.hpp"

#include <opbasis/check.hpp>
#include <opbasis/result.hpp>

#include <functional>
#include <random>
#include <span>

namespace opbasis::evaluation {

/// Some operators of a basis.
struct SampledPart {
  std::size_t size = 0;
  /// Their values off shell, on the random fields of `laneCount` seeds at once.
  std::function<std::vector<std::vector<Residue>>(int pairs, std::span<const std::uint64_t> seeds)>
      valuesInLanes;
};

struct SampledBasis {
  std::vector<Role> roles;
  bool certified = false;
  /// What findings call the first operator.
  std::size_t firstNumber = 0;
  /// Of Grassmann generators. Each number up to this one is tried.
  int mostPairs = 0;
  /// The value of each operator on random fields. Several threads call it at once.
  std::function<std::vector<Residue>(int pairs, std::uint64_t seed, bool onShell)> values;
  /// If there are any, the basis is independent if each of these is. They are quicker to check.
  std::vector<SampledPart> parts = {};
  /// If set, it is used instead of `values` to find an operator that depends on earlier ones.
  std::optional<SampledPart> whole = {};
};

/// Each sample is a row, and the operators are the columns, the first one highest. Samples are
/// drawn until two in a row leave the rank as it is.
Check checkIndependence(const SampledBasis& basis, std::mt19937_64& random,
                        const std::function<void(double)>& report);

Check checkEquationsOfMotion(const SampledBasis& basis, std::mt19937_64& random);

/// `what` is "size", or whatever else has been counted.
Check checkSizes(const std::string& what, const Sizes& stored, const Sizes& counted);

/// Whether afterⱼ = Σᵢ beforeᵢ matrixᵢⱼ for each j.
bool mixByMatrix(std::span<const Residue> before, std::span<const Residue> after,
                 const BlockMatrix& matrix);

} // namespace opbasis::evaluation
