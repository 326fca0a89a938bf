#include "notation/syntax.hpp"

#include "notation/index_forms.hpp"
#include "notation/term_builder.hpp"
#include "support/text.hpp"

#include <set>

namespace opbasis {
namespace {

constexpr std::size_t mostIndices = 8;
/// It follows the name in a private index. Between brackets it cannot be typed.
constexpr char privateMark = '.';

/// The value of each index.
using Assignment = std::map<std::string, int>;

/// The lowest value of an index, which runs up to 3. Nothing if this is not the name of one.
std::optional<int> firstValue(std::string_view name) {
  name = name.substr(0, name.find(privateMark));
  constexpr std::array<std::string_view, 16> greek{
      "mu", "nu", "rho", "sigma", "lambda", "kappa", "alpha", "beta",
      "μ",  "ν",  "ρ",   "σ",     "λ",      "κ",     "α",     "β"};
  if (name.size() == 1 && contains(std::string_view("ijklmnIJKL"), name[0])) {
    return 1;
  }
  return contains(greek, name) ? std::optional(0) : std::nullopt;
}

/// Calls `visit()` with every choice of values for `names`.
template <class Visit>
void forEachValue(std::span<const std::string> names, Assignment& values, const Visit& visit) {
  if (names.empty()) {
    visit();
    return;
  }
  for (int value = firstValue(names[0]).value(); value < 4; ++value) {
    values[names[0]] = value;
    forEachValue(names.subspan(1), values, visit);
  }
}

Count valueCount(const std::vector<std::string>& names) {
  Count count = 1;
  for (const std::string& name : names) {
    count = count * (4 - firstValue(name).value());
  }
  return count;
}

void addFactors(TermBuilder& builder, const TermSyntax& term) {
  builder.addTotalDerivatives(term.totalDerivatives);
  for (const FactorSyntax& factor : term.factors) {
    if (factor.isTrace) {
      builder.addTrace(factor.derivatives, factor.range, factor.tokens);
    } else {
      builder.addDottedFactor(factor.tokens);
    }
  }
}

template <class Syntax, class Visit>
void forEachToken(Syntax& term, Visit visit) {
  std::for_each(term.numbers.begin(), term.numbers.end(), visit);
  std::for_each(term.totalDerivatives.begin(), term.totalDerivatives.end(), visit);
  for (auto& factor : term.factors) {
    std::for_each(factor.derivatives.begin(), factor.derivatives.end(), visit);
    std::for_each(factor.tokens.begin(), factor.tokens.end(), visit);
  }
}

class TermExpander {
public:
  TermExpander(const Model& model, const Scanner& scanner, const TermSyntax& term,
               int unpairedColours)
      : model_(model), alphabet_(model.alphabet), scanner_(scanner), term_(term),
        unpairedColours_(unpairedColours) {
    std::map<std::string, int> uses;
    forEachToken(term, [&](const Token& token) {
      if (!isLiteral(token)) {
        isLiteral_ = false;
        for (const std::string& index : split(token.indices.value_or(""), ',')) {
          uses[index] += 1;
        }
      }
    });
    for (const Summation& sum : term.sums) {
      for (const std::string& index : sum.indices) {
        const bool excluded = sum.distinct && index.size() == 1 && index >= "0" && index <= "3";
        if (!excluded && (!firstValue(index) || !uses.contains(index))) {
          scanner.fail(sum.position,
                       firstValue(index)
                           ? "the index " + index + " does not occur in this term"
                           : "'" + index + "' is no index; use mu, nu, rho, … or i, j, k");
        }
        uses[index] += 2;
      }
    }
    for (const auto& [index, count] : uses) {
      if (firstValue(index)) {
        (count > 1 ? summed_ : free_).push_back(index);
      }
    }
    if (summed_.size() + free_.size() > mostIndices) {
      scanner.fail(term.position,
                   "a term can have at most " + std::to_string(mostIndices) + " different indices");
    }
  }

  const std::vector<std::string>& freeIndices() const { return free_; }

  /// For each value of the free indices.
  Count termCount() const {
    Count count = valueCount(summed_);
    forEachToken(term_, [&](const Token& token) {
      count = count * (token.is(Shorthand::BothWays) ? 2 : 1);
    });
    return count;
  }

