#pragma once

#include "reduction/gluons/gluon_normal_form.hpp"

namespace opbasis {

/// The normal forms of one part modulo the prime, by the quickest way that it allows. Safe to share
/// by threads. It refers to the columns.
class ModularForms {
public:
  using Scalar = Residue;

  ModularForms(Columns& columns, Truncation truncation)
      : truncation_(std::move(truncation)), general_(columns, truncation_),
        gluons_(columns, general_, tables_, truncation_),
        hasGluonsAlone_(truncation_.keepsAllGluonsAlone() &&
                        !columns.model().alphabet.hasPhoton()) {}

  SparseVector<Residue> of(const Operator& op, bool commutators = false) {
    return hasGluonsAlone_ ? gluons_.local().of(op, commutators) : general().of(op, commutators);
  }
  /// That of this thread.
  NormalForm<Residue>& general() { return general_.local(); }

private:
  const Truncation truncation_;
  GluonTables tables_;
  PerThread<NormalForm<Residue>> general_;
  PerThread<GluonNormalForm> gluons_;
  bool hasGluonsAlone_;
};

/// The same with exact numbers.
class ExactForms {
public:
  using Scalar = Number;

  ExactForms(Columns& columns, Truncation truncation)
      : truncation_(std::move(truncation)), general_(columns, truncation_) {}

  SparseVector<Number> of(const Operator& op, bool commutators = false) {
    return general().of(op, commutators);
  }
  NormalForm<Number>& general() { return general_.local(); }

private:
  const Truncation truncation_;
  PerThread<NormalForm<Number>> general_;
};

} // namespace opbasis
