#include "support/unicode.hpp"

#include <opbasis/messages.hpp>

#include <fmt/format.h>
#include <utf8.h>

#include <iconv.h>

#include <algorithm>
#include <array>

namespace opbasis {
namespace {

constexpr char32_t replacementCharacter = U'\uFFFD';

bool isAscii(char byte) {
  return static_cast<unsigned char>(byte) < 0x80;
}

/// The character of each byte from 0x80 on.
std::array<std::string, 0x80> westernCharacters() {
  std::array<std::string, 0x80> characters;
  for (std::size_t k = 0; k < characters.size(); ++k) {
    const std::string byte(1, static_cast<char>(0x80 + k));
    characters[k] = convertToUtf8(byte, "WINDOWS-1252").value_or("\uFFFD");
  }
  return characters;
}

bool isPlain(char c) {
  const auto isVisible = static_cast<unsigned char>(c - ' ') <= '~' - ' ';
  const auto isTabOrLineEnd = static_cast<unsigned char>(c - '\t') <= '\n' - '\t';
  return isVisible != isTabOrLineEnd; // It cannot be both.
}

/// How many bytes at the start can be printed as they are. All output passes here, so it goes by
/// whole blocks while it can, which the compiler tests with vector instructions.
std::size_t plainLength(std::string_view text) {
  constexpr std::size_t blockSize = 32;
  std::size_t start = 0;
  for (; start + blockSize <= text.size(); start += blockSize) {
    unsigned char plainBytes = 0;
    for (std::size_t k = 0; k < blockSize; ++k) {
      plainBytes += isPlain(text[start + k]) ? 1 : 0;
    }
    if (plainBytes != blockSize) {
      break;
    }
  }
  return std::find_if_not(text.begin() + start, text.end(), isPlain) - text.begin();
}

/// For valid UTF-8. The control characters beyond ASCII are the bytes C2 80 to C2 9F.
bool holdsControl(std::string_view text) {
  unsigned char before = 0;
  bool found = false;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    found |= isAscii(c) ? !isPlain(c) : before == 0xC2 && byte < 0xA0;
    before = byte;
  }
  return found;
}

std::string withEscapes(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const std::string_view character = firstCharacter(text);
    const char32_t point = codePoint(character);
    if (!isPlain(character[0]) && (isControl(point) || !isUtf8(character))) {
      shown += fmt::format("\\u{:04x}", std::uint32_t{point});
    } else {
      shown += character;
    }
    text.remove_prefix(character.size());
  }
  return shown;
}

} // namespace

bool isUtf8(std::string_view text) {
  return utf8::is_valid(text.begin(), text.end());
}

std::string asUtf8(std::string_view bytes) {
  std::string text;
  while (true) {
    const std::size_t valid = utf8::find_invalid(bytes.begin(), bytes.end()) - bytes.begin();
    text += bytes.substr(0, valid);
    if (valid == bytes.size()) {
      return text;
    }
    static const std::array<std::string, 0x80> western = westernCharacters();
    text += western.at(static_cast<unsigned char>(bytes[valid]) - 0x80);
    bytes.remove_prefix(valid + 1);
  }
}

std::optional<std::string> convertToUtf8(std::string_view bytes, const char* encoding) {
  std::string source(bytes);
  std::string text(3 * source.size(), '\0');
  char* in = source.data();
  char* out = text.data();
  std::size_t inLeft = source.size();
  std::size_t outLeft = text.size();
  iconv_t converter = iconv_open("UTF-8", encoding);
  const bool valid = iconv(converter, &in, &inLeft, &out, &outLeft) != static_cast<std::size_t>(-1);
  iconv_close(converter);
  text.resize(text.size() - outLeft);
  return valid ? std::optional(text) : std::nullopt;
}

std::string_view firstCharacter(std::string_view text) {
  if (text.empty() || isAscii(text[0])) {
    return text.substr(0, 1);
  }
  constexpr std::size_t longestCharacter = 4;
  const std::string_view start = text.substr(0, longestCharacter);
  const char* end = start.data();
  if (utf8::find_invalid(start.begin(), start.end()) == start.begin()) {
    return text.substr(0, 1);
  }
  utf8::unchecked::next(end);
  return {start.data(), end};
}

std::size_t characterCount(std::string_view text) {
  const std::string valid = asUtf8(text);
  return utf8::unchecked::distance(valid.begin(), valid.end());
}

char32_t codePoint(std::string_view character) {
  character = firstCharacter(character);
  return isUtf8(character) ? utf8::peek_next(character.begin(), character.end())
                           : replacementCharacter;
}

bool isControl(char32_t point) {
  return point < U' ' || (point >= 0x7F && point < 0xA0);
}

bool isTypographicDash(std::string_view character) {
  constexpr std::array<std::string_view, 4> dashes{"\u2212", "\u2013", "\u2010", "\u2011"};
  return std::find(dashes.begin(), dashes.end(), character) != dashes.end();
}

std::string plainPunctuation(std::string_view text) {
  if (std::all_of(text.begin(), text.end(), isAscii)) {
    return std::string(text);
  }
  std::string plain;
  while (!text.empty()) {
    const std::string_view character = firstCharacter(text);
    if (isTypographicDash(character)) {
      plain += '-';
    } else if (character == noBreakSpace) {
      plain += ' ';
    } else if (character != byteOrderMark) {
      plain += character;
    }
    text.remove_prefix(character.size());
  }
  return plain;
}

std::string printable(std::string_view text) {
  std::string shown;
  shown.reserve(text.size());
  while (!text.empty()) {
    const std::size_t plain = plainLength(text);
    shown += text.substr(0, plain);
    text.remove_prefix(plain);
    const std::string_view restOfLine = text.substr(0, text.find('\n'));
    if (isUtf8(restOfLine) && !holdsControl(restOfLine)) {
      shown += restOfLine;
    } else {
      shown += withEscapes(restOfLine);
    }
    text.remove_prefix(restOfLine.size());
  }
  return shown;
}

} // namespace opbasis
