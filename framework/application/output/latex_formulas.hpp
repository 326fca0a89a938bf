#pragma once

#include <opbasis/record.hpp>

#include <array>
#include <ostream>
#include <string>
#include <string_view>

// The LaTeX that the document, the fragment and the HTML report share. All of it needs only
// amsmath.

namespace opbasis {

struct Convention {
  std::string_view unicode;
  std::string_view latex;
};

inline constexpr std::array<Convention, 5> euclideanConventions{
    {{"σμν = (i/2)[γμ, γν]", R"(\sigma_{\mu\nu}=\frac{i}{2}[\gamma_\mu,\gamma_\nu])"},
     {"Fμν = [Dμ, Dν]", R"(F_{\mu\nu}=[D_\mu,D_\nu])"},
     {"D↔ = D − D←", R"(\overleftrightarrow{D}=D-\overleftarrow{D})"},
     {"tr(Tᵃ Tᵇ) = −δᵃᵇ/2", R"(\mathrm{tr}(T^aT^b)=-\frac12\delta^{ab})"},
     {"(DF)μ = Dν Fνμ − Tᵃ Σ ψ̄ γμ Tᵃ ψ",
      R"((DF)_\mu=D_\nu F_{\nu\mu}-T^a\sum\bar\psi\gamma_\mu T^a\psi)"}}};

/// Those as one sentence.
std::string conventionsInLatex();

/// Definitions of \operator and of what it uses. They give way to earlier ones.
std::string operatorMacros();
/// A formula that needs none of those.
std::string withoutMacros(std::string_view formula);

/// Plain text for text mode, with the irreps of H(4) set as τ with their indices.
std::string latexProse(const std::string& text);

/// The narrowest line that operators are expected to stand in.
enum class LineWidth { Page, Column };

/// An \operator{number}{formula}{note} for each operator with this role, at the start of a line.
void writeLatexOperators(std::ostream& out, const Record& record, Role role, LineWidth width);

/// What the particles of the step `hadrons` stand for. Nothing for any other result.
void writeLatexParticles(std::ostream& out, const Record& record);

} // namespace opbasis
