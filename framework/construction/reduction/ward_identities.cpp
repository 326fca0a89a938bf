#include "reduction/ward_identities.hpp"

#include "flavour/factors.hpp"

#include <opbasis/dirac.hpp>

#include <utility>

namespace opbasis {
namespace {

/// Of the masses of the first `flavours` flavours.
std::vector<Term> productsOfMasses(int flavours, int degree) {
  if (degree == 0) {
    return {{}};
  }
  std::vector<Term> products;
  for (int last = 0; last < flavours; ++last) {
    for (const Term& earlier : productsOfMasses(last + 1, degree - 1)) {
      products.push_back(joined(earlier, massTrace(last, Term{Symbol::Mass})));
    }
  }
  return products;
}

/// The X.
std::vector<Term> matricesOfCurrents(const Alphabet& alphabet) {
  std::vector<Term> products{{{Symbol::Gamma, dirac::identity()[0]}},
                             {{Symbol::Gamma, dirac::gamma5()[0]}}};
  for (const Symbol algebra : alphabet.blockSymbols(BlockKind::Algebra)) {
    if (algebra == Symbol::Gamma) {
      continue;
    }
    for (const Term& start : std::exchange(products, {})) {
      for (int value = 0; value < alphabet.valueCount(algebra); ++value) {
        products.push_back(joined(start, Term{{algebra, value}}));
      }
    }
  }
  return products;
}

void addRightSide(std::vector<Operator>& zeros, const Alphabet& alphabet, FlavourPair pair,
                  const Term& x, const Term& masses) {
  const auto bilinear = [&](Term before, Letters blocks, const Term& after) {
    append(before, blocks);
    append(before, after);
    before.emplace_back(Symbol::Quark, pair.second);
    append(before, masses);
    canonicalise(alphabet, before);
    return before;
  };
  const Letter antiquark(Symbol::Antiquark, pair.first);
  zeros.emplace_back(bilinear({antiquark, {Symbol::LeftEom, pair.first}}, x, {}));
  zeros.emplace_back(bilinear({antiquark}, x, {{Symbol::RightEom, pair.second}}));
  Operator& divergence = zeros.emplace_back();
  for (int mu = 0; mu < 4; ++mu) {
    Term blocks = joined(Term{{Symbol::Gamma, dirac::gamma(mu)[0]}}, x);
    const Phase phase = alphabet.multiplyOut(blocks).value();
    divergence.add(bilinear({{Symbol::TotalD, mu}, antiquark}, blocks, {}), phase);
  }
}

} // namespace

std::vector<Operator> zerosOfWardIdentities(const Model& model, const Problem& problem,
                                            const std::set<NetFlavours>& flavours) {
  const Alphabet& alphabet = model.alphabet;
  const int unitsOfMasses =
      problem.units - alphabet.units(Symbol::Antiquark) - alphabet.units(Symbol::TotalD);
  std::vector<Operator> zeros;
  if (problem.target != Target::Action || problem.integrated != Problem().integrated ||
      model.masses == Masses::None || unitsOfMasses < 0 ||
      unitsOfMasses % alphabet.units(Symbol::Mass) != 0) {
    return zeros;
  }

  const int named = alphabet.namedFlavourCount();
  const std::vector<Term> products = productsOfMasses(
      model.masses == Masses::Degenerate ? 1 : named, unitsOfMasses / alphabet.units(Symbol::Mass));
  for (int k = 0; k < named * named; ++k) {
    const FlavourPair pair{k / named, k % named};
    if (!flavours.contains(netFlavours({pair}))) {
      continue;
    }
    for (const Term& x : matricesOfCurrents(alphabet)) {
      for (const Term& masses : products) {
        addRightSide(zeros, alphabet, pair, x, masses);
      }
    }
  }
  return zeros;
}

} // namespace opbasis
