#include "output/typesetter.hpp"

#include "results/operator_forms.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

constexpr std::size_t operatorsATask = 8;

} // namespace

std::vector<std::size_t> Typesetter::positionsOf(std::optional<Role> role) const {
  const std::vector<ResultOperator>& operators = data_.result().operators;
  std::vector<std::size_t> positions;
  for (std::size_t k = 0; k < operators.size(); ++k) {
    if (!role || operators[k].role == role) {
      positions.push_back(k);
    }
  }
  return positions;
}

void Typesetter::each(std::optional<Role> role,
                      const std::function<Lines(const AnyOperator&)>& write,
                      const Consume& consume) const {
  const std::vector<std::size_t> positions = positionsOf(role);
  inOrder<Lines>(
      positions.size(), operatorsATask,
      [&](std::size_t k) { return write(data_.anyAt(positions[k])); },
      [&](std::size_t k, const Lines& lines) { consume(positions[k], lines); });
}

void Typesetter::formulas(std::optional<Role> role, const Markup& markup,
                          const Consume& consume) const {
  if (model() == nullptr) {
    return;
  }
  const AnyFormulaWriter writer(data_, markup);
  const auto write = [&](const AnyOperator& op) { return writer.terms(op); };
  each(role, write, consume);
}

void Typesetter::unicodeAndLatex(std::optional<Role> role, const ConsumeBoth& consume) const {
  if (model() == nullptr) {
    return;
  }
  using Both = std::pair<Lines, Lines>;
  const AnyFormulaWriter unicode(data_, unicodeMarkup());
  const AnyFormulaWriter latex(data_, latexMarkup());
  const std::vector<std::size_t> positions = positionsOf(role);
  inOrder<Both>(
      positions.size(), operatorsATask,
      [&](std::size_t k) {
        const AnyOperator op = data_.anyAt(positions[k]);
        return Both{unicode.terms(op), latex.terms(op)};
      },
      [&](std::size_t k, const Both& both) { consume(positions[k], both.first, both.second); });
}

void Typesetter::components(std::optional<Role> role, const Consume& consume) const {
  if (data_.storedModel().json().empty()) {
    // A Result that a program made up has nothing but its text.
    for (const std::size_t position : positionsOf(role)) {
      Lines lines = split(data_.result().operators[position].text, '\n');
      std::transform(lines.begin(), lines.end(), lines.begin(), trimmed);
      consume(position, lines);
    }
    return;
  }
  const auto write = [&](const AnyOperator& op) { return linesOf(data_, op); };
  each(role, write, consume);
}

} // namespace opbasis
