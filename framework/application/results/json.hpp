// JSON, and exact numbers in the JSON that users read. Include this in source files only.
#pragma once

#include "support/text.hpp"

#include <opbasis/block.hpp>

#include <nlohmann/json.hpp>

namespace opbasis {

using OrderedJson = nlohmann::ordered_json;

/// A whole number as a number, and a fraction as text.
inline OrderedJson toJson(const Rational& value) {
  const auto whole = value.toInteger();
  return whole ? OrderedJson(*whole) : OrderedJson(value.text());
}

inline Rational rationalFrom(const OrderedJson& json) {
  return json.is_string() ? Rational::parse(json.get<std::string>()).value()
                          : json.get<std::int64_t>();
}

/// Each as text.
inline OrderedJson numbersToJson(const std::vector<Number>& numbers) {
  OrderedJson list = OrderedJson::array();
  for (const Number& number : numbers) {
    list.push_back(plainText(number));
  }
  return list;
}

inline std::vector<Number> numbersFrom(const OrderedJson& list) {
  std::vector<Number> numbers;
  for (const OrderedJson& text : list) {
    numbers.push_back(Number::parse(text.get<std::string>()).value());
  }
  return numbers;
}

inline OrderedJson matricesToJson(const std::vector<BlockMatrix>& matrices) {
  OrderedJson list = OrderedJson::array();
  for (const BlockMatrix& matrix : matrices) {
    std::ranges::transform(matrix, std::back_inserter(list.emplace_back()), numbersToJson);
  }
  return list;
}

inline std::vector<BlockMatrix> matricesFrom(const OrderedJson& list) {
  std::vector<BlockMatrix> matrices;
  for (const OrderedJson& rows : list) {
    std::transform(rows.begin(), rows.end(), std::back_inserter(matrices.emplace_back()),
                   numbersFrom);
  }
  return matrices;
}

/// On one line. Bytes that are not UTF-8 are replaced.
inline std::string dump(const OrderedJson& json) {
  return json.dump(-1, ' ', false, OrderedJson::error_handler_t::replace);
}

} // namespace opbasis
