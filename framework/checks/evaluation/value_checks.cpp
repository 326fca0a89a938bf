#include "evaluation/value_checks.hpp"

#include "numbers/screened_echelon.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis::evaluation {
namespace {

/// The first operator has the highest column.
SparseVector<Residue> rowOf(const std::vector<Residue>& values) {
  SparseVector<Residue> row;
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (!values[k].isZero()) {
      row.push_back({{0, values.size() - 1 - k}, values[k]});
    }
  }
  return row;
}

ScreenedEchelon::Vectors rowsOf(const SampledBasis& basis, int pairs, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  if (!basis.valuesInLanes) {
    return {rowOf(basis.values(pairs, random(), false)),
            rowOf(basis.values(pairs, random(), false))};
  }
  std::array<std::uint64_t, laneCount> seeds{};
  std::ranges::generate(seeds, std::ref(random));
  ScreenedEchelon::Vectors rows;
  std::ranges::transform(basis.valuesInLanes(pairs, seeds), std::back_inserter(rows), rowOf);
  return rows;
}

std::vector<std::uint64_t> seedsFrom(std::mt19937_64& random, int count) {
  std::vector<std::uint64_t> seeds(count);
  std::ranges::generate(seeds, std::ref(random));
  return seeds;
}

} // namespace

Check checkIndependence(const SampledBasis& basis, std::mt19937_64& random,
                        const std::function<void(double)>& report) {
  const std::size_t size = basis.roles.size();
  ScreenedEchelon echelon;
  std::size_t rank = 0;
  for (int pairs = 0; pairs <= basis.mostPairs; ++pairs) {
    for (int misses = 0; misses < 2 && rank < size;) {
      const std::vector<std::uint64_t> seeds = seedsFrom(random, threadCount());
      std::vector<ScreenedEchelon::Vectors> samples(seeds.size());
      parallelFor(seeds.size(), [&](std::size_t k) {
        samples[k] = rowsOf(basis, pairs, seeds[k]);
        echelon.simplify(samples[k]);
      });
      for (ScreenedEchelon::Vectors& rows : samples) {
        for (const bool isNew : echelon.insertAll(std::move(rows))) {
          misses = isNew ? 0 : misses + 1;
          rank += isNew ? 1 : 0;
        }
      }
      if (report) {
        report(static_cast<double>(rank) / static_cast<double>(size));
      }
    }
  }
  std::vector<bool> independent(size);
  for (const Column start : echelon.starts()) {
    independent[size - 1 - start.index()] = true;
  }
  if (const auto found = std::find(independent.begin(), independent.end(), false);
      found != independent.end()) {
    return {"independence",
            fmt::format("operator {} is a combination of earlier ones",
                        basis.firstNumber + (found - independent.begin())),
            false};
  }
  return {"independence", fmt::format("the rank is {} off shell, for {}", rank,
                                      counted(std::ssize(basis.roles), "operator"))};
}

Check checkEquationsOfMotion(const SampledBasis& basis, std::mt19937_64& random) {
  std::vector<bool> vanishes(basis.roles.size(), true);
  const std::vector<std::uint64_t> seeds = seedsFrom(random, basis.mostPairs + 1);
  std::vector<std::vector<Residue>> values(seeds.size());
  parallelFor(seeds.size(), [&](std::size_t pairs) {
    values[pairs] = basis.values(static_cast<int>(pairs), seeds[pairs], true);
  });
  for (const std::vector<Residue>& onShell : values) {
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
