#pragma once

#include "fields/field_symmetry.hpp"
#include "invariants/field_normal_form.hpp"
#include "questions/any_basis.hpp"

namespace opbasis {

/// A basis of single fields. One of bilinears can be taken as such too, to be compared with one; it
/// then gives no reasons.
class StoredFieldBasis : public AnyBasis {
public:
  explicit StoredFieldBasis(const Record& record);

  const Record& record() const override { return record_; }
  Placement place(const AnyOperator& op) override;
  AnyOperator partWithSymmetry(const AnyOperator& op) override;
  AnyOperator carriedFrom(const AnyBasis& other, std::size_t position) const override;

private:
  std::optional<Coefficients> coefficientsOf(const FieldOperator& op);
  /// For one that the basis does not span.
  Placement refusal(const FieldOperator& op);
  FieldOperator partInRow(const FieldOperator& op);

  Record record_;
  /// These two lie in the record.
  const FieldTheory& theory_;
  const std::optional<FieldProblem>& problem_;
  std::optional<FieldSpan> span_;
  std::optional<FieldSymmetry> symmetry_;
};

} // namespace opbasis
