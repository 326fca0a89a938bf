#include "output/irrep_prose.hpp"

#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {

std::string withTypesetIrreps(const std::string& text, std::string (*escape)(std::string_view),
                              std::string_view pattern) {
  std::string prose = escape(text);
  if (text.find("tau") == std::string::npos) {
    return prose;
  }
  const std::string withEmptyIndex = fmt::format(fmt::runtime(pattern), "", 8);
  prose = replaced(prose, escape("tau^(8)"), replaced(withEmptyIndex, "_^", "^"));
  for (const int k : {1, 2, 3, 4}) {
    for (const int dimension : {1, 2, 3, 4, 6, 8, 12}) {
      prose = replaced(prose, escape(fmt::format("tau_{}^({})", k, dimension)),
                       fmt::format(fmt::runtime(pattern), k, dimension));
    }
  }
  return prose;
}

} // namespace opbasis