  void addTo(Operator& op, Assignment values) const {
    if (isLiteral_) {
      build(term_, op);
      return;
    }
    forEachValue(summed_, values, [&] {
      if (!areDistinct(values)) {
        return;
      }
      TermSyntax concrete = term_;
      forEachToken(concrete, [&](Token& token) { fillIn(token, values, concrete.coefficient); });
      splitBothWays(std::move(concrete), op);
    });
  }

private:
  /// Whether the token is already one of the text notation.
  bool isLiteral(const Token& token) const {
    if (contains(shorthandNames, token.name)) {
      return false;
    }
    if (!token.indices || token.is(Symbol::Colour) || token.namesFlavours) {
      return true;
    }
    const auto block = alphabet_.findBlock(token.name);
    return block ? alphabet_.block(*block).spellings.contains(*token.indices)
                 : token.indices->find_first_not_of("0123456789,") == std::string::npos;
  }

  bool areDistinct(const Assignment& values) const {
    return std::all_of(term_.sums.begin(), term_.sums.end(), [&](const Summation& sum) {
      std::set<int> taken;
      for (const std::string& index : sum.indices) {
        taken.insert(values.contains(index) ? values.at(index) : index[0] - '0');
      }
      return !sum.distinct || taken.size() == sum.indices.size();
    });
  }

  void fillIn(Token& token, const Assignment& values, Number& coefficient) const {
    if (isLiteral(token)) {
      return;
    }
    std::vector<std::string> parts = split(token.indices.value_or(""), ',');
    std::vector<int> digits;
    for (std::string& part : parts) {
      part = values.contains(part) ? std::to_string(values.at(part)) : part;
      digits.push_back(part.size() == 1 && part >= "0" && part <= "9" ? part[0] - '0' : -1);
    }
    token.indices = token.indices ? std::optional(join(parts, ",")) : std::nullopt;
    const auto has = [&](std::size_t count, int least) {
      return digits.size() == count &&
             std::all_of(digits.begin(), digits.end(), [&](int d) { return d >= least && d < 4; });
    };
    const auto require = [&](bool condition, const std::string& what) {
      if (!condition) {
        scanner_.fail(token.position, token.name + " takes " + what + std::string(directionsHint));
      }
    };
    if (token.is(Shorthand::Epsilon)) {
      require(has(4, 0) || has(3, 1), "four directions, or three spatial ones");
      coefficient *= permutationSign(digits);
    } else if (token.is(Shorthand::Delta) || token.is(Shorthand::Sigma)) {
      require(has(2, 0), "two directions");
      coefficient *= token.is(Shorthand::Sigma) ? Number(Phase::i()) : int{digits[0] == digits[1]};
    }
    if (token.is(Shorthand::Sigma) || token.is(Shorthand::Gamma)) {
      token.name = alphabet_.block(Symbol::Gamma).name;
    }
    const auto block = alphabet_.findBlock(token.name);
    const IndexForm form = block ? alphabet_.indexForm(*block) : IndexForm::Plain;
    const bool five = form == IndexForm::Dirac && token.indices == "5";
    if (five || (form == IndexForm::Dirac && (has(1, 0) || has(2, 0))) ||
        (form == IndexForm::Triplet && has(1, 1))) {
      const auto value =
          valueOf(alphabet_, *block, form, five ? Components{{}, true} : Components{digits});
      token.indices = alphabet_.block(*block).values[value ? value->value : 0];
      coefficient *= value ? Number(value->phase) : 0;
    }
  }

  /// D↔ = D − Dl, where Dl acts on the antiquark alone.
  void splitBothWays(TermSyntax term, Operator& op) const {
    for (FactorSyntax& factor : term.factors) {
      std::vector<Token>& tokens = factor.tokens;
      const auto both = std::find_if(tokens.begin(), tokens.end(),
                                     [](const Token& t) { return t.is(Shorthand::BothWays); });
      if (both == tokens.end()) {
        continue;
      }
      auto place = std::find_if(tokens.begin(), both, [](const Token& t) { return !t.indices; });
      if (factor.isTrace || place == both || std::any_of(both, tokens.end(), [](const Token& t) {
            return t.gaugeField(Colour::Adjoint).has_value();
          })) {
        scanner_.fail(both->position, "Dlr must stand in a bilinear, right of any F");
      }
      for (auto at = place; at != both; ++at) {
        place = at->is(Symbol::LeftD) || at->is(Symbol::LeftEom) ? at : place;
      }
      both->name = kindOf(Symbol::RightD).name;
      splitBothWays(term, op);
      both->name = kindOf(Symbol::LeftD).name;
      std::rotate(place + 1, both, both + 1);
      term.coefficient = -term.coefficient;
      splitBothWays(std::move(term), op);
      return;
    }
    build(term, op);
  }

  void build(const TermSyntax& term, Operator& op) const {
    TermBuilder builder(model_, scanner_, false);
    addFactors(builder, term);
    op.add(builder.finish(term.position, unpairedColours_),
           term.coefficient * builder.coefficient());
  }

