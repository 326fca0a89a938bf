// The vector of an operator of single fields. Two operators have the same vector exactly if they
// are the same function of the fields.
//
// A column is a sorted product of the variables of ordered_fields.hpp, with one standard word of
// colour_coordinates.hpp. Products of fewer fields are higher, so that commutators trail behind.
#pragma once

#include "invariants/colour_coordinates.hpp"
#include "numbers/linear_span.hpp"

#include <absl/container/flat_hash_map.h>

#include <functional>
#include <mutex>

namespace opbasis {

/// It refers to the theory. Threads can share it.
class FieldNormalForm {
public:
  explicit FieldNormalForm(const FieldTheory& theory)
      : theory_(theory), colour_(theory.colours()) {}

  SparseVector<Number> of(const FieldOperator& op);
  bool vanishes(const FieldOperator& op) { return of(op).empty(); }

private:
  void addEntries(const FieldTerm& ordered, const Number& coefficient,
                  absl::flat_hash_map<std::pair<int, std::uint32_t>, Number>& sums);

  const FieldTheory& theory_;
  std::mutex mutex_;
  ColourCoordinates colour_;
  absl::flat_hash_map<std::vector<std::uint64_t>, std::size_t> products_;
  /// By the numbers of the product and of the word.
  absl::flat_hash_map<std::pair<std::size_t, std::size_t>, std::uint32_t> columns_;
  std::array<std::uint32_t, Column::levels> columnsOfLevel_{};
};

/// The exact span of a list of operators. It refers to the theory.
class FieldSpan {
public:
  explicit FieldSpan(const FieldTheory& theory) : normalForm_(theory) {}

  /// Gives the operator the next position. Returns whether it is independent of those before it.
  bool add(const FieldOperator& op) { return !span_.add(normalForm_.of(op)); }
  void add(std::size_t count, const std::function<FieldOperator(std::size_t)>& operatorAt);

  /// Nothing if the operator is outside the span.
  std::optional<Coefficients> coefficients(const FieldOperator& op) {
    return span_.coefficients(normalForm_.of(op));
  }
  bool vanishes(const FieldOperator& op) { return normalForm_.vanishes(op); }

private:
  FieldNormalForm normalForm_;
  LinearSpan span_;
};

} // namespace opbasis
