#include "indexed/find_brackets.hpp"

#include "notation/flavour_names.hpp"

#include <map>
#include <set>
#include <utility>

namespace opbasis {
namespace {

bool differOnlyInCoefficient(const IndexedTerm& a, const IndexedTerm& b) {
  const auto same = [](const IndexedLetter& x, const IndexedLetter& y) {
    const bool hasIndices = !x.components.indices.empty();
    return (hasIndices ? x.letter.symbol == y.letter.symbol : x.letter == y.letter) &&
           x.components.indices == y.components.indices && x.components.five == y.components.five &&
           x.isDual == y.isDual;
  };
  return std::equal(a.letters.begin(), a.letters.end(), b.letters.begin(), b.letters.end(), same) &&
         std::tie(a.epsilon, a.distinct, a.excluded, a.signOfBracket) ==
             std::tie(b.epsilon, b.distinct, b.excluded, b.signOfBracket);
}

/// With Mⁿ λ for λ Mⁿ, if that is the word of a bilinear.
std::optional<IndexedTerm> withLambdaLast(IndexedTerm term) {
  std::vector<IndexedLetter>& letters = term.letters;
  const auto isMatrix = [](const IndexedLetter& l) { return l.letter.isFlavourMatrix(); };
  const auto lambda = std::find_if(letters.begin(), letters.end(), [](const IndexedLetter& l) {
    return l.letter.is(Symbol::Lambda);
  });
  if (lambda == letters.end() || isMatrix(*(lambda - 1)) ||
      (lambda - 1)->letter.is(Symbol::MassTrace)) {
    return std::nullopt;
  }
  const auto end = std::find_if_not(lambda, letters.end(), isMatrix);
  if (end == lambda + 1) {
    return std::nullopt;
  }
  std::rotate(lambda, lambda + 1, end);
  return term;
}

void joinCommutators(std::vector<IndexedTerm>& terms) {
  for (IndexedTerm& term : terms) {
    const std::optional<IndexedTerm> mirrored = withLambdaLast(term);
    if (!mirrored) {
      continue;
    }
    for (IndexedTerm& other : terms) {
      const bool hasSameSize =
          other.coefficient == term.coefficient || other.coefficient == -term.coefficient;
      if (term.signOfBracket == 0 && hasSameSize && differOnlyInCoefficient(*mirrored, other)) {
        term.signOfBracket = other.coefficient == term.coefficient ? 1 : -1;
        other.coefficient = 0;
      }
    }
  }
  std::erase_if(terms, [](const IndexedTerm& term) { return term.coefficient.isZero(); });
}

/// Takes the factors m_f out of the term, and returns their flavours.
std::vector<int> takeSingleMasses(const Alphabet& alphabet, IndexedTerm& term) {
  std::vector<int> flavours;
  std::vector<IndexedLetter>& letters = term.letters;
  for (auto head = letters.begin(); letters.end() - head >= 2;) {
    const bool isWholeFactor = head + 2 == letters.end() || head[2].letter.startsFactor();
    const std::optional<int> flavour =
        flavourOfSingleMass(alphabet, std::array{head[0].letter, head[1].letter});
    if (flavour && isWholeFactor) {
      flavours.push_back(*flavour);
      head = letters.erase(head, head + 2);
    } else {
      ++head;
    }
  }
  return flavours;
}

/// The quotient by the sum of the masses of these flavours, if that leaves no remainder. It is long
/// division, with the products of masses in the order of a dictionary.
std::optional<std::vector<MassMonomial>> dividedBySum(const std::vector<MassMonomial>& polynomial,
                                                      const std::vector<int>& flavours) {
  std::map<std::multiset<int>, Rational> rest;
  for (const MassMonomial& each : polynomial) {
    rest[{each.flavours.begin(), each.flavours.end()}] = each.coefficient;
  }
  const int first = *std::min_element(flavours.begin(), flavours.end());
  std::vector<MassMonomial> quotient;
  while (!rest.empty()) {
    auto [product, coefficient] = std::pair<std::multiset<int>, Rational>(*rest.begin());
    if (!product.contains(first)) {
      return std::nullopt;
    }
    product.erase(product.find(first));
    quotient.push_back({coefficient, {product.begin(), product.end()}});
    for (const int flavour : flavours) {
      std::multiset<int> longer = product;
      longer.insert(flavour);
      rest[longer] = rest[longer] - coefficient;
    }
    std::erase_if(rest, [](const auto& entry) { return entry.second.isZero(); });
  }
  return quotient;
}

void takeOutMassTraces(const Alphabet& alphabet, IndexedTerm& term) {
  for (const FlavourGroup& group : alphabet.flavourGroups()) {
    while (group.size() > 1 && term.masses.size() > 1) {
      std::optional<std::vector<MassMonomial>> quotient = dividedBySum(term.masses, group.flavours);
      if (!quotient) {
        break;
      }
      term.masses = std::move(*quotient);
      term.massTraces.push_back(group.multiplet);
    }
  }
  if (term.masses.size() == 1) {
    term.coefficient *= std::exchange(term.masses[0].coefficient, 1);
    term.masses.resize(term.masses[0].flavours.empty() ? 0 : 1);
  }
}

/// So that it reads (m_s − m_u), and not −(m_u − m_s).
void moveSignIntoMasses(IndexedTerm& term) {
  const auto isPositive = [](const MassMonomial& each) { return each.coefficient.sign() > 0; };
  if (term.coefficient.isGaussian() && term.coefficient.real().sign() < 0 &&
      !std::all_of(term.masses.begin(), term.masses.end(), isPositive)) {
    term.coefficient = -term.coefficient;
    for (MassMonomial& each : term.masses) {
      each.coefficient = -each.coefficient;
    }
    std::stable_partition(term.masses.begin(), term.masses.end(), isPositive);
  }
}

bool isRational(const Number& number) {
  return number.isGaussian() && number.imaginary().isZero();
}

std::vector<IndexedTerm> joinMasses(const Alphabet& alphabet, std::vector<IndexedTerm> terms) {
  std::vector<IndexedTerm> joined;
  for (IndexedTerm& term : terms) {
    std::vector<int> flavours = takeSingleMasses(alphabet, term);
    const auto alike = std::find_if(joined.begin(), joined.end(), [&](const IndexedTerm& earlier) {
      return !flavours.empty() && !earlier.masses.empty() &&
             differOnlyInCoefficient(earlier, term) &&
             isRational(term.coefficient / earlier.coefficient);
    });
    if (alike != joined.end()) {
      alike->masses.push_back(
          {(term.coefficient / alike->coefficient).real(), std::move(flavours)});
      continue;
    }
    if (!flavours.empty()) {
      term.masses.push_back({1, std::move(flavours)});
    }
    joined.push_back(std::move(term));
  }
  for (IndexedTerm& term : joined) {
    takeOutMassTraces(alphabet, term);
    moveSignIntoMasses(term);
  }
  return joined;
}

} // namespace

std::vector<IndexedTerm> withBrackets(const Alphabet& alphabet, std::vector<IndexedTerm> terms) {
  if (!alphabet.hasFlavourGroups()) {
    return terms;
  }
  joinCommutators(terms);
  return joinMasses(alphabet, std::move(terms));
}

} // namespace opbasis
