#include "notation/standard_order.hpp"

#include "notation/index_names.hpp"
#include "notation/multiply_out.hpp"
#include "notation/symbols.hpp"

#include <functional>

namespace opbasis {
namespace {

/// Each step gives the terms that replace this one, or none if it has nothing to do.
using Replacement = std::vector<TermSyntax>;

bool isColouredField(const Token& token) {
  return token.gaugeField(Colour::Adjoint).has_value();
}

/// The innermost derivative is dealt with first.
Replacement byProductRule(const TermSyntax& term) {
  if (term.outerDerivatives.empty()) {
    return {};
  }
  const OuterDerivative& outer = term.outerDerivatives.front();
  Replacement terms(outer.factors.size(), term);
  for (std::size_t k = 0; k < terms.size(); ++k) {
    std::vector<Token>& derivatives = terms[k].factors[outer.factors[k]].derivatives;
    derivatives.insert(derivatives.begin(), outer.token);
    terms[k].outerDerivatives.erase(terms[k].outerDerivatives.begin());
  }
  return terms;
}

/// Where an equation's operator stands that something parts from its quark.
std::optional<std::size_t> misplacedEquation(const std::vector<Token>& tokens) {
  const auto actsOnEither = [](const Token& t) { return t.actsOnQuark() || t.actsOnAntiquark(); };
  for (auto at = tokens.begin() + 1; at != tokens.end() - 1; ++at) {
    if ((at->is(Symbol::RightEom) && !std::all_of(at, tokens.end() - 1, actsOnEither)) ||
        (at->is(Symbol::LeftEom) &&
         !std::all_of(tokens.begin() + 1, at, std::mem_fn(&Token::actsOnAntiquark)))) {
      return at - tokens.begin();
    }
  }
  return std::nullopt;
}

/// The quark's mass is M − dM, and the antiquark's M + dM. With flavour groups, M would not be the
/// one that the equation means; the TermBuilder refuses those.
Replacement withEquationWrittenOut(const Reading& reading, const TermSyntax& term,
                                   std::size_t factor) {
  const std::optional<std::size_t> place = misplacedEquation(term.factors[factor].tokens);
  if (!place || reading.isTemplate) {
    return {};
  }
  const DiracOperator dirac = diracOperator(reading.model);
  const bool isMassive = dirac == DiracOperator::Massive;
  if (dirac == DiracOperator::Other || (isMassive && reading.model.alphabet.hasFlavourGroups())) {
    return {};
  }
  const Token& equation = term.factors[factor].tokens[*place];
  const bool actsLeft = equation.is(Symbol::LeftEom);
  const std::size_t at = equation.position;
  const std::string index = privateIndex("rho", 0) + "." + std::to_string(term.sums.size());

  Replacement terms(isMassive ? 3 : 1, term);
  std::vector<Token>& kinetic = terms[0].factors[factor].tokens;
  kinetic[*place] = tokenFor(actsLeft ? Symbol::LeftD : Symbol::RightD, index, at);
  kinetic[*place].reach = equation.reach;
  kinetic.insert(kinetic.begin() + static_cast<std::ptrdiff_t>(*place),
                 tokenFor(Symbol::Gamma, index, at));
  terms[0].sums.push_back({{index}, Summation::Condition::None, {index}, at});
  if (isMassive) {
    terms[1].factors[factor].tokens[*place] = tokenFor(Symbol::Mass, std::nullopt, at);
    terms[1].coefficient *= actsLeft ? -1 : 1;
    terms[2].factors[factor].tokens[*place] = tokenFor(Symbol::MassDifference, std::nullopt, at);
    terms[2].coefficient *= -1;
  }
  return terms;
}

/// Takes the derivative at `from` past the field strength at `field`, with its own derivatives.
Replacement pastField(const TermSyntax& term, std::size_t factor, std::ptrdiff_t from,
                      std::ptrdiff_t field) {
  const std::vector<Token>& written = term.factors[factor].tokens;
  std::ptrdiff_t start = field;
  while (written[start - 1].reach == Token::Reach::NextField) {
    --start;
  }
  Token adjoint = tokenFor(Symbol::AdjointD, written[from].indices, written[from].position);
  adjoint.reach = Token::Reach::NextField;

  Replacement terms(2, term);
  const auto move = [&](TermSyntax& own, const Token& token, std::ptrdiff_t to) {
    std::vector<Token>& tokens = own.factors[factor].tokens;
    tokens.insert(tokens.begin() + to, token);
    tokens.erase(tokens.begin() + from + (to <= from ? 1 : 0));
  };
  move(terms[0], adjoint, start);
  move(terms[1], written[from], from < field ? field + 1 : start);
  return terms;
}

Replacement withDerivativeMovedPastField(const Scanner& scanner, const TermSyntax& term,
                                         std::size_t factor) {
  const std::vector<Token>& tokens = term.factors[factor].tokens;
  const auto lastField = std::find_if(tokens.rbegin(), tokens.rend(), isColouredField);
  const auto right = std::find_if(lastField, tokens.rend(), std::mem_fn(&Token::actsOnQuark));
  if (right != tokens.rend() && right->is(Shorthand::BothWays)) {
    scanner.fail(right->position, "Dlr must stand in a bilinear, right of any F");
  }
  if (right != tokens.rend() && right->is(Symbol::RightD)) {
    if (right->reach != Token::Reach::Everything) {
      scanner.failAsAmbiguous(right->position, "a derivative of F alone, or of F and the quark",
                              "(Dμ F) Ψ, with the D directly left of the F", "Dμ (F Ψ)");
    }
    const auto field = std::find_if(right.base(), tokens.end(), isColouredField);
    return pastField(term, factor, right.base() - 1 - tokens.begin(), field - tokens.begin());
  }

  const auto left = std::find_if(std::ranges::find_if(tokens, isColouredField), tokens.end(),
                                 [](const Token& t) { return t.is(Symbol::LeftD); });
  if (left == tokens.end()) {
    return {};
  }
  if (left->reach != Token::Reach::Everything) {
    scanner.failAsAmbiguous(left->position, "a derivative of the antiquark alone, or of that and F",
                            "Ψ̄ D←μ F", "(Ψ̄ F) D←μ");
  }
  const auto field = std::find_if(std::make_reverse_iterator(left), tokens.rend(), isColouredField);
  return pastField(term, factor, left - tokens.begin(), field.base() - 1 - tokens.begin());
}

bool hasOpenColour(const FactorSyntax& factor) {
  return factor.kind == FactorSyntax::Kind::Bilinear &&
         (factor.tokens.front().indices || factor.tokens.back().indices);
}

std::string colourOf(const Token& end) {
  return spelledOut(end.indices.value_or(""));
}

void dropColourIndices(FactorSyntax& bilinear) {
  bilinear.tokens.front().indices.reset();
  bilinear.tokens.back().indices.reset();
}

Replacement withColoursUncrossed(const Reading& reading, TermSyntax term, std::size_t factor) {
  const Scanner& scanner = reading.scanner;
  FactorSyntax& first = term.factors[factor];
  const std::string row = colourOf(first.tokens.front());
  const std::string column = colourOf(first.tokens.back());
  const std::size_t position = first.tokens[0].position;
  if (row.empty() || column.empty()) {
    scanner.fail(position, "write a colour index on both quarks of this bilinear, or on neither");
  }
  dropColourIndices(first);
  if (row == column) {
    return {term};
  }
  const auto partner = std::ranges::find_if(term.factors, [&](const FactorSyntax& other) {
    return hasOpenColour(other) && colourOf(other.tokens.front()) == column &&
           colourOf(other.tokens.back()) == row;
  });
  if (partner == term.factors.end()) {
    scanner.fail(position, "these colour indices need one other bilinear that has them the other "
                           "way round, as in (s̄_a u_b)(ū_b d_a)");
  }
  dropColourIndices(*partner);

  Replacement terms(2, term);
  terms[0].coefficient *= -2;
  terms[1].coefficient *= Rational(1, reading.model.colours);
  const Token generator = tokenFor(Symbol::Colour, privateIndex("crossed", factor), position);
  for (const std::size_t k : {factor, static_cast<std::size_t>(partner - term.factors.begin())}) {
    std::vector<Token>& tokens = terms[0].factors[k].tokens;
    const auto matrix = std::ranges::find_if(
        tokens, [](const Token& t) { return isColouredField(t) || t.is(Symbol::Colour); });
    if (matrix != tokens.end()) {
      scanner.failAsAmbiguous(matrix->position, "a matrix on the antiquark or on the quark",
                              "ψ̄ F Tᵃ ψ", "ψ̄ Tᵃ F ψ, each without colour indices");
    }
    tokens.insert(
        std::find_if_not(tokens.begin() + 1, tokens.end(), std::mem_fn(&Token::actsOnAntiquark)),
        generator);
  }
  return terms;
}

Replacement nextStep(const Reading& reading, const TermSyntax& term) {
  Replacement terms = byProductRule(term);
  for (std::size_t k = 0; k < term.factors.size() && terms.empty(); ++k) {
    if (term.factors[k].kind != FactorSyntax::Kind::Bilinear) {
      continue;
    }
    terms = withEquationWrittenOut(reading, term, k);
    if (terms.empty()) {
      terms = withDerivativeMovedPastField(reading.scanner, term, k);
    }
    if (terms.empty() && hasOpenColour(term.factors[k])) {
      terms = withColoursUncrossed(reading, term, k);
    }
  }
  return terms;
}

} // namespace

void addInStandardOrder(const Reading& reading, TermSyntax term, OperatorSyntax& terms,
                        std::size_t before) {
  std::vector<TermSyntax> waiting;
  waiting.push_back(std::move(term));
  while (!waiting.empty()) {
    TermSyntax next = std::move(waiting.back());
    waiting.pop_back();
    checkTermCount(reading.scanner, next.position,
                   static_cast<std::int64_t>(terms.size() - before + waiting.size() + 1));
    Replacement replacement = nextStep(reading, next);
    if (replacement.empty()) {
      terms.push_back(std::move(next));
    }
    std::ranges::move(replacement, std::back_inserter(waiting));
  }
}

} // namespace opbasis
