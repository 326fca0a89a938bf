#include "flavour/regrouping.hpp"

#include "flavour/covariant_form.hpp"
#include "flavour/paper_forms.hpp"

#include <utility>

namespace opbasis {
namespace {

bool haveSameGroups(const Alphabet& from, const Alphabet& to) {
  // An axial U(1) adds no letter.
  const auto alike = [](FlavourGroup a, const FlavourGroup& b) {
    a.axial = b.axial;
    return a == b;
  };
  if (!std::equal(from.flavourGroups().begin(), from.flavourGroups().end(),
                  to.flavourGroups().begin(), to.flavourGroups().end(), alike)) {
    return false;
  }
  for (int f = 0; f < from.flavourCount(); ++f) {
    if (counterpartOf(from, f, to) != f) {
      return false;
    }
  }
  return true;
}

/// Whether the operator has no flavour matrix, and `to` has all its flavours and multiplets.
bool fitsAsItIs(const Alphabet& from, const Operator& op, const Alphabet& to) {
  const auto fits = [&](Letter letter) {
    if (letter.is(Symbol::MassTrace) && rangeOfTrace(letter)) {
      return to.hasFlavourGroups() && counterpartOf(from, *rangeOfTrace(letter), to).has_value();
    }
    return letter.is(Nature::Spinor) ? counterpartOf(from, letter.value, to).has_value()
                                     : !letter.isFlavourMatrix();
  };
  return std::all_of(op.begin(), op.end(), [&](const auto& entry) {
    return std::all_of(entry.first.begin(), entry.first.end(), fits);
  });
}

/// m_f times the term, with the mass inside a bilinear that has f at one end: M + dM for the
/// antiquark, and M − dM for the quark. Nothing if no bilinear has.
std::optional<Operator> withMassInside(const Alphabet& alphabet, const Term& term, int flavour) {
  for (const Factor& factor : factorsOf(term)) {
    if (!factor.isBilinear() || (factor.antiquark() != flavour && factor.quark() != flavour)) {
      continue;
    }
    const int ofDifference = int{factor.antiquark() == flavour} - int{factor.quark() == flavour};
    Operator sum;
    for (const auto& [mass, coefficient] :
         {std::pair{Symbol::Mass, 1}, {Symbol::MassDifference, ofDifference}}) {
      Term longer = term;
      longer.insert(longer.begin() + (factor.blocks.data() - term.data()), mass);
      canonicalise(alphabet, longer);
      sum.add(std::move(longer), coefficient);
    }
    return sum;
  }
  return std::nullopt;
}

/// m_f times the term, with as few single masses as can be. That of the last flavour which no
/// bilinear has is tr M less all the others.
Operator timesMassOf(const Alphabet& alphabet, const Term& term, int flavour) {
  if (std::optional<Operator> inside = withMassInside(alphabet, term, flavour)) {
    return std::move(*inside);
  }
  for (int later = flavour + 1; later < alphabet.namedFlavourCount(); ++later) {
    if (!withMassInside(alphabet, term, later)) {
      return Operator(joined(term, massTrace(flavour, std::array{Letter(Symbol::Mass)})));
    }
  }
  Operator sum;
  sum.add(joined(term, Term{Symbol::MassTrace, Symbol::Mass}),
          Rational(1, alphabet.flavourBlockSize()));
  for (int other = 0; other < alphabet.namedFlavourCount(); ++other) {
    if (other != flavour) {
      sum.add(timesMassOf(alphabet, term, other), -1);
    }
  }
  return sum;
}

/// For an operator in named flavours.
Operator withFewestSingleMasses(const Alphabet& alphabet, const Operator& named) {
  Operator result;
  for (const auto& [term, coefficient] : named) {
    Term rest(totalDerivatives(term).begin(), totalDerivatives(term).end());
    std::vector<int> masses;
    for (const Factor& factor : factorsOf(term)) {
      if (factor.head() == Symbol::MassTrace && rangeOfTrace(factor.letters[0])) {
        masses.push_back(*rangeOfTrace(factor.letters[0]));
      } else {
        append(rest, factor.letters);
      }
    }
    Operator product(rest);
    for (const int flavour : masses) {
      for (const auto& [shorter, factor] : std::exchange(product, {})) {
        product.add(timesMassOf(alphabet, shorter, flavour), factor);
      }
    }
    result.add(replaceFactors(alphabet, product, sameBilinear, sameFactor), coefficient);
  }
  return result;
}

} // namespace

std::optional<int> counterpartOf(const Alphabet& from, int flavour, const Alphabet& to) {
  const Flavour& own = from.flavours()[flavour];
  const bool byMembers = from.hasFlavourGroups() || to.hasFlavourGroups();
  for (int f = 0; f < to.flavourCount(); ++f) {
    const Flavour& other = to.flavours()[f];
    if (byMembers ? std::is_permutation(own.members.begin(), own.members.end(),
                                        other.members.begin(), other.members.end())
                  : own.name == other.name) {
      return f;
    }
  }
  return std::nullopt;
}

Operator inFlavoursOf(const Alphabet& from, const Operator& op, const Model& to) {
  if (!from.hasFlavourGroups()) {
    return op;
  }
  Operator withoutHands = withoutProjectors(from, op);
  if (haveSameGroups(from, to.alphabet)) {
    return from.chirality().factors == to.alphabet.chirality().factors ? op : withoutHands;
  }
  if (fitsAsItIs(from, withoutHands, to.alphabet)) {
    return withoutHands;
  }
  const Operator named =
      withoutProjectors(from, namedForm(from, to.masses, covariantForm(from, op)));
  return to.alphabet.hasFlavourGroups() ? named : withFewestSingleMasses(from, named);
}

} // namespace opbasis
