#include "support/files.hpp"

#include "support/text.hpp"

#include <opbasis/error.hpp>

#include <array>
#include <cstdio>
#include <cstring>
#include <memory>

namespace opbasis {
namespace {

std::optional<std::string> decode(const std::string& bytes) {
  if (bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[0] != 0 && bytes[1] == 0)) {
    return convertToUtf8(bytes, "UTF-16LE");
  }
  if (bytes.starts_with("\xFE\xFF") || (bytes.size() > 1 && bytes[0] == 0 && bytes[1] != 0)) {
    return convertToUtf8(bytes, "UTF-16BE");
  }
  return asUtf8(bytes);
}

std::string withPlainLineEnds(std::string_view text) {
  return replaced(replaced(text, "\r\n", "\n"), "\r", "\n");
}

} // namespace

std::string decodeText(const std::string& bytes, const std::string& source) {
  const auto text = decode(bytes);
  if (!text || text->find('\0') != std::string::npos) {
    throw InputError(source + ": this is not a text file");
  }
  return withPlainLineEnds(
      std::string_view(*text).substr(text->starts_with(byteOrderMark) ? byteOrderMark.size() : 0));
}

std::string readTextFile(const std::filesystem::path& file, std::int64_t mostBytes) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> in(std::fopen(file.c_str(), "rb"),
                                                           std::fclose);
  if (!in) {
    throw InputError(file.string() + ": " + std::strerror(errno));
  }
  std::string bytes;
  std::array<char, 1 << 16> buffer{};
  while (std::feof(in.get()) == 0) {
    const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), in.get());
    if (std::ferror(in.get()) != 0) {
      const std::string cause = errno == EISDIR
                                    ? "this is a directory"
                                    : std::string("it cannot be read: ") + std::strerror(errno);
      throw InputError(file.string() + ": " + cause);
    }
    bytes.append(buffer.data(), count);
    if (std::ssize(bytes) > mostBytes) {
      throw InputError(file.string() + ": the file is larger than " + std::to_string(mostBytes) +
                       " bytes; --max-file-size raises the limit");
    }
  }
  return decodeText(bytes, file.string());
}

} // namespace opbasis
