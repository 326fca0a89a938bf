#include "indexed/markup.hpp"

#include "notation/symbols.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <utility>

namespace opbasis {
namespace {

class Unicode : public Markup {
public:
  std::string symbol(std::string_view text) const override { return std::string(text); }
  std::string barred(std::string_view text) const override {
    return opbasis::barred(std::string(text));
  }
  std::string subscript(std::string_view text) const override { return std::string(text); }
  std::string label(std::string_view text) const override { return "_" + std::string(text); }
  std::string bracedLabel(std::string_view text) const override {
    return "_{" + std::string(text) + "}";
  }
  std::string loweredDigit(int digit) const override { return std::string(subscripts.at(digit)); }
  std::string superscript(std::string_view /*text*/, std::string_view raised) const override {
    return std::string(raised);
  }
};

/// Longer ones first.
constexpr std::array<std::pair<std::string_view, std::string_view>, 54> mathematics{
    {{"D\u0338←", R"(\overleftarrow{\slashD})"},
     {"D\u0338", R"(\slashD )"},
     {"𝒟←", R"(\overleftarrow{\mathcal{D}})"},
     {"𝒟", R"(\mathcal{D})"},
     {"D←", R"(\overleftarrow{D})"},
     {"D↔", R"(\overleftrightarrow{D})"},
     {"Σ", R"(\sum )"},
     {"∂", R"(\partial )"},
     {"⊗", R"(\otimes )"},
     {"≠", R"(\neq )"},
     {"−", "-"},
     {"Ψ", R"(\Psi )"},
     {"Γ", R"(\Gamma )"},
     {"Δ", R"(\Delta )"},
     {"Θ", R"(\Theta )"},
     {"Λ", R"(\Lambda )"},
     {"Φ", R"(\Phi )"},
     {"Ω", R"(\Omega )"},
     {"α", R"(\alpha )"},
     {"β", R"(\beta )"},
     {"γ", R"(\gamma )"},
     {"δ", R"(\delta )"},
     {"ε", R"(\epsilon )"},
     {"ζ", R"(\zeta )"},
     {"η", R"(\eta )"},
     {"θ", R"(\theta )"},
     {"κ", R"(\kappa )"},
     {"λ", R"(\lambda )"},
     {"μ", R"(\mu )"},
     {"ν", R"(\nu )"},
     {"ξ", R"(\xi )"},
     {"π", R"(\pi )"},
     {"∗", R"(\ast )"},
     {"ρ", R"(\rho )"},
     {"σ", R"(\sigma )"},
     {"τ", R"(\tau )"},
     {"φ", R"(\phi )"},
     {"χ", R"(\chi )"},
     {"ψ", R"(\psi )"},
     {"ω", R"(\omega )"},
     {"⁰", "{}^0"},
     {"¹", "{}^1"},
     {"²", "{}^2"},
     {"³", "{}^3"},
     {"⁴", "{}^4"},
     {"⁵", "{}^5"},
     {"⁶", "{}^6"},
     {"⁷", "{}^7"},
     {"⁸", "{}^8"},
     {"⁹", "{}^9"},
     {"…", R"(\ldots )"},
     {"†", R"({}^\dagger{})"},
     {"×", R"(\times )"},
     {"±", R"(\pm )"}}};

const std::pair<std::string_view, std::string_view>* mathematicsAt(std::string_view text) {
  const auto* found = std::find_if(mathematics.begin(), mathematics.end(),
                                   [&](const auto& each) { return text.starts_with(each.first); });
  return found == mathematics.end() ? nullptr : found;
}

class Latex : public Markup {
public:
  std::string symbol(std::string_view text) const override {
    constexpr std::string_view tilde = "\u0303";
    if (text.ends_with(tilde) && text != tilde) {
      text.remove_suffix(tilde.size());
      return (firstCharacter(text) == text ? R"(\tilde{)" : R"(\widetilde{)") + symbol(text) + "}";
    }
    if (text.size() > 1 && isName(text)) {
      return R"(\mathrm{)" + replaced(std::string(text), "_", R"(\_)") + "}";
    }
    return characters(text);
  }
  std::string barred(std::string_view text) const override {
    return (firstCharacter(text) == text ? R"(\bar{)" : R"(\overline{)") + symbol(text) + "}";
  }
  std::string subscript(std::string_view text) const override {
    return "_{" + characters(text) + "}";
  }
  std::string superscript(std::string_view text, std::string_view /*raised*/) const override {
    return "^{" + characters(text) + "}";
  }
  std::string fraction(const std::string& numerator,
                       const std::string& denominator) const override {
    return R"(\frac{)" + numerator + "}{" + denominator + "}";
  }
  std::string inBraces(const std::string& inside) const override {
    return R"(\{)" + inside + R"(\})";
  }
  std::string squareRoot(const std::string& digits) const override {
    return R"(\sqrt{)" + digits + "}";
  }
  std::string space() const override { return R"(\,)"; }

private:
  static std::string characters(std::string_view text) {
    std::string latex;
    while (!text.empty()) {
      const auto* known = mathematicsAt(text);
      const std::string_view next = known != nullptr ? known->first : firstCharacter(text);
      const bool harmless = (isNameCharacter(next[0]) && next != "_") ||
                            contains(std::string_view("+-/,()[]<'"), next[0]);
      latex += known != nullptr ? known->second
               : harmless       ? next
                                : R"(\text{)" + escapeLatex(next) + "}";
      text.remove_prefix(next.size());
    }
    return latex;
  }
};

} // namespace

const Markup& unicodeMarkup() {
  static const Unicode markup;
  return markup;
}

const Markup& latexMarkup() {
  static const Latex markup;
  return markup;
}

std::string escapeLatex(std::string_view text) {
  bool isAfterSubscript = false;
  std::string latex;
  while (!text.empty()) {
    const auto* known = mathematicsAt(text);
    const std::string_view next = known != nullptr ? known->first : firstCharacter(text);
    const char32_t point = codePoint(next);
    isAfterSubscript = isAfterSubscript && contains(subscripts, next);
    if (known != nullptr) {
      latex += fmt::format("${}$", known->second);
    } else if (contains(subscripts, next)) {
      // The digits of O₁₂ make one subscript.
      constexpr std::string_view end = "}$";
      const bool goesOn = std::exchange(isAfterSubscript, true);
      latex.resize(latex.size() - (goesOn ? end.size() : 0));
      latex += fmt::format("{}{}{}", goesOn ? "" : "${}_{", static_cast<int>(point - U'₀'), end);
    } else if (isControl(point) || next == noBreakSpace) {
      latex += ' ';
    } else if (isTypographicDash(next)) {
      latex += next == "–" ? "--" : "-";
    } else if (contains(std::string_view("\\{}$&#^_%~<>|\"`[]"), next[0])) {
      latex += fmt::format(R"(\texttt{{\char{}}})", int{next[0]});
    } else {
      // The accented letters of Latin-1 that the standard fonts can compose.
      const bool typeable = point < 0x80 || (point >= 0xC0 && point <= 0xFF &&
                                             !contains(std::u32string_view(U"ÐðÞþ"), point));
      latex += typeable ? std::string(next) : fmt::format("(U+{:04X})", std::uint32_t{point});
    }
    text.remove_prefix(next.size());
  }
  return latex;
}

} // namespace opbasis
