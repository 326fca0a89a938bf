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
  template <class Scalar>
  void find(const SparseVector<Scalar>& vector, NormalForm<Scalar>& normalForm,
            std::vector<SparseVector<Scalar>>& zeros) {
    std::vector<Column> pending;
    const auto note = [&](const SparseVector<Scalar>& entries) {
      for (const Entry<Scalar>& entry : entries) {
        if (std::exchange(met_[entry.column], 1) == 0) {
          pending.push_back(entry.column);
        }
      }
    };
    note(vector);
    while (!pending.empty()) {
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
  }

private:
  Columns& columns_;
  TotalDerivatives derivatives_;
  ByColumn<char> met_;
};

} // namespace opbasis
