#include "model/eom.hpp"

#include <opbasis/dirac.hpp>
#include <opbasis/error.hpp>

namespace opbasis {
namespace {

Term bilinear(const Alphabet& alphabet, int flavour, Term blocks, const Term& after) {
  alphabet.multiplyOut(blocks);
  Term term{{Symbol::Antiquark, flavour}};
  append(term, blocks);
  append(term, after);
  term.emplace_back(Symbol::Quark, flavour);
  return term;
}

Letter gamma(int mu) {
  return {Symbol::Gamma, dirac::gamma(mu)[0]};
}

/// f.D0l.f from f.D0.f, by parts.
Operator actingLeft(const Operator& action) {
  Operator result;
  for (const auto& [term, coefficient] : action) {
    const Factor factor(term);
    Term left{term.front()};
    if (!factor.right.empty()) {
      left.emplace_back(Symbol::LeftD, factor.right[0].value);
    }
    append(left, factor.blocks);
    left.push_back(term.back());
    result.add(left, factor.right.empty() ? -coefficient : coefficient);
  }
  return result;
}

Phase phaseBetween(const Operator& image, const Operator& expected, const std::string& equation) {
  for (int exponent = 0; exponent < 4; ++exponent) {
    if (image == expected.times(Phase::powerOfI(exponent))) {
      return Phase::powerOfI(exponent);
    }
  }
  throw InputError("it does not map the equation of motion of " + equation + " to itself");
}

} // namespace

Operator kineticTerm(const Alphabet& alphabet, int flavour) {
  Operator sum;
  for (int mu = 0; mu < 4; ++mu) {
    sum.add(bilinear(alphabet, flavour, {gamma(mu)}, {{Symbol::RightD, mu}}), 1);
  }
  return sum;
}

Term standardMassTerm(const Alphabet& alphabet, int flavour) {
  return bilinear(alphabet, flavour, {Symbol::Mass}, {});
}

EquationsOfMotion standardEquations(const Alphabet& alphabet, Masses masses) {
  EquationsOfMotion eom;
  for (int f = 0; f < alphabet.flavourCount(); ++f) {
    eom.quark.push_back(kineticTerm(alphabet, f));
    if (masses != Masses::None) {
      eom.quark.back().add(standardMassTerm(alphabet, f), 1);
    }
  }
  for (int mu = 0; mu < 4; ++mu) {
    for (int nu = 0; nu < 4; ++nu) {
      if (nu != mu) {
        const int sign = nu < mu ? 1 : -1;
        Term trace{
            Symbol::Trace, {Symbol::AdjointD, nu}, {Symbol::F, planeOf(mu, nu)}, Symbol::Colour};
        canonicalise(alphabet, trace);
        eom.gluon[mu].add(trace, -2 * sign);
        eom.photon[mu].add(
            {{Symbol::TotalD, nu}, Symbol::Photon, {Symbol::PhotonF, planeOf(mu, nu)}}, sign);
      }
    }
    for (int f = 0; f < alphabet.namedFlavourCount(); ++f) {
      eom.gluon[mu].add(bilinear(alphabet, f, {gamma(mu)}, {Symbol::Colour}), -1);
      eom.photon[mu].add(bilinear(alphabet, f, {gamma(mu)}, {}),
                         Number(0, -alphabet.flavours()[f].electricCharge));
    }
  }
  return eom;
}

void checkQuarkEquation(const Alphabet& alphabet, int flavour, const Operator& action) {
  bool kinetic = false;
  for (const auto& [term, coefficient] : action) {
    const std::vector<Factor> factors = factorsOf(term);
    const Factor& factor = factors[0];
    if (factor.letters.size() != term.size() || !factor.isBilinear() || factor.quark() != flavour ||
        factor.antiquark() != flavour || !factor.left.empty() || !factor.chain.empty() ||
        countOf(term, Symbol::RightEom) > 0 || alphabet.toUnits(4) != alphabet.units(term)) {
      throw InputError("each term of a quark's equation of motion must be one bilinear of that "
                       "flavour, of dimension 4, with only Blocks and D in it");
    }
    kinetic = kinetic || !factor.right.empty();
  }
  if (!kinetic) {
    throw InputError("a quark's equation of motion needs a term with D");
  }
}

void checkGluonEquation(const Alphabet& alphabet, const Operator& equation) {
  bool kinetic = false;
  for (const auto& [term, coefficient] : equation) {
    const Factor factor = factorsOf(term)[0];
    if (factor.letters.size() != term.size() || countOf(term, Symbol::DF) > 0 ||
        (factor.isBilinear() ? factor.antiquark() != factor.quark() : factor.chain.size() != 3) ||
        alphabet.toUnits(3) != alphabet.units(term)) {
      throw InputError("each term of the gluon's equation of motion must be tr(D.F.Colour), or a "
                       "bilinear of one flavour and of dimension 3 with Colour in it");
    }
    kinetic = kinetic || !factor.isBilinear();
  }
  if (!kinetic) {
    throw InputError("the gluon's equation of motion needs a term tr(D.F.Colour)");
  }
}

void deriveEomImages(const Alphabet& alphabet, const EquationsOfMotion& eom, Action& action) {
  const auto set = [&](Letter from, Letter to, Phase phase) {
    action.set(alphabet.number(from), alphabet.number(to), phase);
  };
  for (int f = 0; f < alphabet.flavourCount(); ++f) {
    const PhasedLetter quark = transform(alphabet, action, {Symbol::Quark, f});
    const Phase ofEnds = quark.phase * transform(alphabet, action, {Symbol::Antiquark, f}).phase;
    const int to = quark.letter.value;
    const bool swaps = action.conjugates();
    // Charge conjugation takes ψ̄ D0 ψ to ψ̄ D0l ψ. The phase of the whole bilinear includes those
    // of its two ends, which are not the letter's.
    const Operator expected = swaps ? actingLeft(eom.quark[to]) : eom.quark[to];
    const Phase ofBilinear = phaseBetween(transform(alphabet, action, eom.quark[f]), expected,
                                          "the quark " + alphabet.flavours()[f].name);
    const Phase phase = ofEnds.inverse() * ofBilinear;
    set({Symbol::RightEom, f}, {swaps ? Symbol::LeftEom : Symbol::RightEom, to}, phase);
    set({Symbol::LeftEom, f}, {swaps ? Symbol::RightEom : Symbol::LeftEom, to}, phase);
  }
  for (int mu = 0; mu < 4; ++mu) {
    const int to = transform(alphabet, action, {Symbol::TotalD, mu}).letter.value;
    for (const auto& [gauge, name] :
         {std::pair{Field::Gluon, "the gluon"}, {Field::Photon, "the photon"}}) {
      const Symbol equation = symbolFor(gauge, Nature::GaugeEquation);
      const Operator image = transform(alphabet, action, eom.of(gauge)[mu]);
      set({equation, mu}, {equation, to}, phaseBetween(image, eom.of(gauge)[to], name));
    }
  }
}

void deriveEomCharges(const Model& model, SpurionTable& spurion) {
  const Alphabet& alphabet = model.alphabet;
  const auto chargeOf = [&](const Term& term) {
    int sum = 0;
    for (const Letter letter : term) {
      sum += spurion.charges[alphabet.number(letter)];
    }
    return sum % spurion.modulus;
  };
  const auto check = [&](const Operator& equation) {
    for (const auto& [term, coefficient] : equation) {
      if (term[0].is(Symbol::Antiquark) && spurion.binds[term[0].value] &&
          chargeOf(term) != spurion.bilinearCharge) {
        throw InputError("it forbids a term of the equations of motion");
      }
    }
  };
  for (int f = 0; f < alphabet.flavourCount(); ++f) {
    check(model.eom.quark[f]);
    spurion.charges[alphabet.number({Symbol::LeftEom, f})] = spurion.bilinearCharge;
    spurion.charges[alphabet.number({Symbol::RightEom, f})] = spurion.bilinearCharge;
  }
  std::for_each(model.eom.gluon.begin(), model.eom.gluon.end(), check);
}

} // namespace opbasis
