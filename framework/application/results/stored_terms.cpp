#include "results/stored_terms.hpp"

namespace opbasis {
namespace {

constexpr int valuesASymbol = 65536;

} // namespace

void to_json(nlohmann::json& stored, const Rational& value) {
  stored = value.text();
}

void to_json(nlohmann::json& stored, const Number& value) {
  stored = value.text();
}

void from_json(const nlohmann::json& stored, Rational& value) {
  value = Rational::parse(stored.get<std::string>()).value();
}

void from_json(const nlohmann::json& stored, Number& value) {
  value = Number::parse(stored.get<std::string>()).value();
}

int storedLetter(Letter letter) {
  return valuesASymbol * static_cast<int>(letter.symbol) + letter.value;
}

Letter letterFromStored(int code, const StoredSymbols& symbols) {
  return {symbols.at(code / valuesASymbol), code % valuesASymbol};
}

nlohmann::json termToJson(const Term& term) {
  nlohmann::json::array_t letters;
  letters.reserve(term.size());
  for (const Letter letter : term) {
    letters.emplace_back(storedLetter(letter));
  }
  return letters;
}

nlohmann::json operatorToJson(const Operator& op) {
  nlohmann::json::array_t terms;
  for (const auto& [term, coefficient] : op) {
    terms.push_back(nlohmann::json::array({coefficient, termToJson(term)}));
  }
  return terms;
}

Term termFromJson(const nlohmann::json& stored, const StoredSymbols& symbols) {
  Term term;
  term.reserve(stored.size());
  for (const int code : stored) {
    term.push_back(letterFromStored(code, symbols));
  }
  return term;
}

Operator operatorFromJson(const nlohmann::json& stored, const StoredSymbols& symbols) {
  Operator op;
  for (const nlohmann::json& entry : stored) {
    op.add(termFromJson(entry.at(1), symbols), entry.at(0).get<Number>());
  }
  return op;
}

} // namespace opbasis
