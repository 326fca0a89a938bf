#include "notation/printed_form.hpp"

#include "notation/brackets.hpp"
#include "notation/flavour_names.hpp"
#include "notation/index_forms.hpp"
#include "notation/symbols.hpp"
#include "notation/term_builder.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

bool isAnyDerivative(const Token& token) {
  const auto namesIt = [&](const LetterKind& kind) {
    return kind.nature == Nature::Derivative && token.is(kind.symbol);
  };
  return token.is(Shorthand::BothWays) ||
         std::any_of(letterTable.begin(), letterTable.end(), namesIt);
}

//     term := [coefficient] (Σ indices | ε… | δ…)… item…
//     item := derivative… ( 'tr(' letter… ')' | '(' item ')' | '[' item… ']' | photon | bilinear )
//     [power]
//
// Spaces are optional: every symbol knows how many indices follow it.
class Reader {
public:
  Reader(const Model& model, Scanner& scanner) : alphabet_(model.alphabet), scanner_(scanner) {
    for (const LetterKind& kind : letterTable) {
      if (kind.values == Values::Direction || kind.values == Values::Plane) {
        symbols_[std::string(kind.printed)] = {std::string(kind.name),
                                               kind.values == Values::Plane ? 2 : 1};
      } else if (kind.nature == Nature::SpinorEquation) {
        const std::string symbol =
            equationSymbol(diracOperator(model), kind.field == Field::Antiquark);
        symbols_[plainPunctuation(symbol)] = {std::string(kind.name)};
      }
    }
    const LetterKind& generator = kindOf(Symbol::Colour);
    for (std::size_t k = 0; k < colourIndices.size(); ++k) {
      symbols_[std::string(generator.printed).append(colourIndices[k])] = {
          std::string(generator.name), 0, Kind::Letter, std::string(1, 'a' + k)};
    }
    const Alphabet& alphabet = model.alphabet;
    for (const Symbol symbol : alphabet.blockSymbols()) {
      const IndexForm form = alphabet.indexForm(symbol);
      symbols_[blockSymbol(alphabet, symbol)] = {
          alphabet.block(symbol).name,
          form == IndexForm::Tensor  ? tensorRank(alphabet, symbol)
          : form == IndexForm::Plain ? 0
                                     : 1,
          form == IndexForm::Triplet                            ? Kind::Triplet
          : form == IndexForm::Dirac && symbol != Symbol::Gamma ? Kind::OneOrTwoIndices
                                                                : Kind::Letter};
    }
    if (alphabet.hasFlavourGroups()) {
      for (const FlavourName name : flavourLetterNames) {
        symbols_[std::string(name.printed)] = {std::string(name.text)};
      }
    }
    for (const Flavour& flavour : alphabet.flavours()) {
      addFlavour(flavour.name, flavour.name);
      addFlavour(flavourSymbol(flavour.name), flavour.name);
      if (flavour.name == "Psi") {
        addFlavour("ψ", flavour.name);
      } else if (flavour.name == "u") {
        symbols_["ū"] = {"u", 0, Kind::Antiquark};
      }
    }
  }

  OperatorSyntax all() {
    OperatorSyntax terms;
    while (scanner_.peek() != 0) {
      scanner_.startTerm();
      TermSyntax term;
      term.position = scanner_.position();
      term.coefficient = coefficient();
      while (prefix(term)) {
        scanner_.countLetters();
      }
      item(term, 0);
      while (scanner_.peek() != 0 && !scanner_.atSign()) {
        if (scanner_.atStartOfLine()) {
          scanner_.fail(scanner_.position(),
                        "this line could be another operator or another factor; give each operator "
                        "as an entry of its own, and keep a product on one line");
        }
        item(term, 0);
      }
      multiplyOutBrackets(scanner_, std::move(term), terms);
    }
    return terms;
  }

private:
  static constexpr int deepestBrackets = 8;
  static constexpr std::array<std::pair<std::string_view, const char*>, 5> loweredDigits{
      {{"₀", "0"}, {"₁", "1"}, {"₂", "2"}, {"₃", "3"}, {"₅", "5"}}};

  enum class Kind { Letter, OneOrTwoIndices, Triplet, Quark, Antiquark };