  const Model& model_;
  const Alphabet& alphabet_;
  const Scanner& scanner_;
  const TermSyntax& term_;
  int unpairedColours_;
  bool isLiteral_ = true;
  std::vector<std::string> summed_;
  std::vector<std::string> free_;
};

/// One for each term. They all have the same free indices.
std::vector<TermExpander> expandersOf(const Model& model, const Scanner& scanner,
                                      const OperatorSyntax& syntax, Expansion how) {
  std::vector<TermExpander> expanders;
  expanders.reserve(syntax.size());
  for (const TermSyntax& term : syntax) {
    const auto& own =
        expanders.emplace_back(model, scanner, term, how.unpairedColours).freeIndices();
    if (!own.empty() && !how.freeIndices) {
      scanner.fail(term.position, "the index " + own[0] +
                                      " occurs once; give it a value, or write sum(" + own[0] +
                                      ") in front");
    }
    if (own != expanders[0].freeIndices()) {
      scanner.fail(term.position, "this term has other free indices than the first");
    }
  }
  return expanders;
}

std::vector<std::string> freeIndicesOf(const std::vector<TermExpander>& expanders) {
  return expanders.empty() ? std::vector<std::string>() : expanders[0].freeIndices();
}

Extent extentOf(const std::vector<TermExpander>& expanders) {
  Extent extent{valueCount(freeIndicesOf(expanders)), 0};
  for (const TermExpander& expander : expanders) {
    extent.terms = extent.terms + expander.termCount() * extent.operators;
  }
  return extent;
}

} // namespace

std::string privateIndex(std::string_view name, std::size_t distinction) {
  return std::string(name) + privateMark + std::to_string(distinction);
}

void appendPower(TermSyntax& term, const FactorSyntax& factor, int power) {
  TermSyntax inside;
  inside.factors = {factor};
  std::map<std::string, int> uses;
  forEachToken(inside, [&](const Token& token) {
    for (const std::string& index : split(token.indices.value_or(""), ',')) {
      uses[index] += token.is(Symbol::Colour) ? 0 : 1;
    }
  });
  const auto isContracted = [&](const std::string& index) {
    const auto namesIt = [&](const Summation& sum) { return contains(sum.indices, index); };
    return power > 1 && firstValue(index) && uses.at(index) > 1 &&
           std::none_of(term.sums.begin(), term.sums.end(), namesIt);
  };
  for (int k = 0; k < power; ++k) {
    TermSyntax copy = inside;
    forEachToken(copy, [&](Token& token) {
      if (!token.indices || token.is(Symbol::Colour) || token.namesFlavours) {
        return;
      }
      std::vector<std::string> indices = split(*token.indices, ',');
      for (std::string& index : indices) {
        index = isContracted(index) ? privateIndex(index, term.factors.size()) : index;
      }
      token.indices = join(indices, ",");
    });
    term.factors.push_back(std::move(copy.factors[0]));
  }
}

Extent extentOf(const Model& model, const Scanner& scanner, const OperatorSyntax& syntax) {
  return extentOf(expandersOf(model, scanner, syntax, {.freeIndices = true}));
}

std::vector<Operator> expand(const Model& model, const Scanner& scanner,
                             const OperatorSyntax& syntax, Expansion how) {
  const std::vector<TermExpander> expanders = expandersOf(model, scanner, syntax, how);
  // The terms that are written out already, as in a stored operator, are always read.
  constexpr std::int64_t mostNewTerms = 1 << 22;
  if (extentOf(expanders).terms > std::ssize(syntax) + mostNewTerms) {
    scanner.fail(syntax[0].position,
                 "this expands to more than " + std::to_string(mostNewTerms) + " terms");
  }
  std::vector<Operator> operators;
  Assignment values;
  forEachValue(freeIndicesOf(expanders), values, [&] {
    Operator& op = operators.emplace_back();
    for (const TermExpander& expander : expanders) {
      expander.addTo(op, values);
    }
  });
  return operators;
}

Term expandTemplate(const Model& model, const Scanner& scanner, const TermSyntax& syntax) {
  if (!syntax.sums.empty() || !syntax.numbers.empty()) {
    scanner.fail(syntax.position, "a template has no sums; leave out the indices that are to run");
  }
  TermBuilder builder(model, scanner, true);
  addFactors(builder, syntax);
  if (builder.coefficient().isZero()) {
    scanner.fail(syntax.position, "this template vanishes identically");
  }
  return builder.finish(syntax.position, 0);
}

} // namespace opbasis
