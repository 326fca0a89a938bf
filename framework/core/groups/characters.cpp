// Burnside's method. The class sums span the centre of the group algebra, and its primitive
// idempotents are (d/|G|) Σ χ(g⁻¹) g. Each class sum splits the idempotents found so far by its
// eigenvalues |C| χ/d, which are Gaussian integers of modulus at most |C| if the characters are.

#include "groups/characters.hpp"

#include "numbers/linear_span.hpp"
#include "numbers/matrix.hpp"
#include "numbers/residue.hpp"

#include <opbasis/error.hpp>

#include <boost/math/tools/polynomial.hpp>

namespace opbasis {
namespace {

/// Multiplication by a class sum, on the coefficients of one element of each class.
class ClassSum {
public:
  ClassSum(const FiniteGroup& group, const std::vector<int>& members) {
    for (const std::vector<int>& product : group.classes()) {
      std::map<int, std::int64_t>& row = rows_.emplace_back();
      for (const int member : members) {
        ++row[group.classOf(group.multiply(group.inverse(member), product[0]))];
      }
    }
  }

  Vector operator*(const Vector& vector) const {
    Vector result(vector.size());
    for (Eigen::Index k = 0; k < vector.size(); ++k) {
      for (const auto& [column, count] : rows_[k]) {
        result[k] += vector[column] * count;
      }
    }
    return result;
  }

private:
  std::vector<std::map<int, std::int64_t>> rows_;
};

using boost::math::tools::polynomial;

/// The lowest polynomial in `sum` that annihilates `start`: the first relation among start,
/// sum · start, sum² · start, …
polynomial<Number> minimalPolynomial(const ClassSum& sum, Vector start) {
  LinearSpan powers;
  for (std::size_t degree = 0;; ++degree, start = sum * start) {
    Coefficients entries;
    for (Eigen::Index k = 0; k < start.size(); ++k) {
      entries[k] = start[k];
    }
    if (const std::optional<Coefficients> onLower = powers.add(vectorOf(entries))) {
      std::vector<Number> coefficients(degree + 1);
      for (const auto& [power, coefficient] : *onLower) {
        coefficients[power] = -coefficient;
      }
      coefficients[degree] = 1;
      return {std::move(coefficients)};
    }
  }
}

/// Nothing, unless all roots are Gaussian integers x + iy with |x|, |y| ≤ `bound`. Each is tried
/// modulo the prime first, and the real ones come first since they are the usual case.
std::optional<std::vector<Number>> gaussianRoots(const polynomial<Number>& exact,
                                                 std::int64_t bound) {
  const polynomial<Residue> quick(exact.data().begin(), exact.data().end());
  std::vector<Number> roots;
  for (std::int64_t step = 0; step <= 2 * bound && roots.size() < exact.degree(); ++step) {
    const std::int64_t y = step % 2 == 0 ? step / 2 : -(step + 1) / 2; // 0, −1, 1, −2, …
    for (std::int64_t x = -bound; x <= bound; ++x) {
      if (quick(Residue(x) + Residue(y) * Phase::i()).isZero() && exact(Number(x, y)).isZero()) {
        roots.emplace_back(x, y);
      }
    }
  }
  return roots.size() == exact.degree() ? std::optional(roots) : std::nullopt;
}

/// Splits each idempotent by the eigenvalues λ of one class sum K. The part that belongs to λ is
/// Π (K − λ′)/(λ − λ′) on it, over the other eigenvalues λ′.
std::vector<Vector> refine(const FiniteGroup& group, const std::vector<int>& members,
                           const std::vector<Vector>& idempotents) {
  const ClassSum sum(group, members);
  std::vector<Vector> finer;
  for (const Vector& idempotent : idempotents) {
    const auto roots = gaussianRoots(minimalPolynomial(sum, idempotent), std::ssize(members));
    if (!roots) {
      throw InputError(
          "this group of " + std::to_string(group.order()) +
          " elements has a character that is irrational on " + group.name(members[0]) +
          ", such as exp(2πi/3) or √2, and the exact numbers hold only a + bi with rational a and "
          "b. "
          "Add a symmetry that inverts this element, such as a reflection, or leave it out");
    }
    for (const Number& root : *roots) {
      Vector& part = finer.emplace_back(idempotent);
      for (const Number& other : *roots) {
        if (other != root) {
          part = Vector((sum * part - part * other) * (root - other).inverse());
        }
      }
    }
  }
  return finer;
}

} // namespace

std::vector<Character> irreducibleCharacters(const FiniteGroup& group) {
  std::vector<std::vector<int>> classes = group.classes();
  std::stable_sort(classes.begin(), classes.end(),
                   [](const auto& a, const auto& b) { return a.size() < b.size(); });
  std::vector<Vector> idempotents{Vector(classes.size())};
  idempotents[0][0] = 1;
  for (auto members = classes.begin(); idempotents.size() < classes.size(); ++members) {
    idempotents = refine(group, *members, idempotents);
  }

  std::vector<Character> characters;
  for (const Vector& idempotent : idempotents) {
    std::int64_t dimension = 1;
    while (Rational(dimension * dimension, group.order()) < idempotent[0].real()) {
      ++dimension;
    }
    Character& character = characters.emplace_back();
    for (const Number& coefficient : idempotent) {
      const Number& value =
          character.emplace_back(coefficient.conjugate() * Rational(group.order(), dimension));
      if (!value.real().toInteger() || !value.imaginary().toInteger()) {
        throw std::logic_error("the character " + value.text() + " is no algebraic integer");
      }
    }
  }
  return characters;
}

} // namespace opbasis
