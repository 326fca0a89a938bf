#include "invariants/row_projector.hpp"

#include "numbers/residue.hpp"
#include "support/stopping.hpp"

namespace opbasis {
namespace {

constexpr int noSingleSpinor = -1;

int singleSpinorOf(const FieldTheory& theory, const FieldTerm& term) {
  for (int k = 0; k < term.size(); ++k) {
    if (standsAlone(theory, term, k)) {
      return k;
    }
  }
  return noSingleSpinor;
}

} // namespace

RowProjector::RowProjector(const FieldTheory& theory, const FieldSymmetry& symmetry,
                           const std::vector<Number>& rows)
    : theory_(theory), symmetry_(symmetry) {
  if (symmetry.isLikeQuark()) {
    tabulateAsQuark(rows);
  } else {
    tabulate(rows);
  }
}

/// The coefficient of g in P(e₁, j) is proportional to χ(g)* Sⱼ₁*.
void RowProjector::tabulateAsQuark(const std::vector<Number>& rows) {
  scales_ = {1};
  const auto coefficients = symmetry_.coefficients(unitVector(symmetry_.rows(), 0));
  for (std::size_t k = 0; k < coefficients.size(); ++k) {
    const auto j =
        std::ranges::find_if_not(coefficients[k], &Number::isZero) - coefficients[k].begin();
    const Number sign = coefficients[k][j] / symmetry_.moves()[k].spinor[j][0].conjugate();
    Weights& ofMove = weights_.emplace_back(1);
    for (std::size_t row = 0; row < rows.size(); ++row) {
      ofMove[0][0].at(row) = sign * rows[row];
    }
  }
}

void RowProjector::tabulate(const std::vector<Number>& rows) {
  scales_.resize(symmetry_.rows());
  std::vector<Number> inverses(scales_.size());
  const auto coefficients = symmetry_.coefficients(rows);
  for (std::size_t k = 0; k < coefficients.size(); ++k) {
    Weights& ofMove = weights_.emplace_back(scales_.size());
    for (std::size_t j = 0; j < scales_.size(); ++j) {
      for (int entry = 0; entry < 16 && !coefficients[k][j].isZero(); ++entry) {
        const Number moving = symmetry_.hasSpinor()
                                  ? symmetry_.moves()[k].spinor[entry / 4][entry % 4]
                                  : Number(entry == 0 ? 1 : 0);
        if (moving.isZero()) {
          continue;
        }
        const Number weight = coefficients[k][j] * moving;
        if (scales_[j].isZero()) {
          scales_[j] = weight;
          inverses[j] = weight.inverse();
        }
        ofMove[j][entry / 4][entry % 4] = weight * inverses[j];
      }
    }
  }
}

bool RowProjector::fitsResidues() const {
  return std::ranges::all_of(weights_, [](const Weights& ofMove) {
    return std::ranges::all_of(ofMove, [](const auto& matrix) {
      return std::ranges::all_of(
          matrix, [](const auto& row) { return std::ranges::all_of(row, Residue::hasImage); });
    });
  });
}

std::vector<FieldTerm> RowProjector::variantsOf(const FieldTerm& term) const {
  const int single = singleSpinorOf(theory_, term);
  if (single == noSingleSpinor) {
    return {term};
  }
  // The upper components of Γψ and of γ0Γψ are the same, so two rows need only the first eight.
  constexpr std::array<std::int8_t, diracMatrices> gammas{0, 1, 7,  8,  9,  3,  4,  5,
                                                          2, 6, 10, 11, 12, 13, 14, 15};
  std::vector<FieldTerm> variants;
  for (int k = 0; k < (symmetry_.isLikeQuark() ? 4 * symmetry_.rows() : 4); ++k) {
    PlacedField& spinor = variants.emplace_back(term).fields[single];
    if (symmetry_.isLikeQuark()) {
      spinor.gamma = gammas.at(k);
    } else {
      spinor.component = static_cast<std::int8_t>(k);
    }
  }
  return variants;
}

std::vector<FieldOperator> RowProjector::of(const FieldOperator& seed, int first, int last) const {
  // For each image with the component 0: its coefficients, by the column and the true component.
  std::map<FieldTerm, std::vector<std::array<Number, 4>>> images;
  const int single = seed.empty() ? noSingleSpinor : singleSpinorOf(theory_, seed.firstTerm());
  const bool hasSingle = single != noSingleSpinor;
  for (std::size_t k = 0; k < weights_.size(); ++k) {
    stopIfAsked();
    const FieldMove& move = symmetry_.moves()[k];
    for (const auto& [term, coefficient] : seed) {
      auto [image, phase] = movedButForSpinors(theory_, move, term);
      int before = 0;
      if (hasSingle && symmetry_.isLikeQuark()) {
        const PhasedValue gamma = diracImage(move.motion, image.fields[single].gamma);
        image.fields[single].gamma = static_cast<std::int8_t>(gamma.value);
        phase *= gamma.phase;
      } else if (hasSingle) {
        PlacedField& spinor = image.fields[single];
        const PhasedValue entry = diracEntry(std::exchange(spinor.gamma, diracIdentity),
                                             std::exchange(spinor.component, 0));
        before = entry.value;
        phase *= entry.phase;
      }
      const Number factor = coefficient * phase;
      auto& sums = images.try_emplace(std::move(image), last - first).first->second;
      for (int entry = 0; entry < 4 * (last - first); ++entry) {
        if (const Number& weight = weights_[k][first + entry / 4][before][entry % 4];
            !weight.isZero()) {
          sums[entry / 4][entry % 4] += factor * weight;
        }
      }
    }
  }

  std::vector<FieldOperator> operators(last - first);
  for (const auto& [image, sums] : images) {
    FieldTerm term = image;
    for (int entry = 0; entry < 4 * (last - first); ++entry) {
      if (const Number& sum = sums[entry / 4][entry % 4]; !sum.isZero()) {
        if (hasSingle) {
          term.fields[single].component = static_cast<std::int8_t>(entry % 4);
        }
        operators[entry / 4].add(term, sum);
      }
    }
  }
  return operators;
}

} // namespace opbasis
