#include "questions/search.hpp"

#include "notation/parser.hpp"
#include "questions/stored_basis.hpp"

namespace opbasis {
namespace {

Term canonicalShape(const Alphabet& alphabet, Term term) {
  term = shapeOf(std::move(term));
  canonicalise(alphabet, term);
  return term;
}

bool isMultipleOf(const Model& model, const OperatorData& data, const Operator& op) {
  if (data.terms.isZero()) {
    return false;
  }
  // A look at one term saves writing out nearly every orbit.
  const bool sharesTerm = !op.coefficient(data.terms.begin()->first).isZero();
  return sharesTerm && data.expanded(model).ratioTo(op).has_value();
}

} // namespace

Sought Sought::ofTemplate(const Model& model, const std::string& text) {
  Sought sought;
  const Term shape = shapeOf(parseTemplate(model, text));
  Term image;
  for (const Action& coset : model.group.cosets()) {
    transform(model.alphabet, coset, shape, image);
    sought.templates_.insert(canonicalShape(model.alphabet, image));
  }
  return sought;
}

Sought Sought::ofOperator(const Model& model, const std::string& text) {
  Sought sought;
  sought.operator_ = parseOperator(model, text);
  return sought;
}

std::vector<Operator> Sought::formsIn(const Record& record) const {
  if (operator_.isZero()) {
    return {};
  }
  std::vector<Operator> forms{operator_};
  if (record.data().problem()) {
    Admission admission = StoredBasis(record).admit(operator_);
    if (admission.fault == Admission::Fault::None) {
      forms.push_back(std::move(admission.op));
    }
  }
  return forms;
}

std::vector<std::size_t> Sought::positionsIn(const Record& record) const {
  const ResultData& data = record.data();
  const Model& model = data.model();
  const std::vector<Operator> forms = formsIn(record);
  const auto matches = [&](std::size_t position) {
    if (!templates_.empty()) {
      return templates_.contains(canonicalShape(model.alphabet, data.templateAt(position)));
    }
    const OperatorData stored = data.dataAt(position);
    return std::any_of(forms.begin(), forms.end(),
                       [&](const Operator& form) { return isMultipleOf(model, stored, form); });
  };

  std::vector<std::size_t> positions;
  for (std::size_t k = 0; k < data.result().operators.size(); ++k) {
    if (matches(k)) {
      positions.push_back(k);
    }
  }
  return positions;
}

} // namespace opbasis
