#include "evaluation/flavour_check.hpp"

#include "evaluation/block_matrices.hpp"
#include "evaluation/mixed_background.hpp"
#include "flavour/irrep_names.hpp"

#include <fmt/format.h>

namespace opbasis::evaluation {
namespace {

/// One U.
struct GroupMatrix {
  UnitaryGroup group;
  /// Of its lower triangular factor. The other factor has determinant 1.
  std::vector<Residue> diagonal;
  SuperMatrix matrix;
  SuperMatrix inverse;
};

Residue entryOf(const SuperMatrix& matrix, int row, int column) {
  return matrix.part(0)[row * matrix.columns() + column];
}

Residue productOfAll(const std::vector<Residue>& factors) {
  Residue product = 1;
  for (const Residue factor : factors) {
    product *= factor;
  }
  return product;
}

Residue randomNonZero(std::mt19937_64& random) {
  return Residue::reduce(1 + random() % (Residue::prime - 1));
}

SuperMatrix randomLowerTriangular(const std::vector<Residue>& diagonal, std::mt19937_64& random) {
  const int n = static_cast<int>(diagonal.size());
  SuperMatrix matrix(n, n);
  const std::span<Residue> entries = matrix.partFor(noGenerators);
  for (int row = 0; row < n; ++row) {
    for (int column = 0; column <= row; ++column) {
      entries[row * n + column] = row == column ? diagonal[row] : randomNonZero(random);
    }
  }
  return matrix;
}

class RandomElement {
public:
  RandomElement(const ExplicitModel& explicitModel, const std::vector<Weight>& irreps,
                std::mt19937_64& random)
      : explicit_(explicitModel), alphabet_(explicitModel.original().alphabet) {
    for (const UnitaryGroup& group : unitaryGroups(alphabet_)) {
      std::vector<Residue> diagonal(group.slots.size());
      std::generate(diagonal.begin(), diagonal.end(), [&] { return randomNonZero(random); });
      if (group.hand == Hand::Right && !alphabet_.groupOf(group.multiplet).axial) {
        diagonal[0] *= productOfAll(matrices_.back().diagonal) * productOfAll(diagonal).inverse();
      }
      SuperMatrix matrix = randomLowerTriangular(diagonal, random);
      const auto isSinglet = [&](const Weight& w) {
        return w[group.slots.front()] == w[group.slots.back()];
      };
      if (std::all_of(irreps.begin(), irreps.end(), isSinglet)) {
        matrix =
            matrix *
            randomLowerTriangular(std::vector<Residue>(diagonal.size(), 1), random).transposed();
      }
      matrices_.push_back({group, diagonal, matrix, inverse(matrix).value()});
    }
  }

  /// x_w
  Residue eigenvalue(const Weight& weight) const {
    Residue product = 1;
    for (const GroupMatrix& u : matrices_) {
      const std::vector<int> entries = u.group.entriesOf(weight);
      for (std::size_t i = 0; i < entries.size(); ++i) {
        product *= productOfAll(std::vector(
            std::abs(entries[i]), entries[i] > 0 ? u.diagonal[i] : u.diagonal[i].inverse()));
      }
    }
    return product;
  }

  std::unique_ptr<Background> appliedTo(const Background& fields) const {
    QuarkMixing mixing;
    for (const GroupMatrix& u : matrices_) {
      const std::vector<int>& flavours = alphabet_.groupOf(u.group.multiplet).flavours;
      const SuperMatrix onQuark = projector(fields, u.group.hand);
      const SuperMatrix onAntiquark = projector(fields, opposite(u.group.hand));
      for (int i = 0; i < std::ssize(flavours); ++i) {
        for (int j = 0; j < std::ssize(flavours); ++j) {
          addTo(mixing.onQuarks, {flavours[i], flavours[j]}, onQuark, entryOf(u.matrix, i, j));
          addTo(mixing.onAntiquarks, {flavours[i], flavours[j]}, onAntiquark,
                entryOf(u.inverse, i, j));
        }
      }
      if (explicit_.original().masses == Masses::Matrix) {
        addMasses(mixing, fields, u);
      }
    }
    return mixedBackground(fields, std::move(mixing));
  }

private:
  SuperMatrix projector(const Background& fields, Hand hand) const {
    SuperMatrix sum = identity(fields.quarkComponents(0));
    if (hand == Hand::Both) {
      return sum;
    }
    const Chirality& chi = alphabet_.chirality();
    sum.add(BlockMatrices(fields).product(chi.factors, {0, 0}),
            Residue(chi.phase) * static_cast<int>(hand));
    return sum.times(Residue(2).inverse());
  }

