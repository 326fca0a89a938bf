#include "quarks/term_layout.hpp"

namespace opbasis {

TermLayout::TermLayout(const FieldTheory& theory, const FieldTerm& term)
    : traces(term.traces(theory)) {
  const auto places =
      std::ranges::count_if(term.fields, [](const PlacedField& f) { return f.colour < 0; });
  epsilons = static_cast<int>(places) / theory.colours();
  const auto colourEndingAt = [&](int end) {
    const auto isAntiquark = [&](const PlacedField& field) {
      return theory[field.species].field == Field::Antiquark;
    };
    return end < 0 ? epsilonPlace(end)
                   : static_cast<int>(places + std::ranges::count_if(
                                                   std::span(term.fields).first(end), isAntiquark));
  };
  int nextPlace = 0;
  for (int k = 0; k < term.size(); ++k) {
    const Species& species = theory[term.fields[k].species];
    if (species.isMass()) {
      masses.push_back(k);
    }
    if (!species.isFermion()) {
      continue;
    }
    std::vector<Spinor>& unit = term.closesPair(k) ? units.back() : units.emplace_back();
    if (species.field == Field::Antiquark) {
      unit.push_back({k, {}, colourEndingAt(k)});
      hasPlainColours = hasPlainColours && term.fields[k].opensPair;
      continue;
    }
    const int end = term.endOfColourLine(theory, k);
    const bool isInBilinear =
        !unit.empty() && theory[term.fields[k - 1].species].field == Field::Antiquark;
    hasPlainColours = hasPlainColours && end == (isInBilinear ? k - 1 : epsilonPlace(nextPlace++));
    unit.push_back({k, term.gluonsOn(theory, k), colourEndingAt(end)});
  }
}

const std::vector<std::pair<std::string, std::string>>& raisedColourLetters() {
  static const std::vector<std::pair<std::string, std::string>> letters{
      {"a", "ᵃ"}, {"b", "ᵇ"}, {"c", "ᶜ"}, {"d", "ᵈ"}, {"e", "ᵉ"}, {"f", "ᶠ"},
      {"g", "ᵍ"}, {"h", "ʰ"}, {"p", "ᵖ"}, {"r", "ʳ"}, {"s", "ˢ"}, {"t", "ᵗ"}};
  return letters;
}

std::string colourName(int number) {
  const auto& letters = raisedColourLetters();
  return letters[number % letters.size()].first + std::string(number / letters.size(), '\'');
}

std::string raisedColourName(int number) {
  const auto& letters = raisedColourLetters();
  return letters[number % letters.size()].second + std::string(number / letters.size(), '\'');
}

MassName nameOfMass(const FieldTheory& theory, int species) {
  const Species& mass = theory[species];
  if (mass.quarkSlot == noSlot) {
    return {"m", {}};
  }
  const int row = flavourOfSlot(mass.quarkSlot);
  const FlavourGroup& group = theory.groupOf(row);
  if (group.size() == 1 && !group.chiral) {
    return {"m", {theory.flavours()[row]}};
  }
  return {theory.handOf(mass.quarkSlot) == Hand::Right ? "Mdag" : "M",
          {theory.flavours()[row], theory.flavours()[flavourOfSlot(mass.antiquarkSlot)]}};
}

} // namespace opbasis
