#include <opbasis/linear_combination.hpp>

#include "indexed/formula.hpp"
#include "notation/parser.hpp"
#include "notation/printer.hpp"
#include "output/latex_formulas.hpp"
#include "questions/given_operators.hpp"
#include "questions/operator_in_model.hpp"
#include "reduction/operator_span.hpp"
#include "support/text.hpp"
#include "terms/flavour_letters.hpp"

#include <set>

namespace opbasis {
namespace {

/// Two operators in the letters of one record.
struct Operands {
  Record record;
  Operator left;
  Operator right;

  Operator leftPlus(const Number& factor) const {
    Operator sum = left;
    sum.add(right, factor);
    return sum;
  }
};

Operands operandsIn(const Record& record, const OperatorInModel& a, const OperatorInModel& b) {
  return {record, a.carriedTo(record), b.carriedTo(record)};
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

bool vanishesIn(const Record& record, const Operator& op) {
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

std::string inMarkup(const OperatorInModel& data, const Markup& markup) {
  if (data.op.isZero()) {
    return "0";
  }
  const ResultData& result = data.record.data();
  return join(FormulaWriter(result.model(), markup, result.style()).terms(data.op), " ");
}

TermData termData(const Alphabet& alphabet, const Term& term, const Number& coefficient) {
  TermData data{coefficient, termText(alphabet, term), {}, {}};
  for (const Letter derivative : totalDerivatives(term)) {
    data.derivatives.push_back(derivative.value);
  }
  for (const Factor& factor : factorsOf(term)) {
    std::vector<TermLetter>& letters = data.factors.emplace_back();
    for (const Letter letter : factor.letters) {
      TermLetter written{letterName(alphabet, letter), letterIndices(alphabet, letter)};
      if (letter.is(Symbol::Colour)) {
        written.indices = {std::string(1, static_cast<char>('a' + letter.value))};
      } else if (letter.is(Symbol::MassTrace) && rangeOfTrace(letter)) {
        written.indices = {alphabet.flavours()[*rangeOfTrace(letter)].name};
      }
      if (!written.name.empty()) {
        letters.push_back(std::move(written));
      }
    }
  }
  return data;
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
      OperatorInModel{record, record.data().operatorAt(position)});
}

std::vector<LinearCombination>
LinearCombination::read(const Record& record, const std::string& text, const Limits& limits) {
  const Model model = modelToQuestion(record.data());
  GivenOperators given(model, limits);
  given.addText(text);

  std::vector<LinearCombination> all;
  for (const Operator& op : given.operators()) {
    all.push_back(LinearCombination({record, op}));
  }
  return all;
}

std::string LinearCombination::text() const {
  return operatorText(data_->alphabet(), data_->op);
}

std::string LinearCombination::formula() const {
  return inMarkup(*data_, unicodeMarkup());
}

std::string LinearCombination::latex() const {
  return trimmed(withoutMacros(inMarkup(*data_, latexMarkup())));
}

std::vector<TermData> LinearCombination::terms() const {
  std::vector<TermData> terms;
  for (const auto& [term, coefficient] : data_->op) {
    terms.push_back(termData(data_->alphabet(), term, coefficient));
  }
  std::sort(terms.begin(), terms.end(),
            [](const TermData& a, const TermData& b) { return a.text < b.text; });
  return terms;
}

std::optional<Rational> LinearCombination::dimension() const {
  const Alphabet& alphabet = data_->alphabet();
  std::set<int> units;
  for (const auto& [term, coefficient] : data_->op) {
    units.insert(alphabet.units(term));
  }
  return units.size() == 1 ? std::optional(alphabet.dimension(*units.begin())) : std::nullopt;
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
  return LinearCombination({a.data().record, a.data().op.times(factor)});
}

LinearCombination operator*(const LinearCombination& a, const LinearCombination& b) {
  const auto [record, left, right] = commonOperands(a.data(), b.data());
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
    Operator difference;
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
