#include "notation/parser.hpp"

#include "notation/cut_factors.hpp"
#include "notation/derivative_reach.hpp"
#include "notation/dotted_form.hpp"
#include "notation/latex_files.hpp"
#include "notation/printed_form.hpp"
#include "notation/standard_order.hpp"
#include "notation/term_builder.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

/// Takes a text apart into its operators.
class Parser {
public:
  using Use = std::function<void(const Reading&, const OperatorSyntax&)>;

  Parser(const Model& model, std::string_view text, bool isTemplate = false)
      : model_(model), text_(plainPunctuation(text)), scanner_(text_), isTemplate_(isTemplate) {}

  void readOne(const Use& use) {
    if (isTemplate_ || !listsOperatorsInLatex(text_)) {
      readToTheEnd(use);
      return;
    }
    const std::vector<TextRange> formulas = formulasOfOperators(scanner_, text_);
    if (formulas.size() > 1) {
      scanner_.fail(formulas[1].begin, "expected one operator; give several as a file");
    }
    readLatex(formulas[0], use);
  }

  /// A braced sum can take many lines. Any other operator ends with its line.
  void readAll(const Use& use) {
    if (listsOperatorsInLatex(text_)) {
      for (const TextRange formula : formulasOfOperators(scanner_, text_)) {
        readLatex(formula, use);
      }
      return;
    }
    while (!scanner_.atEnd()) {
      if (isBraced()) {
        readBraced(use);
        continue;
      }
      scanner_.endAfterThisLine();
      if (scanner_.peek() == '%' || isLatex(scanner_.rest())) {
        scanner_.endAfterLastLine();
        const TextRange equation = equationFrom(text_, scanner_.position());
        readLatex(equation, use, true);
        scanner_.moveTo(equation.end);
      } else {
        readToTheEnd(use);
        scanner_.endAfterLastLine();
      }
    }
  }

  std::pair<Term, Number> blocks() {
    const Reading reading{model_, scanner_};
    DottedReader reader(reading);
    TermBuilder builder(model_, scanner_, false);
    Term letters;
    do {
      letters.push_back(builder.block(reader.token()));
    } while (scanner_.accept('.'));
    expectEnd(scanner_);
    return {letters, builder.coefficient()};
  }

private:
  static void expectEnd(Scanner& scanner) {
    if (!scanner.atEnd()) {
      scanner.fail(scanner.position(), "unexpected text");
    }
  }

  /// As the text notation has it: a number, and a sum in braces.
  bool isBraced() {
    const std::string_view rest = scanner_.rest();
    const std::size_t brace = rest.find_first_not_of("+-0123456789./j()* \t");
    if (brace == std::string_view::npos || rest[brace] != '{' || isTemplate_) {
      return false;
    }
    const std::string_view before = rest.substr(0, brace);
    const std::string_view inside = rest.substr(brace + 1, rest.find('}') - brace - 1);
    return std::ranges::count(before, '(') == std::ranges::count(before, ')') && !isLatex(inside) &&
           (!isPrintedForm(inside) || Scanner(inside).atEnd());
  }

  void readToTheEnd(const Use& use) {
    const std::string_view rest = scanner_.rest();
    if (isBraced()) {
      readBraced([&](const Reading& reading, const OperatorSyntax& syntax) {
        expectEnd(scanner_);
        use(reading, syntax);
      });
    } else if (!isTemplate_ && isLatex(rest)) {
      readLatex({scanner_.position(), scanner_.position() + rest.size()}, use);
      scanner_.accept(rest);
    } else {
      readSum({model_, scanner_, isTemplate_, !isTemplate_ && isPrintedForm(rest)}, use);
    }
  }

  void readLatex(TextRange formula, const Use& use, bool canBeEmpty = false) {
    const TranslatedLatex translation = translateLatex(scanner_, text_, formula);
    Scanner scanner(translation.text, scanner_, translation.origins);
    if (!canBeEmpty || !scanner.atEnd()) {
      readSum({.model = model_,
               .scanner = scanner,
               .isPaperForm = true,
               .indicesOfName = translation.indicesOfName},
              use);
    }
  }

