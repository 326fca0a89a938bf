// Any text, in any notation, is refused with an InputError, or is an operator that every printer
// writes so that it reads back the same.

#include "indexed/formula.hpp"
#include "notation/parser.hpp"
#include "notation/printer.hpp"
#include "pipeline/configuration.hpp"
#include "quarks/field_formula.hpp"
#include "quarks/field_parser.hpp"
#include "quarks/field_text.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

using namespace opbasis;

namespace {

bool readsBack(const Model& model, const Operator& op) {
  bool isSame = parseOperator(model, operatorText(model.alphabet, op)) == op;
  for (const Style style : {Style(), Style{.literature = true, .crossedColours = true}}) {
    for (const Markup* markup : {&unicodeMarkup(), &latexMarkup()}) {
      const std::string text = join(FormulaWriter(model, *markup, style).terms(op), " ");
      isSame = isSame && (op.isZero() || parseOperator(model, text) == op);
    }
  }
  return isSame;
}

void checkText(const Model& model, std::string_view text) {
  std::vector<Operator> operators;
  try {
    operators = parseOperators(model, text);
  } catch (const InputError&) {
    try {
      templateText(model.alphabet, parseTemplate(model, text));
    } catch (const InputError&) {
      return;
    }
  }
  operators.resize(std::min<std::size_t>(operators.size(), 4));
  for (const Operator& op : operators) {
    if (op.size() < 100 && !readsBack(model, op)) {
      std::abort();
    }
  }
}

void checkFieldText(const Model& model, std::string_view text) {
  static const FieldTheory theory(model, std::nullopt);
  std::vector<SpinorComponents> read;
  try {
    read = parseFieldOperators(model, theory, text);
  } catch (const InputError&) {
    return;
  }
  const FieldOperator op = read.empty() ? FieldOperator() : read[0].at(0);
  if (op.empty() || op.size() >= 100) {
    return;
  }
  for (const std::string& written :
       {fieldOperatorText(theory, op), join(fieldFormula(theory, unicodeMarkup(), op), " "),
        join(fieldFormula(theory, latexMarkup(), op), " ")}) {
    if (parseFieldOperator(model, theory, written).at(0).at(0) != op) {
      std::abort();
    }
  }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static const Configuration configuration(
      "plugins: [wilson, staggered, twisted]\n"
      "model: {flavours: [{Psi: [a, b]}, u, d], blocks: [SU2, Taste, Mu], "
      "electric_charges: {Psi: 0, u: 1, d: 2}}\n"
      "models: {groups: {flavours: [u, d, s, c, b], flavour_symmetry: [{chiral: [u, d]}, {vector: "
      "[s, c]}]}, heavy: {flavours: [u, d, s, h], static: [h]}}\n"
      "pipeline: [basis: {dimension: 3}]",
      "fuzz", {});
  for (const NamedModel& named : configuration.models()) {
    (named.model.staticFlavours.empty() ? checkText : checkFieldText)(named.model, {data, size});
  }
  return 0;
}
