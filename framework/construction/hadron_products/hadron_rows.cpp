#include "hadron_products/hadron_rows.hpp"

#include "support/stopping.hpp"

namespace opbasis {
namespace {

/// The square roots of other primes are long sums of roots of unity.
std::optional<Number> shortSquareRoot(const Number& square) {
  if (!square.isGaussian()) {
    return std::nullopt;
  }
  const Rational& value = square.real();
  const std::optional<std::int64_t> whole = (value.numerator() * value.denominator()).toInteger();
  for (const std::int64_t radicand : {1, 2, 3, 6}) {
    for (std::int64_t n = 1; whole && n < 100'000 && radicand * n * n <= *whole; ++n) {
      if (radicand * n * n == *whole) {
        return Number::squareRoot(radicand) * (Rational(n) / value.denominator());
      }
    }
  }
  return std::nullopt;
}

class HadronProjector {
public:
  HadronProjector(const HadronProblem& problem, const HadronSymmetry& symmetry,
                  const NamedCharacter& irrep, int twiceIsospin)
      : problem_(problem), symmetry_(symmetry), matrices_(unitaryMatrices(symmetry.group(), irrep)),
        rows_(irrep.dimension()), twiceIsospin_(twiceIsospin) {}

  std::vector<std::vector<HadronOperator>> copies() && {
    HadronTerm term;
    chooseFactors(term, twiceIsospin_);

    for (std::vector<HadronOperator>& rows : copies_) {
      std::ranges::transform(rows, rows.begin(),
                             [this](const HadronOperator& row) { return listedMember(row); });
      // A positive factor keeps the phases of Condon and Shortley.
      const std::optional<Number> length =
          shortSquareRoot(scalarProduct(problem_, rows[0], rows[0]));
      scale(rows, length.value_or(1).inverse());
    }
    return std::move(copies_);
  }

private:
  /// Completes the term in all ways that add this much to twice its I₃.
  void chooseFactors(HadronTerm& term, int missing) {
    const std::size_t k = term.size();
    if (k == problem_.size()) {
      if (missing == 0) {
        addCopiesFrom(term);
      }
      return;
    }
    const int twice = problem_.particleAt(k).twiceIsospin;
    for (int twiceI3 = twice; twiceI3 >= -twice; twiceI3 -= 2) {
      for (int row = 0; row < symmetry_.rowsOf(problem_.kinds[k]); ++row) {
        term.push_back({problem_.momenta[k], twiceI3, row});
        chooseFactors(term, missing - twiceI3);
        term.pop_back();
      }
    }
  }

  static void scale(std::vector<HadronOperator>& rows, const Number& factor) {
    for (HadronOperator& row : rows) {
      row = row.times(factor);
    }
  }

  void addCopiesFrom(const HadronTerm& term) {
    HadronOperator product;
    product.addInOrder(problem_, term, 1);
    const HadronOperator seed = withIsospin(product);
    const std::vector<Number> squares = squaredPartsOf(product, seed);
    std::vector<HadronOperator> images;
    for (int j = 0; j < rows_; ++j) {
      Number squaredRest = squares[j];
      Coefficients onEarlier;
      for (std::size_t k = 0; k < copies_.size() && !squaredRest.isZero(); ++k) {
        if (const Number overlap = scalarProduct(problem_, product, copies_[k][j]);
            !overlap.isZero()) {
          onEarlier[k] = overlap.conjugate() / squaredLengths_[k];
          squaredRest -= onEarlier[k] * overlap;
        }
      }
      if (!squaredRest.isZero()) {
        images = images.empty() ? imagesOf(seed) : std::move(images);
        addCopy(images, j, onEarlier, squaredRest);
      }
    }
  }

  /// ⟨t, P(j, j) t⟩ for each j, where `seed` is the part of the product t with the isospin. Only an
  /// element that keeps the set of momenta adds to it.
  std::vector<Number> squaredPartsOf(const HadronOperator& product,
                                     const HadronOperator& seed) const {
    std::vector<Number> squares(rows_);
    for (int element = 0; element < std::ssize(matrices_) && !seed.empty(); ++element) {
      std::vector<Momentum> momenta = problem_.momenta;
      for (Momentum& p : momenta) {
        p = imageOfMomentum(symmetry_.group().motion(element), p);
      }
      if (!symmetry_.group().lift(element).isPositive() ||
          !std::ranges::is_permutation(momenta, problem_.momenta)) {
        continue;
      }
      HadronOperator image;
      addImage(element, product.begin()->first, 0, product.begin()->second, image);
      const Number overlap = scalarProduct(problem_, seed, image) * weightOfElement();
      for (int j = 0; j < rows_; ++j) {
        squares[j] += matrices_[element][j][j].conjugate() * overlap;
      }
    }
    return squares;
  }

