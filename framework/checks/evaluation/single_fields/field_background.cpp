#include "evaluation/single_fields/field_background.hpp"

#include "evaluation/random_residue.hpp"

namespace opbasis::evaluation {

const SuperMatrix& diracMatrix(int gamma) {
  static const std::vector<SuperMatrix> matrices = [] {
    std::vector<SuperMatrix> all(diracMatrices, SuperMatrix(4, 4));
    for (int k = 0; k < diracMatrices; ++k) {
      for (int row = 0; row < 4; ++row) {
        const auto [column, phase] = diracEntry(k, row);
        all[k].partFor(noGenerators)[4 * row + column] = phase;
      }
    }
    return all;
  }();
  return matrices[gamma];
}

FieldBackground::FieldBackground(const FieldTheory& theory, int ofQuarks, int ofAntiquarks,
                                 std::uint64_t seed)
    : theory_(theory), ofQuarks_(ofQuarks), ofAntiquarks_(ofAntiquarks), seed_(seed) {}

FieldBackground FieldBackground::movedBy(const FieldMove& move) const {
  FieldBackground image = *this;
  image.move_ = move;
  return image;
}

std::pair<MultiIndex, Phase> FieldBackground::imageOf(MultiIndex alpha) const {
  MultiIndex image;
  Phase sign;
  for (int mu = 0; mu < 4; ++mu) {
    image = image + MultiIndex::unit(move_->motion.axis[mu], alpha[mu]);
    sign *= Phase::minusIf(move_->motion.sign[mu] < 0 && alpha[mu] % 2 == 1);
  }
  return {image, sign};
}

/// `field` is a species, or −1 − μ for the potential Aμ.
void FieldBackground::fill(std::span<Residue> entries, int field, MultiIndex alpha,
                           int generator) const {
  for (int k = 0; k < std::ssize(entries); ++k) {
    entries[k] = randomResidue(seed_, {field, static_cast<int>(alpha.bits()), generator, k});
  }
}

SuperMatrix FieldBackground::randomSpinor(int species, MultiIndex alpha) const {
  const Species& own = theory_[species];
  const bool isQuark = own.field == Field::Quark;
  const int first = isQuark ? 0 : ofQuarks_;
  SuperMatrix any(theory_.colours(), 4);
  for (int k = first; k < first + (isQuark ? ofQuarks_ : ofAntiquarks_); ++k) {
    fill(any.partFor(1U << k), species, alpha, k);
  }
  // (1 ± Γ) ψ or ψ̄ (1 ± Γ)
  const SuperMatrix& gamma = diracMatrix(own.part.gamma);
  SuperMatrix projected = any;
  projected.addProduct(any, isQuark ? gamma.transposed() : gamma, own.part.sign);
  return projected;
}

SuperMatrix FieldBackground::spinor(int species, MultiIndex alpha) const {
  if (!move_) {
    return randomSpinor(species, alpha);
  }
  // Sᵀ for a quark, and S† for an antiquark.
  const bool isQuark = theory_[species].field == Field::Quark;
  SuperMatrix fromTheRight(4, 4);
  for (int entry = 0; entry < 16; ++entry) {
    const Number& value = move_->spinor[entry % 4][entry / 4];
    fromTheRight.partFor(noGenerators)[entry] = Residue(isQuark ? value : value.conjugate());
  }
  const PhasedValue image = move_->imageOfSpecies(theory_, species);
  const auto [beta, sign] = imageOf(alpha);
  return (randomSpinor(image.value, beta) * fromTheRight).times(image.phase * sign);
}

SuperMatrix FieldBackground::potential(int mu, MultiIndex alpha) const {
  const PhasedValue direction = move_ ? move_->motion.ofDirection(mu) : PhasedValue{mu};
  const auto [beta, sign] = move_ ? imageOf(alpha) : std::pair(alpha, Phase());
  SuperMatrix matrix(theory_.colours(), theory_.colours());
  const std::span<Residue> entries = matrix.partFor(noGenerators);
  fill(entries, -1 - direction.value, beta, 0);
  entries[0] -= matrix.traceOfPart(0);
  return matrix.times(direction.phase * sign);
}

Residue FieldBackground::mass(int species) const {
  const PhasedValue image = move_ ? move_->imageOfSpecies(theory_, species) : PhasedValue{species};
  return randomResidue(seed_, {image.value}) * image.phase;
}

} // namespace opbasis::evaluation