  struct Meaning {
    std::string name;
    int indices = 0;
    Kind kind = Kind::Letter;
    std::string label = {};
  };

  void addFlavour(const std::string& symbol, const std::string& name) {
    symbols_.emplace(symbol, Meaning{name, 0, Kind::Quark});
    symbols_.emplace(barred(symbol), Meaning{name, 0, Kind::Antiquark});
  }

  /// 3, 3/2, i, 3i/2, or the sum of two such in brackets.
  Number coefficient() {
    const Number sign = !scanner_.accept('+') && scanner_.acceptMinus() ? -1 : 1;
    const std::size_t start = scanner_.position();
    if (!atMassSum(alphabet_, scanner_) && scanner_.accept('(')) {
      if (scanner_.atSign() || (scanner_.peek() >= '0' && scanner_.peek() <= '9')) {
        Number sum = scanner_.acceptMinus() ? -unsignedNumber() : unsignedNumber();
        sum +=
            !scanner_.accept('+') && scanner_.acceptMinus() ? -unsignedNumber() : unsignedNumber();
        scanner_.expect(')');
        return sign * sum;
      }
      scanner_.moveTo(start);
    }
    return sign * unsignedNumber();
  }

  Number unsignedNumber() {
    const auto digits = [&] {
      const std::string_view rest = scanner_.rest();
      const std::string_view run = rest.substr(0, rest.find_first_not_of("0123456789"));
      scanner_.moveTo(scanner_.position() + run.size());
      return Rational::parse(run);
    };
    Number number = digits().value_or(1);
    // No term starts with a quark, so there one called i is no rival.
    if (const auto next = longestSymbol();
        (next == symbols_.end() || next->first == "i") && scanner_.accept('i')) {
      number *= Phase::i();
    }
    if (scanner_.accept('/')) {
      const Rational denominator = digits().value_or(0);
      if (denominator.isZero()) {
        scanner_.fail(scanner_.position(), "expected a denominator");
      }
      number = number / denominator;
    }
    scanner_.accept('*');
    return number;
  }

  /// The index that follows without a space, as the text notation names it. A raised digit is one
  /// only for the components of a triplet, such as τ³.
  std::optional<std::string> index(bool canBeRaised) {
    const std::string_view next = firstCharacter(scanner_.adjoining());
    std::optional<std::string> name;
    if (!next.empty() && contains(std::array{"μ", "ν", "ρ", "σ", "λ", "κ", "α", "β", "i", "j", "k",
                                             "l", "m", "n", "I", "J", "K", "0", "1", "2", "3", "5"},
                                  next)) {
      name = next;
    }
    for (const auto& [lowered, digit] : loweredDigits) {
      if (next == lowered) {
        name = digit;
      }
    }
    for (std::size_t k = 0; k < tripletIndices.size(); ++k) {
      if (next == tripletIndices[k]) {
        name = std::string(1, 'I' + k);
      } else if (canBeRaised && next == superscripts[k + 1]) {
        name = std::to_string(k + 1);
      }
    }
    if (name) {
      scanner_.accept(next);
    }
    return name;
  }

  std::string indices(int least, int most, bool canBeRaised = false) {
    std::vector<std::string> names;
    while (std::ssize(names) < most) {
      const auto next = index(canBeRaised);
      if (!next) {
        break;
      }
      names.push_back(*next);
    }
    if (std::ssize(names) < least) {
      scanner_.fail(scanner_.position(),
                    scanner_.atPower()
                        ? "this could be a power or a component; write a power out, as in "
                          "Fμν Fμν, and a component on the line, as in γ2"
                    : scanner_.peek() == '4' || scanner_.rest().starts_with("₄")
                        ? "there is no index 4" + std::string(directionsHint)
                        : "expected an index here, such as μ, i or 0");
    }
    return join(names, ",");
  }

  /// D² = DμDμ, D⁴ = D²D², and so on.
  void laplacians(std::vector<Token>& tokens, Token derivative) {
    const std::size_t start = scanner_.position();
    const int power = scanner_.power();
    if (power % 2 == 1) {
      scanner_.fail(start, "an odd power of a derivative needs an index, as in Dμ³; a component "
                           "stands on the line, as in D3");
    }
    scanner_.countLetters(power);
    for (int k = 0; k < power / 2; ++k) {
      derivative.indices = privateIndex("lambda.Laplacian", laplacians_++);
      tokens.insert(tokens.end(), 2, derivative);
    }
  }

