#include "groups/irrep.hpp"

#include "numbers/matrix.hpp"

#include <opbasis/error.hpp>

#include <bit>
#include <numeric>

namespace opbasis {
namespace {

template <class Key>
std::vector<int> elementsBy(const FiniteGroup& group, Key key) {
  std::vector<int> elements(group.order());
  std::iota(elements.begin(), elements.end(), 0);
  std::stable_sort(elements.begin(), elements.end(), [&](int a, int b) { return key(a) < key(b); });
  return elements;
}

auto flips(const Motion& motion) {
  return std::count(motion.sign.begin(), motion.sign.end(), -1);
}

/// The subgroup with these generators, and their phases on it. Nothing if those contradict.
std::optional<std::map<int, Phase>>
generatedSubgroup(const FiniteGroup& group, const std::vector<std::pair<int, Phase>>& generators) {
  std::map<int, Phase> phases{{0, {}}};
  for (std::vector<int> pending{0}; !pending.empty();) {
    const int element = pending.back();
    pending.pop_back();
    for (const auto& [generator, phase] : generators) {
      const Phase product = phase * phases[element];
      const auto [entry, isNew] = phases.emplace(group.multiply(generator, element), product);
      if (entry->second != product) {
        return std::nullopt;
      }
      if (isNew) {
        pending.push_back(entry->first);
      }
    }
  }
  return phases;
}

} // namespace

Irrep::Irrep(const FiniteGroup& group, NamedCharacter character)
    : group_(group), character_(std::move(character)) {
  singleOutOneVector();
  std::vector<std::optional<Number>> known(group.order());
  for (int element = 0; element < group.order(); ++element) {
    if (!known[element]) {
      const Number value = overlap(element);
      for (const auto& [h, phase] : subgroup_) {
        known[group.multiply(element, h)] = value * phase;
      }
    }
    overlaps_.push_back(*known[element]);
  }
  // The larger H is, the less work the engine has.
  for (int element = 0; element < group.order(); ++element) {
    for (int exponent = 0; exponent < 4 && !subgroup_.contains(element); ++exponent) {
      if (overlaps_[element] == Phase::powerOfI(exponent)) {
        extend(element, Phase::powerOfI(exponent));
      }
    }
  }
  chooseRows();
}

Number Irrep::overlap(int element) const {
  Number sum;
  for (const auto& [h, phase] : subgroup_) {
    sum += character_.values[group_.classOf(group_.multiply(element, h))] * phase.inverse();
  }
  return sum * Rational(1, std::ssize(subgroup_));
}

bool Irrep::extend(int element, Phase phase) {
  generators_.emplace_back(element, phase);
  auto larger = generatedSubgroup(group_, generators_);
  if (!larger) {
    generators_.pop_back();
    return false;
  }
  subgroup_ = std::move(*larger);
  return true;
}

Rational Irrep::narrowDown(int element, Rational vectorsLeft) {
  if (subgroup_.contains(element)) {
    return vectorsLeft;
  }
  const auto before = std::pair(generators_, subgroup_);
  auto best = before;
  for (const Phase phase : {Phase::minus(), Phase(), Phase::i(), -Phase::i()}) {
    if (!extend(element, phase)) {
      continue;
    }
    const Rational vectorsWithPhase = overlap(0).real(); // The trace of the projector.
    if (vectorsWithPhase > 0 && vectorsWithPhase < vectorsLeft) {
      vectorsLeft = vectorsWithPhase;
      best = {generators_, subgroup_};
    }
    std::tie(generators_, subgroup_) = before;
  }
  std::tie(generators_, subgroup_) = best;
  return vectorsLeft;
}

/// Reflections are tried first and then exchanges of two axes, so that v is a plain component such
/// as O₀₁ or O₀₀ − O₁₁.
void Irrep::singleOutOneVector() {
  const std::vector<int> order = elementsBy(group_, [this](int element) {
    unsigned moved = 0;
    for (int mu = 0; mu < 4; ++mu) {
      moved |= group_.motion(element).axis[mu] == mu ? 0 : 1U << mu;
    }
    return std::tuple(group_.inverse(element) != element, std::popcount(moved), moved,
                      flips(group_.motion(element)));
  });
  Rational vectorsLeft = dimension();
  for (auto element = order.begin(); element != order.end() && vectorsLeft > 1; ++element) {
    vectorsLeft = narrowDown(*element, vectorsLeft);
  }
  if (vectorsLeft > 1) {
    throw InputError("no explicit matrices were found for the irrep " + name() +
                     ", since the eigenvalues ±1 and ±i single out none of its rows");
  }
}

/// Gram–Schmidt. Even permutations without signs come first, so that the rows of a vector or a
/// tensor are its components in order.
void Irrep::chooseRows() {
  const int d = dimension();
  DenseMatrix gram(d, d);
  DenseMatrix rows(d, d);
  for (const int element : elementsBy(group_, [this](int g) {
         const Motion& motion = group_.motion(g);
         return std::tuple(flips(motion), !motion.permutesEvenly(), motion.axis);
       })) {
    const auto r = std::ssize(images_);
    if (r == d) {
      break;
    }
    for (int j = 0; j < r; ++j) {
      gram(j, r) = overlaps_[group_.multiply(group_.inverse(images_[j]), element)];
      gram(r, j) = gram(j, r).conjugate();
    }
    gram(r, r) = 1;
    Vector row(d);
    row[r] = 1;
    Number norm = 1;
    for (int s = 0; s < r; ++s) {
      const Number along = adjoint(rows.col(s)).lazyProduct(gram.col(r))(0, 0);
      row -= rows.col(s) * (along / norms_[s]);
      norm -= along * along.conjugate() / norms_[s];
    }
    if (!norm.isZero()) {
      images_.push_back(element);
      rows.col(r) = row;
      norms_.push_back(norm);
    }
  }
  rows_ = rowsOf(rows.transpose());
}

BlockMatrix Irrep::matrix(int element) const {
  const int d = dimension();
  DenseMatrix rows(d, d);
  DenseMatrix between(d, d);
  for (int j = 0; j < d; ++j) {
    for (int k = 0; k < d; ++k) {
      rows(j, k) = rows_[k][j];
      between(j, k) = overlaps_[group_.multiply(group_.inverse(images_[j]),
                                                group_.multiply(element, images_[k]))];
    }
  }
  DenseMatrix result = DenseMatrix(adjoint(rows).lazyProduct(between)).lazyProduct(rows);
  for (int r = 0; r < d; ++r) {
    result.row(r) *= norms_[r].inverse();
  }
  return rowsOf(result);
}

std::vector<Generator> Irrep::stabiliser() const {
  std::vector<Generator> generators;
  for (const auto& [element, phase] : generators_) {
    generators.push_back(group_.asGenerator(element));
    generators.back().action.setTarget(phase);
  }
  return generators;
}

/// The projector is (d/|G|) Σ D_r1(g⁻¹) g, with one g from each coset Hg left to write down.
ElementSum Irrep::toFirstRow(int row) const {
  const Number weight =
      Number(Rational(dimension() * std::ssize(subgroup_), group_.order())) / norms_[row];
  ElementSum sum;
  std::vector<bool> done(group_.order());
  for (int element = 0; element < group_.order(); ++element) {
    if (done[element]) {
      continue;
    }
    for (const auto& [h, phase] : subgroup_) {
      done[group_.multiply(h, element)] = true;
    }
    Number entry;
    for (int j = 0; j <= row; ++j) {
      entry += rows_[row][j].conjugate() *
               overlaps_[group_.inverse(group_.multiply(element, images_[j]))];
    }
    if (!entry.isZero()) {
      sum.emplace_back(element, entry * weight);
    }
  }
  return sum;
}

ElementSum Irrep::fromFirstRow(const std::vector<Number>& rows) const {
  ElementSum sum;
  for (int j = 0; j < dimension(); ++j) {
    Number coefficient;
    for (int r = j; r < dimension(); ++r) {
      coefficient += rows[r] * rows_[r][j];
    }
    if (!coefficient.isZero()) {
      sum.emplace_back(images_[j], coefficient);
    }
  }
  return sum;
}

} // namespace opbasis
