#include "quarks/field_syntax.hpp"

#include "notation/numbers.hpp"
#include "quarks/field_symbols.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

/// Between dots, the first of two flavours is transposed if C follows it, and else an antiquark.
void markEndsOfChain(std::span<FieldNode> chain) {
  const auto isSpinor = [](const FieldNode& node) { return node.kind == FieldNode::Kind::Spinor; };
  if (std::ranges::count_if(chain, isSpinor) == 2) {
    const auto first = std::ranges::find_if(chain, isSpinor);
    const FieldNode& next = *std::next(first);
    const bool isDiquark = next.kind == FieldNode::Kind::Sum && next.value == diracC;
    (isDiquark ? first->isTransposed : first->isBarred) = true;
  }
}

std::size_t nodesIn(const FieldNode& node) {
  std::size_t count = 1;
  for (const FieldNode& child : node.children) {
    count += nodesIn(child);
  }
  return count;
}

bool holdsField(const FieldNode& node) {
  return node.kind == FieldNode::Kind::Spinor || node.kind == FieldNode::Kind::Strength ||
         node.kind == FieldNode::Kind::GluonEquation ||
         std::ranges::any_of(node.children, holdsField);
}

class FieldSyntaxReader {
public:
  using Kind = FieldNode::Kind;

  FieldSyntaxReader(const FieldTheory& theory, Scanner& scanner)
      : scanner_(scanner), scripts_(scanner), symbols_(theory, scanner, scripts_) {}

  FieldNode sum() {
    FieldNode whole{Kind::Sum, scanner_.position()};
    do {
      const bool isNegative = !scanner_.accept('+') && scanner_.accept('-');
      FieldNode& term = whole.children.emplace_back(product());
      if (isNegative) {
        term.children.insert(term.children.begin(), number(term.position, -1));
      }
    } while (scanner_.atSign());
    return whole;
  }

private:
  static FieldNode number(std::size_t position, const Number& value) {
    return {.kind = Kind::Number, .position = position, .number = value};
  }

  bool atEndOfProduct() {
    return scanner_.peek() == 0 || contains(std::string_view("+-)]}>,"), scanner_.peek());
  }

  FieldNode product() {
    FieldNode whole{Kind::Product, scanner_.position()};
    if (constexpr int deepest = 64; ++depth_ > deepest) {
      scanner_.fail(whole.position, "the brackets are nested too deeply");
    }
    std::size_t startOfChain = 0;
    for (bool needsFactor = true; needsFactor || !atEndOfProduct();) {
      if (atEndOfProduct()) {
        scanner_.fail(scanner_.position(), "expected a factor");
      }
      whole.children.push_back(scanner_.accept('/') ? divisor() : factor());
      const bool isDotted = scanner_.acceptAdjoining(".");
      if (!isDotted) {
        markEndsOfChain(
            std::span(whole.children).subspan(std::exchange(startOfChain, whole.children.size())));
      }
      needsFactor =
          isDotted || scanner_.accept('*') || scanner_.accept("·") || scanner_.accept("×");
    }
    --depth_;
    return whole;
  }

  /// 1/2j is half of j.
  FieldNode divisor() {
    const std::size_t position = scanner_.position();
    const std::optional<Rational> real = readReal(scanner_);
    FieldNode inverse{Kind::Inverse, position, {real ? number(position, *real) : factor()}};
    if (real && scanner_.acceptAdjoining("j")) {
      return {Kind::Product, position, {std::move(inverse), number(position, Phase::i())}};
    }
    return inverse;
  }

  FieldNode factor() {
    const FieldNode base = atom();
    const auto power = static_cast<std::size_t>(scanner_.power());
    if (constexpr std::size_t mostNodes = 10'000; power > 1 && power * nodesIn(base) > mostNodes) {
      scanner_.fail(base.position, "this power is too large");
    }
    return power == 1 ? base : FieldNode{Kind::Product, base.position, std::vector(power, base)};
  }

  FieldNode atom() {
    const std::size_t position = scanner_.position();
    if (const std::optional<Rational> real = readReal(scanner_)) {
      return number(position, scanner_.acceptAdjoining("j") ? Number(0, *real) : Number(*real));
    }
    if (const std::optional<Number> root = readRoot(scanner_)) {
      return number(position, *root);
    }
    if (scanner_.accept("Σ") || scanner_.accept("∑")) {
      FieldNode summation{Kind::Summation, position};
      scripts_.readSummation(summation);
      summation.children = {product()};
      return summation;
    }
    const bool isTrace = scanner_.accept("tr") || scanner_.accept("Tr");
    if (std::optional<FieldNode> inside = bracket(!isTrace)) {
      return isTrace ? FieldNode{Kind::Trace, position, {std::move(*inside)}} : std::move(*inside);
    }
    scanner_.moveTo(position);
    return symbols_.read();
  }

  /// AB ± BA
  FieldNode commutator(const FieldNode& a, const FieldNode& b, int sign) const {
    constexpr std::size_t mostNodes = 1000;
    if (holdsField(a) || holdsField(b) || nodesIn(a) + nodesIn(b) > mostNodes) {
      scanner_.fail(a.position, "here a commutator can hold just a few γ's and D's; write it out");
    }
    return {Kind::Sum,
            a.position,
            {{Kind::Product, a.position, {a, b}},
             {Kind::Product, a.position, {number(a.position, sign), b, a}}}};
  }

  std::optional<FieldNode> bracket(bool takesScripts) {
    constexpr std::string_view opening = "([{<";
    const std::size_t kind = opening.find(scanner_.peek());
    if (kind == std::string_view::npos || scanner_.rest().starts_with("(DF)")) {
      return std::nullopt;
    }
    const std::size_t position = scanner_.position();
    scanner_.accept(opening[kind]);
    // The text notation has empty braces for zero.
    FieldNode inside = scanner_.peek() == '}' ? FieldNode{Kind::Sum} : sum();
    if ((opening[kind] == '[' || opening[kind] == '{') && scanner_.accept(',')) {
      inside = commutator(inside, sum(), opening[kind] == '[' ? -1 : 1);
    }
    inside.position = position;
    scanner_.expect(std::string_view(")]}>")[kind]);
    if (takesScripts) {
      scripts_.readSpinorScripts(inside);
    }
    return inside;
  }

  Scanner& scanner_;
  FieldScriptReader scripts_;
  FieldSymbolReader symbols_;
  int depth_ = 0;
};

} // namespace

FieldNode readFieldSyntax(const FieldTheory& theory, Scanner& scanner) {
  if (scanner.peek() == 0) {
    scanner.fail(scanner.position(), "expected an operator");
  }
  FieldNode whole = FieldSyntaxReader(theory, scanner).sum();
  if (!scanner.atEnd()) {
    scanner.fail(scanner.position(), "unexpected text");
  }
  return whole;
}

} // namespace opbasis