  void readSum(const Reading& reading, const Use& use) {
    if (reading.scanner.peek() == 0) {
      reading.scanner.fail(reading.scanner.position(), "expected an operator");
    }
    std::unique_ptr<ExpressionReader> reader;
    if (reading.isPaperForm) {
      reader =
          std::make_unique<PrintedReader>(reading, symbols_ ? *symbols_ : symbols_.emplace(model_));
    } else {
      reader = std::make_unique<DottedReader>(reading);
    }
    const OperatorSyntax syntax = terms(reading, *reader);
    expectEnd(reading.scanner);
    use(reading, syntax);
  }

  /// It is read a term at a time, so that it can be of any length.
  void readBraced(const Use& use) {
    const Reading reading{model_, scanner_};
    DottedReader reader(reading);
    Expression overall = reader.numbersBeforeBrace();
    scanner_.expect('{');
    OperatorSyntax syntax = terms(reading, reader);
    scanner_.expect('}');
    while (reader.readDivision(overall)) {
    }
    const Number factor = numberIn(overall).value();
    for (TermSyntax& term : syntax) {
      term.coefficient *= factor;
    }
    use(reading, syntax);
  }

  OperatorSyntax terms(const Reading& reading, ExpressionReader& reader) {
    Scanner& scanner = reading.scanner;
    Multiplier multiplier(reading);
    OperatorSyntax syntax;
    while (scanner.peek() != '}' && scanner.peek() != 0) {
      if (!syntax.empty() && !scanner.atSign()) {
        scanner.fail(scanner.position(), "expected + or - before the next term");
      }
      Expression term = reader.outermostTerm();
      settleDerivatives(reading, term);
      const std::size_t before = syntax.size();
      for (FlatProduct& product : multiplier.productsOf(term)) {
        addInStandardOrder(reading, cutIntoFactors(reading, std::move(product), term.position),
                           syntax, before);
      }
      termsOfBrackets_ += syntax.size() - before - 1;
      if (constexpr std::size_t most = 1 << 17; termsOfBrackets_ > most) {
        scanner.fail(term.position,
                     fmt::format("the brackets up to here stand for more than {} terms", most));
      }
    }
    return syntax;
  }

  const Model& model_;
  std::string text_;
  Scanner scanner_;
  bool isTemplate_;
  std::optional<PaperSymbols> symbols_;
  /// How many terms have been made beyond those that were written.
  std::size_t termsOfBrackets_ = 0;
};

std::vector<Operator> expandOne(const Model& model, std::string_view text, Expansion how) {
  std::vector<Operator> operators;
  Parser(model, text).readOne([&](const Reading& reading, const OperatorSyntax& syntax) {
    operators = expand(reading, syntax, how);
  });
  return operators;
}

Parser::Use addingTo(Extent& extent) {
  return [&extent](const Reading& reading, const OperatorSyntax& syntax) {
    extent = extent + extentOf(reading, syntax);
  };
}

} // namespace

Operator parseOperator(const Model& model, std::string_view text) {
  return std::move(expandOne(model, text, {})[0]);
}

std::vector<Operator> parseComponents(const Model& model, std::string_view text) {
  return expandOne(model, text, {.freeIndices = true});
}

std::vector<Operator> parseOperators(const Model& model, std::string_view text) {
  std::vector<Operator> operators;
  Parser(model, text).readAll([&](const Reading& reading, const OperatorSyntax& syntax) {
    std::ranges::move(expand(reading, syntax, {.freeIndices = true}),
                      std::back_inserter(operators));
  });
  return operators;
}

Extent extentOfComponents(const Model& model, std::string_view text) {
  Extent extent;
  Parser(model, text).readOne(addingTo(extent));
  return extent;
}

Extent extentOfOperators(const Model& model, std::string_view text) {
  Extent extent;
  Parser(model, text).readAll(addingTo(extent));
  return extent;
}

Operator parseColouredOperator(const Model& model, std::string_view text) {
  return std::move(expandOne(model, text, {.unpairedColours = 1})[0]);
}

Term parseTemplate(const Model& model, std::string_view text) {
  Term pattern;
  Parser(model, text, true).readOne([&](const Reading& reading, const OperatorSyntax& syntax) {
    pattern = expandTemplate(reading, syntax);
  });
  return pattern;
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
