#include "results/operator_forms.hpp"

#include "hadron_notation/hadron_text.hpp"
#include "notation/printer.hpp"
#include "quarks/field_formula.hpp"
#include "quarks/field_text.hpp"
#include "terms/flavour_letters.hpp"

namespace opbasis {
namespace {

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

std::vector<TermData> termsOf(const ResultData& data, const AnyOperator& op) {
  if (const auto* ofFields = std::get_if<FieldOperator>(&op)) {
    return fieldTermData(data.fieldTheory(), *ofFields);
  }
  if (const auto* ofHadrons = std::get_if<HadronOperator>(&op)) {
    return hadronTermData(data.details().hadrons->problem, *ofHadrons);
  }
  std::vector<TermData> terms;
  for (const auto& [term, coefficient] : std::get<Operator>(op)) {
    terms.push_back(termData(data.model().alphabet, term, coefficient));
  }
  std::ranges::sort(terms, {}, &TermData::text);
  return terms;
}

std::vector<std::string> linesOf(const ResultData& data, const AnyOperator& op) {
  const auto* ofBilinears = std::get_if<Operator>(&op);
  return ofBilinears != nullptr ? operatorLines(data.model().alphabet, *ofBilinears)
                                : linesOfTerms(termsOf(data, op));
}

std::string textOf(const ResultData& data, const AnyOperator& op) {
  const auto* ofBilinears = std::get_if<Operator>(&op);
  return ofBilinears != nullptr ? operatorText(data.model().alphabet, *ofBilinears)
                                : textOfTerms(termsOf(data, op));
}

std::vector<std::string> AnyFormulaWriter::terms(const AnyOperator& op) const {
  if (const auto* ofFields = std::get_if<FieldOperator>(&op)) {
    return fieldFormula(data_.fieldTheory(), markup_, *ofFields);
  }
  if (const auto* ofHadrons = std::get_if<HadronOperator>(&op)) {
    return hadronFormula(data_.details().hadrons->problem, markup_, *ofHadrons);
  }
  return ofBilinears_.terms(std::get<Operator>(op));
}

std::vector<std::string> AnyFormulaWriter::termsAt(std::size_t position) const {
  if (data_.hasBilinears() && data_.hasOperatorData() && data_.style() == Style()) {
    if (const OperatorData op = data_.dataAt(position); op.isOrbit) {
      const auto& [term, coefficient] = *op.terms.begin();
      if (const auto sums = orbitSums_.local().of(term, coefficient)) {
        return ofBilinears_.terms(*sums);
      }
    }
  }
  return terms(data_.anyAt(position));
}

} // namespace opbasis
