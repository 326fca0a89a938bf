#include "flavour/continuous.hpp"

#include "flavour/factors.hpp"
#include "support/text.hpp"
#include "terms/formal_span.hpp"

#include <opbasis/dirac.hpp>
#include <opbasis/error.hpp>

namespace opbasis {
namespace {

Letter gammaWith(const Value& value) {
  return {Symbol::Gamma, value[0]};
}

/// Adds the term with another bilinear in place of `factor`, whose Blocks are not yet multiplied
/// out.
void addWithBilinear(Operator& sum, const Alphabet& alphabet, const Term& term,
                     const Factor& factor, Bilinear bilinear, const Number& coefficient) {
  if (const std::optional<Phase> phase = alphabet.multiplyOut(bilinear.blocks)) {
    Term changed = joined({term.data(), factor.letters.data()}, bilinear.letters());
    append(changed, {factor.letters.data() + factor.letters.size(), term.data() + term.size()});
    canonicalise(alphabet, changed);
    sum.add(std::move(changed), coefficient * *phase);
  }
}

/// The values of an Algebra are unitary, so that A† = A⁻¹.
Operator adjointOf(const Alphabet& alphabet, const Operator& generator) {
  Operator adjoint;
  for (const auto& [term, coefficient] : generator) {
    Bilinear bilinear{Factor(term)};
    std::swap(bilinear.antiquark, bilinear.quark);
    Phase phase;
    for (Letter& block : bilinear.blocks) {
      const PhasedValue inverse = alphabet.block(block.symbol).inverse(block.value).value();
      block = {block.symbol, inverse.value};
      phase *= inverse.phase;
    }
    adjoint.add(bilinear.letters(), coefficient.conjugate() * phase);
  }
  return adjoint;
}

Operator timesGammaOnLeft(const Alphabet& alphabet, int mu, const Operator& bilinears) {
  Operator product;
  for (const auto& [term, coefficient] : bilinears) {
    Bilinear bilinear{Factor(term)};
    bilinear.blocks.insert(bilinear.blocks.begin(), gammaWith(dirac::gamma(mu)));
    addWithBilinear(product, alphabet, term, Factor(term), bilinear, coefficient);
  }
  return product;
}

/// A generator transforms as its current ψ̄γμXψ does.
Operator imageOfGenerator(const Alphabet& alphabet, const Action& action,
                          const Operator& generator) {
  const int mu = transform(alphabet, action, {Symbol::TotalD, 0}).letter.value;
  return timesGammaOnLeft(alphabet, mu,
                          transform(alphabet, action, timesGammaOnLeft(alphabet, 0, generator)));
}

void checkTermOfGenerator(const Model& model, const Term& term) {
  const Alphabet& alphabet = model.alphabet;
  const Factor factor = factorsOf(term)[0];
  const auto isInvertible = [&](Letter l) {
    const BlockTable& table = alphabet.block(l.symbol);
    return table.kind == BlockKind::Algebra && table.inverse(l.value).has_value();
  };
  if (!factor.isBilinear() || factor.blocks.size() + 2 != term.size() ||
      !std::all_of(factor.blocks.begin(), factor.blocks.end(), isInvertible) ||
      !(isAxialTerm(term) || contains(term, gammaWith(dirac::identity())))) {
    throw InputError(
        "each term of a generator must be one bilinear that holds only invertible values of "
        "Algebra Blocks, with the Dirac matrix 1 or γ5");
  }

  const Flavour& antiquark = alphabet.flavours()[factor.antiquark()];
  const Flavour& quark = alphabet.flavours()[factor.quark()];
  if (model.massesDiffer(factor.antiquark(), factor.quark())) {
    throw InputError(
        "it mixes " + antiquark.name + " with " + quark.name +
        ", whose masses differ; write 'masses: degenerate', or use 'flavour_symmetry'");
  }
  if (antiquark.members.size() != quark.members.size() ||
      antiquark.electricCharge != quark.electricCharge) {
    throw InputError("it mixes " + antiquark.name + " with " + quark.name +
                     ", which differ in size or in electric charge");
  }
  for (const SpurionTable& spurion : model.spurions) {
    int charge = 0;
    for (const Letter block : factor.blocks) {
      charge += spurion.charges[alphabet.number(block)];
    }
    if (charge % spurion.modulus != 0 ||
        spurion.binds[factor.antiquark()] != spurion.binds[factor.quark()]) {
      throw InputError("it takes operators that the spurion " + spurion.name +
                       " allows to ones that it forbids");
    }
  }
}

void checkKeepsEquations(const Model& model, const Operator& generator) {
  const Operator action = model.eom.quarkAction();
  const auto keeps = [&](const Operator& op) {
    return variation(model.alphabet, generator, op).isZero();
  };
  if (!keeps(action) || !std::all_of(model.eom.gluon.begin(), model.eom.gluon.end(), keeps)) {
    throw InputError(
        "the equations of motion break it; a symmetry that the masses break needs 'masses: none', "
        "or 'flavour_symmetry'");
  }
}

} // namespace

bool isAxialTerm(const Term& term) {
  return contains(term, gammaWith(dirac::gamma5()));
}

Operator variation(const Alphabet& alphabet, const Operator& generator, const Operator& op) {
  Operator sum;
  for (const auto& [term, coefficient] : op) {
    for (const Factor& factor : factorsOf(term)) {
      for (const auto& [matrix, weight] : generator) {
        const Factor x(matrix);
        // X turns into X̄ and back each time that it passes an equation of motion.
        const auto signAfter = [axial = isAxialTerm(matrix)](int bars) {
          return axial && bars % 2 == 1 ? -1 : 1;
        };
        if (factor.isBilinear() && factor.quark() == x.antiquark()) {
          Bilinear varied(factor);
          varied.quark = x.quark();
          varied.blocks = joined(factor.blocks, x.blocks);
          addWithBilinear(sum, alphabet, term, factor, varied,
                          coefficient * weight *
                              signAfter(countOf(factor.right, Symbol::RightEom)));
        }
        if (factor.isBilinear() && factor.antiquark() == x.quark()) {
          Bilinear varied(factor);
          varied.antiquark = x.antiquark();
          varied.blocks = joined(x.blocks, factor.blocks);
          addWithBilinear(sum, alphabet, term, factor, varied,
                          -coefficient * weight *
                              signAfter(1 + countOf(factor.left, Symbol::LeftEom)));
        }
      }
    }
  }
  return sum;
}

Operator invariantPart(const Model& model, const Operator& op) {
  if (model.continuous.empty()) {
    return op;
  }
  const Alphabet& alphabet = model.alphabet;
  const auto sumOfSquares = [&](const Operator& each) {
    Operator sum;
    for (const ContinuousGenerator& generator : model.continuous) {
      sum.add(variation(alphabet, adjointOf(alphabet, generator.matrix),
                        variation(alphabet, generator.matrix, each)),
              1);
    }
    return sum;
  };
  return partInKernel(sumOfSquares, op);
}

void addContinuousGenerator(Model& model, const ContinuousGenerator& generator) {
  FormalSpan span;
  for (const ContinuousGenerator& earlier : model.continuous) {
    span.add(earlier.matrix);
  }
  std::vector<Operator> pending{generator.matrix};
  for (std::size_t next = 0; next < pending.size(); ++next) {
    const Operator matrix = pending[next];
    if (span.add(matrix)) {
      continue;
    }
    for (const auto& [term, coefficient] : matrix) {
      checkTermOfGenerator(model, term);
    }
    checkKeepsEquations(model, matrix);
    model.continuous.push_back({generator.name, matrix});
    pending.push_back(adjointOf(model.alphabet, matrix));
    for (const Generator& finite : model.group.generators()) {
      pending.push_back(imageOfGenerator(model.alphabet, finite.action, matrix));
    }
  }
}

} // namespace opbasis
