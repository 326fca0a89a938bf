#include "evaluation/random_residue.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace opbasis::evaluation {

Residue randomResidue(std::uint64_t seed, std::initializer_list<int> name) {
  return Residue::reduce(XXH3_64bits_withSeed(name.begin(), name.size() * sizeof(int), seed));
}

void fillAtRandom(std::span<Residue> entries, std::uint64_t seed, std::initializer_list<int> name) {
  const std::uint64_t ownSeed = XXH3_64bits_withSeed(name.begin(), name.size() * sizeof(int), seed);
  for (std::uint64_t k = 0; k < entries.size(); ++k) {
    entries[k] = Residue::reduce(XXH3_64bits_withSeed(&k, sizeof k, ownSeed));
  }
}

} // namespace opbasis::evaluation
