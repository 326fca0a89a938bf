#include "questions/field_search.hpp"

#include "invariants/field_normal_form.hpp"
#include "quarks/field_parser.hpp"
#include "support/text.hpp"

#include <set>

namespace opbasis {

std::vector<std::size_t> positionsOfFieldTemplate(const Record& record, const std::string& text) {
  const std::vector<ResultOperator>& operators = record.result().operators;
  const std::string sought = replaced(text, " ", "");
  std::vector<std::size_t> positions;
  for (std::size_t k = 0; k < operators.size(); ++k) {
    if (replaced(operators[k].templateText, " ", "") == sought) {
      positions.push_back(k);
    }
  }
  return positions;
}

std::vector<std::size_t> positionsOfFieldOperator(const Record& record, const std::string& text) {
  const ResultData& data = record.data();
  const FieldTheory& theory = data.fieldTheory();
  const std::vector<SpinorComponents> read = parseFieldOperator(data.model(), theory, text);
  if (data.details().hadrons) {
    return {};
  }
  std::set<std::size_t> positions;
  for (const SpinorComponents& components : read) {
    for (const FieldOperator& component : components) {
      if (component.empty()) {
        continue;
      }
      const int halves = halvesOf(theory, component.firstTerm());
      FieldSpan multiples(theory);
      multiples.add(component);
      for (std::size_t k = 0; k < data.result().operators.size(); ++k) {
        const auto op = std::get<FieldOperator>(data.anyAt(k));
        if (halvesOf(theory, op.firstTerm()) == halves && multiples.coefficients(op)) {
          positions.insert(k);
        }
      }
    }
  }
  return {positions.begin(), positions.end()};
}

} // namespace opbasis
