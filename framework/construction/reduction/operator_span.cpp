#include "reduction/operator_span.hpp"

#include "numbers/linear_span.hpp"
#include "reduction/identity_finder.hpp"
#include "support/parallel.hpp"

namespace opbasis {

struct OperatorSpan::State {
  State(const Model& model, const TotalDerivatives& derivatives)
      : columns(model), identities(columns, derivatives), normalForms(columns) {}

  void addIdentities(const SparseVector<Number>& vector) {
    std::vector<SparseVector<Number>> zeros;
    identities.find(vector, normalForms.local(), zeros);
    for (const SparseVector<Number>& zero : zeros) {
      span.addAsZero(zero);
    }
  }

  bool add(SparseVector<Number> vector) {
    addIdentities(vector);
    const bool isDependent = span.add(std::move(vector)).has_value();
    return !isDependent;
  }

  Columns columns;
  IdentityFinder identities;
  LinearSpan span;
  PerThread<NormalForm<Number>> normalForms;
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
  const SparseVector<Number> vector = state_->normalForms.local().of(op);
  state_->addIdentities(vector);
  return state_->span.coefficients(vector);
}

} // namespace opbasis
