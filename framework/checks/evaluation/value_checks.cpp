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

std::vector<std::uint64_t> seedsFrom(std::mt19937_64& random, int count) {
  std::vector<std::uint64_t> seeds(count);
  std::ranges::generate(seeds, std::ref(random));
  return seeds;
}

/// The values on some random fields.
using DrawSamples =
    std::function<std::vector<std::vector<Residue>>(int pairs, std::mt19937_64& random)>;

DrawSamples inLanes(const SampledPart& part) {
  return [&part](int pairs, std::mt19937_64& random) {
    return part.valuesInLanes(pairs, seedsFrom(random, laneCount));
  };
}

DrawSamples twoAtATime(const SampledBasis& basis) {
  return [&basis](int pairs, std::mt19937_64& random) {
    return std::vector{basis.values(pairs, random(), false), basis.values(pairs, random(), false)};
  };
}

/// The position of the first operator that is a combination of earlier ones, if there is any.
std::optional<std::size_t> firstDependent(std::size_t size, int mostPairs, const DrawSamples& draw,
                                          std::mt19937_64& random,
                                          const std::function<void(std::size_t)>& reportRank) {
  ScreenedEchelon echelon;
  std::size_t rank = 0;
  for (int pairs = 0; pairs <= mostPairs; ++pairs) {
    for (int misses = 0; misses < 2 && rank < size;) {
      const std::vector<std::uint64_t> seeds = seedsFrom(random, threadCount());
      std::vector<ScreenedEchelon::Vectors> samples(seeds.size());
      parallelFor(seeds.size(), [&](std::size_t k) {
        std::mt19937_64 ownRandom(seeds[k]);
        std::ranges::transform(draw(pairs, ownRandom), std::back_inserter(samples[k]), rowOf);
        echelon.simplify(samples[k]);
      });
      for (ScreenedEchelon::Vectors& rows : samples) {
        for (const bool isNew : echelon.insertAll(std::move(rows))) {
          misses = isNew ? 0 : misses + 1;
          rank += isNew ? 1 : 0;
        }
      }
      reportRank(rank);
    }
  }
  std::vector<bool> independent(size);
  for (const Column start : echelon.starts()) {
    independent[size - 1 - start.index()] = true;
  }
  const auto found = std::find(independent.begin(), independent.end(), false);
  return found != independent.end() ? std::optional<std::size_t>(found - independent.begin())
                                    : std::nullopt;
}

} // namespace

Check checkIndependence(const SampledBasis& basis, std::mt19937_64& random,
                        const std::function<void(double)>& report) {
  const std::size_t size = basis.roles.size();
  std::size_t shownIndependent = 0;
  const auto reportRank = [&](std::size_t rank) {
    if (report) {
      report(static_cast<double>(shownIndependent + rank) / static_cast<double>(size));
    }
  };
  for (const SampledPart& part : basis.parts) {
    if (firstDependent(part.size, basis.mostPairs, inLanes(part), random, reportRank)) {
      break;
    }
    shownIndependent += part.size;
  }
  if (shownIndependent < size) {
    shownIndependent = 0;
    const DrawSamples draw = basis.whole ? inLanes(*basis.whole) : twoAtATime(basis);
    if (const auto dependent = firstDependent(size, basis.mostPairs, draw, random, reportRank)) {
      return {"independence",
              fmt::format("operator {} is a combination of earlier ones",
                          basis.firstNumber + *dependent),
              false};
    }
  }
  return {"independence", fmt::format("the rank is {} off shell, for {}", size,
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
