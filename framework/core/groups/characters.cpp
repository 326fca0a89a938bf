// Burnside's method, modulo a prime as Dixon does it.
//
//   1. The class sums span the centre of the group algebra, and its primitive idempotents are
//      (d/|G|) Σ χ(g⁻¹) g. Each class sum splits the idempotents found so far by its eigenvalues.
//      Those all exist modulo a prime q that is 1 modulo the order of every element.
//   2. An element g of order n has n-th roots of unity ζᵏ for eigenvalues, each
//
//          mₖ = (1/n) Σⱼ χ(gʲ) ζ⁻ʲᵏ
//
//      times. As q is larger than 2d, d and the mₖ are known exactly, and χ(g) = Σ mₖ ζᵏ.

#include "groups/characters.hpp"

#include <numeric>

namespace opbasis {
namespace {

/// Numbers from 0 to q − 1: one for each class, or the coefficients of a polynomial.
using Remainders = std::vector<std::int64_t>;

/// Arithmetic modulo the least prime above `bound` that has the roots of unity of this order.
class SmallField {
public:
  SmallField(std::int64_t order, std::int64_t bound) : q_(order + 1) {
    while (q_ <= bound || !isPrime(q_)) {
      q_ += order;
    }
    while (orderOf(generator_) < q_ - 1) {
      ++generator_;
    }
  }

  std::int64_t size() const { return q_; }
  std::int64_t reduced(std::int64_t x) const { return (x % q_ + q_) % q_; }
  std::int64_t inverse(std::int64_t x) const { return power(x, q_ - 2); }
  /// The image of exp(2πi k/n).
  std::int64_t root(std::int64_t k, std::int64_t n) const {
    return power(generator_, (q_ - 1) / n * (k % n));
  }

  /// to += factor · from
  void addMultiple(Remainders& to, std::int64_t factor, const Remainders& from) const {
    for (std::size_t k = 0; k < from.size(); ++k) {
      to[k] = reduced(to[k] + reduced(factor) * from[k]);
    }
  }

private:
  static bool isPrime(std::int64_t n) {
    std::int64_t divisor = 2;
    while (divisor * divisor <= n && n % divisor != 0) {
      ++divisor;
    }
    return divisor * divisor > n;
  }
  std::int64_t power(std::int64_t base, std::int64_t exponent) const {
    std::int64_t result = 1;
    for (base = reduced(base); exponent > 0; exponent /= 2, base = base * base % q_) {
      result = exponent % 2 == 1 ? result * base % q_ : result;
    }
    return result;
  }
  std::int64_t orderOf(std::int64_t x) const {
    std::int64_t order = 1;
    for (std::int64_t value = x; value != 1; value = value * x % q_) {
      ++order;
    }
    return order;
  }

  std::int64_t q_;
  std::int64_t generator_ = 1;
};

/// Multiplication by a class sum, on the coefficients of one element of each class.
class ClassSum {
public:
  ClassSum(const FiniteGroup& group, const std::vector<int>& members, const SmallField& field)
      : field_(field) {
    for (const std::vector<int>& product : group.classes()) {
      std::map<int, std::int64_t>& row = rows_.emplace_back();
      for (const int member : members) {
        ++row[group.classOf(group.multiply(group.inverse(member), product[0]))];
      }
    }
  }

  /// Splits an idempotent by the eigenvalues λ of this class sum K. The part that belongs to λ is
  /// Π (K − λ′)/(λ − λ′) on it, over the other eigenvalues λ′.
  std::vector<Remainders> split(const Remainders& idempotent) const {
    const Remainders roots = eigenvalues(idempotent);
    std::vector<Remainders> parts;
    for (const std::int64_t root : roots) {
      Remainders& part = parts.emplace_back(idempotent);
      for (const std::int64_t other : roots) {
        if (other != root) {
          Remainders shifted = times(part);
          field_.addMultiple(shifted, -other, part);
          part.assign(part.size(), 0);
          field_.addMultiple(part, field_.inverse(root - other), shifted);
        }
      }
    }
    return parts;
  }

private:
  Remainders times(const Remainders& vector) const {
    Remainders result(vector.size());
    for (std::size_t k = 0; k < vector.size(); ++k) {
      for (const auto& [column, count] : rows_[k]) {
        result[k] += vector[column] * count;
      }
      result[k] %= field_.size();
    }
    return result;
  }

