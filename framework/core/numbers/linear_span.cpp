#include "numbers/linear_span.hpp"

namespace opbasis {
namespace {

constexpr int tagLevel = 0;

bool hasOnlyTags(const SparseVector<Number>& vector) {
  return vector.empty() || vector[0].column.level() == tagLevel;
}

Coefficients coefficientsIn(const SparseVector<Number>& tags) {
  Coefficients coefficients;
  for (const auto& [column, value] : tags) {
    coefficients[column.index()] = -value;
  }
  return coefficients;
}

} // namespace

std::optional<Coefficients> LinearSpan::add(SparseVector<Number> vector) {
  const std::size_t position = size_++;
  vector.push_back({{tagLevel, position}, 1});
  SparseVector<Number> rest = rows_.reduce(vector);
  if (!hasOnlyTags(rest)) {
    rows_.insertReduced(std::move(rest));
    return std::nullopt;
  }
  Coefficients onEarlier = coefficientsIn(rest);
  onEarlier.erase(position);
  return onEarlier;
}

bool LinearSpan::addAsZero(const SparseVector<Number>& vector) {
  SparseVector<Number> rest = rows_.reduce(vector);
  return !hasOnlyTags(rest) && rows_.insertReduced(std::move(rest));
}

std::optional<Coefficients> LinearSpan::coefficients(const SparseVector<Number>& vector) {
  const SparseVector<Number> rest = rows_.reduce(vector);
  return hasOnlyTags(rest) ? std::optional(coefficientsIn(rest)) : std::nullopt;
}

SparseVector<Number> vectorOf(const Coefficients& entries) {
  SparseVector<Number> vector;
  for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry) {
    if (!entry->second.isZero()) {
      vector.push_back({{tagLevel + 1, entry->first}, entry->second});
    }
  }
  return vector;
}

} // namespace opbasis
