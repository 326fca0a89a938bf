#include "notation/term_printer.hpp"

#include "notation/flavour_names.hpp"
#include "notation/printer.hpp"
#include "support/text.hpp"

namespace opbasis {

void TermPrinter::startOn(const Term& term) {
  labelled_ = countOf(term, Symbol::Colour) > 2;
}

/// With a dot at its end. It is valid until the next call.
std::string_view TermPrinter::textOf(Letter letter) {
  if (labelled_ && letter.is(Symbol::Colour)) {
    labelledColour_ = letter.kind().name;
    return labelledColour_.append({'[', static_cast<char>('a' + letter.value), ']', '.'});
  }
  std::string& text = known_[letter];
  if (text.empty()) {
    text = letterText(alphabet_, letter) + ".";
  }
  return text;
}

/// Each letter followed by a dot.
void TermPrinter::appendDotted(std::string& text, Letters letters) {
  for (const Letter letter : letters) {
    text += textOf(letter);
  }
}

/// The rotation of a trace whose text comes first.
void TermPrinter::appendFirstRotation(std::string& text, Letters chain) {
  const std::size_t place = text.size();
  appendDotted(text, chain);
  for (std::size_t start = 1; start < chain.size(); ++start) {
    if (!chain[start - 1].is(Symbol::AdjointD)) {
      rotation_.clear();
      appendDotted(rotation_, chain.subspan(start));
      appendDotted(rotation_, chain.first(start));
      if (rotation_ < std::string_view(text).substr(place)) {
        text.replace(place, std::string::npos, rotation_);
      }
    }
  }
}

void TermPrinter::appendFactor(std::string& text, const Factor& factor) {
  if (const std::optional<int> flavour = flavourOfSingleMass(alphabet_, factor.letters)) {
    text.append(singleMassName.text).append("[" + alphabet_.flavours()[*flavour].name + "]");
    return;
  }
  appendDotted(text, factor.derivatives);
  if (const std::optional<int> range = writtenRange(alphabet_, factor.letters)) {
    text += "tr[" + alphabet_.flavours()[*range].name + "](";
  } else if (factor.isTrace()) {
    text += "tr(";
  }

  const Letters body = factor.letters.subspan(1 + factor.derivatives.size());
  if (factor.head() == Symbol::Trace) {
    appendFirstRotation(text, factor.chain);
  } else {
    appendDotted(text, factor.letters.first(factor.isBilinear() ? 1 : 0));
    appendDotted(text, body);
  }
  text.pop_back();
  if (factor.isTrace()) {
    text += ')';
  }
}

void TermPrinter::append(std::string& text, const Term& term) {
  startOn(term);
  const std::vector<Factor> factors = factorsOf(term);
  const Letters outside = totalDerivatives(term);
  // Next to mass traces, the derivatives of a single factor are written on that factor.
  const bool inside = factors.size() > 1 && factorsWithFields(term) == 1;
  factors_.resize(factors.size());
  for (std::size_t k = 0; k < factors.size(); ++k) {
    factors_[k].clear();
    appendDotted(factors_[k], inside && factors[k].holdsFields() ? outside : Letters());
    appendFactor(factors_[k], factors[k]);
  }
  std::ranges::sort(factors_);

  if (!inside && !outside.empty()) {
    appendDotted(text, outside);
    text.pop_back();
  }
  text += '<';
  for (const std::string& factor : factors_) {
    text.append(&factor == factors_.data() ? "" : " ").append(factor);
  }
  text += '>';
}

std::string TermPrinter::templateText(const Term& pattern) {
  startOn(pattern);
  std::vector<std::string> masses;
  std::vector<std::string> fields;
  for (const Factor& factor : factorsOf(pattern)) {
    appendFactor((factor.holdsFields() ? fields : masses).emplace_back(), factor);
  }
  std::string derivatives;
  appendDotted(derivatives, totalDerivatives(pattern));
  const std::string product = join(fields, "*");
  masses.push_back(derivatives +
                   (derivatives.empty() || fields.size() == 1 ? product : "{" + product + "}"));
  std::erase(masses, "");
  return join(masses, "*");
}

std::vector<std::vector<std::string>> TermPrinter::letters(const Term& term) {
  startOn(term);
  std::vector<std::vector<std::string>> factors;
  for (const Factor& factor : factorsOf(term)) {
    std::vector<std::string>& texts = factors.emplace_back();
    for (const Letter letter : factor.letters) {
      if (const std::string_view dotted = textOf(letter); dotted.size() > 1) {
        texts.emplace_back(dotted.substr(0, dotted.size() - 1));
      }
    }
  }
  return factors;
}

} // namespace opbasis
