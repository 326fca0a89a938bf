#pragma once

#include "support/fixtures.hpp"

namespace opbasis::test {

/// Whether the compiler and the libraries of this build are those of a conda environment.
constexpr bool isFromConda = FROM_CONDA;

/// Those of the programs that are not on the PATH, with commas between them.
std::string missingTools(const Texts& tools);

/// Marks the test as skipped if the build has OPBASIS_TESTS_MAY_SKIP, and as failed if not.
void giveUpFor(const std::string& missing);

} // namespace opbasis::test

/// Ends the test here unless these programs are installed. conda-forge does not have them all.
#define NEEDS_TOOLS(...)                                                                           \
  if (const std::string missing = missingTools({__VA_ARGS__}); !missing.empty()) {                 \
    return giveUpFor(missing);                                                                     \
  }
