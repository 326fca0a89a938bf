#include "notation/paper_mistakes.hpp"

#include "notation/flavour_word.hpp"
#include "notation/index_names.hpp"
#include "notation/symbols.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

/// Up to 2. A generator counts as that many, since it can stand in a trace with one field strength.
int fieldStrengthsIn(const Expression& node) {
  if (node.is(Expression::Kind::Token)) {
    return node.token.is(Symbol::Colour) ? 2
                                         : int{node.token.gaugeField(Colour::Adjoint).has_value()};
  }
  int fields = 0;
  for (const Expression& part : node.parts) {
    fields = std::min(2, fields + fieldStrengthsIn(part) * node.power);
  }
  return fields;
}

bool actsOnSpin(const Alphabet& alphabet, const Expression& node) {
  const Token& token = node.token;
  const auto acts = [&](const Expression& part) { return actsOnSpin(alphabet, part); };
  return alphabet.findBlock(token.name) == Symbol::Gamma || token.is(Shorthand::Sigma) ||
         handOfToken(alphabet, token) || std::ranges::any_of(node.parts, acts);
}

void checkIndexCount(const Reading& reading, const PaperSymbol& symbol,
                     const ScriptReader::Scripts& scripts) {
  Scanner& scanner = reading.scanner;
  const auto count = std::ssize(scripts.indices);
  if (count < symbol.leastIndices && scripts.powerAt) {
    scanner.failAsAmbiguous(*scripts.powerAt, "a power or a component",
                            "a power, which is written out, as in Fμν Fμν",
                            "a component, which stands on or below the line, as in γ2");
  }
  if (count < symbol.leastIndices) {
    scanner.fail(scanner.position(),
                 scanner.rest().starts_with("·")
                     ? "write the indices of this product out, as in σμν Fμν or γk Dk"
                     : "expected an index here, such as μ, i or 0");
  }
  if (count > (symbol.kind == PaperSymbol::Kind::Dirac ? 2 : symbol.mostIndices)) {
    scanner.fail(
        symbol.token.position,
        symbol.token.gaugeField(Colour::Adjoint)
            ? "the gluon's F is a matrix and has no colour index: Fᵃ Tᵃ is F, and Fᵃ Fᵃ is "
              "−2 tr(F F). The photon's is Fem"
            : "this symbol has too many indices");
  }
}

} // namespace

void refuseUnknownSymbol(const Reading& reading) {
  const Alphabet& alphabet = reading.model.alphabet;
  Scanner& scanner = reading.scanner;
  const std::size_t start = scanner.position();
  const std::string_view rest = scanner.rest();
  const std::string_view first = firstCharacter(rest);
  if (firstCharacter(rest.substr(first.size())) == barMark) {
    std::vector<std::string> names;
    for (const Flavour& flavour : alphabet.flavours()) {
      names.push_back(flavourSymbol(flavour.name));
    }
    scanner.fail(start, names.empty() ? "the model has no flavours, so no bilinears"
                                      : unknownName("flavour", std::string(first), names));
  }
  for (const std::string_view projector : {"P_+", "P_-", "P_±", "P_{+}", "P_{-}", "P_{±}"}) {
    if (rest.starts_with(projector)) {
      scanner.failAsAmbiguous(start, "a projector on a chirality or on a parity", "(1 ± γ5)/2",
                              "(1 ± γ0)/2");
    }
  }
  if (first == "m" && !alphabet.flavours().empty()) {
    scanner.failAsAmbiguous(start, "the mass of this quark or that of the sea",
                            "M, inside the bilinear", "tr(M)");
  }
  for (const auto& [text, advice] : std::initializer_list<std::pair<std::string_view, const char*>>{
           {"h.c", "write the conjugate term out"},
           {"e_", "write the charge of each flavour as a number"},
           {"f^", "write a commutator of matrices in place of the structure constants"},
           {"G", "in a model with a photon, write F for the gluon and Fem for the photon"},
           {"_",
            "only V−A and V+A can stand below a bracket; write other Dirac matrices inside it"}}) {
    if (rest.starts_with(text)) {
      scanner.fail(start, advice);
    }
  }
  if (first == "g" || first == "a") {
    scanner.fail(start, "leave out the coupling and the lattice spacing: here D = ∂ + A, and an "
                        "operator has no factor g or a");
  }
  scanner.fail(start, "expected a symbol of this model, as in Ψ̄ γμ Dμ Ψ; or join names by dots, "
                      "as in Psi.Gamma[mu].D[mu].Psi");
}

void checkIndices(const Reading& reading, const PaperSymbol& symbol,
                  const ScriptReader::Scripts& scripts) {
  const bool isDirac = symbol.kind == PaperSymbol::Kind::Dirac;
  const std::size_t position = symbol.token.position;
  if (isDirac && (contains(scripts.indices, "L") || contains(scripts.indices, "R"))) {
    reading.scanner.failAsAmbiguous(position, "a chiral γ with or without a factor 2",
                                    "γμ (1 ∓ γ5)", "γμ P_L or γμ P_R");
  }
  checkIndexCount(reading, symbol, scripts);
  for (const std::string& index : scripts.indices) {
    if (!firstValue(index) && !(isDirac && index == "5") &&
        !contains(std::array{"0", "1", "2", "3"}, index)) {
      reading.scanner.fail(position,
                           fmt::format("this symbol has no index '{}'{}", index, directionsHint));
    }
  }
}

void checkTensorProduct(const Reading& reading, const Expression& left, const Expression& right) {
  const Alphabet& alphabet = reading.model.alphabet;
  if (actsOnSpin(alphabet, right) &&
      (left.is(Expression::Kind::Number) || actsOnSpin(alphabet, left))) {
    reading.scanner.failAsAmbiguous(right.position, "a matrix in taste or in spin",
                                    "one in taste, which is written τ or ξ",
                                    "one in spin, which stands left of the ⊗");
  }
}

void checkPowerOfTrace(const Reading& reading, const Expression& inside) {
  if (fieldStrengthsIn(inside) == 1) {
    reading.scanner.failAsAmbiguous(reading.scanner.here(), "a power inside or outside the trace",
                                    "tr((…)²)", "(tr(…))², which vanishes");
  }
}

} // namespace opbasis
