#include "notation/printer.hpp"

#include "notation/flavour_names.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

class Printer {
public:
  Printer(const Alphabet& alphabet, const Term& term)
      : alphabet_(alphabet), labelled_(countOf(term, Symbol::Colour) > 2) {}

  std::string letter(Letter l) const {
    std::string text = letterText(alphabet_, l);
    if (labelled_ && l.is(Symbol::Colour)) {
      text += {'[', static_cast<char>('a' + l.value), ']'};
    }
    return text;
  }

  /// Each letter followed by a dot.
  std::string dotted(Letters letters) const {
    std::string text;
    for (const Letter l : letters) {
      text += letter(l);
      text += '.';
    }
    return text;
  }

  std::string factor(const Factor& f) const {
    if (const std::optional<int> flavour = flavourOfSingleMass(alphabet_, f.letters)) {
      return std::string(singleMassName.text) + "[" + alphabet_.flavours()[*flavour].name + "]";
    }
    std::string body;
    if (f.isBilinear()) {
      body = dotted(f.letters.first(1)) + dotted(f.letters.subspan(1 + f.derivatives.size()));
    } else {
      body = f.head() == Symbol::Trace ? firstRotation(f.chain)
                                       : dotted(f.word) + dotted(f.blocks) + dotted(f.chain);
    }
    body.pop_back();

    if (const std::optional<int> range = writtenRange(alphabet_, f.letters)) {
      return "tr[" + alphabet_.flavours()[*range].name + "](" + body + ")";
    }
    return dotted(f.derivatives) + (f.isTrace() ? "tr(" + body + ")" : body);
  }

private:
  std::string firstRotation(Letters chain) const {
    std::string first = dotted(chain);
    for (std::size_t start = 1; start < chain.size(); ++start) {
      if (!chain[start - 1].is(Symbol::AdjointD)) {
        first = std::min(first, dotted(chain.subspan(start)) + dotted(chain.first(start)));
      }
    }
    return first;
  }

  const Alphabet& alphabet_;
  bool labelled_;
};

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
  for (const auto& [term, coefficient] : op) {
    terms.emplace_back(termText(alphabet, term), coefficient);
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
  const Printer printer(alphabet, term);
  const std::vector<Factor> factors = factorsOf(term);
  std::string outside = printer.dotted(totalDerivatives(term));
  // Next to mass traces, the derivatives of a single factor are written on that factor.
  const bool inside = factors.size() > 1 && factorsWithFields(term) == 1;
  std::vector<std::string> texts;
  texts.reserve(factors.size());
  for (const Factor& factor : factors) {
    texts.push_back((inside && factor.holdsFields() ? outside : "") + printer.factor(factor));
  }
  std::sort(texts.begin(), texts.end());
  outside.resize(inside || outside.empty() ? 0 : outside.size() - 1);
  return outside + "<" + join(texts, " ") + ">";
}

TermText describeTerm(const Alphabet& alphabet, const Term& term) {
  const Printer printer(alphabet, term);
  TermText description{termText(alphabet, term), {}};
  for (const Factor& factor : factorsOf(term)) {
    auto& letters = description.factors.emplace_back();
    for (const Letter letter : factor.letters) {
      if (std::string text = printer.letter(letter); !text.empty()) {
        letters.push_back(std::move(text));
      }
    }
  }
  return description;
}

std::string templateText(const Alphabet& alphabet, const Term& pattern) {
  const Printer printer(alphabet, pattern);
  std::vector<std::string> masses;
  std::vector<std::string> fields;
  for (const Factor& factor : factorsOf(pattern)) {
    (factor.holdsFields() ? fields : masses).push_back(printer.factor(factor));
  }
  const std::string derivatives = printer.dotted(totalDerivatives(pattern));
  const std::string product = join(fields, "*");
  masses.push_back(derivatives +
                   (derivatives.empty() || fields.size() == 1 ? product : "{" + product + "}"));
  std::erase(masses, "");
  return join(masses, "*");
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

NormalisedText normalisedText(const Alphabet& alphabet, const Operator& op) {
  const PrintedSum sum = printedSum(alphabet, op);
  if (op.isZero()) {
    return {1, bracedSum(0, {})};
  }
  return {sum.overall.inverse(), bracedSum(1, sum.terms)};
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
