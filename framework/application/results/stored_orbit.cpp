#include "results/stored_orbit.hpp"

#include "results/stored_terms.hpp"
#include "sdk/result_kind.hpp"

#include <charconv>

namespace opbasis {
namespace {

constexpr std::string_view beforeCoefficient = R"({"orbit":[[")";
constexpr std::string_view beforeTerm = R"(",[)";
constexpr std::string_view beforeTemplate = R"(]]],"template":[)";
constexpr std::string_view beforeRole = R"(],"unlisted":")";

void appendLetters(std::string& text, const Term& term) {
  for (const Letter& letter : term) {
    text.append(&letter == term.data() ? "" : ",").append(std::to_string(storedLetter(letter)));
  }
}

/// Each function takes something from the start of the text, and returns whether that was there.
class StoredText {
public:
  explicit StoredText(std::string_view text) : rest_(text) {}

  bool take(std::string_view start) {
    const bool isThere = rest_.starts_with(start);
    rest_.remove_prefix(isThere ? start.size() : 0);
    return isThere;
  }

  bool takeUpToQuote(std::string_view& text) {
    text = rest_.substr(0, rest_.find('"'));
    return take(text);
  }

  bool takeLetters(Term& term, const std::vector<Symbol>& symbols) {
    term.reserve(std::ranges::count(rest_.substr(0, rest_.find(']')), ',') + 1);
    do {
      int code = 0;
      const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), code);
      if (error != std::errc()) {
        return false;
      }
      term.push_back(letterFromStored(code, symbols));
      rest_.remove_prefix(end - rest_.data());
    } while (take(","));
    return true;
  }

private:
  std::string_view rest_;
};

} // namespace

std::string storedOrbit(const OperatorData& orbit) {
  const auto& [term, coefficient] = *orbit.terms.begin();
  std::string text(beforeCoefficient);
  appendLetters(text.append(coefficient.text()).append(beforeTerm), term);
  appendLetters(text.append(beforeTemplate), orbit.pattern);
  return orbit.unlistedRole ? text.append(beforeRole).append(roleName(*orbit.unlistedRole)) + "\"}"
                            : text + "]}";
}

std::optional<OperatorData> orbitFromStoredForm(std::string_view stored,
                                                const std::vector<Symbol>& symbols) {
  StoredText text(stored);
  std::string_view coefficient;
  Term term;
  OperatorData orbit{{}, true, {}};
  if (!(text.take(beforeCoefficient) && text.takeUpToQuote(coefficient) && text.take(beforeTerm) &&
        text.takeLetters(term, symbols) && text.take(beforeTemplate) &&
        text.takeLetters(orbit.pattern, symbols))) {
    return std::nullopt;
  }
  if (std::string_view role; text.take(beforeRole) && text.takeUpToQuote(role)) {
    orbit.unlistedRole = roleNamed(role);
  } else if (!text.take("]}")) {
    return std::nullopt;
  }
  orbit.terms.add(std::move(term), Number::parse(coefficient).value());
  return orbit;
}

} // namespace opbasis
