#include "groups/irrep_matrices.hpp"

#include "groups/irrep.hpp"

namespace opbasis {
namespace {

std::vector<Number> matrixTimesVector(const BlockMatrix& matrix,
                                      const std::vector<Number>& vector) {
  std::vector<Number> image(vector.size());
  for (std::size_t j = 0; j < vector.size(); ++j) {
    for (std::size_t i = 0; i < vector.size() && !vector[j].isZero(); ++i) {
      if (!matrix[i][j].isZero()) {
        image[i] += matrix[i][j] * vector[j];
      }
    }
  }
  return image;
}

} // namespace

std::vector<Number> unitVector(int dimension, int position) {
  std::vector<Number> vector(dimension);
  vector.at(position) = 1;
  return vector;
}

IrrepMatrices::IrrepMatrices(const FiniteGroup& group, const NamedCharacter& irrep)
    : group_(&group), dimension_(irrep.dimension()) {
  std::optional<Irrep> fromCharacter;
  if (!irrep.spinor) {
    fromCharacter.emplace(group, irrep);
  }
  for (std::size_t k = 0; k < group.generators().size(); ++k) {
    const int element = group.generatorElement(k);
    ofGenerators_.push_back(irrep.spinor
                                ? irrep.spinor->matrix(group.motion(element), group.lift(element))
                                : fromCharacter->matrix(element));
  }
}

/// The elements are numbered so that each is a generator times an earlier one.
std::vector<std::vector<Number>> IrrepMatrices::imagesOf(const std::vector<Number>& vector) const {
  std::vector<std::vector<Number>> images(group_->order());
  images[0] = vector;
  for (int element = 0; element < group_->order(); ++element) {
    for (std::size_t k = 0; k < ofGenerators_.size(); ++k) {
      std::vector<Number>& next = images[group_->multiply(group_->generatorElement(k), element)];
      if (next.empty()) {
        next = matrixTimesVector(ofGenerators_[k], images[element]);
      }
    }
  }
  return images;
}

/// The rows are orthogonal. If row i has the squared length nᵢ, then Σ_g |Dᵢ₁(g)|² ∝ 1/nᵢ.
IrrepMatrices IrrepMatrices::unitary() const {
  std::vector<Number> sums(dimension_);
  for (const std::vector<Number>& column : imagesOf(unitVector(dimension_, 0))) {
    for (int i = 0; i < dimension_; ++i) {
      sums[i] += column[i] * column[i].conjugate();
    }
  }
  IrrepMatrices scaled = *this;
  for (BlockMatrix& matrix : scaled.ofGenerators_) {
    for (int i = 0; i < dimension_; ++i) {
      for (int j = 0; j < dimension_; ++j) {
        matrix[i][j] *= Number::squareRoot((sums[j] / sums[i]).real());
      }
    }
  }
  return scaled;
}

} // namespace opbasis
