#pragma once

// All text inside the program is UTF-8. These functions stand at its borders.

#include <optional>
#include <string>
#include <string_view>

namespace opbasis {

bool isUtf8(std::string_view text);

/// Keeps what is UTF-8, and reads every other byte as Latin-1 with the additions of Windows.
std::string asUtf8(std::string_view bytes);

/// Nothing if the bytes are not text in this encoding, which is named as for iconv.
std::optional<std::string> convertToUtf8(std::string_view bytes, const char* encoding);

/// The bytes of the first character. A stray byte is a character of its own.
std::string_view firstCharacter(std::string_view text);
std::size_t characterCount(std::string_view text);
/// U+FFFD for a stray byte.
char32_t codePoint(std::string_view character);
bool isControl(char32_t point);

/// Whether this is one of the dashes, or the space, that text copied from a PDF brings along.
bool isTypographicDash(std::string_view character);
inline constexpr std::string_view noBreakSpace = "\u00A0";
inline constexpr std::string_view byteOrderMark = "\uFEFF";

/// With hyphens and plain spaces for those. It is for signs, numbers and operators, not for names.
std::string plainPunctuation(std::string_view text);

} // namespace opbasis
