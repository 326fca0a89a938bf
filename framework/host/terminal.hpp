#pragma once

// No control character of an input reaches the terminal: all output is made printable first.

#include <ostream>
#include <string>

namespace opbasis::host {

/// Passes on what is written to it, made printable.
class PrintableBuffer : public std::streambuf {
public:
  explicit PrintableBuffer(std::streambuf& destination) : destination_(destination) {}

protected:
  std::streamsize xsputn(const char* bytes, std::streamsize count) override;
  int_type overflow(int_type byte) override;
  int sync() override;

private:
  /// Passes on the first `count` bytes that wait. False if the destination fails.
  bool passOn(std::size_t count);

  std::streambuf& destination_;
  std::string waiting_;
};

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