  /// Transforms the mass matrix on whose rows `ofRows` acts.
  void addMasses(QuarkMixing& mixing, const Background& fields, const GroupMatrix& ofRows) const {
    const auto ofColumns =
        std::find_if(matrices_.begin(), matrices_.end(), [&](const GroupMatrix& u) {
          return u.group.multiplet == ofRows.group.multiplet &&
                 u.group.hand == opposite(ofRows.group.hand);
        });
    const std::vector<int>& flavours = alphabet_.groupOf(ofRows.group.multiplet).flavours;
    const int n = static_cast<int>(flavours.size());
    const auto letterAt = [&](int k) {
      return explicit_.flavours()->letterOf(
          {massMatrix(ofRows.group.hand), {flavours[k / n], flavours[k % n]}});
    };

    SuperMatrix mass(n, n);
    for (int k = 0; k < n * n; ++k) {
      mass.partFor(noGenerators)[k] = fields.blockEigenvalue(letterAt(k), 0, 0);
    }
    mass = ofRows.matrix * mass * ofColumns->inverse;
    for (int k = 0; k < n * n; ++k) {
      mixing.masses[letterAt(k)] = mass.part(0)[k];
    }
  }

  const ExplicitModel& explicit_;
  const Alphabet& alphabet_;
  std::vector<GroupMatrix> matrices_;
};

} // namespace

Check checkFlavourIrreps(const ExplicitModel& explicitModel, const Problem& problem,
                         const std::vector<Operator>& operators, std::mt19937_64& random) {
  const std::vector<Weight>& irreps = problem.flavour.value().irreps;
  const std::string name =
      irreps.empty() ? "" : " " + flavourIrrepName(explicitModel.original().alphabet, irreps[0]);
  for (int pairs = 0; pairs <= mostQuarkPairs(explicitModel.model(), problem); ++pairs) {
    const RandomElement element(explicitModel, irreps, random);

    // The values of Uᵏ O, for k from 0 to the number of irreps.
    std::vector<std::unique_ptr<Background>> fields;
    std::vector<std::vector<Residue>> values;
    for (std::size_t k = 0; k <= irreps.size(); ++k) {
      fields.push_back(k == 0
                           ? randomBackground(explicitModel.model(), problem.units, pairs, random())
                           : element.appliedTo(*fields.back()));
      values.push_back(valuesOf(operators, *fields.back()));
    }

    // Each factor U − x_w leaves one value fewer.
    for (const Weight& irrep : irreps) {
      const Residue x = element.eigenvalue(irrep);
      for (std::size_t k = 0; k + 1 < values.size(); ++k) {
        for (std::size_t n = 0; n < operators.size(); ++n) {
          values[k][n] = values[k + 1][n] - x * values[k][n];
        }
      }
      values.pop_back();
    }
    for (std::size_t n = 0; n < operators.size(); ++n) {
      if (!values[0][n].isZero()) {
        return {"flavour",
                fmt::format("operator {} does not transform as the flavour irrep{}", n, name),
                false};
      }
    }
  }
  return {
      "flavour",
      fmt::format("random elements of the flavour groups act on every operator as on the irrep{}",
                  name)};
}

} // namespace opbasis::evaluation
