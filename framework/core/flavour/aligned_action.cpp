#include "flavour/aligned_action.hpp"

#include "flavour/irrep_names.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

class Aligner {
public:
  Aligner(const Alphabet& from, const Action& action, const Alphabet& to, UnderConjugation order)
      : from_(from), action_(action), to_(to),
        backwards_(action.conjugates() && order == UnderConjugation::Backwards),
        exchangesHands_(exchangesHands()) {
    for (const FlavourGroup& group : to.flavourGroups()) {
      checkImageOf(group);
    }
  }

  PhasedLetter imageOf(Letter letter) const {
    if (letter.kind().values == Values::Flavour) {
      const PhasedLetter ofFirst = before({letter.symbol, to_.groupOf(letter.value).flavours[0]});
      return {{ofFirst.letter.symbol, imageOfFlavour(letter.value)}, ofFirst.phase};
    }
    switch (letter.symbol) {
    case Symbol::MassTrace: {
      const std::optional<int> range = rangeOfTrace(letter);
      return {range ? traceOver(imageOfFlavour(*range)) : letter, {}};
    }
    case Symbol::Lambda:
      return {letter, {}};
    case Symbol::Source: {
      const MatrixEntry entry = entryOfSource(to_, letter);
      const int row = imageOfFlavour(entry.row);
      const int column = imageOfFlavour(entry.column);
      return {action_.conjugates() ? sourceAt(to_, {column, row}) : sourceAt(to_, {row, column}),
              {}};
    }
    case Symbol::MassMatrix:
      return {massMatrix(oppositeIf(exchangesHands_, handOfRows(letter))),
              before(Symbol::Mass).phase};
    case Symbol::Projector:
      return {projectorOn(oppositeIf(exchangesHands_, handOfProjector(letter)),
                          isLeftOfBlocks(letter) != action_.conjugates()),
              {}};
    default:
      return before(letter);
    }
  }

private:
  PhasedLetter before(Letter letter) const { return transform(from_, action_, letter); }

  const FlavourGroup& groupOfImage(int flavour) const {
    return to_.groupOf(before({Symbol::Quark, flavour}).letter.value);
  }

  int imageOfFlavour(int flavour) const {
    const FlavourGroup& group = to_.groupOf(flavour);
    const FlavourGroup& image = groupOfImage(group.flavours[0]);
    if (flavour == group.multiplet) {
      return image.multiplet;
    }
    const auto k =
        std::find(group.flavours.begin(), group.flavours.end(), flavour) - group.flavours.begin();
    return image.flavours[backwards_ ? group.size() - 1 - k : k];
  }

  bool exchangesHands() const {
    Phase sign;
    for (const Letter chi : to_.chirality().factors) {
      if (before(chi).letter != chi) {
        throw InputError("it does not take left-handed quarks to quarks of one hand");
      }
      sign *= before(chi).phase;
    }
    return !sign.isOne();
  }

  void checkImageOf(const FlavourGroup& group) const {
    const auto phaseOfBilinear = [this](int f) {
      return before({Symbol::Antiquark, f}).phase * before({Symbol::Quark, f}).phase;
    };
    const int first = group.flavours[0];
    const FlavourGroup& image = groupOfImage(first);
    bool fits =
        image.size() == group.size() && image.chiral == group.chiral && image.axial == group.axial;
    for (const int flavour : group.flavours) {
      fits = fits && groupOfImage(flavour) == image &&
             phaseOfBilinear(flavour) == phaseOfBilinear(first);
    }
    if (!fits) {
      throw InputError("it does not take the " + flavourGroupName(to_, group) +
                       " to a group of the same kind; put the flavours that it mixes into one "
                       "group, or leave it out");
    }
  }

  const Alphabet& from_;
  const Action& action_;
  const Alphabet& to_;
  bool backwards_;
  bool exchangesHands_;
};

} // namespace

Action alignedAction(const Alphabet& from, const Action& action, const Alphabet& to,
                     UnderConjugation order) {
  const Aligner aligner(from, action, to, order);
  Action aligned(to);
  aligned.setConjugates(action.conjugates());
  aligned.setTarget(action.target());
  for (int number = 0; number < to.size(); ++number) {
    const PhasedLetter image = aligner.imageOf(to.letter(number));
    aligned.set(number, to.number(image.letter), image.phase);
  }
  return aligned;
}

} // namespace opbasis
