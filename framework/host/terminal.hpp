#pragma once

// No control character of an input reaches the terminal: all output is made printable first.

#include "support/unicode.hpp"

#include <ostream>
#include <string>

namespace opbasis::host {

/// While it lives, what is written to the stream is made printable.
class PrintableStream {
public:
  explicit PrintableStream(std::ostream& stream)
      : stream_(stream), original_(*stream.rdbuf()), buffer_(original_) {
    stream.rdbuf(&buffer_);
  }
  PrintableStream(const PrintableStream&) = delete;
  PrintableStream& operator=(const PrintableStream&) = delete;
  ~PrintableStream();

private:
  std::ostream& stream_;
  std::streambuf& original_;
  PrintableBuffer buffer_;
};

/// A message on standard error, with its long lines cut short.
void tell(const std::string& message);

} // namespace opbasis::host
