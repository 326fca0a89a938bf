#include "flavour/covariant_form.hpp"

#include <utility>

namespace opbasis {
namespace {

bool isSource(Letter letter) {
  return letter.is(Symbol::Source);
}

Term withSourceForLambda(const Alphabet& alphabet, const FlavourGroup& group, Letters word) {
  Term replaced(word.begin(), word.end());
  const Letter highest = sourceAt(alphabet, {group.flavours.back(), group.flavours.front()});
  std::replace(replaced.begin(), replaced.end(), Letter(Symbol::Lambda), highest);
  return replaced;
}

/// Each word followed by 1 = Σ_f E[f,f].
Operator timesIdentity(const Alphabet& alphabet, const Operator& words, const FlavourGroup& group) {
  Operator longer;
  for (const auto& [word, coefficient] : words) {
    for (const int f : group.flavours) {
      longer.add(joined(word, std::array{sourceAt(alphabet, {f, f})}), coefficient);
    }
  }
  return longer;
}

/// Writes the identity as a sum of sources wherever an index meets one of the other hand. `before`
/// and `after` are the hands of the indices next to the word; Hand::Both fits any.
Operator withSourcesAtGaps(const Alphabet& alphabet, const Term& word, const FlavourGroup* group,
                           Hand before, Hand after) {
  Operator words{Term()};
  const auto meet = [&](Hand next) {
    if (before != Hand::Both && next == opposite(before)) {
      words = timesIdentity(alphabet, words, *group);
    }
  };
  for (const Letter letter : word) {
    if (isSource(letter)) {
      group = &alphabet.groupOf(entryOfSource(alphabet, letter).column);
      before = Hand::Both;
    } else {
      meet(handOfRows(letter));
      before = handOfColumns(letter);
    }
    for (const auto& [start, coefficient] : std::exchange(words, {})) {
      words.add(joined(start, std::array{letter}), coefficient);
    }
  }
  meet(after);
  return words;
}

/// Leaves one source in the word, by E[a,b] W E[c,d] = E[a,d] tr(E[c,b] W), and returns those
/// traces. Nothing if the word vanishes.
std::optional<Term> splitOffTraces(const Alphabet& alphabet, Term& word) {
  Term traces;
  while (countOf(word, Symbol::Source) > 1) {
    const auto first = std::find_if(word.begin(), word.end(), isSource);
    const auto second = std::find_if(first + 1, word.end(), isSource);
    const auto [a, b] = entryOfSource(alphabet, *first);
    const auto [c, d] = entryOfSource(alphabet, *second);
    if (second != first + 1) {
      const Term inside =
          joined(std::array{sourceAt(alphabet, {c, b})}, Letters(first + 1, second));
      append(traces, massTrace(alphabet.groupOf(c).multiplet, inside));
    } else if (b != c) {
      return std::nullopt;
    }
    *first = sourceAt(alphabet, {a, d});
    word.erase(first + 1, second + 1);
  }
  return traces;
}

/// The Blocks M and dM are half the sum and half the difference of the masses on the two sides of
/// the word. Each of those is the matrix that fits the hand of its end.
Operator withMassesAround(const Operator& words, Letters masses, HandsOfEnds hands) {
  std::vector<Number> byNumberOnLeft{1};
  for (const Letter mass : masses) {
    const Number onRight = Rational(mass.is(Symbol::MassDifference) ? -1 : 1, 2);
    std::vector<Number> next(byNumberOnLeft.size() + 1);
    for (std::size_t k = 0; k < byNumberOnLeft.size(); ++k) {
      next[k] += byNumberOnLeft[k] * onRight;
      next[k + 1] += byNumberOnLeft[k] * Rational(1, 2);
    }
    byNumberOnLeft = std::move(next);
  }

  Operator sum;
  for (int onLeft = 0; onLeft < std::ssize(byNumberOnLeft); ++onLeft) {
    const int onRight = static_cast<int>(masses.size()) - onLeft;
    const Term left = alternatingMasses(hands.left, onLeft);
    const Term right = alternatingMasses(oppositeIf(onRight % 2 == 1, hands.right), onRight);
    for (const auto& [word, coefficient] : words) {
      sum.add(joined(joined(left, word), right), coefficient * byNumberOnLeft[onLeft]);
    }
  }
  return sum;
}

/// For a bilinear between multiplets that has the projector it needs. `masses` were its Blocks.
Operator withCovariantWord(const Alphabet& alphabet, Bilinear bilinear, Letters masses) {
  const FlavourGroup& group = alphabet.groupOf(bilinear.antiquark);
  const HandsOfEnds hands = handsOfEnds(alphabet, bilinear);
  Operator words(bilinear.word);
  if (bilinear.word.empty() && hands.left != oppositeIf(masses.size() % 2 == 1, hands.right)) {
    words = timesIdentity(alphabet, words, group);
  }

  Operator sum;
  for (const auto& [withMasses, x] : withMassesAround(words, masses, hands)) {
    for (const auto& [word, y] :
         withSourcesAtGaps(alphabet, withMasses, &group, hands.left, hands.right)) {
      bilinear.word = word;
      if (const std::optional<Term> traces = splitOffTraces(alphabet, bilinear.word)) {
        sum.add(joined(bilinear.letters(), *traces), x * y);
      }
    }
  }
  return sum;
}

std::vector<std::pair<Bilinear, Number>> withProjectorIfChiral(const Alphabet& alphabet,
                                                               Bilinear bilinear) {
  if (!alphabet.groupOf(bilinear.antiquark).chiral && !alphabet.groupOf(bilinear.quark).chiral) {
    return withProjectorWrittenOut(alphabet, std::move(bilinear));
  }
  std::vector<std::pair<Bilinear, Number>> parts;
  for (const Hand hand : {Hand::Left, Hand::Right}) {
    if (bilinear.hand != opposite(hand)) {
      parts.emplace_back(bilinear, 1).first.hand = hand;
    }
  }
  return parts;
}

Operator covariantBilinear(const Alphabet& alphabet, Bilinear bilinear) {
  const FlavourGroup& left = alphabet.groupOf(bilinear.antiquark);
  const FlavourGroup& right = alphabet.groupOf(bilinear.quark);
  const bool namesFlavours = bilinear.antiquark != left.multiplet ||
                             bilinear.quark != right.multiplet ||
                             (left != right && bilinear.word.empty());
  bilinear.word = namesFlavours ? Term{sourceAt(alphabet, {bilinear.antiquark, bilinear.quark})}
                                : withSourceForLambda(alphabet, left, bilinear.word);
  bilinear.antiquark = left.multiplet;
  bilinear.quark = right.multiplet;

  const auto others = std::find_if_not(bilinear.blocks.begin(), bilinear.blocks.end(),
                                       [](Letter l) { return l.isQuarkMass(); });
  const Term masses(bilinear.blocks.begin(), others);
  bilinear.blocks.erase(bilinear.blocks.begin(), others);

  Operator sum;
  for (auto& [part, coefficient] : withProjectorIfChiral(alphabet, std::move(bilinear))) {
    sum.add(withCovariantWord(alphabet, std::move(part), masses), coefficient);
  }
  return sum;
}

Operator covariantTraceOfWord(const Alphabet& alphabet, const FlavourGroup& group,
                              const Term& word) {
  const Hand before = isSource(word.back()) ? Hand::Both : handOfColumns(word.back());
  Operator sum;
  for (const auto& [filled, coefficient] :
       withSourcesAtGaps(alphabet, word, &group, before, Hand::Both)) {
    Term rest = filled;
    const std::optional<Term> traces = splitOffTraces(alphabet, rest);
    if (traces && countOf(rest, Symbol::MassMatrix) > 0) {
      sum.add(joined(massTrace(group.multiplet, rest), *traces), coefficient);
    } else if (traces) {
      const auto [row, column] = entryOfSource(alphabet, rest[0]);
      sum.add(*traces, row == column ? coefficient : 0);
    }
  }
  return sum;
}

/// tr Mⁿ with the Block M, over a multiplet or one flavour. For a chiral group it is the mean of
/// the two words that alternate.
Operator covariantTraceOfPower(const Alphabet& alphabet, int range, int power) {
  const FlavourGroup& group = alphabet.groupOf(range);
  const Term start = range == group.multiplet ? Term() : Term{sourceAt(alphabet, {range, range})};
  Operator sum;
  for (const Hand hand : handsOf(group)) {
    const Term word = joined(start, alternatingMasses(hand, power));
    sum.add(covariantTraceOfWord(alphabet, group, word), Rational(1, group.chiral ? 2 : 1));
  }
  return sum;
}

Operator covariantTrace(const Alphabet& alphabet, const Factor& trace) {
  const std::optional<int> range = rangeOfTrace(trace.letters[0]);
  if (!trace.word.empty()) {
    const FlavourGroup& group = alphabet.groupOf(range.value());
    return covariantTraceOfWord(alphabet, group, withSourceForLambda(alphabet, group, trace.word));
  }
  const int power = static_cast<int>(trace.blocks.size());
  if (range) {
    return covariantTraceOfPower(alphabet, *range, power);
  }
  // A trace over all flavours also counts the tastes.
  Operator sum;
  for (const int multiplet : alphabet.multiplets()) {
    sum.add(covariantTraceOfPower(alphabet, multiplet, power), alphabet.flavourBlockSize());
  }
  return sum;
}

} // namespace

HandsOfEnds handsOfEnds(const Alphabet& alphabet, const Bilinear& bilinear) {
  HandsOfEnds hands;
  if (alphabet.groupOf(bilinear.quark).chiral) {
    hands.right = oppositeIf(countOf(bilinear.right, Symbol::RightEom) % 2 == 1, bilinear.hand);
  }
  if (alphabet.groupOf(bilinear.antiquark).chiral) {
    const Hand beforeEquations = oppositeIf(!flipsHand(alphabet, bilinear.blocks), bilinear.hand);
    hands.left = oppositeIf(countOf(bilinear.left, Symbol::LeftEom) % 2 == 1, beforeEquations);
  }
  return hands;
}

Term alternatingMasses(Hand ofFirstRows, int count) {
  Term word;
  for (int k = 0; k < count; ++k) {
    word.push_back(massMatrix(oppositeIf(k % 2 == 1, ofFirstRows)));
  }
  return word;
}

Operator covariantForm(const Alphabet& alphabet, const Operator& op) {
  return replaceFactors(
      alphabet, op, [&](const Bilinear& bilinear) { return covariantBilinear(alphabet, bilinear); },
      [&](const Factor& trace) { return covariantTrace(alphabet, trace); });
}

} // namespace opbasis
