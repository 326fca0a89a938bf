#include "output/typesetter.hpp"

#include "indexed/formula.hpp"
#include "notation/parser.hpp"
#include "results/model_json.hpp"
#include "support/parallel.hpp"

namespace opbasis {

Typesetter::Typesetter(const Result& result) : result_(result) {
  if (!result.operators.empty()) {
    model_ = fieldsFromJson(result.model);
  }
}

void Typesetter::each(std::optional<Role> role, const std::function<Lines(const Operator&)>& write,
                      const Consume& consume) const {
  std::vector<std::size_t> positions;
  for (std::size_t k = 0; k < result_.operators.size(); ++k) {
    if (!role || result_.operators[k].role == role) {
      positions.push_back(k);
    }
  }
  inOrder<Lines>(
      positions.size(), 8,
      [&](std::size_t k) {
        return write(parseOperator(*model_, result_.operators[positions[k]].text));
      },
      [&](std::size_t k, const Lines& lines) { consume(positions[k], lines); });
}

void Typesetter::formulas(std::optional<Role> role, const Markup& markup,
                          const Consume& consume) const {
  if (model_) {
    const FormulaWriter writer(*model_, markup);
    each(
        role, [&](const Operator& op) { return writer.terms(op); }, consume);
  }
}

} // namespace opbasis