  void addCopy(const std::vector<HadronOperator>& images, int j, const Coefficients& onEarlier,
               const Number& squaredLength) {
    std::vector<HadronOperator> rows;
    for (int row = 0; row < rows_; ++row) {
      HadronOperator& own = rows.emplace_back(inRow(images, row, j));
      for (const auto& [copy, coefficient] : onEarlier) {
        own.add(copies_[copy][row], -coefficient);
      }
    }
    const Number factor = rows[0].begin()->second.inverse();
    scale(rows, factor);
    copies_.push_back(std::move(rows));
    squaredLengths_.push_back(squaredLength * factor * factor.conjugate());
  }

  /// I₊ for the step +1, and I₋ for −1.
  HadronOperator laddered(const HadronOperator& op, int step) const {
    HadronOperator image;
    for (const auto& [term, coefficient] : op) {
      for (std::size_t k = 0; k < term.size(); ++k) {
        const std::int64_t twice = problem_.particleAt(k).twiceIsospin;
        HadronTerm next = term;
        next[k].twiceI3 += 2 * step;
        // I(I + 1) − I₃(I₃ ± 1)
        const Rational square(twice * (twice + 2) - std::int64_t{term[k].twiceI3} * next[k].twiceI3,
                              4);
        if (square.sign() > 0) {
          image.addInOrder(problem_, std::move(next), coefficient * Number::squareRoot(square));
        }
      }
    }
    return image;
  }

  HadronOperator withIsospin(const HadronOperator& op) const {
    HadronOperator sum = op;
    Rational factor = 1;
    HadronOperator raised = laddered(op, 1);
    for (std::int64_t n = 1; !raised.empty(); ++n, raised = laddered(raised, 1)) {
      factor = factor * Rational(-1, n * (twiceIsospin_ + n + 1));
      HadronOperator lowered = raised;
      for (int k = 0; k < n; ++k) {
        lowered = laddered(lowered, -1);
      }
      sum.add(lowered, factor);
    }
    return sum;
  }

  HadronOperator listedMember(HadronOperator op) const {
    for (int twiceI3 = twiceIsospin_; twiceI3 > problem_.twiceI3.value_or(twiceI3); twiceI3 -= 2) {
      op = laddered(op, -1);
    }
    return op;
  }

  /// Moves the factors from this position on.
  void addImage(int element, HadronTerm term, std::size_t k, const Number& coefficient,
                HadronOperator& sum) const {
    if (k == term.size()) {
      sum.addInOrder(problem_, std::move(term), coefficient);
      return;
    }
    const BlockMatrix& matrix = symmetry_.matrixOf(problem_.kinds[k], element);
    const int before = term[k].row;
    term[k].momentum = imageOfMomentum(symmetry_.group().motion(element), term[k].momentum);
    for (term[k].row = 0; term[k].row < std::ssize(matrix); ++term[k].row) {
      if (const Number& entry = matrix[term[k].row][before]; !entry.isZero()) {
        addImage(element, term, k + 1, coefficient * entry, sum);
      }
    }
  }

  /// In a double cover g and −g add the same to each row, so one of them gets no image.
  std::vector<HadronOperator> imagesOf(const HadronOperator& op) const {
    std::vector<HadronOperator> images(symmetry_.group().order());
    for (int element = 0; element < std::ssize(images); ++element) {
      stopIfAsked();
      for (const auto& [term, coefficient] : op) {
        if (symmetry_.group().lift(element).isPositive()) {
          addImage(element, term, 0, coefficient, images[element]);
        }
      }
    }
    return images;
  }

  /// d/|G|, for each element that is not left out.
  Rational weightOfElement() const {
    return {symmetry_.group().isDouble() ? 2 * rows_ : rows_, symmetry_.group().order()};
  }

  HadronOperator inRow(const std::vector<HadronOperator>& images, int row, int j) const {
    HadronOperator sum;
    for (std::size_t element = 0; element < images.size(); ++element) {
      if (const Number& entry = matrices_[element][row][j]; !entry.isZero()) {
        sum.add(images[element], entry.conjugate() * weightOfElement());
      }
    }
    return sum;
  }

  const HadronProblem& problem_;
  const HadronSymmetry& symmetry_;
  std::vector<BlockMatrix> matrices_;
  int rows_;
  int twiceIsospin_;
  /// Their rows with I₃ = I. They are orthogonal to each other.
  std::vector<std::vector<HadronOperator>> copies_;
  std::vector<Number> squaredLengths_;
};

} // namespace

std::vector<std::vector<HadronOperator>> hadronRows(const HadronProblem& problem,
                                                    const HadronSymmetry& symmetry,
                                                    const NamedCharacter& irrep, int twiceIsospin) {
  return HadronProjector(problem, symmetry, irrep, twiceIsospin).copies();
}

} // namespace opbasis
