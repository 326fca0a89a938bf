#pragma once

#include "reduction/identities.hpp"
#include "reduction/normal_form.hpp"

namespace opbasis {

/// Finds the identities among the columns as the columns turn up. They must join a span, as zeros,
/// before the first vector that they bear on.
class IdentityFinder {
public:
  /// The relations of these total derivatives count as identities too.
  explicit IdentityFinder(Columns& columns, TotalDerivatives derivatives = {})
      : columns_(columns), derivatives_(derivatives) {}

  /// Appends to `zeros` those that bear on `vector` and are new. `normalForm` is the caller's.
  /// Returns false if they have more than `mostTerms`; the finder is then of no further use.
  template <class Given, class Scalar>
  bool find(const SparseVector<Given>& vector, NormalForm<Scalar>& normalForm,
            std::vector<SparseVector<Scalar>>& zeros, std::size_t mostTerms = SIZE_MAX) {
    std::vector<Column> pending;
    std::size_t terms = 0;
    const auto note = [&](const auto& entries) {
      terms += entries.size();
      for (const auto& entry : entries) {
        if (std::exchange(met_[entry.column], 1) == 0) {
          pending.push_back(entry.column);
        }
      }
    };
    note(vector);
    while (!pending.empty() && terms <= mostTerms) {
      const Monomial monomial = columns_.representative(pending.back());
      pending.pop_back();
      for (const Identity& identity :
           identitiesOf(columns_.model(), columns_.dictionary(), monomial)) {
        note(zeros.emplace_back(normalForm.of(identity)));
      }
      for (const DerivativeRelation& relation :
           derivativeRelationsOf(columns_.model(), columns_.dictionary(), derivatives_, monomial)) {
        note(zeros.emplace_back(normalForm.of(relation)));
      }
    }
    return pending.empty();
  }

private:
  Columns& columns_;
  TotalDerivatives derivatives_;
  ByColumn<char> met_;
};

} // namespace opbasis
