#include "flavour/paper_forms.hpp"

#include "flavour/chirality.hpp"
#include "flavour/covariant_form.hpp"
#include "flavour/index_sums.hpp"
#include "flavour/ladders.hpp"

#include <utility>

namespace opbasis {
namespace {

/// m_fⁿ
Term powerOfMass(int flavour, std::size_t power) {
  Term factors;
  for (std::size_t k = 0; k < power; ++k) {
    append(factors, massTrace(flavour, std::array{Letter(Symbol::Mass)}));
  }
  return factors;
}

Term namedMasses(const IndexChoice& choice) {
  Term factors;
  for (const MassEntry& entry : choice.masses) {
    append(factors, powerOfMass(entry.at.row, 1));
  }
  return factors;
}

/// Each m_f becomes the one mass that all flavours have. That is the Block M of the first bilinear,
/// or without a bilinear the trace of M over the number of flavours.
Operator withOneMass(const Alphabet& alphabet, const Operator& op) {
  std::int64_t flavours = 0;
  for (const int multiplet : alphabet.multiplets()) {
    flavours += std::ssize(alphabet.flavours()[multiplet].members);
  }
  Operator result;
  for (const auto& [term, coefficient] : op) {
    Term rest(totalDerivatives(term).begin(), totalDerivatives(term).end());
    Term masses;
    for (const Factor& factor : factorsOf(term)) {
      append(factor.holdsFields() ? rest : masses,
             factor.holdsFields() ? factor.letters : factor.blocks);
    }
    const Factor first = factorsOf(rest)[0];
    const bool inTrace = !first.isBilinear() && !masses.empty();
    if (inTrace) {
      rest.emplace_back(Symbol::MassTrace);
    }
    rest.insert(inTrace ? rest.end() : rest.begin() + (first.blocks.data() - rest.data()),
                masses.begin(), masses.end());
    canonicalise(alphabet, rest);
    result.add(std::move(rest), coefficient * Rational(1, inTrace ? flavours : 1));
  }
  return result;
}

/// Takes the mass matrices out of each word, as numbers that all flavours share.
Operator withMassesAsNumbers(const Alphabet& alphabet, const Operator& covariant) {
  const auto ofBilinear = [](Bilinear bilinear) {
    const std::size_t power =
        std::erase_if(bilinear.word, [](Letter l) { return l.is(Symbol::MassMatrix); });
    return Operator(joined(bilinear.letters(), powerOfMass(0, power)));
  };
  const auto ofTrace = [&](const Factor& trace) {
    return Operator(powerOfMass(0, countOf(trace.word, Symbol::MassMatrix)))
        .times(std::ssize(termsOfTrace(alphabet, trace, true)));
  };
  return withOneMass(alphabet, replaceFactors(alphabet, covariant, ofBilinear, ofTrace));
}

/// Whether each term has just one source, which is the highest weight of an adjoint.
bool isAdjoint(const Alphabet& alphabet, const Operator& covariant) {
  return std::all_of(covariant.begin(), covariant.end(), [&](const auto& entry) {
    const std::vector<SourceSlots> sources = sourcesIn(alphabet, entry.first);
    if (sources.size() != 1) {
      return false;
    }
    const FlavourGroup& group = alphabet.groupOf(flavourOfSlot(sources[0].quark));
    const std::vector<Hand> hands = handsOf(group);
    return group.size() > 1 && std::any_of(hands.begin(), hands.end(), [&](Hand hand) {
             return sources[0].quark == slotOf(group.flavours.front(), hand) &&
                    sources[0].antiquark == slotOf(group.flavours.back(), hand);
           });
  });
}

Operator withLambda(const Alphabet& alphabet, const Operator& op) {
  Operator result;
  for (const auto& [term, coefficient] : op) {
    Term replaced = term;
    std::replace_if(
        replaced.begin(), replaced.end(), [](Letter l) { return l.is(Symbol::Source); },
        Symbol::Lambda);
    canonicalise(alphabet, replaced);
    result.add(std::move(replaced), coefficient);
  }
  return result;
}

bool isPowerOfVectorMass(Letters word) {
  return std::all_of(word.begin(), word.end(),
                     [](Letter l) { return l == massMatrix(Hand::Both); });
}

bool hasOneRealMass(const FlavourGroup& group) {
  return group.size() == 1 && !group.chiral;
}

Operator plainBilinear(const Alphabet& alphabet, Bilinear bilinear) {
  Term& word = bilinear.word;
  Term masses;
  while (!word.empty() && word.front().is(Symbol::MassMatrix) &&
         hasOneRealMass(alphabet.groupOf(bilinear.antiquark))) {
    append(masses, powerOfMass(bilinear.antiquark, 1));
    word.erase(word.begin());
  }
  while (!word.empty() && word.back().is(Symbol::MassMatrix) &&
         hasOneRealMass(alphabet.groupOf(bilinear.quark))) {
    append(masses, powerOfMass(bilinear.quark, 1));
    word.pop_back();
  }

  if (word.size() == 1 && word[0].is(Symbol::Source)) {
    const MatrixEntry ends = entryOfSource(alphabet, word[0]);
    bilinear.antiquark = ends.row;
    bilinear.quark = ends.column;
    word.clear();
  } else if (isPowerOfVectorMass(word)) {
    bilinear.blocks.insert(bilinear.blocks.begin(), word.size(), Symbol::Mass);
    word.clear();
  }
  return Operator(joined(bilinear.letters(), masses));
}

Operator plainTrace(const Alphabet& alphabet, const Factor& trace) {
  if (trace.word.empty() || !isPowerOfVectorMass(trace.word)) {
    return sameFactor(trace);
  }
  const int multiplet = rangeOfTrace(trace.letters[0]).value();
  const Term masses(trace.word.size(), Symbol::Mass);
  if (alphabet.groupOf(multiplet).size() == 1) {
    return Operator(powerOfMass(multiplet, masses.size()));
  }
  if (alphabet.flavourGroups().size() > 1) {
    return Operator(massTrace(multiplet, masses));
  }
  return Operator(joined(std::array{Letter(Symbol::MassTrace)}, masses))
      .times(Rational(1, alphabet.flavourBlockSize()));
}

/// Beside M or M† the projectors stay, since they say which of the two is meant.
Operator withFewerProjectors(const Alphabet& alphabet, Operator op, Projectors projectors) {
  // No paper calls (1 − γ5⊗τ5)/2 a left-handed projector.
  const bool staysInProducts = projectors == Projectors::InProducts &&
                               alphabet.chirality() == usualChirality(alphabet, false);
  bool hasProjector = false;
  for (const auto& [term, coefficient] : op) {
    if (staysInProducts && countOf(term, Symbol::Projector) > 1) {
      return op;
    }
    for (const Factor& factor : factorsOf(term)) {
      if (!factor.projector.empty() && countOf(factor.word, Symbol::MassMatrix) > 0) {
        return op;
      }
      hasProjector = hasProjector || !factor.projector.empty();
    }
  }
  if (!hasProjector) {
    return op;
  }
  Operator writtenOut = withoutProjectors(alphabet, op);
  return writtenOut.size() <= op.size() ? writtenOut : op;
}

} // namespace

Operator matrixForm(const Model& model, const Operator& covariant, Projectors projectors) {
  const Alphabet& alphabet = model.alphabet;
  Operator op =
      model.masses == Masses::Degenerate ? withMassesAsNumbers(alphabet, covariant) : covariant;
  if (isAdjoint(alphabet, covariant)) {
    op = withLambda(alphabet, op);
  }
  op = replaceFactors(
      alphabet, op, [&](const Bilinear& bilinear) { return plainBilinear(alphabet, bilinear); },
      [&](const Factor& trace) { return plainTrace(alphabet, trace); });
  return withFewerProjectors(alphabet, std::move(op), projectors);
}

Operator namedForm(const Alphabet& alphabet, Masses masses, const Operator& covariant,
                   Projectors projectors) {
  const auto ofBilinear = [&](Bilinear bilinear) {
    const Term word = std::exchange(bilinear.word, {});
    Operator sum;
    for (const IndexChoice& choice :
         entriesOfWord(alphabet, alphabet.groupOf(bilinear.antiquark), word, true)) {
      bilinear.antiquark = choice.ends.row;
      bilinear.quark = choice.ends.column;
      sum.add(joined(bilinear.letters(), namedMasses(choice)), 1);
    }
    return sum;
  };
  const auto ofTrace = [&](const Factor& trace) {
    Operator sum;
    for (const IndexChoice& choice : termsOfTrace(alphabet, trace, true)) {
      sum.add(namedMasses(choice), 1);
    }
    return sum;
  };
  const Operator named = replaceFactors(alphabet, covariant, ofBilinear, ofTrace);
  return withFewerProjectors(
      alphabet, masses == Masses::Degenerate ? withOneMass(alphabet, named) : named, projectors);
}

} // namespace opbasis
