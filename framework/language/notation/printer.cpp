#include "notation/printer.hpp"

#include "notation/flavour_names.hpp"
#include "notation/term_printer.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

/// An operator as it is printed: overall · { terms }.
struct PrintedSum {
  /// The coefficient of the term whose text comes first, unless that has a root.
  Number overall;
  /// In the order of their texts, each with its coefficient.
  std::vector<std::string> terms;
};

PrintedSum printedSum(const Alphabet& alphabet, const Operator& op) {
  if (op.isZero()) {
    return {};
  }
  std::vector<std::pair<std::string, Number>> terms;
  terms.reserve(op.size());
  TermPrinter printer(alphabet);
  for (const auto& [term, coefficient] : op) {
    printer.append(terms.emplace_back("", coefficient).first, term);
  }
  std::sort(terms.begin(), terms.end(), [](auto& a, auto& b) { return a.first < b.first; });

  PrintedSum sum{terms[0].second.isGaussian() ? terms[0].second : 1, {}};
  const Number scale = sum.overall.inverse();
  sum.terms.reserve(terms.size());
  for (const auto& [term, coefficient] : terms) {
    sum.terms.push_back((coefficient * scale).text().append("*").append(term));
  }
  return sum;
}

std::string bracedSum(const Number& overall, const std::vector<std::string>& terms) {
  std::string text = overall.text() + "*{\n";
  for (const std::string& term : terms) {
    text.append("\t").append(term).append("\n");
  }
  return text.append("}");
}

} // namespace

std::string letterName(const Alphabet& alphabet, Letter letter) {
  if (letter.isBlock()) {
    return alphabet.block(letter.symbol).name;
  }
  if (letter.is(Nature::Spinor)) {
    return alphabet.flavours()[letter.value].name;
  }
  return std::string(letter.isInMiddle() ? nameOfFlavourLetter(letter).text : letter.kind().name);
}

std::vector<std::string> letterIndices(const Alphabet& alphabet, Letter letter) {
  if (letter.is(Symbol::Source)) {
    const auto [row, column] = entryOfSource(alphabet, letter);
    return {alphabet.flavours()[row].name, alphabet.flavours()[column].name};
  }
  if (!letter.hasIndex() || letter.value == Letter::open) {
    return {};
  }
  if (letter.isBlock()) {
    return alphabet.block(letter.symbol).indicesOf(letter.value);
  }
  if (letter.kind().values == Values::Plane) {
    return {std::to_string(planes[letter.value].rho), std::to_string(planes[letter.value].sigma)};
  }
  return {std::to_string(letter.value)};
}

std::string letterText(const Alphabet& alphabet, Letter letter) {
  std::string text = letterName(alphabet, letter);
  if (letter.is(Symbol::Source)) {
    return text + "[" + join(letterIndices(alphabet, letter), ",") + "]";
  }
  if (!letter.hasIndex() || letter.value == Letter::open) {
    return text;
  }
  const auto digit = [](int mu) { return static_cast<char>('0' + mu); };
  if (letter.isBlock()) {
    const std::string& indices = alphabet.block(letter.symbol).values[letter.value];
    return indices.empty() ? text : text.append("[").append(indices).append("]");
  }
  if (letter.kind().values == Values::Plane) {
    const Plane plane = planes[letter.value];
    return text.append({'[', digit(plane.rho), ',', digit(plane.sigma), ']'});
  }
  return text.append({'[', digit(letter.value), ']'});
}

std::string termText(const Alphabet& alphabet, const Term& term) {
  std::string text;
  TermPrinter(alphabet).append(text, term);
  return text;
}

TermText describeTerm(const Alphabet& alphabet, const Term& term) {
  return {termText(alphabet, term), TermPrinter(alphabet).letters(term)};
}

std::string templateText(const Alphabet& alphabet, const Term& pattern) {
  return TermPrinter(alphabet).templateText(pattern);
}

std::string operatorText(const Alphabet& alphabet, const Operator& op) {
  const PrintedSum sum = printedSum(alphabet, op);
  return bracedSum(sum.overall, sum.terms);
}

std::vector<std::string> operatorLines(const Alphabet& alphabet, const Operator& op) {
  PrintedSum sum = printedSum(alphabet, op);
  if (sum.overall != 1) {
    sum.terms.insert(sum.terms.begin(), sum.overall.text() + "*{");
    sum.terms.emplace_back("}");
  }
  return std::move(sum.terms);
}

Operator normalised(const Alphabet& alphabet, const Operator& op) {
  std::map<std::string, Number> byText;
  for (const auto& [term, coefficient] : op) {
    byText.emplace(termText(alphabet, term), coefficient);
  }
  return op.isZero() ? op : op.times(byText.begin()->second.inverse());
}

std::vector<std::string> linesOfTerms(const std::vector<TermData>& terms) {
  std::vector<std::string> lines;
  lines.reserve(terms.size());
  for (const TermData& term : terms) {
    lines.push_back(term.coefficient.text() + "*" + term.text);
  }
  return lines;
}

std::string textOfTerms(const std::vector<TermData>& terms) {
  return bracedSum(terms.empty() ? 0 : 1, linesOfTerms(terms));
}

} // namespace opbasis
