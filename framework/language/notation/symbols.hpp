#pragma once

// The symbols of the printed form, which its printer and its reader share.

#include "model/model.hpp"

namespace opbasis {

inline constexpr std::array<std::string_view, 7> greekIndices{"μ", "ν", "ρ", "λ", "κ", "α", "β"};
inline constexpr std::array<std::string_view, 3> latinIndices{"i", "j", "k"};
inline constexpr std::array<std::string_view, 3> tripletIndices{"ᴵ", "ᴶ", "ᴷ"};
inline constexpr std::array<std::string_view, mostColourPairs> colourIndices{"ᵃ", "ᵇ", "ᶜ",
                                                                             "ᵈ", "ᵉ", "ᶠ"};
inline constexpr std::array<std::string_view, 10> superscripts{"⁰", "¹", "²", "³", "⁴",
                                                               "⁵", "⁶", "⁷", "⁸", "⁹"};
inline constexpr std::array<std::string_view, 10> subscripts{"₀", "₁", "₂", "₃", "₄",
                                                             "₅", "₆", "₇", "₈", "₉"};

/// They follow the character that they stand on.
inline constexpr std::string_view barMark = "\u0304";
inline constexpr std::string_view tildeMark = "\u0303";
inline constexpr std::string_view slashMark = "\u0338";
bool isMark(std::string_view character);

/// A Block's own symbol, or its name if another letter of the model has that symbol too.
std::string blockSymbol(const Alphabet& alphabet, Symbol block);

/// Ψ for Psi, and so on.
std::string flavourSymbol(const std::string& name);
/// With a bar over its first character.
std::string barred(const std::string& symbol);

/// What D0 stands for.
enum class DiracOperator { Massless, Massive, Other };
DiracOperator diracOperator(const Model& model);
std::string equationSymbol(DiracOperator kind, bool actsLeft);

} // namespace opbasis