  bool prefix(TermSyntax& term) {
    const std::size_t start = scanner_.position();
    if (scanner_.accept("Σ")) {
      Summation& sum = term.sums.emplace_back(Summation{split(indices(1, 8), ','), false, start});
      while (scanner_.accept("≠")) {
        scanner_.countLetters();
        sum.distinct = true;
        sum.indices.push_back(indices(1, 1));
      }
    } else if (scanner_.accept("ε")) {
      term.numbers.push_back({std::string(nameOf(Shorthand::Epsilon)), indices(3, 4, true), start});
    } else if (longestSymbol() == symbols_.end() && scanner_.accept("δ")) {
      term.numbers.push_back({std::string(nameOf(Shorthand::Delta)), indices(2, 2, true), start});
    }
    return scanner_.position() != start;
  }

  std::map<std::string, Meaning>::const_iterator longestSymbol() {
    const std::string_view rest = scanner_.rest();
    // Of two symbols that both match, the longer sorts later.
    auto found = symbols_.cend();
    for (auto each = symbols_.cbegin(); each != symbols_.cend(); ++each) {
      found = rest.starts_with(each->first) ? each : found;
    }
    return found;
  }

  bool atCommutator() const {
    const std::string_view rest = scanner_.adjoining();
    return alphabet_.hasFlavourGroups() && (rest.starts_with("[λ") || rest.starts_with("[M"));
  }

  /// Appends the next letter, as often as its power says.
  Kind letter(std::vector<Token>& tokens) {
    const auto found = longestSymbol();
    Token token{{}, std::nullopt, scanner_.position()};
    if (found == symbols_.end()) {
      scanner_.fail(token.position, "expected a symbol of this model, as in Ψ̄ γμ Dμ Ψ; or join "
                                    "names by dots, as in Psi.Gamma[mu].D[mu].Psi");
    }
    scanner_.accept(found->first);
    const Meaning& meaning = found->second;
    token.name = meaning.name;
    const bool isLetter = meaning.kind == Kind::Letter;
    if (isLetter && isAnyDerivative(token) && scanner_.atPower()) {
      laplacians(tokens, token);
      return meaning.kind;
    }
    if (meaning.indices > 0) {
      token.indices =
          indices(meaning.indices, meaning.kind == Kind::OneOrTwoIndices ? 2 : meaning.indices,
                  meaning.kind == Kind::Triplet);
    } else if (!meaning.label.empty()) {
      token.indices = meaning.label;
    } else if (scanner_.adjoining().starts_with('[') && isLetter && !atCommutator()) {
      token.indices = scanner_.bracketed();
      token.namesFlavours = alphabet_.hasFlavourGroups() && token.name == sourceName.text;
    }
    if (token.gaugeField(Colour::Adjoint) && !tokens.empty() &&
        tokens.back().is(Symbol::AdjointD) && scanner_.atPower()) {
      scanner_.fail(scanner_.position(), "this could be a power with or without the derivative "
                                         "before it; write the factors out");
    }
    // The photon's field strength is a factor, and its power is that of one.
    const bool takesPower =
        (isLetter && !token.gaugeField(Colour::Singlet)) || meaning.kind == Kind::Triplet;
    const int copies = takesPower ? scanner_.power() : 1;
    scanner_.countLetters(copies);
    tokens.insert(tokens.end(), copies, token);
    return meaning.kind;
  }