  /// The first relation among start, K · start, K² · start, …, with the lowest power first.
  Remainders minimalPolynomial(Remainders start) const {
    struct Row {
      Remainders vector;
      Remainders polynomial;
      std::size_t pivot = 0;
    };
    for (std::vector<Row> rows;; start = times(start)) {
      Row next{start, Remainders(rows.size() + 1)};
      next.polynomial.back() = 1;
      for (const Row& row : rows) {
        const std::int64_t factor = -next.vector[row.pivot] * field_.inverse(row.vector[row.pivot]);
        field_.addMultiple(next.vector, factor, row.vector);
        field_.addMultiple(next.polynomial, factor, row.polynomial);
      }
      while (next.pivot < start.size() && next.vector[next.pivot] == 0) {
        ++next.pivot;
      }
      if (next.pivot == start.size()) {
        return next.polynomial;
      }
      rows.push_back(std::move(next));
    }
  }

  Remainders eigenvalues(const Remainders& idempotent) const {
    const Remainders polynomial = minimalPolynomial(idempotent);
    Remainders roots;
    for (std::int64_t x = 0; x < field_.size(); ++x) {
      std::int64_t value = 0;
      for (auto coefficient = polynomial.rbegin(); coefficient != polynomial.rend();
           ++coefficient) {
        value = (value * x + *coefficient) % field_.size();
      }
      if (value == 0) {
        roots.push_back(x);
      }
    }
    return roots;
  }

  const SmallField& field_;
  std::vector<std::map<int, std::int64_t>> rows_;
};

std::vector<Remainders> primitiveIdempotents(const FiniteGroup& group, const SmallField& field) {
  std::vector<std::vector<int>> classes = group.classes();
  std::stable_sort(classes.begin(), classes.end(),
                   [](const auto& a, const auto& b) { return a.size() < b.size(); });
  std::vector<Remainders> idempotents{Remainders(classes.size())};
  idempotents[0][0] = 1;
  for (auto members = classes.begin(); idempotents.size() < classes.size(); ++members) {
    const ClassSum sum(group, *members, field);
    std::vector<Remainders> finer;
    for (const Remainders& idempotent : idempotents) {
      std::ranges::move(sum.split(idempotent), std::back_inserter(finer));
    }
    idempotents = std::move(finer);
  }
  return idempotents;
}

/// The classes of 1, g, g², …, as far as the order of g.
std::vector<int> classesOfPowers(const FiniteGroup& group, int element) {
  std::vector<int> classes{0};
  for (int power = element; power != 0; power = group.multiply(element, power)) {
    classes.push_back(group.classOf(power));
  }
  return classes;
}

/// Step 2. `ofInverse` is χ(g⁻¹) on each class, modulo q.
Number exactCharacter(const SmallField& field, const Remainders& ofInverse,
                      const std::vector<int>& powers) {
  const auto n = std::ssize(powers);
  Number value;
  for (std::int64_t k = 0; k < n; ++k) {
    std::int64_t sum = 0;
    for (std::int64_t j = 0; j < n; ++j) {
      sum = field.reduced(sum + ofInverse[powers[j]] * field.root(j * k, n));
    }
    if (const std::int64_t multiplicity = field.reduced(sum * field.inverse(n)); multiplicity > 0) {
      value += Number::rootOfUnity({k, n}) * multiplicity;
    }
  }
  return value;
}

} // namespace

std::vector<Character> irreducibleCharacters(const FiniteGroup& group) {
  std::vector<std::vector<int>> powers;
  std::int64_t exponent = 1;
  for (const std::vector<int>& members : group.classes()) {
    exponent =
        std::lcm(exponent, std::ssize(powers.emplace_back(classesOfPowers(group, members[0]))));
  }
  std::int64_t largestDimension = 1;
  while (largestDimension * largestDimension < group.order()) {
    ++largestDimension;
  }
  const SmallField field(exponent, 2 * largestDimension);

  std::vector<Character> characters;
  for (const Remainders& idempotent : primitiveIdempotents(group, field)) {
    std::int64_t dimension = 1;
    while (field.reduced(dimension * dimension - idempotent[0] * group.order()) != 0) {
      ++dimension;
    }
    Remainders ofInverse(idempotent.size());
    field.addMultiple(ofInverse, group.order() * field.inverse(dimension), idempotent);

    Character& character = characters.emplace_back();
    for (const std::vector<int>& ofClass : powers) {
      character.push_back(exactCharacter(field, ofInverse, ofClass));
    }
  }
  return characters;
}

} // namespace opbasis
