#include "terminal.hpp"

#include <opbasis/messages.hpp>

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <iostream>

namespace opbasis::host {

std::streamsize PrintableBuffer::xsputn(const char* bytes, std::streamsize count) {
  constexpr std::size_t batch = 1 << 16;
  waiting_.append(bytes, count);
  if (waiting_.size() < batch) {
    return count;
  }
  // The rest of a character may be yet to come, so the batch ends after an ASCII one.
  const auto lastAscii = std::find_if(waiting_.rbegin(), waiting_.rend(), absl::ascii_isascii);
  return passOn(waiting_.rend() - lastAscii) ? count : 0;
}

PrintableBuffer::int_type PrintableBuffer::overflow(int_type byte) {
  const char character = traits_type::to_char_type(byte);
  const bool written = byte == traits_type::eof() || xsputn(&character, 1) == 1;
  return written ? traits_type::not_eof(byte) : traits_type::eof();
}

int PrintableBuffer::sync() {
  return passOn(waiting_.size()) ? destination_.pubsync() : -1;
}

bool PrintableBuffer::passOn(std::size_t count) {
  const std::string shown = printable(std::string_view(waiting_).substr(0, count));
  waiting_.erase(0, count);
  return destination_.sputn(shown.data(), std::ssize(shown)) == std::ssize(shown);
}

PrintableStream::~PrintableStream() {
  // Changing the buffer would forget a failure.
  const std::ios::iostate state = stream_.flush().rdstate();
  stream_.rdbuf(&original_);
  stream_.setstate(state);
}

void tell(const std::string& message) {
  constexpr std::size_t longestLine = 700;
  constexpr std::size_t longestMessage = 4000;
  std::vector<std::string> lines = absl::StrSplit(shortened(message, longestMessage), '\n');
  for (std::string& line : lines) {
    line = shortened(line, longestLine);
  }
  std::cout.flush();
  std::cerr << printable("opbasis-host: " + absl::StrJoin(lines, "\n")) << '\n';
}

} // namespace opbasis::host
