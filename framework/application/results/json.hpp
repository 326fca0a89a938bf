// JSON, and exact numbers in the JSON that users read. Include this in source files only.
#pragma once

#include <opbasis/number.hpp>

#include <nlohmann/json.hpp>

namespace opbasis {

using OrderedJson = nlohmann::ordered_json;

/// A whole number as a number, and a fraction as text.
inline OrderedJson toJson(const Rational& value) {
  const auto whole = value.toInteger();
  return whole ? OrderedJson(*whole) : OrderedJson(value.text());
}

/// On one line. Bytes that are not UTF-8 are replaced.
inline std::string dump(const OrderedJson& json) {
  return json.dump(-1, ' ', false, OrderedJson::error_handler_t::replace);
}

} // namespace opbasis
