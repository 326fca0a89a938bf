#include "hadrons/hadron_symmetry.hpp"

#include "groups/irrep_matrices.hpp"
#include "groups/irrep_spin.hpp"

namespace opbasis {
namespace {

GroupChoice littleGroupChoice(const Momentum& momentum, bool isDouble) {
  GroupChoice choice;
  choice.momentum = momentum;
  choice.isDouble = isDouble;
  return choice;
}

GroupChoice choiceFor(const HadronProblem& problem) {
  return littleGroupChoice(problem.totalMomentum(), problem.hasHalfIntegerSpin());
}

int elementWithLift(const FiniteGroup& cover, const Motion& motion, const SpinLift& lift) {
  for (int element = 0; element < cover.order(); ++element) {
    if (cover.motion(element) == motion && cover.lift(element) == lift) {
      return element;
    }
  }
  throw std::logic_error("a little group is no part of the cubic group");
}

} // namespace

Symmetry symmetryAtRest(const Model& model) {
  return {model, littleGroupChoice({0, 0, 0}, true)};
}

Momentum imageOfMomentum(const Motion& motion, const Momentum& p) {
  Momentum image{};
  for (int k = 1; k <= 3; ++k) {
    image.at(motion.axis[k] - 1) = motion.sign[k] * p[k - 1];
  }
  return image;
}

std::vector<BlockMatrix> unitaryMatrices(const FiniteGroup& group, const NamedCharacter& irrep) {
  const IrrepMatrices unitary = IrrepMatrices(group, irrep).unitary();
  const int rows = irrep.dimension();
  std::vector<BlockMatrix> matrices(group.order(), BlockMatrix(rows, std::vector<Number>(rows)));
  for (int column = 0; column < rows; ++column) {
    const std::vector<std::vector<Number>> images = unitary.imagesOf(unitVector(rows, column));
    for (int element = 0; element < group.order(); ++element) {
      for (int row = 0; row < rows; ++row) {
        matrices[element][row][column] = images[element][row];
      }
    }
  }
  return matrices;
}

HadronSymmetry::HadronSymmetry(const Model& model, const HadronProblem& problem)
    : atRest_(symmetryAtRest(model)), little_(model, choiceFor(problem)) {
  for (const NamedCharacter& irrep : little_.table().irreps) {
    if (irrep.hasHalfIntegerSpin == problem.hasHalfIntegerSpin()) {
      irreps_.push_back(&irrep);
    }
  }
  if (!problem.irrep.empty()) {
    irreps_ = {&findIrrepWithSpin(little_, choiceFor(problem), problem.irrep)};
  }
  for (int element = 0; element < group().order(); ++element) {
    const Motion& motion = group().motion(element);
    const SpinLift lift = group().isDouble() ? group().lift(element) : SpinLift(motion);
    elements_.push_back(elementWithLift(atRest_.group(), motion, lift));
  }
  for (const Particle& particle : problem.particles) {
    particles_.push_back(&atRest_.table().irreps[atRest_.table().find(particle.irrep)]);
    matrices_.push_back(unitaryMatrices(atRest_.group(), *particles_.back()));
  }
}

const BlockMatrix& HadronSymmetry::matrixOf(int particle, int element) const {
  return matrices_[particle][elements_[element]];
}

const Number& HadronSymmetry::characterOf(int particle, int element, int n) const {
  int power = 0;
  for (int k = 0; k < n; ++k) {
    power = atRest_.group().multiply(power, elements_[element]);
  }
  return particles_[particle]->values[atRest_.group().classOf(power)];
}

} // namespace opbasis
