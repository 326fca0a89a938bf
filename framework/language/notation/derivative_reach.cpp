#include "notation/derivative_reach.hpp"

namespace opbasis {
namespace {

/// The kinds of things in an expression, numbers aside.
struct Contents {
  bool onlyDerivatives() const { return derivatives && !fields && !partials && !ends && !others; }
  bool onlyFields() const { return fields && !derivatives && !partials && !ends && !others; }
  /// ∂'s, or the D's that stand for them before a factor with colour.
  bool onlyOuterDerivatives() const {
    return (derivatives || partials) && !fields && !ends && !others;
  }

  /// D's that have not been given to a field strength.
  bool derivatives = false;
  bool partials = false;
  /// Field strengths with colour.
  bool fields = false;
  bool ends = false;
  bool others = false;
};

void addContents(const Expression& node, Contents& contents) {
  const Token& token = node.token;
  if (node.is(Expression::Kind::Derivative) || token.gaugeField(Colour::Adjoint)) {
    contents.fields = true;
  } else if (token.is(Symbol::RightD)) {
    contents.derivatives = true;
  } else if (token.is(Symbol::TotalD)) {
    contents.partials = true;
  } else if (token.isEnd()) {
    contents.ends = true;
  } else if (node.is(Expression::Kind::Token) || node.is(Expression::Kind::Trace)) {
    contents.others = contents.others || !token.isNumber();
  } else {
    for (const Expression& part : node.parts) {
      addContents(part, contents);
    }
  }
}

Contents contentsOf(const Expression& node) {
  Contents contents;
  addContents(node, contents);
  return contents;
}

/// Null unless the expression is one D, in any number of brackets.
const Token* loneDerivative(const Expression& node) {
  if (node.is(Expression::Kind::Token)) {
    return node.token.is(Symbol::RightD) ? &node.token : nullptr;
  }
  const bool isBracket = node.is(Expression::Kind::Sum) || node.is(Expression::Kind::Product);
  return isBracket && node.parts.size() == 1 ? loneDerivative(node.parts[0]) : nullptr;
}

void letActOnEverything(Expression& node) {
  const auto isToken = [&](Symbol symbol) { return node.token.is(symbol); };
  if (std::ranges::any_of(
          std::array{Symbol::RightD, Symbol::LeftD, Symbol::RightEom, Symbol::LeftEom}, isToken)) {
    node.token.reach = Token::Reach::Everything;
  }
  if (!node.is(Expression::Kind::Derivative) && !node.is(Expression::Kind::Trace)) {
    std::ranges::for_each(node.parts, letActOnEverything);
  }
}

/// D's that stand before an antiquark become the D←'s that stand after it.
void turnToTheLeft(Expression& node) {
  if (node.token.is(Symbol::RightD)) {
    node.token.name = kindOf(Symbol::LeftD).name;
  }
  std::ranges::for_each(node.parts, turnToTheLeft);
  if (!node.is(Expression::Kind::Sum)) {
    const auto isSummation = [](const Expression& e) { return e.is(Expression::Kind::Summation); };
    std::reverse(std::ranges::find_if_not(node.parts, isSummation), node.parts.end());
  }
}

class ReachFinder {
public:
  explicit ReachFinder(const Reading& reading) : reading_(reading), scanner_(reading.scanner) {}

  void settle(Expression& node, bool inTrace) const {
    for (Expression& part : node.parts) {
      settle(part, inTrace || node.is(Kind::Trace));
    }
    if (node.is(Kind::Product)) {
      giveToFieldStrengths(node.parts, inTrace);
      reachIntoBrackets(node.parts);
      refusePowerAfterDerivative(node.parts);
    } else if (node.is(Kind::Commutator) || node.is(Kind::Anticommutator)) {
      settleCommutator(node);
    } else if (node.is(Kind::Sum)) {
      std::ranges::for_each(node.parts, [this](Expression& p) { giveToAntiquark(p); });
      refuseWrittenOutCommutator(node);
    } else if (node.is(Kind::Trace)) {
      turnIntoFieldStrength(node.parts[0]);
    }
  }

private:
  using Kind = Expression::Kind;
  using Parts = std::vector<Expression>;

  void settleCommutator(Expression& node) const {
    const std::size_t position = node.position;
    for (const int side : {0, 1}) {
      Expression& derivative = node.parts[side];
      Expression& field = node.parts[1 - side];
      if (node.is(Kind::Commutator) && loneDerivative(derivative) != nullptr &&
          contentsOf(field).onlyFields()) {
        Expression acting =
            nodeOf(Kind::Derivative, position, std::move(derivative), std::move(field));
        node = bracketAround(nodeOf(Kind::Product, position, numberAt(position, side == 0 ? 1 : -1),
                                    std::move(acting)));
        return;
      }
    }
    if (contentsOf(node).fields) {
      letActOnEverything(node);
    }
  }

  /// Returns whether this was [Dμ,Dν], or a power of it.
  bool turnIntoFieldStrength(Expression& node) const {
    if (node.is(Kind::Power)) {
      return turnIntoFieldStrength(node.parts[0]);
    }
    if (!node.is(Kind::Commutator)) {
      return false;
    }
    const Token* first = loneDerivative(node.parts[0]);
    const Token* second = loneDerivative(node.parts[1]);
    if (first == nullptr || second == nullptr || !first->indices || !second->indices) {
      return false;
    }
    node = leafOf(tokenFor(Symbol::F, *first->indices + "," + *second->indices, node.position));
    return true;
  }

