#include "numbers/solving/dense_solver.hpp"

#include "numbers/lazy_sums.hpp"

#include <flint/nmod_mat.h>

#include <numeric>

namespace opbasis {

/// After the decomposition, the entries left of the diagonal are those of L. The rest is U, whose
/// rows start further and further to the right.
struct DenseSolver::Matrix {
  Matrix(std::size_t equations, std::size_t unknownCount)
      : order(equations), unknowns(unknownCount) {
    nmod_mat_init(entries, static_cast<slong>(equations), static_cast<slong>(unknowns),
                  Residue::prime);
    std::iota(order.begin(), order.end(), 0);
  }
  Matrix(const Matrix&) = delete;
  Matrix& operator=(const Matrix&) = delete;
  ~Matrix() { nmod_mat_clear(entries); }

  auto& at(std::size_t row, std::size_t column) {
    return nmod_mat_entry(entries, static_cast<slong>(row), static_cast<slong>(column));
  }

  /// Σ entry(row, k) · values[k], for k from `first` to before `end`.
  Residue product(std::size_t row, std::size_t first, std::size_t end,
                  std::span<const Residue> values) {
    std::uint64_t sum = 0;
    for (std::size_t k = first; k < end; ++k) {
      sum = addLazily(sum, Residue::reduce(at(row, k)), values[k]);
    }
    return Residue::reduce(sum);
  }

  nmod_mat_t entries;
  /// Which equation each row has become.
  std::vector<slong> order;
  std::size_t unknowns;
  /// Where each row of U starts that is not zero.
  std::vector<std::size_t> starts;
};

DenseSolver::DenseSolver(std::size_t equations, std::size_t unknowns)
    : matrix_(std::make_unique<Matrix>(equations, unknowns)) {}

DenseSolver::~DenseSolver() = default;

void DenseSolver::set(std::size_t equation, std::size_t unknown, Residue value) {
  matrix_->at(equation, unknown) = value.value();
}

void DenseSolver::decompose() {
  Matrix& matrix = *matrix_;
  if (matrix.order.empty() || matrix.unknowns == 0) {
    return;
  }
  const auto rank = static_cast<std::size_t>(nmod_mat_lu(matrix.order.data(), matrix.entries, 0));
  std::size_t start = 0;
  for (std::size_t row = 0; row < rank; ++row) {
    while (matrix.at(row, start) == 0) {
      ++start;
    }
    matrix.starts.push_back(start++);
  }
}

std::vector<Residue> DenseSolver::solve(std::span<const Residue> b) const {
  Matrix& matrix = *matrix_;
  const std::size_t rank = matrix.starts.size();
  // L·y = P·b
  std::vector<Residue> y(rank);
  for (std::size_t row = 0; row < rank; ++row) {
    y[row] = b[matrix.order[row]] - matrix.product(row, 0, row, y);
  }
  // U·x = y
  std::vector<Residue> x(matrix.unknowns);
  for (std::size_t row = rank; row-- > 0;) {
    const std::size_t start = matrix.starts[row];
    x[start] = (y[row] - matrix.product(row, start + 1, x.size(), x)) *
               Residue::reduce(matrix.at(row, start)).inverse();
  }
  return x;
}

} // namespace opbasis
