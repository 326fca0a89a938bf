#include "reduction/masses.hpp"

#include <map>
#include <utility>

namespace opbasis {
namespace {

/// The coefficient of each sorted product of single masses and of traces within a flavour vector.
using MassPolynomial = std::map<std::vector<MassFactor>, Number>;

Term takeMasses(const Model& model, Middle& middle) {
  const auto masses =
      std::stable_partition(middle.blocks.begin(), middle.blocks.end(), [&](Letter l) {
        return model.alphabet.block(l.symbol).kind != BlockKind::Mass;
      });
  Term taken(masses, middle.blocks.end());
  middle.blocks.erase(masses, middle.blocks.end());
  return taken;
}

void addNumbers(std::vector<MassFactor>& factors, const Term& masses, int flavour) {
  for (const Letter mass : masses) {
    factors.push_back({{mass}, flavour});
  }
}

void makeDegenerate(const Model& model, Diagram& diagram) {
  std::int64_t flavours = 0;
  for (const Flavour& flavour : model.alphabet.flavours()) {
    flavours += std::ssize(flavour.members);
  }
  for (const MassFactor& trace : std::exchange(diagram.masses, {})) {
    diagram.coefficient *= flavours;
    addNumbers(diagram.masses, trace.blocks, MassFactor::allFlavours);
  }
  for (Middle& middle : diagram.bilinears) {
    addNumbers(diagram.masses, takeMasses(model, middle), MassFactor::allFlavours);
  }
}

MassPolynomial operator*(const MassPolynomial& a, const MassPolynomial& b) {
  MassPolynomial product;
  for (const auto& [left, x] : a) {
    for (const auto& [right, y] : b) {
      std::vector<MassFactor> factors = left;
      factors.insert(factors.end(), right.begin(), right.end());
      std::sort(factors.begin(), factors.end());
      product[std::move(factors)] += x * y;
    }
  }
  return product;
}

/// A trace over all flavours is a sum over the single flavours and the flavour vectors.
MassPolynomial traceByFlavour(const Model& model, const Term& masses) {
  MassPolynomial sum;
  for (int f = 0; f < model.alphabet.flavourCount(); ++f) {
    std::vector<MassFactor> factors;
    if (model.copies(f) == 1) {
      addNumbers(factors, masses, f);
    } else {
      factors.push_back({masses, f});
    }
    sum[std::move(factors)] += model.alphabet.flavourBlockSize();
  }
  return sum;
}

/// M = (m_antiquark + m_quark) / 2 and dM = (m_antiquark − m_quark) / 2.
MassPolynomial massByFlavour(Letter mass, const Middle& middle) {
  const bool difference = mass.is(Symbol::MassDifference);
  const Term number{difference ? Letter(Symbol::Mass) : mass};
  const std::vector<MassFactor> ofAntiquark{{number, middle.antiquark}};
  const std::vector<MassFactor> ofQuark{{number, middle.quark}};
  if (middle.antiquark == middle.quark) {
    return {{ofQuark, 1}};
  }
  return {{ofAntiquark, Rational(1, 2)}, {ofQuark, Rational(difference ? -1 : 1, 2)}};
}

} // namespace

void resolveMasses(const Model& model, Diagram diagram, std::vector<Diagram>& out) {
  if (model.masses == Masses::Degenerate) {
    makeDegenerate(model, diagram);
  }
  if (model.masses == Masses::Degenerate || !model.flavourIdentities) {
    out.push_back(std::move(diagram));
    return;
  }
  MassPolynomial masses{{{}, 1}};
  for (Middle& middle : diagram.bilinears) {
    if (model.copies(middle.antiquark) == 1 && model.copies(middle.quark) == 1) {
      for (const Letter mass : takeMasses(model, middle)) {
        masses = masses * massByFlavour(mass, middle);
      }
    }
  }
  for (const MassFactor& trace : diagram.masses) {
    masses = masses * traceByFlavour(model, trace.blocks);
  }
  for (const auto& [factors, coefficient] : masses) {
    Diagram& part = out.emplace_back(diagram);
    part.masses = factors;
    part.coefficient *= coefficient;
  }
}

} // namespace opbasis
