#include "notation/parser.hpp"

#include "notation/brackets.hpp"
#include "notation/flavour_names.hpp"
#include "notation/printed_form.hpp"
#include "notation/term_builder.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

//     operator := [coefficient] '{' term… '}'  |  term…
//     term     := [coefficient] prefix… ( [d…] '<' factor… '>'  |  product )
//     prefix   := 'sum(' indices ')'  |  eps[…] '*'  |  delta[…] '*'
//     product  := factor ('*' factor)…
//     factor   := [d…] trace  |  d… '.{' product '}'  |  power | dotted | masses
//     power    := trace '^' n  |  '(' factor ')^' n
//     trace    := 'tr' ['[' flavour ']'] '(' dotted ')'
/// masses   := m[flavour] | '(' a sum of products of those ')'
class Parser {
public:
  Parser(const Model& model, std::string_view text)
      : model_(model), text_(plainPunctuation(text)), scanner_(text_) {}

  std::vector<Operator> oneOperator(Expansion how) { return expand(model_, scanner_, only(), how); }

  Extent extentOfOne() { return extentOf(model_, scanner_, only()); }

  std::vector<Operator> allOperators(Expansion how) {
    std::vector<Operator> operators;
    while (!scanner_.atEnd()) {
      for (Operator& op : expand(model_, scanner_, nextOfList(), how)) {
        operators.push_back(std::move(op));
      }
    }
    return operators;
  }

  Extent extentOfAll() {
    Extent extent;
    while (!scanner_.atEnd()) {
      extent = extent + extentOf(model_, scanner_, nextOfList());
    }
    return extent;
  }

  Term pattern() {
    const TermSyntax syntax = term(1);
    expectEnd();
    if (!syntax.massSums.empty()) {
      scanner_.fail(syntax.position, "a template has no sums; write tr(M) for the masses");
    }
    return expandTemplate(model_, scanner_, syntax);
  }

  std::pair<Term, Number> blocks() {
    TermBuilder builder(model_, scanner_, false);
    Term letters;
    for (const Token& token : dotted()) {
      letters.push_back(builder.block(token));
    }
    expectEnd();
    return {letters, builder.coefficient()};
  }

private:
  void expectEnd() {
    if (!scanner_.atEnd()) {
      scanner_.fail(scanner_.position(), "unexpected text");
    }
  }

  OperatorSyntax only() {
    OperatorSyntax syntax = next();
    expectEnd();
    return syntax;
  }

  /// A braced sum can take many lines. Any other operator ends with its line.
  OperatorSyntax nextOfList() {
    if (isBraced()) {
      return next();
    }
    scanner_.endAfterThisLine();
    OperatorSyntax syntax = only();
    scanner_.endAfterLastLine();
    return syntax;
  }

  bool isBraced() {
    const std::string_view rest = scanner_.rest();
    const std::size_t brace = rest.find_first_not_of("+-0123456789/j()* \t");
    return brace != std::string_view::npos && rest[brace] == '{';
  }

  OperatorSyntax next() {
    if (scanner_.peek() == 0) {
      scanner_.fail(scanner_.position(), "expected an operator");
    }
    if (!isBraced()) {
      return isPrintedForm(scanner_.rest()) ? readPrintedForm(model_, scanner_) : sum(1);
    }
    const Number overall = coefficient();
    scanner_.expect('{');
    OperatorSyntax syntax = sum(overall);
    scanner_.expect('}');
    return syntax;
  }

  Number coefficient() {
    const bool negative = !scanner_.accept('+') && scanner_.acceptMinus();
    const std::size_t start = scanner_.position();
    const std::string_view text =
        atMassSum(model_.alphabet, scanner_) ? "" : scanner_.coefficient();
    const auto number = text.empty() ? Number(1) : Number::parse(text);
    if (!number) {
      scanner_.fail(start, "expected a coefficient such as 3/2, 1j or (1/2-3j)");
    }
    if (!text.empty()) {
      scanner_.expect('*');
    }
    return negative ? -*number : *number;
  }

  OperatorSyntax sum(const Number& overall) {
    OperatorSyntax terms;
    while (scanner_.peek() != '}' && scanner_.peek() != 0) {
      if (!terms.empty() && !scanner_.atSign()) {
        scanner_.fail(scanner_.position(), scanner_.atPower()
                                               ? "only a trace or a factor in brackets takes a "
                                                 "power here; write others out, as in D[mu].D[mu]"
                                               : "expected + or - before the next term");
      }
      const std::size_t start = scanner_.position();
      TermSyntax next = term(overall * coefficient());
      next.position = start;
      multiplyOutBrackets(scanner_, std::move(next), terms);
    }
    return terms;
  }

  TermSyntax term(const Number& factor) {
    scanner_.startTerm();
    TermSyntax syntax;
    syntax.position = scanner_.position();
    syntax.coefficient = factor;
    while (prefix(syntax)) {
      scanner_.accept('*');
    }
    const std::size_t start = scanner_.position();
    if (scanner_.peek() != '<' && scanner_.peek() != '(') {
      syntax.totalDerivatives = dotted();
    }
    if (!scanner_.accept('<')) {
      scanner_.moveTo(start);
      scanner_.startTerm();
      syntax.totalDerivatives.clear();
      product(syntax, true);
      return syntax;
    }
    do {
      if (scanner_.peek() == 0) {
        scanner_.expect('>');
      }
      if (!acceptMasses(syntax)) {
        syntax.factors.push_back(factorAfter(dotted()));
      }
    } while (!scanner_.accept('>'));
    return syntax;
  }

