#include <opbasis/linear_combination.hpp>

#include "fields/tidy.hpp"
#include "invariants/field_normal_form.hpp"
#include "output/latex_formulas.hpp"
#include "questions/given_operators.hpp"
#include "questions/operator_in_model.hpp"
#include "reduction/operator_span.hpp"
#include "results/operator_forms.hpp"
#include "support/text.hpp"
#include "terms/flavour_letters.hpp"

#include <set>

namespace opbasis {
namespace {

/// Two operators of one kind, in the letters of one record.
struct Operands {
  Record record;
  AnyOperator left;
  AnyOperator right;

  AnyOperator leftPlus(const Number& factor) const {
    const auto add = [&]<class Kind>(Kind sum) -> AnyOperator {
      sum.add(std::get<Kind>(right), factor);
      return sum;
    };
    return std::visit(add, left);
  }
};

Operands operandsIn(const Record& record, const OperatorInModel& a, const OperatorInModel& b) {
  if (std::holds_alternative<HadronOperator>(a.op) &&
      std::holds_alternative<HadronOperator>(b.op)) {
    const HadronProblem& first = a.record.data().details().hadrons->problem;
    const HadronProblem& second = b.record.data().details().hadrons->problem;
    if (first.particles != second.particles || first.kinds != second.kinds) {
      throw InputError("they have other particles");
    }
    return {record, a.op, b.op};
  }
  if (std::holds_alternative<Operator>(a.op) && std::holds_alternative<Operator>(b.op)) {
    return {record, a.inBilinearsOf(record), b.inBilinearsOf(record)};
  }
  return {record, a.inFieldsOf(record), b.inFieldsOf(record)};
}

Operands commonOperands(const OperatorInModel& a, const OperatorInModel& b) {
  try {
    return operandsIn(a.record, a, b);
  } catch (const InputError& inLeft) {
    try {
      return operandsIn(b.record, a, b);
    } catch (const InputError& inRight) {
      throw InputError("these operators have no model in common: for " + a.record.title() + " " +
                       inLeft.what() + ", and for " + b.record.title() + " " + inRight.what());
    }
  }
}

/// Whether it holds a single flavour of a multiplet, or the mass of one.
bool namesMember(const Alphabet& alphabet, const Operator& op) {
  for (const auto& [term, coefficient] : op) {
    for (const Letter letter : term) {
      std::optional<int> flavour;
      if (letter.is(Nature::Spinor)) {
        flavour = letter.value;
      } else if (letter.is(Symbol::MassTrace)) {
        flavour = rangeOfTrace(letter);
      }
      if (flavour && alphabet.hasFlavourGroups() &&
          *flavour != alphabet.groupOf(*flavour).multiplet) {
        return true;
      }
    }
  }
  return false;
}

bool vanishesAsBilinears(const Record& record, const Operator& op) {
  if (op.isZero()) {
    return true;
  }
  // The stored model has the masses of a simulation. A basis can have a general mass matrix, and
  // some of its operators, such as tr(λM) Ψ̄Ψ, would be taken for zero without that.
  const Model& stored = record.data().model();
  const Model model = namesMember(stored.alphabet, op) ? stored : modelToQuestion(record.data());
  const Model unprojected = model.withGenerators({});
  return OperatorSpan(unprojected).coefficients(op).has_value();
}

bool vanishesIn(const Record& record, const AnyOperator& op) {
  if (const auto* ofFields = std::get_if<FieldOperator>(&op)) {
    return FieldNormalForm(record.data().fieldTheory()).vanishes(*ofFields);
  }
  const auto* ofHadrons = std::get_if<HadronOperator>(&op);
  return ofHadrons != nullptr ? ofHadrons->empty()
                              : vanishesAsBilinears(record, std::get<Operator>(op));
}

std::string inMarkup(const OperatorInModel& data, const Markup& markup) {
  if (std::visit([](const auto& op) { return op.begin() == op.end(); }, data.op)) {
    return "0";
  }
  return join(AnyFormulaWriter(data.record.data(), markup).terms(data.op), " ");
}

} // namespace

LinearCombination::LinearCombination(OperatorInModel data)
    : data_(std::make_shared<const OperatorInModel>(std::move(data))) {}

LinearCombination::LinearCombination(const Record& record, std::size_t position) {
  record.data().requireOperators();
  if (position >= record.result().operators.size()) {
    throw InputError("this record of " + record.title() + " has no operator at position " +
                     std::to_string(position));
  }
  data_ = std::make_shared<const OperatorInModel>(
      OperatorInModel{record, record.data().anyAt(position)});
}

std::vector<LinearCombination>
LinearCombination::read(const Record& record, const std::string& text, const Limits& limits) {
  GivenOperators given(record, limits);
  given.addText(text);

  std::vector<LinearCombination> all;
  for (const GivenOperators::Components& components : given.operators()) {
    for (const AnyOperator& op : components) {
      all.push_back(LinearCombination({record, op}));
    }
  }
  return all;
}

std::string LinearCombination::text() const {
  return textOf(data_->record.data(), data_->op);
}

std::string LinearCombination::formula() const {
  return inMarkup(*data_, unicodeMarkup());
}

std::string LinearCombination::latex() const {
  return trimmed(withoutMacros(inMarkup(*data_, latexMarkup())));
}

std::vector<TermData> LinearCombination::terms() const {
  return termsOf(data_->record.data(), data_->op);
}

std::optional<Rational> LinearCombination::dimension() const {
  const ResultData& result = data_->record.data();
  std::set<Rational> dimensions;
  if (const auto* ofFields = std::get_if<FieldOperator>(&data_->op)) {
    for (const auto& [term, coefficient] : *ofFields) {
      dimensions.emplace(halvesOf(result.fieldTheory(), term), 2);
    }
  } else if (const auto* ofBilinears = std::get_if<Operator>(&data_->op)) {
    const Alphabet& alphabet = result.model().alphabet;
    for (const auto& [term, coefficient] : *ofBilinears) {
      dimensions.insert(alphabet.dimension(alphabet.units(term)));
    }
  }
  return dimensions.size() == 1 ? std::optional(*dimensions.begin()) : std::nullopt;
}

bool LinearCombination::vanishes() const {
  return vanishesIn(data_->record, data_->op);
}

LinearCombination operator+(const LinearCombination& a, const LinearCombination& b) {
  const Operands operands = commonOperands(a.data(), b.data());
  return LinearCombination({operands.record, operands.leftPlus(1)});
}

LinearCombination operator-(const LinearCombination& a, const LinearCombination& b) {
  return a + Number(-1) * b;
}

LinearCombination operator*(const Number& factor, const LinearCombination& a) {
  const auto scale = [&](const auto& op) { return AnyOperator(op.times(factor)); };
  return LinearCombination({a.data().record, std::visit(scale, a.data().op)});
}

LinearCombination operator*(const LinearCombination& a, const LinearCombination& b) {
  const Operands operands = commonOperands(a.data(), b.data());
  const Record& record = operands.record;
  if (std::holds_alternative<HadronOperator>(operands.left)) {
    throw InputError("products of hadrons are not multiplied; list all of them in 'particles'");
  }
  if (const auto* left = std::get_if<FieldOperator>(&operands.left)) {
    const FieldTheory& theory = record.data().fieldTheory();
    const auto& right = std::get<FieldOperator>(operands.right);
    checkExtent({1, Count(std::ssize(*left)) * std::ssize(right)}, Limits(), "the product");
    return LinearCombination({record, tidied(theory, multiply(theory, *left, right))});
  }
  const auto& left = std::get<Operator>(operands.left);
  const auto& right = std::get<Operator>(operands.right);
  checkExtent(extentOf({left}, true) * extentOf({right}, true), Limits(), "the product");
  return LinearCombination({record, multiply(record.data().model().alphabet, left, right)});
}

bool operator==(const LinearCombination& a, const LinearCombination& b) {
  std::vector<Record> records{a.data().record};
  if (&b.data().record.data() != &records[0].data()) {
    records.push_back(b.data().record);
  }
  bool anyModelHasBoth = false;
  for (const Record& record : records) {
    AnyOperator difference;
    try {
      difference = operandsIn(record, a.data(), b.data()).leftPlus(-1);
    } catch (const InputError&) {
      continue;
    }
    if (!vanishesIn(record, difference)) {
      return false;
    }
    anyModelHasBoth = true;
  }
  return anyModelHasBoth;
}

} // namespace opbasis