  /// From right to left, since the innermost derivative acts first.
  void giveToFieldStrengths(Parts& parts, bool inTrace) const {
    bool nextWasCommutator = false;
    for (auto k = std::ssize(parts) - 1; k >= 0; --k) {
      const bool isCommutator =
          parts[k].is(Kind::Commutator) ||
          (parts[k].is(Kind::Power) && parts[k].parts[0].is(Kind::Commutator));
      const bool actsOnNext = k + 1 < std::ssize(parts) && !(isCommutator && nextWasCommutator) &&
                              contentsOf(parts[k]).onlyDerivatives() &&
                              contentsOf(parts[k + 1]).onlyFields();
      nextWasCommutator = !actsOnNext && inTrace && turnIntoFieldStrength(parts[k]);
      if (!actsOnNext) {
        continue;
      }
      const std::size_t position = parts[k].position;
      // Between dots, a D left of an F is known to act on it. In tr([D,D].F) that would give zero.
      if (isCommutator && (reading_.isPaperForm || (inTrace && parts.size() == 2))) {
        scanner_.failAsAmbiguous(position, "a field strength, or derivatives of the next one",
                                 "Fμν F", "DμDνF − DνDμF");
      }
      if (parts[k + 1].is(Kind::Power)) {
        scanner_.failAsAmbiguous(parts[k + 1].position,
                                 "a power with or without the derivative before it", "(DμF)²",
                                 "Dμ(F²)");
      }
      parts[k] = nodeOf(Kind::Derivative, position, std::move(parts[k]), std::move(parts[k + 1]));
      parts.erase(parts.begin() + k + 1);
    }
  }

  /// Dμ (F Ψ) and (Ψ̄ F) D←μ.
  static void reachIntoBrackets(Parts& parts) {
    for (auto bracket = parts.begin(); bracket != parts.end(); ++bracket) {
      if (!bracket->is(Kind::Sum) || endsIn(*bracket) % 2 == 0) {
        continue;
      }
      const auto stops = [](const Expression& part) {
        const Contents contents = contentsOf(part);
        return contents.fields || contents.ends;
      };
      std::for_each(std::find_if(std::make_reverse_iterator(bracket), parts.rend(), stops).base(),
                    bracket, letActOnEverything);
      std::for_each(bracket + 1, std::find_if(bracket + 1, parts.end(), stops), letActOnEverything);
    }
  }

  void refusePowerAfterDerivative(const Parts& parts) const {
    for (std::size_t k = 1; k < parts.size(); ++k) {
      if (!parts[k].is(Kind::Power) || !contentsOf(parts[k - 1]).onlyOuterDerivatives()) {
        continue;
      }
      const Expression& base = parts[k].parts[0];
      const bool isFactor = endsIn(base) > 0 || base.token.gaugeField(Colour::Singlet) ||
                            (base.is(Kind::Trace) && contentsOf(base.parts[0]).fields);
      const bool isBracket = base.is(Kind::Sum) && contentsOf(parts[k - 1]).partials &&
                             !contentsOf(base).onlyOuterDerivatives();
      if (isFactor || isBracket) {
        scanner_.failAsAmbiguous(parts[k].position,
                                 "the power of a derivative or the derivative of a power",
                                 "(∂μ(…))²", "∂μ[(…)²]");
      }
    }
  }

  /// In a paper, (Dμ F − F Dμ) is a commutator, whose first D acts on the quark too.
  void refuseWrittenOutCommutator(const Expression& bracket) const {
    const Expression* ofField = nullptr;
    bool hasDerivativeAfterField = false;
    for (const Expression& product : bracket.parts) {
      const auto isField = [](const Expression& part) { return contentsOf(part).fields; };
      const auto isLoose = [](const Expression& part) {
        return contentsOf(part).onlyDerivatives();
      };
      const auto field = std::ranges::find_if(product.parts, isField);
      if (field != product.parts.end() && field->is(Kind::Derivative)) {
        ofField = &*field;
      } else if (std::any_of(field, product.parts.end(), isLoose)) {
        hasDerivativeAfterField = true;
      }
    }
    if (reading_.isPaperForm && ofField != nullptr && hasDerivativeAfterField &&
        endsIn(bracket) == 0) {
      scanner_.failAsAmbiguous(ofField->position, "a derivative of F alone, or of F and the quark",
                               "(Dμ F), in brackets of its own", "[Dμ, F] or {Dμ, F}");
    }
  }

  /// For a product in a bracket that closes before the quark.
  void giveToAntiquark(Expression& product) const {
    Parts& parts = product.parts;
    const auto end = std::ranges::find_if(parts, [](const Expression& p) { return endsIn(p) > 0; });
    if (end == parts.end() || endsIn(product) != 1) {
      return;
    }
    const auto first =
        std::find_if_not(std::make_reverse_iterator(end), parts.rend(), [](const Expression& part) {
          return contentsOf(part).onlyOuterDerivatives();
        }).base();
    for (auto part = first; part != end; ++part) {
      if (contentsOf(*part).partials) {
        scanner_.fail(part->position, "the partial derivative of one quark is not gauge covariant; "
                                      "write D, or put the whole bilinear in the bracket");
      }
    }
    if (end->token.part == Token::Part::Antiquark) {
      std::for_each(first, end, turnToTheLeft);
      std::reverse(first, end + 1);
    }
  }

  const Reading& reading_;
  const Scanner& scanner_;
};

} // namespace

void settleDerivatives(const Reading& reading, Expression& term) {
  ReachFinder(reading).settle(term, false);
}

} // namespace opbasis
