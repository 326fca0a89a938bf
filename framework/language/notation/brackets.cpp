#include "notation/brackets.hpp"

#include "notation/flavour_names.hpp"
#include "notation/symbols.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

constexpr std::size_t mostTermsOfBrackets = 4096;

bool startsWithSingleMass(std::string_view text) {
  return text.starts_with("m_") || text.starts_with("m[");
}

bool isBracketSign(const Token& token) {
  return token.name.size() == 1 && contains(std::string_view("{[,]}"), token.name[0]);
}

MassProduct readMassProduct(const Alphabet& alphabet, Scanner& scanner) {
  MassProduct product{!scanner.accept('+') && scanner.acceptMinus() ? -1 : 1, {}};
  const std::size_t start = scanner.position();
  if (const std::string_view digits = scanner.coefficient(); !digits.empty()) {
    const std::optional<Number> number = Number::parse(digits);
    if (!number) {
      scanner.fail(start, "expected a coefficient such as 3/2");
    }
    product.coefficient *= *number;
    scanner.accept('*');
  }
  do {
    if (!atSingleMass(alphabet, scanner)) {
      scanner.fail(scanner.position(),
                   "a sum in brackets can hold only single masses, as in (m[u] + 2*m[s])");
    }
    readSingleMass(alphabet, scanner, product.factors);
    scanner.accept('*');
  } while (!scanner.atSign() && scanner.peek() != ')');
  return product;
}

/// The two terms of the first {A,B} or [A,B]. None if there is no bracket.
std::vector<TermSyntax> withFirstBracketOpened(const Scanner& scanner, const TermSyntax& term) {
  for (std::size_t k = 0; k < term.factors.size(); ++k) {
    const std::vector<Token>& tokens = term.factors[k].tokens;
    const auto open = std::find_if(tokens.begin(), tokens.end(), isBracketSign);
    if (open == tokens.end()) {
      continue;
    }
    const auto comma = std::find_if(open + 1, tokens.end(), isBracketSign);
    const auto close =
        comma == tokens.end() ? comma : std::find_if(comma + 1, tokens.end(), isBracketSign);
    const std::string signs = close == tokens.end() ? "" : open->name + comma->name + close->name;
    if ((signs != "{,}" && signs != "[,]") || comma == open + 1 || close == comma + 1) {
      scanner.fail(open->position, "expected two products in these brackets, as in {λ,M} or [λ,M]");
    }

    std::vector<TermSyntax> both(2, term);
    for (const bool exchanged : {false, true}) {
      std::vector<Token>& written = both[int{exchanged}].factors[k].tokens;
      written.assign(tokens.begin(), open);
      written.insert(written.end(), (exchanged ? comma : open) + 1, exchanged ? close : comma);
      written.insert(written.end(), (exchanged ? open : comma) + 1, exchanged ? comma : close);
      written.insert(written.end(), close + 1, tokens.end());
    }
    both[1].coefficient *= signs == "[,]" ? -1 : 1;
    return both;
  }
  return {};
}

/// The terms of the last sum of masses. None if there is no such sum.
std::vector<TermSyntax> withMassSumOpened(TermSyntax term) {
  std::vector<TermSyntax> terms;
  if (term.massSums.empty()) {
    return terms;
  }
  const std::vector<MassProduct> sum = std::move(term.massSums.back());
  term.massSums.pop_back();
  for (const MassProduct& product : sum) {
    TermSyntax& each = terms.emplace_back(term);
    each.coefficient *= product.coefficient;
    each.factors.insert(each.factors.end(), product.factors.begin(), product.factors.end());
  }
  return terms;
}

void addWithoutBrackets(const Scanner& scanner, TermSyntax term, OperatorSyntax& terms,
                        std::size_t mostTerms) {
  std::vector<TermSyntax> opened =
      term.massSums.empty() ? withFirstBracketOpened(scanner, term) : withMassSumOpened(term);
  if (terms.size() >= mostTerms) {
    scanner.fail(term.position, "the brackets of this term stand for more than " +
                                    std::to_string(mostTermsOfBrackets) + " terms");
  }
  if (opened.empty()) {
    terms.push_back(std::move(term));
  }
  for (TermSyntax& each : opened) {
    addWithoutBrackets(scanner, std::move(each), terms, mostTerms);
  }
}

} // namespace

bool atSingleMass(const Alphabet& alphabet, Scanner& scanner) {
  return alphabet.hasFlavourGroups() && startsWithSingleMass(scanner.rest());
}

Token readSubscript(const Alphabet& alphabet, Scanner& scanner) {
  Token token{{}, std::nullopt, scanner.position()};
  std::string longest;
  for (const Flavour& flavour : alphabet.flavours()) {
    for (const std::string& spelling : {flavour.name, flavourSymbol(flavour.name)}) {
      if (scanner.adjoining().starts_with(spelling) && spelling.size() > longest.size()) {
        longest = spelling;
        token.name = flavour.name;
      }
    }
  }
  if (longest.empty()) {
    scanner.fail(token.position, "expected a flavour of this model");
  }
  scanner.accept(longest);
  return token;
}

void readSingleMass(const Alphabet& alphabet, Scanner& scanner,
                    std::vector<FactorSyntax>& factors) {
  const std::size_t start = scanner.position();
  scanner.accept(singleMassName.text);
  FactorSyntax mass{true, {}, {{std::string(massName.text), std::nullopt, start}}};
  mass.range = scanner.accept('_') ? readSubscript(alphabet, scanner)
                                   : Token{scanner.bracketed(), std::nullopt, start};
  if (const std::optional<int> flavour = alphabet.findFlavour(mass.range->name);
      flavour && *flavour >= alphabet.namedFlavourCount()) {
    scanner.fail(start, mass.range->name +
                            " is a multiplet, with a mass for each flavour; their sum is tr[" +
                            mass.range->name + "](M)");
  }
  const int power = scanner.power();
  scanner.countLetters(power);
  factors.insert(factors.end(), power, mass);
}

bool atMassSum(const Alphabet& alphabet, Scanner& scanner) {
  if (!alphabet.hasFlavourGroups() || scanner.peek() != '(') {
    return false;
  }
  const std::string_view rest = scanner.rest();
  const std::size_t first = rest.find_first_not_of("+-0123456789/j* ", 1);
  return first != std::string_view::npos && startsWithSingleMass(rest.substr(first));
}

void readMassSum(const Alphabet& alphabet, Scanner& scanner, TermSyntax& term) {
  scanner.expect('(');
  std::vector<MassProduct> sum;
  do {
    sum.push_back(readMassProduct(alphabet, scanner));
  } while (!scanner.accept(')'));
  const int power = scanner.power();
  scanner.countLetters(power);
  term.massSums.insert(term.massSums.end(), power, sum);
}

bool readBracketSign(const Alphabet& alphabet, Scanner& scanner, std::vector<Token>& tokens) {
  const Token sign{std::string(1, scanner.peek()), std::nullopt, scanner.position()};
  if (!alphabet.hasFlavourGroups() || !isBracketSign(sign)) {
    return false;
  }
  scanner.accept(sign.name);
  scanner.countLetters();
  tokens.push_back(sign);
  return true;
}

void multiplyOutBrackets(const Scanner& scanner, TermSyntax term, OperatorSyntax& terms) {
  addWithoutBrackets(scanner, std::move(term), terms, terms.size() + mostTermsOfBrackets);
}

} // namespace opbasis
