#include "count/fixed_flavours/quarks.hpp"

namespace opbasis::count {

Quarks::Quarks(Powers& powers)
    : powers_(powers), mostBilinears_(powers.element().order() /
                                      powers.element().model().alphabet.units(Symbol::Antiquark)),
      matrix_(powers.element(), mostBilinears_),
      groups_(powers.element(), matrix_.signOfChirality()) {}

std::vector<Summand> Quarks::products(Field field, const FlavourCycle& cycle, Shell shell) {
  const Element& g = powers_.element();
  const bool countedInPairs = field == Field::Antiquark && g.conjugates();
  std::vector<Summand> logarithm;
  for (int k = 1; k <= mostBilinears_ && !countedInPairs; ++k) {
    for (const int chirality : groups_.chiralities(cycle[0])) {
      for (const int flavour : cycle) {
        if (std::optional<Summand> term = logarithmTerm(field, flavour, chirality, k, shell)) {
          logarithm.push_back(std::move(*term));
        }
      }
    }
  }
  return exponential(logarithm, {mostBilinears_}, g.order());
}

std::optional<Summand> Quarks::logarithmTerm(Field field, int flavour, int chirality, int k,
                                             Shell shell) {
  const LetterKind& kind = kindOf(field);
  const int power = powers_.element().conjugates() ? 2 * k : k;

  // The line for the quark, and what is different for the antiquark.
  int spaceOfColour = colourSpace;
  int spaceOfFlavour = groups_.space(flavour, chirality);
  int powerOfS = k;
  int spinorChirality = chirality;
  int dimension = k * (kindOf(Field::Antiquark).dimension + kindOf(Field::Quark).dimension);
  if (kind.colour == Colour::Antitriplet) {
    spaceOfColour = dual(spaceOfColour);
    spaceOfFlavour = dual(spaceOfFlavour);
    powerOfS = -k;
    spinorChirality = -chirality;
    dimension = 0;
  }

  if (groups_.spaces().image(spaceOfFlavour, power) != spaceOfFlavour) {
    return std::nullopt;
  }
  const Number traceOnField = matrix_.trace(powerOfS, spinorChirality);
  const Number traceOnEquation = matrix_.trace(powerOfS, -spinorChirality);
  if (traceOnField.isZero() && traceOnEquation.isZero()) {
    return std::nullopt;
  }

  const Element& h = powers_.power(power);
  Series bracket = h.monomial(traceOnField, 0);
  if (shell == Shell::On) {
    const Letter equation(symbolFor(field, Nature::SpinorEquation), flavour);
    const Phase e = h.image(equation).phase;
    bracket -= h.monomial(traceOnEquation * e, power * equation.kind().dimension);
  }
  const Phase phi = h.image(Letter(kind.symbol, flavour)).phase;
  const Series prefactor = h.monomial(weightInLogarithm(kind.statistics, k) * phi, dimension);
  return Summand{prefactor * bracket * h.derivatives().stretched(power),
                 {{spaceOfColour, power}, {spaceOfFlavour, power}},
                 {k}};
}

} // namespace opbasis::count
