#include "notation/printed_form.hpp"

#include "notation/abbreviations.hpp"
#include "notation/paper_mistakes.hpp"
#include "notation/symbols.hpp"
#include "support/text.hpp"

#include <utility>

namespace opbasis {
namespace {

/// A decimal point joins nothing.
bool hasJoiningDot(std::string_view line) {
  for (std::size_t dot = line.find('.'); dot != std::string_view::npos;
       dot = line.find('.', dot + 1)) {
    const std::string_view after = line.substr(dot + 1);
    if (after.empty() || after[0] < '0' || after[0] > '9') {
      return true;
    }
  }
  return false;
}

} // namespace

bool isPrintedForm(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    const std::string_view typed = line.substr(0, line.find('#'));
    const auto hasName = [typed](std::string_view name) {
      return typed.find(name) != std::string_view::npos;
    };
    if (hasJoiningDot(typed) ||
        std::ranges::any_of(std::array{"F[", "Fem[", "tilde[", "D["}, hasName)) {
      return false;
    }
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  return true;
}

bool PrintedReader::readJoint(const Expression& /*product*/) {
  const std::size_t start = scanner().position();
  if (acceptWord("*")) {
    if (nextSymbol() && nextSymbol()->second.token.is(Symbol::F)) {
      scanner().failAsAmbiguous(start, "a product or the dual", "F F", "F F̃");
    }
    return true;
  }
  isAfterTensorSign_ = acceptWord("⊗");
  if (isAfterTensorSign_ || acceptWord("·") || acceptWord("×")) {
    return true;
  }
  const char next = scanner().peek();
  if (next == 0 || contains(std::string_view("+-,)]}"), next)) {
    return false;
  }
  if (scanner().atStartOfLine() && !isInBilinear_ && !isInBrackets()) {
    scanner().failAsAmbiguous(scanner().position(), "another operator or another factor",
                              "an operator, which needs an entry of its own",
                              "a factor, which belongs on the line of its product");
  }
  return true;
}

void PrintedReader::readFactors(Expression& product) {
  const bool isRightOfTensorSign = std::exchange(isAfterTensorSign_, false);
  const std::size_t first = product.parts.size();
  readFactor(product);
  if (isRightOfTensorSign) {
    checkTensorProduct(reading(), product.parts.at(first - 1), product.parts.at(first));
  }
  const Expression::Kind kind = product.parts.back().kind;
  if (kind != Expression::Kind::Number && kind != Expression::Kind::Summation) {
    skipPoint();
  }
}

/// The (x) or (0) after a field. A local operator has one point, whatever it is called.
void PrintedReader::skipPoint() {
  const std::string_view next = scanner().adjoining().substr(0, 3);
  if (next.size() < 3 || next[0] != '(' || next[2] != ')' ||
      !contains(std::string_view("xyz0123456789"), next[1])) {
    return;
  }
  if (point_ != 0 && point_ != next[1]) {
    scanner().fail(scanner().here(), "all fields of a local operator are at one point");
  }
  point_ = next[1];
  scanner().acceptAdjoining(next);
}

void PrintedReader::noteGluon(const PaperSymbol& symbol, std::string_view spelling) {
  if (!symbol.token.is(Symbol::F)) {
    return;
  }
  if (gluonLetter_ != 0 && gluonLetter_ != spelling[0]) {
    scanner().failAsAmbiguous(symbol.token.position,
                              "the gluon or the photon, beside the other letter",
                              "the gluon, with one letter throughout", "the photon, which is Fem");
  }
  gluonLetter_ = spelling[0];
}

void PrintedReader::readFactor(Expression& product) {
  if (readSummation(product)) {
    return;
  }
  std::optional<Expression> factor = number();
  factor = factor ? std::move(factor) : imaginaryUnit();
  factor = factor ? std::move(factor) : tensorOfNumbers();
  factor = factor ? std::move(factor) : trace();
  factor = factor ? std::move(factor) : mass();
  if (!factor && atBracket() && !nextSymbol()) {
    factor = bracketWithScripts();
  }
  if (factor) {
    append(product, std::move(*factor));
  } else {
    readSymbol(product);
  }
}

/// The model's own symbols come first.
bool PrintedReader::atSymbolLongerThan(std::string_view word) const {
  const std::optional<PaperSymbols::Entry> symbol = nextSymbol();
  return symbol && symbol->first.size() > word.size();
}

bool PrintedReader::acceptWord(std::string_view word) {
  return scanner().rest().starts_with(word) && !nextSymbol() && scanner().accept(word);
}

bool PrintedReader::readSummation(Expression& product) {
  const std::size_t start = scanner().position();
  if (!acceptWord("Σ") && !acceptWord("∑")) {
    return false;
  }
  const bool isLowered = scanner().acceptAdjoining("_");
  const bool isBraced = isLowered && scanner().acceptAdjoining("{");
  bool isFirst = true;
  const auto readIndex = [&] {
    const bool isNeeded = std::exchange(isFirst, false);
    return isBraced ? scripts_.inBraces() : scripts_.onTheLine(isNeeded);
  };
  readSums(product, readIndex, start);
  if (isBraced) {
    scanner().expect('}');
    // Its end was checked together with its start.
    scanner().power();
  }
  return true;
}

std::optional<Expression> PrintedReader::imaginaryUnit() {
  const std::size_t start = scanner().position();
  // No term starts with a quark, so there one called i is no rival.
  const bool hasRival = nextSymbol() && (isInBilinear_ || atSymbolLongerThan("i"));
  if (scanner().peek() != 'i' || hasRival) {
    return std::nullopt;
  }
  scanner().accept('i');
  return withAnyPower(numberAt(start, Phase::i()));
}

std::optional<Expression> PrintedReader::tensorOfNumbers() {
  const std::size_t start = scanner().position();
  const bool isEpsilon = acceptWord("ε") || acceptWord("ϵ");
  if (!isEpsilon && !acceptWord("δ")) {
    return std::nullopt;
  }
  const std::string name(nameOf(isEpsilon ? Shorthand::Epsilon : Shorthand::Delta));
  return letter({{name, std::nullopt, start}, {}, isEpsilon ? 3 : 2, isEpsilon ? 4 : 2});
}

std::string PrintedReader::flavourSubscript() {
  const bool isBraced = scanner().acceptAdjoining("{");
  const std::size_t start = scanner().position();
  std::string name = readFlavourName(reading());
  for (const std::string& variable : flavourVariables()) {
    name = name.empty() && scanner().acceptAdjoining(variable) ? variable : name;
  }
  if (name.empty()) {
    scanner().fail(start, "expected a flavour of this model");
  }
  if (isBraced) {
    scanner().expect('}');
  }
  return name;
}

std::optional<Expression> PrintedReader::trace() {
  const std::size_t start = scanner().position();
  if (atSymbolLongerThan("t") || (!scanner().accept("tr") && !scanner().accept("Tr"))) {
    return std::nullopt;
  }
  const std::string range = scanner().acceptAdjoining("_") ? flavourSubscript() : "";
  if (!atBracket()) {
    return traceOf(lettersOfTrace(), range, start);
  }
  Expression inside = bracket();
  if (scanner().atPower()) {
    checkPowerOfTrace(reading(), inside);
  }
  return withAnyPower(traceOf(std::move(inside), range, start));
}

/// A trace without brackets runs over the letters that follow, up to a bracket or an antiquark.
Expression PrintedReader::lettersOfTrace() {
  Expression letters{Expression::Kind::Product, scanner().position()};
  do {
    readSymbol(letters);
    skipPoint();
  } while (nextSymbol() && nextSymbol()->second.kind != PaperSymbol::Kind::End &&
           !nextSymbol()->second.token.is(Symbol::TotalD));
  return letters;
}

std::optional<Expression> PrintedReader::mass() {
  const std::size_t start = scanner().position();
  if (!alphabet().hasFlavourGroups() || atSymbolLongerThan("m")) {
    return std::nullopt;
  }
  if (scanner().rest().starts_with("m[")) {
    scanner().accept('m');
    return withAnyPower(singleMass(reading(), scanner().bracketed(), start));
  }
  // LaTeX can have the power first.
  const bool isMass = scanner().accept('m');
  const int power = isMass ? scanner().power() : 1;
  if (!isMass || !scanner().acceptAdjoining("_")) {
    scanner().moveTo(start);
    return std::nullopt;
  }
  return withAnyPower(raised(singleMass(reading(), flavourSubscript(), start), power));
}

Expression PrintedReader::bracketWithScripts() {
  Expression inside = bracket();
  const int power = scanner().power();
  for (const auto& [subscript, hand] : {std::pair{"_{V-A}", Hand::Left}, {"_{V+A}", Hand::Right}}) {
    if (scanner().acceptAdjoining(subscript)) {
      makeCurrent(reading(), inside, hand);
    }
  }
  return withAnyPower(raised(std::move(inside), power));
}

std::optional<PaperSymbols::Entry> PrintedReader::nextSymbol() const {
  const std::string_view rest = scanner().rest();
  std::optional<PaperSymbols::Entry> known = symbols_.longestIn(rest);
  for (const std::string& variable : flavourVariables()) {
    for (const auto& [spelling, part] :
         {std::pair{barred(variable), Token::Part::Antiquark}, {variable, Token::Part::Quark}}) {
      if (rest.starts_with(spelling) && (!known || known->first.size() < spelling.size())) {
        return PaperSymbols::Entry(spelling,
                                   {{variable, std::nullopt, 0, part}, PaperSymbol::Kind::End});
      }
    }
  }
  return known;
}

void PrintedReader::readSymbol(Expression& product) {
  using Kind = PaperSymbol::Kind;
  const std::optional<PaperSymbols::Entry> found = nextSymbol();
  if (!found) {
    refuseUnknownSymbol(reading());
  }
  PaperSymbol symbol = found->second;
  const std::size_t start = symbol.token.position = scanner().position();
  scanner().accept(found->first);
  noteGluon(symbol, found->first);
  switch (symbol.kind) {
  case Kind::End:
    readEnd(product, symbol);
    break;
  case Kind::Generator:
    append(product, generator(symbol, found->first));
    break;
  case Kind::Slashed:
    append(product, withAnyPower(slashed(symbol.token)));
    break;
  case Kind::LeftProjector:
  case Kind::RightProjector:
    append(product,
           withAnyPower(projectorAt(
               alphabet(), symbol.kind == Kind::LeftProjector ? Hand::Left : Hand::Right, start)));
    break;
  case Kind::WithValue:
    if (scanner().adjoining().starts_with('[')) {
      symbol.token.indices = scanner().bracketed();
    }
    append(product, withAnyPower(leafOf(symbol.token)));
    break;
  default:
    append(product, letter(symbol));
  }
}

/// q_L = P_L q, and its antiquark is q̄_L = q̄ P_R. Any other index is a colour index.
void PrintedReader::readEnd(Expression& product, const PaperSymbol& symbol) {
  Token end = symbol.token;
  isInBilinear_ = end.part == Token::Part::Antiquark;
  const ScriptReader::Scripts scripts = scripts_.of(symbol);
  Hand hand = Hand::Both;
  for (const std::string& index : scripts.indices) {
    if ((index == "L" || index == "R") && hand == Hand::Both) {
      hand = index == "L" ? Hand::Left : Hand::Right;
    } else if (!end.indices && (index[0] < '0' || index[0] > '9')) {
      end.indices = index;
    } else {
      scanner().fail(
          end.position,
          "a quark takes L or R, and one letter for its colour; a flavour is written by its name");
    }
  }
  const std::size_t position = end.position;
  if (hand != Hand::Both && !isInBilinear_) {
    append(product, projectorAt(alphabet(), hand, position));
  }
  append(product, raised(leafOf(std::move(end)), scripts.power));
  if (hand != Hand::Both && isInBilinear_) {
    append(product, projectorAt(alphabet(), opposite(hand), position));
  }
}

Expression PrintedReader::generator(const PaperSymbol& symbol, std::string_view spelling) {
  Token token = symbol.token;
  scanner().moveTo(token.position + firstCharacter(spelling).size());
  const ScriptReader::Scripts scripts = scripts_.of(symbol);
  if (scripts.indices.size() != 1) {
    scanner().fail(token.position, "a colour generator takes one index, as in Tᵃ or T^a");
  }
  token.indices = scripts.indices[0];
  return raised(leafOf(std::move(token)), scripts.power);
}

Expression PrintedReader::letter(const PaperSymbol& symbol) {
  const ScriptReader::Scripts scripts = scripts_.of(symbol);
  Token token = symbol.token;
  if (symbol.kind == PaperSymbol::Kind::Derivative && scripts.indices.empty() && scripts.powerAt) {
    return laplacians(scanner(), token, scripts.power);
  }
  checkIndices(reading(), symbol, scripts);

  const std::size_t position = token.position;
  if (symbol.kind == PaperSymbol::Kind::Dirac && scripts.indices.size() == 2 &&
      contains(scripts.indices, "5")) {
    // γμ5 is γμγ5, and γ5μ is γ5γμ.
    Expression both{Expression::Kind::Product, position};
    for (const std::string& index : scripts.indices) {
      token.indices = index;
      both.parts.push_back(leafOf(token));
    }
    return raised(bracketAround(std::move(both)), scripts.power);
  }
  if (!scripts.indices.empty()) {
    token.indices = join(scripts.indices, ",");
  }
  return raised(leafOf(std::move(token)), scripts.power);
}

} // namespace opbasis
