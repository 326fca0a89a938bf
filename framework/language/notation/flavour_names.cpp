#include "notation/flavour_names.hpp"

namespace opbasis {

FlavourName nameOfFlavourLetter(Letter letter) {
  switch (letter.symbol) {
  case Symbol::Lambda:
    return lambdaName;
  case Symbol::Source:
    return sourceName;
  case Symbol::MassMatrix:
    return handOfRows(letter) == Hand::Right ? adjointMassName : massName;
  default:
    return handOfProjector(letter) == Hand::Left ? leftProjectorName : rightProjectorName;
  }
}

bool isReservedForFlavourGroups(std::string_view name) {
  return name == singleMassName.text ||
         std::any_of(flavourLetterNames.begin(), flavourLetterNames.end(),
                     [name](FlavourName each) { return each.text == name; });
}

std::optional<int> flavourOfSingleMass(const Alphabet& alphabet, Letters factor) {
  if (factor.size() != 2 || !factor[0].is(Symbol::MassTrace) || !factor[1].is(Symbol::Mass)) {
    return std::nullopt;
  }
  const std::optional<int> range = rangeOfTrace(factor[0]);
  return range && *range < alphabet.namedFlavourCount() ? range : std::nullopt;
}

std::optional<int> writtenRange(const Alphabet& alphabet, Letters trace) {
  if (!trace[0].is(Symbol::MassTrace) ||
      (trace[1].isFlavourMatrix() && alphabet.flavourGroups().size() == 1)) {
    return std::nullopt;
  }
  return rangeOfTrace(trace[0]);
}

} // namespace opbasis
