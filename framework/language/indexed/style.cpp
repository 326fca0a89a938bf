#include "indexed/style.hpp"

#include "notation/symbols.hpp"

namespace opbasis {

std::string Style::labelOf(std::size_t position) const {
  const std::string digits = std::to_string(numberOf(position));
  if (!literature) {
    return "[" + digits + "]";
  }
  std::string label = "O";
  for (const char digit : digits) {
    label += subscripts.at(digit - '0');
  }
  return label;
}

} // namespace opbasis
