#pragma once

#include "groups/symmetry.hpp"
#include "questions/any_basis.hpp"
#include "questions/flavour_list.hpp"
#include "reduction/large_span.hpp"
#include "reduction/membership.hpp"
#include "reduction/operator_span.hpp"

namespace opbasis {

/// Throws an InputError if the record is a summary, or a basis made from a plain Result.
void requireWhole(const Record& record);

/// A basis of bilinears.
class StoredBasis : public AnyBasis {
public:
  /// Throws an InputError unless the result is a reduced basis.
  explicit StoredBasis(const Record& record);
  StoredBasis(const StoredBasis&) = delete;
  StoredBasis& operator=(const StoredBasis&) = delete;

  const Record& record() const override { return record_; }
  const Model& model() const { return model_; }
  const Problem& problem() const { return problem_; }
  bool listsNamedMembers() const { return problem_.asksForMember(); }

  /// With an irrep, whether it is in the right row is left to `reduce`.
  Admission admit(const Operator& op);
  /// The part of `op` that has the basis's symmetry.
  Operator projected(const Operator& op);
  /// On all the listed operators, whatever their role. Nothing if they do not span `op`.
  std::optional<Coefficients> tryToReduce(const Operator& op);
  /// The same, but it throws an InputError that says why.
  Coefficients reduce(const Admission& admission);
  Coefficients reduce(const Operator& op) { return reduce(admit(op)); }

  Placement place(const AnyOperator& op) override;
  AnyOperator partWithSymmetry(const AnyOperator& op) override {
    return projected(std::get<Operator>(op));
  }
  AnyOperator carriedFrom(const AnyBasis& other, std::size_t position) const override;

private:
  /// For an operator that is admitted.
  std::string whyNotSpanned() const;
  void keepPartInRow(Admission& admission);
  std::optional<Coefficients> coefficientsWithUnlisted(const Operator& op);
  LargeSpan& largeSpan();
  OperatorSpan& exactSpan();

  Record record_;
  /// It lies in the record.
  const Problem& problem_;
  Model model_;
  Membership membership_;
  /// The rows of an irrep have no sign under the generators, so they are compared unprojected.
  Model projecting_;
  std::optional<LargeSpan> largeSpan_;
  std::optional<OperatorSpan> span_;
  std::optional<FlavourList> flavourList_;
  std::optional<Symmetry> symmetry_;
  std::optional<Multiplets> multiplets_;
};

} // namespace opbasis
