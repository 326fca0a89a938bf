#include "indexed/formula.hpp"

#include "indexed/number_formula.hpp"
#include "indexed/written_terms.hpp"
#include "notation/flavour_names.hpp"
#include "notation/printer.hpp"
#include "support/text.hpp"
#include "terms/crossed_colours.hpp"

namespace opbasis {
namespace {

std::string indexName(int index) {
  return index < firstGreek     ? std::to_string(index)
         : index < firstLatin   ? std::string(greekIndices.at(index - firstGreek))
         : index < firstTriplet ? std::string(latinIndices.at(index - firstLatin))
                                : std::string(1, 'I' + index - firstTriplet);
}

std::string indexNames(const std::vector<int>& indices, std::string_view separator = "") {
  std::vector<std::string> names(indices.size());
  std::transform(indices.begin(), indices.end(), names.begin(), indexName);
  return join(names, separator);
}

/// Runs of equal things, each with its length.
template <class Thing>
std::vector<std::pair<Thing, int>> runsOf(const std::vector<Thing>& things) {
  std::vector<std::pair<Thing, int>> runs;
  for (const Thing& thing : things) {
    if (runs.empty() || runs.back().first != thing) {
      runs.emplace_back(thing, 0);
    }
    ++runs.back().second;
  }
  return runs;
}

/// The letters from `first` on that have its symbol.
std::span<const IndexedLetter> runFrom(std::span<const IndexedLetter> letters) {
  const auto differs = [&](const IndexedLetter& l) {
    return !l.letter.is(letters[0].letter.symbol);
  };
  return {letters.begin(), std::ranges::find_if(letters, differs)};
}

bool holdsSymbol(std::span<const IndexedLetter> letters, Symbol symbol) {
  return std::ranges::any_of(letters,
                             [symbol](const IndexedLetter& l) { return l.letter.is(symbol); });
}

bool isCrossable(const IndexedTerm& indexed) {
  Term term;
  std::ranges::transform(indexed.letters, std::back_inserter(term), &IndexedLetter::letter);
  return canCrossColours(term);
}

} // namespace

/// One of the things between an antiquark and its quark, or in a trace.
struct FormulaWriter::Word {
  std::string text;
  /// A power is written only on a Block that has no index to sum.
  bool takesPower = false;
  bool isFlavourMatrix = false;

  friend bool operator==(const Word&, const Word&) = default;
};

std::string FormulaWriter::inARow(const std::vector<Word>& words) const {
  std::vector<std::string> parts;
  for (const auto& [word, count] : runsOf(words)) {
    if (word.takesPower) {
      parts.push_back(word.text + exponent(markup_, count));
    } else {
      parts.insert(parts.end(), count, word.text);
    }
  }
  return join(parts, markup_.space());
}

/// With {λ,Mⁿ} or [λ,Mⁿ] for λ Mⁿ.
std::vector<FormulaWriter::Word> FormulaWriter::withBracket(std::vector<Word> words,
                                                            int sign) const {
  const auto isMatrix = [](const Word& word) { return word.isFlavourMatrix; };
  const auto lambda = std::find_if(words.begin(), words.end(), isMatrix);
  const auto end = std::find_if_not(lambda, words.end(), isMatrix);
  const std::string inside = lambda->text + "," + inARow({lambda + 1, end});
  *lambda = {sign > 0 ? markup_.inBraces(inside) : "[" + inside + "]"};
  words.erase(lambda + 1, end);
  return words;
}

struct FormulaWriter::WrittenFactor {
  std::string text;
  /// Whether brackets enclose all of it, so that a power needs no more.
  bool isEnclosed = false;

