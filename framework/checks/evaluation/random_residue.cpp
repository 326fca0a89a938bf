#include "evaluation/random_residue.hpp"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace opbasis::evaluation {

Residue randomResidue(std::uint64_t seed, std::initializer_list<int> name) {
  return Residue::reduce(XXH3_64bits_withSeed(name.begin(), name.size() * sizeof(int), seed));
}

} // namespace opbasis::evaluation