  bool prefix(TermSyntax& syntax) {
    const std::size_t start = scanner_.position();
    if (scanner_.rest().starts_with("eps[") || scanner_.rest().starts_with("delta[")) {
      syntax.numbers.push_back(scanner_.token());
      return true;
    }
    if (!scanner_.accept("sum(") && !scanner_.accept("Σ(")) {
      return false;
    }
    scanner_.countLetters();
    Summation& sum = syntax.sums.emplace_back(Summation{{scanner_.word()}, false, start});
    const auto unequal = [&] { return scanner_.accept("!=") || scanner_.accept("≠"); };
    sum.distinct = unequal();
    for (bool more = sum.distinct || scanner_.accept(','); more;
         more = sum.distinct ? unequal() : scanner_.accept(',')) {
      scanner_.countLetters();
      sum.indices.push_back(scanner_.word());
    }
    scanner_.expect(')');
    return true;
  }

  bool acceptMasses(TermSyntax& syntax) {
    if (atSingleMass(model_.alphabet, scanner_)) {
      readSingleMass(model_.alphabet, scanner_, syntax.factors);
    } else if (atMassSum(model_.alphabet, scanner_)) {
      readMassSum(model_.alphabet, scanner_, syntax);
    } else {
      return false;
    }
    return true;
  }

  /// Braces must hold every factor with fields, because their derivatives become total ones.
  void product(TermSyntax& syntax, bool outermost) {
    bool braces = false;
    int fieldFactors = 0;
    do {
      const std::size_t start = scanner_.position();
      if (acceptMasses(syntax)) {
        continue;
      }
      const bool bracketed = scanner_.accept('(');
      std::vector<Token> tokens = dotted();
      if (outermost && !bracketed && scanner_.accept('{')) {
        syntax.totalDerivatives = std::move(tokens);
        product(syntax, false);
        scanner_.expect('}');
        braces = true;
        ++fieldFactors;
      } else {
        const FactorSyntax factor = factorAfter(std::move(tokens));
        if (bracketed) {
          scanner_.expect(')');
        }
        const bool takesPower = bracketed || (factor.isTrace && factor.derivatives.empty());
        const int copies = takesPower ? scanner_.power() : 1;
        scanner_.countLetters((copies - 1) * (factor.derivatives.size() + factor.tokens.size()));
        appendPower(syntax, factor, copies);
        fieldFactors +=
            factor.isTrace && startsMassTrace(model_.alphabet, factor.tokens[0]) ? 0 : copies;
      }
      if (braces && fieldFactors > 1) {
        scanner_.fail(start, "only mass traces can stand outside d.{…}");
      }
    } while (scanner_.accept('*'));
  }

  FactorSyntax factorAfter(std::vector<Token> tokens) {
    if (!tokens.back().is(Symbol::Trace)) {
      return {false, {}, std::move(tokens)};
    }
    const Token opening = std::move(tokens.back());
    tokens.pop_back();
    scanner_.expect('(');
    FactorSyntax trace{true, std::move(tokens), dotted()};
    if (opening.indices) {
      trace.range = {*opening.indices, std::nullopt, opening.position};
    }
    scanner_.expect(')');
    return trace;
  }

  std::vector<Token> dotted() {
    std::vector<Token> tokens{scanner_.token()};
    while (scanner_.accept('.') && scanner_.peek() != '{') {
      tokens.push_back(scanner_.token());
    }
    for (Token& token : tokens) {
      token.namesFlavours = model_.alphabet.hasFlavourGroups() && token.name == sourceName.text;
    }
    return tokens;
  }

  const Model& model_;
  std::string text_;
  Scanner scanner_;
};

} // namespace

Operator parseOperator(const Model& model, std::string_view text) {
  return std::move(Parser(model, text).oneOperator({})[0]);
}

std::vector<Operator> parseComponents(const Model& model, std::string_view text) {
  return Parser(model, text).oneOperator({.freeIndices = true});
}

std::vector<Operator> parseOperators(const Model& model, std::string_view text) {
  return Parser(model, text).allOperators({.freeIndices = true});
}

Extent extentOfComponents(const Model& model, std::string_view text) {
  return Parser(model, text).extentOfOne();
}

Extent extentOfOperators(const Model& model, std::string_view text) {
  return Parser(model, text).extentOfAll();
}

Operator parseColouredOperator(const Model& model, std::string_view text) {
  return std::move(Parser(model, text).oneOperator({.unpairedColours = 1})[0]);
}

Term parseTemplate(const Model& model, std::string_view text) {
  return Parser(model, text).pattern();
}

std::pair<Term, Number> parseBlocks(const Model& model, std::string_view text) {
  return Parser(model, text).blocks();
}

bool isReservedName(std::string_view name) {
  const auto hasThisName = [name](const LetterKind& kind) {
    return !name.empty() && kind.name == name;
  };
  return std::any_of(letterTable.begin(), letterTable.end(), hasThisName) ||
         contains(builtInBlockNames, name) || contains(shorthandNames, name) || name == "sum";
}

} // namespace opbasis
