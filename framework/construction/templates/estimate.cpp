#include "templates/estimate.hpp"

#include <set>
#include <utility>

namespace opbasis {
namespace {

Count dividedBy(Count count, std::int64_t divisor) {
  return count == Count::most ? count : std::max<std::int64_t>(count.value() / divisor, 1);
}

/// n letters that commute have (values + n − 1)! / (n! (values − 1)!) choices, and others valuesⁿ.
Count indexChoices(const Alphabet& alphabet, Letters letters, bool derivativesCommute) {
  Count choices = 1;
  int repeats = 0;
  for (std::size_t k = 0; k < letters.size(); ++k) {
    const Letter letter = letters[k];
    if (letter.value != Letter::open) {
      continue;
    }
    bool commutes =
        letter.is(Nature::Derivative) && (derivativesCommute || !letter.isCovariantDerivative());
    if (letter.isBlock()) {
      commutes = alphabet.block(letter.symbol).commutes();
    }
    repeats = commutes && k > 0 && letters[k - 1] == letter ? repeats + 1 : 0;
    choices = dividedBy(choices * (alphabet.valueCount(letter.symbol) + repeats), repeats + 1);
  }
  return choices;
}

/// The rotations of a trace that leave its template as it is.
int cyclicSymmetries(const Factor& factor) {
  Term rotated(factor.chain.begin(), factor.chain.end());
  int count = 0;
  for (std::size_t k = 0; k < rotated.size() && factor.head() == Symbol::Trace; ++k) {
    count += std::equal(rotated.begin(), rotated.end(), factor.chain.begin()) ? 1 : 0;
    std::rotate(rotated.begin(), rotated.begin() + 1, rotated.end());
  }
  return std::max(count, 1);
}

Count ansatzes(const Model& model, const Term& pattern, bool derivativesCommute) {
  Count count = indexChoices(model.alphabet, totalDerivatives(pattern), true);
  Letters previous;
  int repeats = 0;
  for (const Factor& factor : factorsOf(pattern)) {
    Count own = indexChoices(model.alphabet, factor.letters, derivativesCommute);
    own = dividedBy(own, cyclicSymmetries(factor));
    for (const SpurionTable& spurion : model.spurions) {
      const bool bound = factor.isBilinear() && spurion.binds[factor.quark()];
      own = dividedBy(own, bound ? spurion.modulus : 1);
    }
    const bool repeated =
        std::equal(previous.begin(), previous.end(), factor.letters.begin(), factor.letters.end());
    repeats = repeated ? repeats + 1 : 0;
    count = dividedBy(count * (own + repeats), repeats + 1);
    previous = factor.letters;
  }
  return count;
}

/// By Bell's triangle, whose n-th row ends with B(n).
Count bellNumber(std::ptrdiff_t n) {
  std::vector<Count> row{1};
  while (std::ssize(row) < n) {
    std::vector<Count> next{row.back()};
    for (const Count above : row) {
      next.push_back(next.back() + above);
    }
    row = std::move(next);
  }
  return row.back();
}

/// With D in place of each equation of motion, and total derivatives moved to the first field.
Term withPlainDerivatives(const Alphabet& alphabet, const Term& pattern) {
  std::size_t total = totalDerivatives(pattern).size();
  Term plain;
  for (const Letter letter : std::span(pattern).subspan(total)) {
    if (letter.isGaugeField()) {
      plain.insert(plain.end(), std::exchange(total, 0) + (letter.isEquation() ? 1 : 0),
                   openLetter(derivativeOn(letter.field())));
      plain.push_back(openLetter(kindOf(letter.field()).symbol));
    } else if (letter.isEquation()) {
      plain.push_back(openLetter(derivativeOn(letter.field())));
    } else {
      plain.insert(plain.end(), letter.is(Symbol::Quark) ? std::exchange(total, 0) : 0,
                   openLetter(Symbol::RightD));
      plain.push_back(letter);
    }
  }
  tidy(alphabet, plain);
  return plain;
}

/// With F in place of the first two neighbouring derivatives, if there are any.
std::optional<Term> withCommutator(const Alphabet& alphabet, Term pattern) {
  const auto pair = std::adjacent_find(pattern.begin(), pattern.end(), [](Letter a, Letter b) {
    return a == b && a.isCovariantDerivative();
  });
  if (pair == pattern.end()) {
    return std::nullopt;
  }
  auto place = pattern.erase(pair, pair + 2);
  while (place->actsOn(Field::Antiquark) || place->isBlock()) {
    ++place;
  }
  pattern.insert(place, openLetter(Symbol::F));
  tidy(alphabet, pattern);
  return pattern;
}

} // namespace

Count ansatzCount(const Model& model, const Term& pattern) {
  return ansatzes(model, pattern, false);
}

Count newAnsatzes(const Model& model, const Term& pattern, const IsListed& isListed) {
  if (const Term plain = withPlainDerivatives(model.alphabet, pattern);
      plain != pattern && isListed(plain)) {
    return 0;
  }
  const std::optional<Term> commutator = withCommutator(model.alphabet, pattern);
  return ansatzes(model, pattern, commutator && isListed(*commutator));
}

Count monomialCount(const Term& term) {
  Count monomials = 1;
  for (auto run = term.begin(); run != term.end();) {
    const auto end = std::find_if(run, term.end(), [&](Letter l) { return !l.is(run->symbol); });
    const bool oneDirection = run->value != Letter::open && std::count(run, end, *run) == end - run;
    monomials =
        monomials * (run->isCovariantDerivative() && !oneDirection ? bellNumber(end - run + 1) : 1);
    run = end;
  }
  return monomials;
}

std::int64_t imageCount(const Model& model, const Term& pattern) {
  std::set<Term> images;
  Term image;
  for (const Action& coset : model.group.cosets()) {
    transform(model.alphabet, coset, shapeOf(pattern), image);
    images.insert(image);
  }
  return std::ssize(images);
}

} // namespace opbasis
