#pragma once

#include "terms/term.hpp"

#include <absl/container/flat_hash_map.h>

#include <string>

namespace opbasis {

/// Writes terms and templates in the text notation. It remembers the text of each letter, so keep
/// one for many terms. One for each thread. It refers to the alphabet.
class TermPrinter {
public:
  explicit TermPrinter(const Alphabet& alphabet) : alphabet_(alphabet) {}

  void append(std::string& text, const Term& term);
  std::string templateText(const Term& pattern);
  /// For each factor, the texts of its letters.
  std::vector<std::vector<std::string>> letters(const Term& term);

private:
  void startOn(const Term& term);
  std::string_view textOf(Letter letter);
  void appendDotted(std::string& text, Letters letters);
  void appendFirstRotation(std::string& text, Letters chain);
  void appendFactor(std::string& text, const Factor& factor);

  const Alphabet& alphabet_;
  absl::flat_hash_map<Letter, std::string> known_;
  /// Whether the term in hand has several Colour pairs, which then need labels.
  bool labelled_ = false;
  std::string labelledColour_;
  std::string rotation_;
  std::vector<std::string> factors_;
};

} // namespace opbasis
