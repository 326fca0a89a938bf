#include "sdk/setting_error.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>
#include <opbasis/setting.hpp>

#include <algorithm>

namespace opbasis {

Setting::Setting(Kind kind, std::string place, std::string scalar, std::vector<Setting> children)
    : kind_(kind), place_(std::move(place)), scalar_(std::move(scalar)),
      children_(std::move(children)) {}

Setting Setting::withKey(std::string key, std::string place) && {
  key_ = std::move(key);
  place_ = std::move(place);
  return std::move(*this);
}

const std::string& Setting::text() const {
  if (kind_ != Kind::Scalar) {
    failExpecting("a single value");
  }
  return scalar_;
}

int Setting::integer(int least, int most) const {
  const auto value = Rational::parse(plainPunctuation(text())).value_or(Rational(1, 2)).toInteger();
  if (!value || *value < least || *value > most) {
    failExpecting("a whole number from " + std::to_string(least) + " to " + std::to_string(most));
  }
  return static_cast<int>(*value);
}

Rational Setting::rational() const {
  const auto value = Rational::parse(plainPunctuation(text()));
  if (!value) {
    failExpecting("a whole number or a fraction such as 2/3");
  }
  return *value;
}

bool Setting::boolean() const {
  const std::string value = lowercase(text());
  if (value != "true" && value != "yes" && value != "false" && value != "no") {
    failExpecting("true or false");
  }
  return value == "true" || value == "yes";
}

std::size_t Setting::choice(const std::vector<std::string>& choices) const {
  const std::optional<std::size_t> found = findKeyword(text(), choices);
  if (!found) {
    fail(unknownName(key_.empty() ? "value" : "value of " + key_, scalar_, choices));
  }
  return *found;
}

std::vector<Setting> Setting::items() const {
  return kind_ == Kind::List || kind_ == Kind::Empty ? children_ : std::vector{*this};
}

const std::vector<Setting>& Setting::entries() const {
  if (kind_ != Kind::Map && kind_ != Kind::Empty) {
    failExpecting("'key: value' pairs");
  }
  return children_;
}

const Setting* Setting::find(std::string_view key) const {
  for (const Setting& entry : entries()) {
    if (entry.key_ == key) {
      return &entry;
    }
  }
  return nullptr;
}

const Setting& Setting::at(std::string_view key) const {
  const Setting* entry = find(key);
  if (entry == nullptr) {
    fail((key_.empty() ? "" : key_ + ": ") + "the key '" + std::string(key) + "' is missing");
  }
  return *entry;
}

void Setting::allowKeys(const std::vector<std::string>& keys) const {
  for (const Setting& entry : entries()) {
    if (!contains(keys, entry.key_)) {
      entry.fail(unknownName("key", entry.key_, keys));
    }
  }
}

void Setting::fail(const std::string& cause) const {
  throw SettingError(place_, cause);
}

void Setting::failExpecting(const std::string& what) const {
  const std::string found = kind_ == Kind::Scalar ? "'" + shortened(scalar_) + "'"
                            : kind_ == Kind::List ? "a list"
                            : kind_ == Kind::Map  ? "'key: value' pairs"
                                                  : "nothing";
  fail((key_.empty() ? "" : key_ + ": ") + "expected " + what + ", found " + found);
}

} // namespace opbasis