  friend bool operator==(const WrittenFactor&, const WrittenFactor&) = default;
};

FormulaWriter::FormulaWriter(const Model& model, const Markup& markup, Style style)
    : model_(model), alphabet_(model.alphabet), markup_(markup), style_(style),
      dirac_(diracOperator(model)) {}

std::vector<std::string> FormulaWriter::terms(const Operator& op) const {
  return terms(writtenTerms(model_, op, style_));
}

std::vector<std::string> FormulaWriter::terms(const std::vector<IndexedTerm>& written) const {
  std::vector<std::string> texts;
  texts.reserve(written.size());
  for (const IndexedTerm& indexed : written) {
    texts.push_back(term(indexed, texts.empty()));
  }
  if (texts.empty()) {
    return {"0"};
  }

  return texts;
}

std::string FormulaWriter::term(const IndexedTerm& indexed, bool isFirst) const {
  return leadingFactor(markup_, indexed.coefficient, isFirst) + sums(indexed) + masses(indexed) +
         product(indexed);
}

std::string FormulaWriter::masses(const IndexedTerm& indexed) const {
  std::string text;
  for (const auto& [multiplet, count] : runsOf(indexed.massTraces)) {
    std::vector<MassMonomial> sum;
    for (const int flavour : alphabet_.groupOf(multiplet).flavours) {
      sum.push_back({1, {flavour}});
    }
    text.append(sumOfMasses(sum)).append(exponent(markup_, count)).append(markup_.space());
  }
  return indexed.masses.empty() ? text : text + sumOfMasses(indexed.masses) + markup_.space();
}

std::string FormulaWriter::sumOfMasses(const std::vector<MassMonomial>& monomials) const {
  std::vector<std::string> terms;
  for (const MassMonomial& monomial : monomials) {
    std::vector<std::string> factors;
    for (const auto& [flavour, count] : runsOf(monomial.flavours)) {
      factors.push_back(markup_.symbol(singleMassName.printed) +
                        markup_.label(flavourSymbol(alphabet_.flavours()[flavour].name)) +
                        exponent(markup_, count));
    }
    terms.push_back(leadingFactor(markup_, monomial.coefficient, terms.empty()) +
                    join(factors, markup_.space()));
  }
  return terms.size() == 1 ? terms[0] : "(" + join(terms, " ") + ")";
}

/// Papers leave out the Σ of an index that occurs twice.
bool FormulaWriter::isSumImplied(const IndexedTerm& indexed, int variable) const {
  const bool hasCondition =
      variable < firstTriplet ? indexed.distinct : indexed.usesOf(firstTriplet + 1) > 0;
  return style_.literature && !hasCondition && indexed.usesOf(variable) == 2;
}

/// Of some that follow each other. Papers write Dμ³ for DμDμDμ, and D² for the Laplacian.
std::vector<std::string> FormulaWriter::derivatives(std::span<const IndexedLetter> run,
                                                    std::string_view symbol,
                                                    const IndexedTerm& whole) const {
  std::vector<int> indices;
  for (const IndexedLetter& each : run) {
    indices.push_back(each.components.indices[0]);
  }
  std::vector<std::string> texts;
  for (const auto& [index, count] : runsOf(indices)) {
    const std::string single = markup_.symbol(symbol) + markup_.subscript(indexName(index));
    const bool isLaplacian =
        count == 2 && index >= firstGreek && index < firstLatin && isSumImplied(whole, index);
    if (style_.literature) {
      texts.push_back((isLaplacian ? markup_.symbol(symbol) : single) + exponent(markup_, count));
    } else {
      texts.insert(texts.end(), count, single);
    }
  }
  return texts;
}

std::string FormulaWriter::sums(const IndexedTerm& indexed) const {
  std::vector<int> directions;
  std::vector<int> triplets;
  for (const int variable : indexed.variables()) {
    if (!isSumImplied(indexed, variable)) {
      (variable < firstTriplet ? directions : triplets).push_back(variable);
    }
  }
  std::string text;
  if (!directions.empty()) {
    directions.insert(directions.end(), indexed.excluded.begin(), indexed.excluded.end());
    text += markup_.symbol("Σ") +
            markup_.subscript(indexNames(directions, indexed.distinct ? "≠" : "")) +
            markup_.space();
  }
  if (!triplets.empty()) {
    text += markup_.symbol("Σ") + markup_.subscript(indexNames(triplets, "≠")) + markup_.space();
  }
  if (!indexed.epsilon.empty()) {
    text += markup_.symbol("ε") + markup_.subscript(indexNames(indexed.epsilon)) + markup_.space();
  }
  return text;
}

std::string FormulaWriter::product(const IndexedTerm& indexed) const {
  const auto startsFactor = [](const IndexedLetter& l) { return l.letter.startsFactor(); };
  const auto end = indexed.letters.end();
  auto head = std::ranges::find_if(indexed.letters, startsFactor);
  const std::string total = join(
      derivatives({indexed.letters.begin(), head}, kindOf(Symbol::TotalD).printed, indexed), "");
  const auto fieldFactors = std::count_if(
      head, end, [&](const IndexedLetter& l) { return l.letter.startsFactorWithFields(); });
  // Masses come first. The total derivatives of a single factor are written on it.
  std::vector<WrittenFactor> factors;
  std::vector<WrittenFactor> withFields;
  for (auto next = head; head != end; head = next) {
    next = std::find_if(head + 1, end, startsFactor);
    const bool hasFields = head->letter.startsFactorWithFields();
    (hasFields ? withFields : factors)
        .push_back(withDerivatives({head, next}, hasFields && fieldFactors == 1 ? total : "",
                                   fieldFactors > 1, indexed));
  }
  factors.insert(factors.end(), withFields.begin(), withFields.end());
  std::vector<std::string> parts;
  for (const auto& [written, count] : runsOf(factors)) {
    parts.push_back((count == 1 || written.isEnclosed ? written.text : "(" + written.text + ")") +
                    exponent(markup_, count));
  }
  const std::string text = join(parts, markup_.space());
  return fieldFactors > 1 && !total.empty() ? total + "[" + text + "]" : text;
}

/// `outer` are further derivatives, and `hasCompany` says that other factors hold fields too.
FormulaWriter::WrittenFactor FormulaWriter::withDerivatives(std::span<const IndexedLetter> letters,
                                                            const std::string& outer,
                                                            bool hasCompany,
                                                            const IndexedTerm& whole) const {
  const bool isColoured = holdsSymbol(letters, Symbol::Colour);
  const std::string_view symbol = kindOf(isColoured ? Symbol::AdjointD : Symbol::FactorD).printed;
  std::string before = outer;
  if (letters[1].letter.is(Symbol::FactorD)) {
    before += join(derivatives(runFrom(letters.subspan(1)), symbol, whole), "");
  }
  const Letter head = letters[0].letter;
  const std::string body = factor(letters, whole);
  if (head.is(Symbol::Antiquark) && (hasCompany || !before.empty())) {
    return {before + "(" + body + ")", before.empty()};
  }
  const bool isTrace = !head.kind().printed.empty();
  if (before.empty()) {
    // tr(F)² could be taken for tr(F²).
    const auto isField = [](const IndexedLetter& l) { return l.letter.isGaugeField(); };
    return {body, isTrace && (isColoured || std::ranges::count_if(letters, isField) != 1)};
  }
  if (style_.literature && !isTrace && hasCompany) {
    return {"(" + before + body + ")", true};
  }
  return {before + (isTrace ? markup_.space() : "") + body};
}

/// tr, with the multiplet that it runs over if that must be said. Empty for any other factor.
std::string FormulaWriter::opening(std::span<const IndexedLetter> letters) const {
  const std::string_view name = letters[0].letter.kind().printed;
  const std::optional<int> range =
      writtenRange(alphabet_, std::array{letters[0].letter, letters[1].letter});
  return (name.empty() ? "" : markup_.symbol(name)) +
         (range ? markup_.label(flavourSymbol(alphabet_.flavours()[*range].name)) : "");
}

std::vector<FormulaWriter::Word> FormulaWriter::wordsOf(std::span<const IndexedLetter> letters,
                                                        const IndexedTerm& whole) const {
  const bool isBilinear = letters[0].letter.is(Symbol::Antiquark);
  std::vector<Word> words;
  bool afterGamma = false;
  for (auto rest = letters.subspan(isBilinear ? 0 : 1); !rest.empty();) {
    const IndexedLetter& each = rest[0];
    const std::span<const IndexedLetter> run =
        each.letter.is(Nature::Derivative) ? runFrom(rest) : rest.first(1);
    rest = rest.subspan(run.size());
    const std::string text = letter(each);
    if (each.letter.is(Symbol::AdjointD)) {
      const std::string field =
          join(derivatives(run, each.letter.kind().printed, whole), "") + letter(rest[0]);
      words.push_back({isBilinear ? "(" + field + ")" : field});
      rest = rest.subspan(1);
    } else if (each.letter.isCovariantDerivative()) {
      const bool actsBothWays = whole.bothWays && each.letter.is(Symbol::RightD);
      for (std::string& derivative :
           derivatives(run, actsBothWays ? "D↔" : each.letter.kind().printed, whole)) {
        words.push_back({std::move(derivative)});
      }
    } else if (afterGamma && each.form == IndexForm::Dirac && !text.empty()) {
      words.back().takesPower = false;
      words.back().text += markup_.symbol("⊗") + text;
    } else if (!text.empty()) {
      words.push_back({text, each.letter.isInMiddle() && each.form == IndexForm::Plain,
                       each.letter.isFlavourMatrix()});
    }
    afterGamma = text.empty() ? afterGamma : each.letter.is(Symbol::Gamma);
  }
  return words;
}

/// In place of the generator of this bilinear: a and b on the first of the two, b and a on the
/// second.
void FormulaWriter::addColourIndices(std::vector<Word>& words,
                                     std::span<const IndexedLetter> letters,
                                     const IndexedTerm& whole) const {
  const auto isGenerator = [](const IndexedLetter& l) { return l.letter.is(Symbol::Colour); };
  const IndexedLetter& generator = *std::ranges::find_if(letters, isGenerator);
  const bool isFirst = &generator == &*std::ranges::find_if(whole.letters, isGenerator);
  std::erase(words, Word{letter(generator)});
  words.front().text += markup_.label(isFirst ? "a" : "b");
  words.back().text += markup_.label(isFirst ? "b" : "a");
}

std::string FormulaWriter::factor(std::span<const IndexedLetter> letters,
                                  const IndexedTerm& whole) const {
  std::vector<Word> words = wordsOf(letters, whole);
  if (whole.signOfBracket != 0 && holdsSymbol(letters, Symbol::Lambda)) {
    words = withBracket(std::move(words), whole.signOfBracket);
  }
  if (style_.crossedColours && holdsSymbol(letters, Symbol::Colour) && isCrossable(whole)) {
    addColourIndices(words, letters, whole);
  }
  const std::string body = inARow(words);
  const std::string before = opening(letters);
  return before.empty() ? body : before + "(" + body + ")";
}

/// Empty for a derivative, since those are written a run at a time.
std::string FormulaWriter::letter(const IndexedLetter& indexed) const {
  const Letter l = indexed.letter;
  switch (l.kind().nature) {
  case Nature::Spinor: {
    const std::string flavour = flavourSymbol(alphabet_.flavours()[l.value].name);
    return l.field() == Field::Antiquark ? markup_.barred(flavour) : markup_.symbol(flavour);
  }
  case Nature::SpinorEquation:
    return markup_.symbol(equationSymbol(dirac_, l.field() == Field::Antiquark));
  case Nature::Generator:
    return markup_.symbol(l.kind().printed) +
           markup_.superscript(std::string(1, 'a' + l.value), colourIndices.at(l.value));
  case Nature::FieldStrength:
  case Nature::GaugeEquation:
    return markup_.symbol(std::string(l.kind().printed).append(indexed.isDual ? tildeMark : "")) +
           markup_.subscript(indexNames(indexed.components.indices));
  case Nature::FlavourMatrix:
  case Nature::Projector:
    return flavourLetter(l);
  case Nature::Block:
    return block(indexed);
  case Nature::Derivative:
  case Nature::Opening:
    break;
  }
  return {};
}

std::string FormulaWriter::flavourLetter(Letter letter) const {
  if (letter.is(Symbol::Source)) {
    return markup_.symbol(letterText(alphabet_, letter));
  }
  const std::vector<std::string> parts = split(nameOfFlavourLetter(letter).printed, '_');
  return markup_.symbol(parts[0]) + (parts.size() > 1 ? markup_.label(parts[1]) : "");
}

std::string FormulaWriter::block(const IndexedLetter& indexed) const {
  const auto& [l, form, components, isDual] = indexed;
  const BlockTable& table = alphabet_.block(l.symbol);
  if (table.kind == BlockKind::Algebra && l.value == table.identity) {
    return {};
  }
  const std::vector<int>& indices = components.indices;
  std::string symbol = markup_.symbol(blockSymbol(alphabet_, l.symbol));
  const bool isSigma = l.is(Symbol::Gamma) && indices.size() == 2;
  switch (form) {
  case IndexForm::Plain:
    return table.values[l.value].empty()
               ? symbol
               : symbol + markup_.symbol("[" + table.values[l.value] + "]");
  case IndexForm::Triplet:
    return symbol + markup_.superscript(indexName(indices[0]),
                                        indices[0] < firstGreek
                                            ? superscripts.at(indices[0])
                                            : tripletIndices.at(indices[0] - firstTriplet));
  default:
    return (indices.empty() ? ""
                            : (isSigma ? markup_.symbol("σ") : symbol) +
                                  markup_.subscript(indexNames(indices))) +
           (components.five ? symbol + markup_.subscript("5") : "");
  }
}

} // namespace opbasis
