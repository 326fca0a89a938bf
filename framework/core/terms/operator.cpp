#include "terms/operator.hpp"

#include "numbers/sum_of_terms.hpp"
#include "terms/term_limits.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

/// The product rule: hands each total derivative of a term to each of its factors in turn.
std::vector<Term> withoutTotalDerivatives(const Term& term) {
  const Letters derivatives = totalDerivatives(term);
  std::vector<Term> terms{Term(term.begin() + std::ssize(derivatives), term.end())};
  for (const Letter derivative : derivatives) {
    std::vector<Term> next;
    for (const Term& before : terms) {
      for (std::ptrdiff_t k = 0; k < std::ssize(before); ++k) {
        if (before[k].startsFactorWithFields()) {
          Term& after = next.emplace_back(before);
          after.emplace(after.begin() + k + 1, Symbol::FactorD, derivative.value);
        }
      }
    }
    terms = std::move(next);
  }
  return terms;
}

Term concatenate(const Alphabet& alphabet, Term left, const Term& right) {
  const int pairs = countOf(left, Symbol::Colour) / 2;
  if (const int all = pairs + countOf(right, Symbol::Colour) / 2; all > mostColourPairs) {
    throw InputError(whyTooLong({.colourPairs = all}));
  }
  if (countOf(left, Symbol::Lambda) + countOf(right, Symbol::Lambda) > 1) {
    throw InputError("a term can hold only one lambda; to multiply two such operators, name their "
                     "flavours with 'like'");
  }
  for (const Letter letter : right) {
    left.push_back(letter.is(Symbol::Colour) ? Letter(Symbol::Colour, letter.value + pairs)
                                             : letter);
  }
  tidy(alphabet, left);
  return left;
}

} // namespace

void Operator::add(Term term, const Number& coefficient) {
  addToSum(terms_, std::move(term), coefficient);
}

void Operator::add(const Operator& other, const Number& factor) {
  for (const auto& [term, coefficient] : other) {
    add(term, coefficient * factor);
  }
}

Number Operator::coefficient(const Term& term) const {
  const auto entry = terms_.find(term);
  return entry == terms_.end() ? Number() : entry->second;
}

Operator Operator::times(const Number& factor) const {
  Operator result;
  result.add(*this, factor);
  return result;
}

std::optional<Number> Operator::ratioTo(const Operator& other) const {
  if (isZero() || size() != other.size()) {
    return std::nullopt;
  }
  const Number ratio = begin()->second / other.begin()->second;
  const auto agree = [&](const auto& own, const auto& others) {
    return own.first == others.first && own.second == ratio * others.second;
  };
  return std::equal(begin(), end(), other.begin(), agree) ? std::optional(ratio) : std::nullopt;
}

Operator multiply(const Alphabet& alphabet, const Operator& a, const Operator& b) {
  Operator product;
  for (const auto& [termOfA, coefficientOfA] : a) {
    for (const auto& [termOfB, coefficientOfB] : b) {
      for (const Term& left : withoutTotalDerivatives(termOfA)) {
        for (const Term& right : withoutTotalDerivatives(termOfB)) {
          product.add(concatenate(alphabet, left, right), coefficientOfA * coefficientOfB);
        }
      }
    }
  }
  return product;
}

Operator insertBlocks(const Alphabet& alphabet, const Operator& op, Letters blocks,
                      const std::optional<std::pair<int, int>>& flavours) {
  Operator result;
  for (const auto& [term, coefficient] : op) {
    std::vector<Factor> chosen = factorsOf(term);
    std::erase_if(chosen, [&](const Factor& f) {
      return !f.isBilinear() || (flavours && *flavours != std::pair(f.antiquark(), f.quark()));
    });
    if (chosen.size() != 1) {
      throw InputError("a term has " + std::to_string(chosen.size()) +
                       " bilinears that could take the Block; 'bilinear: [antiquark, quark]' must "
                       "single out one");
    }
    const Factor& bilinear = chosen[0];
    const bool insertsMass =
        std::any_of(blocks.begin(), blocks.end(), [](Letter l) { return l.isQuarkMass(); });
    if (insertsMass && !(bilinear.word.empty() && bilinear.projector.empty())) {
      throw InputError("beside a flavour matrix or a projector, a mass has no one place to go; "
                       "write the operator out");
    }
    Term middle(bilinear.blocks.begin(), bilinear.blocks.end());
    append(middle, blocks);
    const auto phase = alphabet.multiplyOut(middle);
    for (const Symbol label : alphabet.blockSymbols(BlockKind::Label)) {
      if (countOf(middle, label) > 1) {
        throw InputError("a bilinear can hold only one " + alphabet.block(label).name);
      }
    }
    const bool equalMasses = bilinear.antiquark() == bilinear.quark();
    if (!phase || (equalMasses && countOf(middle, Symbol::MassDifference) > 0)) {
      continue;
    }
    Term inserted(term.data(), bilinear.blocks.data());
    append(inserted, middle);
    append(inserted, {bilinear.projector.data(), term.data() + term.size()});
    canonicalise(alphabet, inserted);
    result.add(std::move(inserted), coefficient * *phase);
  }
  return result;
}

} // namespace opbasis
