// Terms as the catalogue keeps them. Include this in source files only.
//
//     letter      65536 × (the position of its symbol in the stored model's list) + its value
//     term        [letter, …]
//     operator    [[coefficient, term], …]
#pragma once

#include "terms/operator.hpp"

#include <nlohmann/json.hpp>

namespace opbasis {

// NOLINTBEGIN(readability-identifier-naming): the JSON library looks for these names.
void to_json(nlohmann::json& stored, const Rational& value);
void to_json(nlohmann::json& stored, const Number& value);
void from_json(const nlohmann::json& stored, Rational& value);
void from_json(const nlohmann::json& stored, Number& value);
// NOLINTEND(readability-identifier-naming)

/// The symbols in the order in which a stored model lists them, its Blocks last. A model that is
/// stored today lists them in the order of `Symbol`.
using StoredSymbols = std::vector<Symbol>;

int storedLetter(Letter letter);
Letter letterFromStored(int code, const StoredSymbols& symbols);

nlohmann::json termToJson(const Term& term);
nlohmann::json operatorToJson(const Operator& op);
Term termFromJson(const nlohmann::json& stored, const StoredSymbols& symbols);
Operator operatorFromJson(const nlohmann::json& stored, const StoredSymbols& symbols);

} // namespace opbasis
