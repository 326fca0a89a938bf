#include "invariants/field_normal_form.hpp"

#include "invariants/ordered_fields.hpp"
#include "support/parallel.hpp"

#include <numeric>

namespace opbasis {
namespace {

/// The same number for fields that are the same variable. The masses come last.
std::uint64_t variableOf(const FieldTheory& theory, const PlacedField& field) {
  const std::uint64_t isMass = theory[field.species].isMass() ? 1 : 0;
  return isMass << 60U | static_cast<std::uint64_t>(field.species) << 40U |
         std::uint64_t{field.derivatives.bits()} << 4U | static_cast<std::uint8_t>(field.component);
}

} // namespace

void FieldNormalForm::addEntries(const FieldTerm& ordered, const Number& coefficient,
                                 absl::flat_hash_map<std::pair<int, std::uint32_t>, Number>& sums) {
  std::vector<int> order(ordered.fields.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](int k) { return variableOf(theory_, ordered.fields[k]); });
  const auto [sorted, sign] = reordered(theory_, ordered, order);

  std::vector<std::uint64_t> product;
  ColourShape shape;
  for (const PlacedField& field : sorted.fields) {
    const std::uint64_t variable = variableOf(theory_, field);
    if (const Species& species = theory_[field.species]; !species.isMass()) {
      shape.links.push_back(field.colour);
      shape.kinds.push_back(species.colour);
      shape.repeats.push_back(!product.empty() && product.back() == variable);
    }
    product.push_back(variable);
  }
  const int level = std::max(1, Column::levels - 1 - sorted.size());
  const Number factor = coefficient * sign;

  const std::scoped_lock lock(mutex_);
  const std::size_t number = products_.try_emplace(product, products_.size()).first->second;
  for (const auto& [word, value] : colour_.of(shape)) {
    const auto [column, isNew] = columns_.try_emplace({number, word}, columnsOfLevel_[level]);
    columnsOfLevel_[level] += isNew ? 1 : 0;
    sums[{level, column->second}] += factor * value;
  }
}

SparseVector<Number> FieldNormalForm::of(const FieldOperator& op) {
  absl::flat_hash_map<std::pair<int, std::uint32_t>, Number> sums;
  for (const auto& [term, coefficient] : op) {
    stopIfAsked();
    const Number& overall = coefficient;
    forEachOrderedTerm(theory_, term, [&](const FieldTerm& ordered, const Number& factor) {
      addEntries(ordered, overall * factor, sums);
    });
  }
  SparseVector<Number> vector;
  for (auto& [column, value] : sums) {
    if (!value.isZero()) {
      vector.push_back({{column.first, column.second}, std::move(value)});
    }
  }
  std::ranges::sort(vector, std::greater(), &Entry<Number>::column);
  return vector;
}

void FieldSpan::add(std::size_t count,
                    const std::function<FieldOperator(std::size_t)>& operatorAt) {
  inOrder<SparseVector<Number>>(
      count, 4, [&](std::size_t k) { return normalForm_.of(operatorAt(k)); },
      [&](std::size_t /*position*/, SparseVector<Number> vector) { span_.add(std::move(vector)); });
}

} // namespace opbasis
