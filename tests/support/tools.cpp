#include "support/tools.hpp"

#include "support/text.hpp"

namespace opbasis::test {

std::string missingTools(const Texts& tools) {
  const Scratch scratch;
  Texts missing;
  for (const std::string& tool : tools) {
    if (scratch.shell("command -v " + tool).status != 0) {
      missing.push_back(tool);
    }
  }
  return join(missing, ", ");
}

void giveUpFor(const std::string& missing) {
  constexpr bool maySkip = MAY_SKIP;
  if (maySkip) {
    // scripts/test collects the lines that start like this.
    GTEST_SKIP() << "Skipped, since this is not installed: " << missing;
  }
  FAIL() << "This test needs " << missing << ". On Debian, scripts/test installs it.";
}

} // namespace opbasis::test
