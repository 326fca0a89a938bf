#include "reduction/operator_span.hpp"

#include "numbers/echelon.hpp"
#include "reduction/identity_finder.hpp"
#include "support/parallel.hpp"

namespace opbasis {

/// Columns of level 0 record which operators a row is made of.
struct OperatorSpan::State {
  State(const Model& model, const TotalDerivatives& derivatives)
      : columns(model), identities(columns, derivatives), normalForms(columns) {}

  void addIdentities(const SparseVector<Number>& vector) {
    std::vector<SparseVector<Number>> zeros;
    identities.find(vector, normalForms.local(), zeros);
    for (const SparseVector<Number>& zero : zeros) {
      rows.insert(zero);
    }
  }

  SparseVector<Number> reduce(const SparseVector<Number>& vector) {
    addIdentities(vector);
    return rows.reduce(vector);
  }

  bool add(SparseVector<Number> vector) {
    addIdentities(vector);
    vector.push_back({{0, size++}, 1});
    SparseVector<Number> rest = rows.reduce(vector);
    return rest[0].column.level() > 0 && rows.insertReduced(std::move(rest));
  }

  Columns columns;
  IdentityFinder identities;
  Echelon<Number> rows;
  PerThread<NormalForm<Number>> normalForms;
  std::size_t size = 0;
};

OperatorSpan::OperatorSpan(const Model& model, const TotalDerivatives& derivatives)
    : state_(std::make_unique<State>(model, derivatives)) {}

OperatorSpan::~OperatorSpan() = default;

bool OperatorSpan::add(const Operator& op) {
  return state_->add(state_->normalForms.local().of(op));
}

void OperatorSpan::add(std::size_t count, const std::function<Operator(std::size_t)>& operatorAt) {
  inOrder<SparseVector<Number>>(
      count, 8, [&](std::size_t k) { return state_->normalForms.local().of(operatorAt(k)); },
      [&](std::size_t /*k*/, SparseVector<Number> vector) { state_->add(std::move(vector)); });
}

std::optional<Coefficients> OperatorSpan::coefficients(const Operator& op) {
  Coefficients found;
  for (const auto& [column, value] : state_->reduce(state_->normalForms.local().of(op))) {
    if (column.level() > 0) {
      return std::nullopt;
    }
    found[column.index()] = -value;
  }
  return found;
}

} // namespace opbasis
