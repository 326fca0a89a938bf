#include "output/typesetter.hpp"

#include "results/operator_forms.hpp"
#include "support/parallel.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

/// Threads call `write(position)`, and `consume(position, value)` is called in the order of the
/// list.
template <class Value, class Write, class Consume>
void inTheirOrder(const std::vector<std::size_t>& positions, const Write& write,
                  const Consume& consume) {
  const std::size_t operatorsATask = std::clamp<std::size_t>(positions.size() / 64, 1, 64);
  inOrder<Value>(
      positions.size(), operatorsATask, [&](std::size_t k) { return write(positions[k]); },
      [&](std::size_t k, const Value& value) { consume(positions[k], value); });
}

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
  inTheirOrder<Lines>(
      positionsOf(role), [&](std::size_t position) { return write(data_.anyAt(position)); },
      consume);
}

void Typesetter::formulas(std::optional<Role> role, const Markup& markup,
                          const Consume& consume) const {
  if (model() == nullptr) {
    return;
  }
  const AnyFormulaWriter writer(data_, markup);
  inTheirOrder<Lines>(
      positionsOf(role), [&](std::size_t position) { return writer.termsAt(position); }, consume);
}

void Typesetter::unicodeAndLatex(std::optional<Role> role, const ConsumeBoth& consume) const {
  if (model() == nullptr) {
    return;
  }
  using Both = std::pair<Lines, Lines>;
  const AnyFormulaWriter unicode(data_, unicodeMarkup());
  const AnyFormulaWriter latex(data_, latexMarkup());
  inTheirOrder<Both>(
      positionsOf(role),
      [&](std::size_t position) {
        return Both{unicode.termsAt(position), latex.termsAt(position)};
      },
      [&](std::size_t position, const Both& both) { consume(position, both.first, both.second); });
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
