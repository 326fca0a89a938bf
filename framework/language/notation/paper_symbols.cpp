#include "notation/paper_symbols.hpp"

#include "notation/flavour_names.hpp"
#include "notation/index_forms.hpp"
#include "notation/symbols.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

PaperSymbol symbolCalled(std::string_view name, PaperSymbol::Kind kind, int indices = 0) {
  return {{std::string(name), std::nullopt}, kind, indices, indices};
}

} // namespace

PaperSymbols::PaperSymbols(const Model& model) {
  addLetters(model);
  addBlocks(model.alphabet);
  for (const Flavour& flavour : model.alphabet.flavours()) {
    addFlavour(flavour.name, flavour.name);
    addFlavour(flavourSymbol(flavour.name), flavour.name);
  }
  addSynonyms(model.alphabet);
}

void PaperSymbols::addLetters(const Model& model) {
  using Kind = PaperSymbol::Kind;
  for (const LetterKind& kind : letterTable) {
    const std::string printed(kind.printed);
    if (kind.values == Values::Plane) {
      symbols_[printed] = symbolCalled(kind.name, Kind::Letter, 2);
      PaperSymbol& dual = symbols_[printed + std::string(tildeMark)] = symbols_[printed];
      dual.token.isDual = true;
    } else if (kind.values == Values::Direction) {
      const bool isDerivative = kind.nature == Nature::Derivative;
      symbols_[printed] =
          symbolCalled(kind.name, isDerivative ? Kind::Derivative : Kind::Letter, 1);
    } else if (kind.nature == Nature::SpinorEquation) {
      const std::string symbol =
          equationSymbol(diracOperator(model), kind.field == Field::Antiquark);
      symbols_[plainPunctuation(symbol)] = symbolCalled(kind.name, Kind::Letter);
    } else if (kind.nature == Nature::Generator) {
      symbols_[printed + "^"] = symbolCalled(kind.name, Kind::Generator);
      for (const std::string_view index : colourIndices) {
        symbols_[printed + std::string(index)] = symbolCalled(kind.name, Kind::Generator);
      }
    }
  }
  symbols_["D↔"] = symbolCalled(nameOf(Shorthand::BothWays), Kind::Derivative, 1);
  symbols_["σ"] = symbolCalled(nameOf(Shorthand::Sigma), Kind::Letter, 2);
}

void PaperSymbols::addBlocks(const Alphabet& alphabet) {
  using Kind = PaperSymbol::Kind;
  for (const Symbol block : alphabet.blockSymbols()) {
    const BlockTable& table = alphabet.block(block);
    PaperSymbol& symbol = symbols_[blockSymbol(alphabet, block)];
    switch (alphabet.indexForm(block)) {
    case IndexForm::Plain:
      symbol = symbolCalled(table.name, table.values[0].empty() ? Kind::Letter : Kind::WithValue);
      break;
    case IndexForm::Tensor:
      symbol = symbolCalled(table.name, Kind::Letter, tensorRank(alphabet, block));
      break;
    case IndexForm::Dirac:
      symbol = symbolCalled(table.name, Kind::Dirac, 1);
      symbol.mostIndices = block == Symbol::Gamma ? 1 : 2;
      break;
    case IndexForm::Triplet:
      symbol = symbolCalled(table.name, Kind::Triplet, 1);
      break;
    }
  }
  if (alphabet.hasFlavourGroups()) {
    for (const FlavourName name : {lambdaName, adjointMassName}) {
      symbols_[std::string(name.printed)] = symbolCalled(name.text, Kind::Letter);
    }
    PaperSymbol& source = symbols_[std::string(sourceName.printed)];
    source = symbolCalled(sourceName.text, Kind::WithValue);
    source.token.namesFlavours = true;
  }
}

void PaperSymbols::addFlavour(const std::string& symbol, const std::string& name) {
  PaperSymbol end = symbolCalled(name, PaperSymbol::Kind::End);
  end.token.part = Token::Part::Quark;
  symbols_.emplace(symbol, end);
  end.token.part = Token::Part::Antiquark;
  symbols_.emplace(barred(symbol), end);
  symbols_.emplace(replaced(barred(symbol), barMark, "\u0305"), end);
}

void PaperSymbols::addSynonyms(const Alphabet& alphabet) {
  using Kind = PaperSymbol::Kind;
  std::vector<std::pair<std::string, std::string>> synonyms{{"F^{em}", "Fem"},
                                                            {"t^", "T^"},
                                                            {"D→", "D"},

                                                            {"ψ", "Ψ"},
                                                            {barred("ψ"), barred("Ψ")},
                                                            {"ψ\u0305", barred("Ψ")},
                                                            {"Ψ", "ψ"},
                                                            {barred("Ψ"), barred("ψ")}};
  // Papers that have a photon and call the gluon G mean the photon by F.
  if (!alphabet.hasPhoton()) {
    synonyms.insert(synonyms.end(), {{"G", "F"}, {"G\u0303", "F\u0303"}});
  }
  for (const auto& [composed, letter] :
       {std::pair{"ā", "a"}, {"ē", "e"}, {"ī", "i"}, {"ō", "o"}, {"ū", "u"}}) {
    synonyms.emplace_back(composed, barred(letter));
  }
  for (const Symbol block : alphabet.blockSymbols()) {
    if (block != Symbol::Gamma && alphabet.indexForm(block) == IndexForm::Dirac) {
      synonyms.emplace_back("ξ", blockSymbol(alphabet, block));
    }
  }
  symbols_.emplace("D\u0338", symbolCalled(kindOf(Symbol::RightD).name, Kind::Slashed));
  symbols_.emplace("D\u0338←", symbolCalled(kindOf(Symbol::LeftD).name, Kind::Slashed));
  symbols_.emplace("D\u0338↔", symbolCalled(nameOf(Shorthand::BothWays), Kind::Slashed));
  synonyms.emplace_back("D\u0338→", "D\u0338");
  if (alphabet.findFlavour("t")) {
    std::erase(synonyms, std::pair<std::string, std::string>("t^", "T^"));
  }
  for (const auto& [synonym, symbol] : synonyms) {
    if (const auto known = symbols_.find(symbol); known != symbols_.end()) {
      symbols_.emplace(synonym, known->second);
    }
  }
  for (const auto& [hand, kind] :
       {std::pair<std::string, Kind>{"L", Kind::LeftProjector}, {"R", Kind::RightProjector}}) {
    for (const std::string& spelling : {"P" + hand, "P_" + hand, "P_{" + hand + "}"}) {
      symbols_.emplace(spelling, symbolCalled("", kind));
    }
  }
}

std::optional<PaperSymbols::Entry> PaperSymbols::longestIn(std::string_view text) const {
  if (text.starts_with('(')) {
    const std::string_view bracket = text.substr(0, text.find_first_of("()", 1) + 1);
    std::string tight(bracket);
    std::erase_if(tight, [](char c) { return contains(std::string_view(" \t\r\n"), c); });
    const auto known = symbols_.find(tight);
    return known != symbols_.end() ? std::optional(Entry(bracket, known->second)) : std::nullopt;
  }
  // Of two symbols that both match, the longer sorts later.
  const Entry* found = nullptr;
  for (auto each = symbols_.lower_bound(std::string(text.substr(0, 1)));
       each != symbols_.end() && text.starts_with(each->first[0]); ++each) {
    found = text.starts_with(each->first) ? &*each : found;
  }
  return found != nullptr ? std::optional(*found) : std::nullopt;
}

} // namespace opbasis
