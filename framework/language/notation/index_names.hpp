// The names that an index can have. A Greek one runs from 0 to 3, and a Latin one from 1 to 3.
// Digits or primes after the letter make a new name: mu1, μ'.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace opbasis {

struct GreekLetter {
  /// As LaTeX spells it.
  std::string_view name;
  std::string_view character;
};

/// In the order in which papers use them as indices.
inline constexpr auto greekLetters = std::to_array<GreekLetter>(
    {{"mu", "μ"},    {"nu", "ν"},      {"rho", "ρ"},     {"sigma", "σ"}, {"lambda", "λ"},
     {"kappa", "κ"}, {"alpha", "α"},   {"beta", "β"},    {"gamma", "γ"}, {"delta", "δ"},
     {"tau", "τ"},   {"epsilon", "ε"}, {"zeta", "ζ"},    {"eta", "η"},   {"theta", "θ"},
     {"iota", "ι"},  {"xi", "ξ"},      {"omicron", "ο"}, {"pi", "π"},    {"upsilon", "υ"},
     {"phi", "φ"},   {"chi", "χ"},     {"psi", "ψ"},     {"omega", "ω"}});

/// For those who count directions from 1 to 4.
inline constexpr std::string_view directionsHint = "; directions are 0 to 3, and time is 0";

/// The lowest value of an index. Nothing if this is not the name of one.
std::optional<int> firstValue(std::string_view name);
/// Whether it is a, b or c, which only a Block with three components can have.
bool isForTripletsOnly(std::string_view name);

/// The same for μ and mu.
std::string spelledOut(std::string_view name);
/// Whether `a` comes before `b` in μ ν ρ σ λ κ α β … i j k …
bool isEarlierIndex(std::string_view a, std::string_view b);

/// An index like `name` that no one can type, and that differs for each `distinction`.
std::string privateIndex(std::string_view name, std::size_t distinction);
/// What was typed for it.
std::string typedIndex(std::string_view name);

} // namespace opbasis
