#include "literature/time_reflection.hpp"

#include "notation/index_forms.hpp"
#include "terms/flavour_letters.hpp"

namespace opbasis {
namespace {

/// The values of an Algebra are taken to be unitary, so that the adjoint is the inverse.
PhasedLetter reflectedValue(const Alphabet& alphabet, Letter letter) {
  const BlockTable& table = alphabet.block(letter.symbol);
  PhasedValue adjoint = table.inverse(letter.value).value_or(PhasedValue{letter.value});
  if (letter.is(Symbol::Gamma)) {
    const PhasedValue gamma0 = valueOf(alphabet, Symbol::Gamma, IndexForm::Dirac, {{0}}).value();
    adjoint = table.product(table.product(gamma0, adjoint).value(), gamma0).value();
  }
  return {{letter.symbol, adjoint.value}, adjoint.phase};
}

Letter reflectedFlavourLetter(const Alphabet& alphabet, Letter letter) {
  switch (letter.symbol) {
  case Symbol::Source:
    return sourceAt(alphabet,
                    {entryOfSource(alphabet, letter).column, entryOfSource(alphabet, letter).row});
  case Symbol::MassMatrix:
    return massMatrix(handOfColumns(letter));
  case Symbol::Projector:
    return projectorOn(opposite(handOfProjector(letter)), !isLeftOfBlocks(letter));
  default:
    return letter;
  }
}

PhasedLetter reflectedLetter(const Alphabet& alphabet, Letter letter) {
  if (letter.isBlock() && alphabet.block(letter.symbol).kind == BlockKind::Algebra) {
    return reflectedValue(alphabet, letter);
  }
  if (letter.isInMiddle() && !letter.isBlock()) {
    return {reflectedFlavourLetter(alphabet, letter), {}};
  }
  // Θ(ψ̄ D0 ψ) = −ψ̄ D0l ψ, and dM is the difference between the two ends.
  const bool isAntiHermitian = letter.kind().colour == Colour::Adjoint;
  const bool changesSign =
      isAntiHermitian || letter.is(Nature::SpinorEquation) || letter.is(Symbol::MassDifference);
  const auto timeIndices = std::ranges::count(componentsOf(alphabet, letter).indices, 0);
  return {{letter.isBlock() ? letter.symbol : letter.kind().underC, letter.value},
          Phase::minusIf(changesSign != (timeIndices % 2 == 1))};
}

} // namespace

TimeReflection::TimeReflection(const Alphabet& alphabet)
    : alphabet_(alphabet), onLetters_(alphabet) {
  onLetters_.setConjugates(true);
  for (int number = 0; number < alphabet.size(); ++number) {
    const PhasedLetter image = reflectedLetter(alphabet, alphabet.letter(number));
    onLetters_.set(number, alphabet.number(image.letter), image.phase);
  }
}

Operator TimeReflection::of(const Operator& op) const {
  Operator conjugated;
  for (const auto& [term, coefficient] : op) {
    conjugated.add(term, coefficient.conjugate());
  }
  return transform(alphabet_, onLetters_, conjugated);
}

} // namespace opbasis