  void item(TermSyntax& term, int depth) {
    const std::size_t start = scanner_.position();
    if (depth > deepestBrackets) {
      scanner_.fail(start, "the brackets are nested too deeply");
    }
    if (atSingleMass(alphabet_, scanner_)) {
      readSingleMass(alphabet_, scanner_, term.factors);
      return;
    }
    if (atMassSum(alphabet_, scanner_)) {
      readMassSum(alphabet_, scanner_, term);
      return;
    }

    std::vector<Token> derivatives;
    for (auto next = longestSymbol();
         next != symbols_.end() && (next->first == kindOf(Symbol::FactorD).printed ||
                                    next->first == kindOf(Symbol::AdjointD).printed);
         next = longestSymbol()) {
      letter(derivatives);
    }
    for (Token& derivative : derivatives) {
      derivative.name = kindOf(Symbol::FactorD).name;
    }
    if (scanner_.accept('[')) {
      wholeProduct(term, std::move(derivatives), depth);
      return;
    }
    FactorSyntax factor;
    if (alphabet_.hasFlavourGroups() && scanner_.accept("tr_")) {
      factor.range = readSubscript(alphabet_, scanner_);
      scanner_.expect('(');
    }
    if (factor.range || scanner_.accept("tr(")) {
      factor.isTrace = true;
      do {
        letter(factor.tokens);
      } while (!scanner_.accept(')'));
    } else if (longestSymbol() == symbols_.end() && scanner_.accept('(')) {
      TermSyntax inner;
      inner.sums = term.sums;
      item(inner, depth + 1);
      if (inner.factors.size() != 1 || !inner.totalDerivatives.empty() || !inner.massSums.empty() ||
          !scanner_.accept(')')) {
        scanner_.fail(start,
                      "round brackets hold one bilinear or trace; a product goes in square ones");
      }
      factor = inner.factors[0];
    } else if (letter(factor.tokens) == Kind::Antiquark) {
      restOfBilinear(factor.tokens);
    } else if (!factor.tokens[0].gaugeField(Colour::Singlet)) {
      scanner_.fail(factor.tokens[0].position, "expected an antiquark, with its bar, or a trace");
    }
    std::vector<Token>& front = factor.isTrace ? factor.derivatives : factor.tokens;
    front.insert(front.begin(), derivatives.begin(), derivatives.end());
    if (!derivatives.empty() && scanner_.atPower()) {
      scanner_.fail(scanner_.position(),
                    "this could be the power of a derivative, (∂μ(…))², or the derivative of a "
                    "power, ∂μ[(…)²]; write one of these");
    }
    const int copies = scanner_.power();
    scanner_.countLetters((copies - 1) * (factor.derivatives.size() + factor.tokens.size()));
    appendPower(term, factor, copies);
  }

  void wholeProduct(TermSyntax& term, std::vector<Token> derivatives, int depth) {
    const bool alone = term.factors.empty() && depth == 0;
    term.totalDerivatives = std::move(derivatives);
    do {
      item(term, depth + 1);
    } while (!scanner_.accept(']'));
    if (!alone || (scanner_.peek() != 0 && !scanner_.atSign())) {
      scanner_.fail(term.position, "square brackets must hold every factor of their term");
    }
  }

  /// Round brackets and ⊗ in a bilinear only guide the eye.
  void restOfBilinear(std::vector<Token>& tokens) {
    for (int open = 0;;) {
      if (open > 0 && scanner_.accept(')')) {
        --open;
      } else if (longestSymbol() == symbols_.end() && scanner_.accept('(')) {
        scanner_.countLetters();
        ++open;
      } else if (scanner_.accept("⊗")) {
        scanner_.countLetters();
      } else if (!readBracketSign(alphabet_, scanner_, tokens) && letter(tokens) == Kind::Quark) {
        if (open > 0) {
          scanner_.fail(tokens.back().position, "expected ')' before the quark");
        }
        return;
      }
    }
  }

  const Alphabet& alphabet_;
  Scanner& scanner_;
  std::size_t laplacians_ = 0;
  std::map<std::string, Meaning> symbols_{{"D↔", {std::string(nameOf(Shorthand::BothWays)), 1}},
                                          {"σ", {std::string(nameOf(Shorthand::Sigma)), 2}}};
};

} // namespace

bool isPrintedForm(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    std::size_t firstOfTextNotation = line.find_first_of(".<");
    for (const LetterKind& kind : letterTable) {
      if (kind.nature == Nature::FieldStrength) {
        firstOfTextNotation =
            std::min(firstOfTextNotation, line.find(std::string(kind.name) + "["));
      }
    }
    if (firstOfTextNotation < line.find('#')) {
      return false;
    }
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  return true;
}

OperatorSyntax readPrintedForm(const Model& model, Scanner& scanner) {
  return Reader(model, scanner).all();
}

} // namespace opbasis
