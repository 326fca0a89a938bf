#include "evaluation/value_checks.hpp"

#include "numbers/echelon.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis::evaluation {
namespace {

std::vector<std::vector<Residue>> samplesOf(const SampledBasis& basis, int pairs,
                                            std::mt19937_64& random) {
  std::vector<std::uint64_t> seeds(std::size_t{2} * threadCount());
  std::generate(seeds.begin(), seeds.end(), std::ref(random));
  std::vector<std::vector<Residue>> result(seeds.size());
  parallelFor(seeds.size(),
              [&](std::size_t k) { result[k] = basis.values(pairs, seeds[k], false); });
  return result;
}

} // namespace

Check checkIndependence(const SampledBasis& basis, std::mt19937_64& random,
                        const std::function<void(double)>& report) {
  const std::size_t size = basis.roles.size();
  Echelon<Residue> echelon;
  for (int pairs = 0; pairs <= basis.mostPairs; ++pairs) {
    for (int misses = 0; misses < 2 && echelon.rank() < size;) {
      for (const std::vector<Residue>& sample : samplesOf(basis, pairs, random)) {
        Accumulator<Residue> row;
        for (std::size_t k = 0; k < size; ++k) {
          row.add({0, size - 1 - k}, sample[k]);
        }
        misses = echelon.insert(row.take()) ? 0 : misses + 1;
      }
      if (report) {
        report(static_cast<double>(echelon.rank()) / static_cast<double>(size));
      }
    }
  }
  std::vector<bool> independent(size);
  echelon.forEachRow([&](const SparseVector<Residue>& row) {
    independent[size - 1 - row[0].column.index()] = true;
  });
  if (const auto found = std::find(independent.begin(), independent.end(), false);
      found != independent.end()) {
    return {"independence",
            fmt::format("operator {} is a combination of earlier ones",
                        basis.firstNumber + (found - independent.begin())),
            false};
  }
  return {"independence", fmt::format("the rank is {} off shell, for {}", echelon.rank(),
                                      counted(std::ssize(basis.roles), "operator"))};
}

Check checkEquationsOfMotion(const SampledBasis& basis, std::mt19937_64& random) {
  std::vector<bool> vanishes(basis.roles.size(), true);
  for (int pairs = 0; pairs <= basis.mostPairs; ++pairs) {
    const std::vector<Residue> onShell = basis.values(pairs, random(), true);
    for (std::size_t k = 0; k < onShell.size(); ++k) {
      vanishes[k] = vanishes[k] && onShell[k].isZero();
    }
  }
  std::int64_t vanishing = 0;
  for (std::size_t k = 0; k < vanishes.size(); ++k) {
    const Role role = basis.roles[k];
    // Templates that were chosen by hand need not reveal that an operator vanishes.
    if ((role == Role::Eom && !vanishes[k]) ||
        (role == Role::Basis && vanishes[k] && basis.certified)) {
      return {"equations of motion",
              fmt::format("operator {} has the role {} but {} on shell", basis.firstNumber + k,
                          roleName(role), vanishes[k] ? "vanishes" : "does not vanish"),
              false};
    }
    vanishing += role == Role::Eom ? 1 : 0;
  }
  return {"equations of motion", "fields that solve them annihilate the " +
                                     counted(vanishing, "operator") + " with the role eom"};
}

Check checkSizes(const std::string& what, const Sizes& stored, const Sizes& counted) {
  return {"count",
          fmt::format("the {} is {} ({} off shell) as stored, and {} ({}) as counted", what,
                      stored.onShell, stored.offShell, counted.onShell, counted.offShell),
          stored == counted};
}

bool mixByMatrix(std::span<const Residue> before, std::span<const Residue> after,
                 const BlockMatrix& matrix) {
  for (std::size_t j = 0; j < after.size(); ++j) {
    Residue sum;
    for (std::size_t i = 0; i < before.size(); ++i) {
      sum += before[i] * Residue(matrix[i][j]);
    }
    if (sum != after[j]) {
      return false;
    }
  }
  return true;
}

} // namespace opbasis::evaluation
