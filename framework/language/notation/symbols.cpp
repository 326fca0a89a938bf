#include "notation/symbols.hpp"

#include "model/eom.hpp"
#include "notation/flavour_names.hpp"
#include "support/text.hpp"

namespace opbasis {

bool isMark(std::string_view character) {
  const char32_t point = character.empty() ? 0 : codePoint(character);
  return point >= 0x300 && point < 0x370;
}

std::string blockSymbol(const Alphabet& alphabet, Symbol block) {
  const BlockTable& own = alphabet.block(block);
  if (block <= Symbol::Gamma) {
    return block == Symbol::Gamma ? "γ" : block == Symbol::Mass ? "M" : "δM";
  }
  bool taken = contains(std::array{"γ", "σ", "ε", "δ", "Σ", "Ψ", "ψ", "δM", "D", "F", "T", "tr"},
                        own.symbol) ||
               alphabet.findFlavour(own.symbol).has_value();
  for (const FlavourName name : flavourLetterNames) {
    taken = taken || (alphabet.hasFlavourGroups() && own.symbol == name.printed);
  }
  for (const BlockTable& other : alphabet.blocks()) {
    taken = taken || (&other != &own && (other.symbol == own.symbol || other.name == own.symbol));
  }
  return taken ? own.name : own.symbol;
}

std::string flavourSymbol(const std::string& name) {
  return name == "Psi" ? "Ψ" : name == "psi" ? "ψ" : name == "chi" ? "χ" : name;
}

std::string barred(const std::string& symbol) {
  return std::string(symbol).insert(firstCharacter(symbol).size(), barMark);
}

DiracOperator diracOperator(const Model& model) {
  if (model.eom.quark != standardEquations(model.alphabet, model.masses).quark) {
    return DiracOperator::Other;
  }
  return model.masses == Masses::None ? DiracOperator::Massless : DiracOperator::Massive;
}

std::string equationSymbol(DiracOperator kind, bool actsLeft) {
  const std::string letter =
      std::string(kind == DiracOperator::Other ? "𝒟" : "D\u0338") + (actsLeft ? "←" : "");
  return kind == DiracOperator::Massive ? "(" + letter + (actsLeft ? "−M)" : "+M)") : letter;
}

} // namespace opbasis
