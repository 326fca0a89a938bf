#include "terminal.hpp"

#include "support/text.hpp"

#include <iostream>

namespace opbasis::host {

PrintableStream::~PrintableStream() {
  // Changing the buffer would forget a failure.
  const std::ios::iostate state = stream_.flush().rdstate();
  stream_.rdbuf(&original_);
  stream_.setstate(state);
}

void tell(const std::string& message) {
  constexpr std::size_t longestLine = 700;
  constexpr std::size_t longestMessage = 4000;
  std::vector<std::string> lines = split(shortened(message, longestMessage), '\n');
  for (std::string& line : lines) {
    line = shortened(line, longestLine);
  }
  std::cout.flush();
  std::cerr << printable("opbasis-host: " + join(lines, "\n")) << '\n';
}

} // namespace opbasis::host
