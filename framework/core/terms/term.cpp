#include "terms/term.hpp"

#include "terms/flavour_letters.hpp"

#include <absl/container/inlined_vector.h>

#include <numeric>

namespace opbasis {
namespace {

using Iterator = Term::iterator;

template <class It>
It endOfFactor(It head, It end) {
  return std::find_if(head + 1, end, [](Letter l) { return l.startsFactor(); });
}

/// Compares two sequences of letters by shape, and if that ties by indices.
template <class A, class B>
bool precedes(A a, std::size_t sizeOfA, B b, std::size_t sizeOfB) {
  std::strong_ordering byIndex = std::strong_ordering::equal;
  for (std::size_t k = 0; k < std::min(sizeOfA, sizeOfB); ++k) {
    const Letter x = a(k);
    const Letter y = b(k);
    if (x != y) {
      if (x.symbol != y.symbol || !x.hasIndex()) {
        return x < y;
      }
      byIndex = std::is_eq(byIndex) ? x <=> y : byIndex;
    }
  }
  return sizeOfA != sizeOfB ? sizeOfA < sizeOfB : std::is_lt(byIndex);
}

bool precedes(Letters a, Letters b) {
  return precedes([a](std::size_t k) { return a[k]; }, a.size(),
                  [b](std::size_t k) { return b[k]; }, b.size());
}

void rotateTrace(Iterator begin, Iterator end) {
  const Letters chain(begin, end);
  const std::size_t size = chain.size();
  const auto from = [&](std::size_t start) {
    return [=](std::size_t k) { return chain[start + k - (start + k < size ? 0 : size)]; };
  };
  std::size_t best = 0;
  for (std::size_t start = 1; start < size; ++start) {
    if (!chain[start - 1].is(Symbol::AdjointD) && precedes(from(start), size, from(best), size)) {
      best = start;
    }
  }
  std::rotate(begin, begin + static_cast<std::ptrdiff_t>(best), end);
}

/// A stable insertion sort: there are few Blocks, and nearly always in order.
void sortBlocks(const Alphabet& alphabet, Iterator begin, Iterator end) {
  const auto before = [&](Letter a, Letter b) {
    return a < b && (a.symbol != b.symbol || alphabet.block(a.symbol).commutes());
  };
  for (auto next = begin; next != end; ++next) {
    for (auto at = next; at != begin && before(*at, *(at - 1)); --at) {
      std::iter_swap(at, at - 1);
    }
  }
}

/// Brings the middle of a factor into the order: word, Blocks, projector.
void arrangeMiddle(const Alphabet& alphabet, Iterator begin, Iterator end, bool isTrace) {
  auto blocks = begin;
  for (auto at = begin; at != end; ++at) {
    if (at->isFlavourMatrix()) {
      std::rotate(blocks++, at, at + 1);
    }
  }
  if (isTrace) {
    rotateTrace(begin, blocks);
  }

  const auto projector =
      std::find_if(blocks, end, [](Letter l) { return l.is(Symbol::Projector); });
  if (projector != end) {
    std::rotate(projector, projector + 1, end);
    Letter& last = *--end;
    if (isLeftOfBlocks(last)) {
      last = projectorOn(oppositeIf(flipsHand(alphabet, {blocks, end}), handOfProjector(last)));
    }
  }
  sortBlocks(alphabet, blocks, end);
}

void canonicaliseFactor(const Alphabet& alphabet, Iterator head, Iterator end) {
  const auto body = std::find_if(head + 1, end, [](Letter l) { return !l.is(Symbol::FactorD); });
  if (body - head > 2 && isNeutral(alphabet, Factor(Letters(head, end)))) {
    std::sort(head + 1, body);
  }
  if (head->is(Symbol::Trace)) {
    rotateTrace(body, end);
  } else if (alphabet.hasFlavourGroups()) {
    const auto isInMiddle = [](Letter l) { return l.isInMiddle(); };
    const auto middle = std::find_if(body, end, isInMiddle);
    arrangeMiddle(alphabet, middle, std::find_if_not(middle, end, isInMiddle),
                  head->is(Symbol::MassTrace));
  } else {
    const auto blocks = std::find_if(body, end, [](Letter l) { return l.isBlock(); });
    sortBlocks(alphabet, blocks, std::find_if(blocks, end, [](Letter l) { return !l.isBlock(); }));
  }
}

void arrange(const Alphabet& alphabet, Term& term) {
  const auto first = term.begin() + std::ssize(totalDerivatives(term));
  std::sort(term.begin(), first);
  absl::InlinedVector<std::ptrdiff_t, 16> sizes;
  for (auto head = first; head != term.end();) {
    const auto end = endOfFactor(head, term.end());
    const std::ptrdiff_t size = end - head;
    canonicaliseFactor(alphabet, head, end);
    auto place = sizes.end();
    auto at = head;
    while (place != sizes.begin() && precedes({head, end}, {at - *(place - 1), at})) {
      at -= *--place;
    }
    std::rotate(at, head, end);
    sizes.insert(place, size);
    head = end;
  }
}

} // namespace

Factor::Factor(Letters all) : letters(all) {
  Letters rest = all.subspan(1, all.size() - (isBilinear() ? 2 : 1));
  const auto take = [&rest](auto belongs) {
    const Letters part(rest.begin(), std::find_if_not(rest.begin(), rest.end(), belongs));
    rest = rest.subspan(part.size());
    return part;
  };
  derivatives = take([](Letter l) { return l.is(Symbol::FactorD); });
  left = take([](Letter l) { return l.actsOn(Field::Antiquark); });
  word = take([](Letter l) { return l.isFlavourMatrix(); });
  blocks = take([](Letter l) { return l.isBlock(); });
  projector = take([](Letter l) { return l.is(Symbol::Projector); });
  chain = take([](Letter l) { return !l.actsOn(Field::Quark); });
  right = rest;
}

Letters totalDerivatives(const Term& term) {
  return {term.begin(),
          std::find_if(term.begin(), term.end(), [](Letter l) { return l.startsFactor(); })};
}

std::vector<Factor> factorsOf(const Term& term) {
  std::vector<Factor> factors;
  for (auto head = term.begin() + std::ssize(totalDerivatives(term)); head != term.end();) {
    const auto end = endOfFactor(head, term.end());
    factors.emplace_back(Letters(head, end));
    head = end;
  }
  return factors;
}

int factorsWithFields(Letters letters) {
  return static_cast<int>(std::count_if(letters.begin(), letters.end(),
                                        [](Letter l) { return l.startsFactorWithFields(); }));
}

std::vector<DerivativePlace> derivativePlaces(const Factor& factor) {
  std::vector<DerivativePlace> places;
  if (factor.isBilinear()) {
    places.push_back({factor.word.data(), derivativeOn(Field::Antiquark)});
    places.push_back({factor.right.data(), derivativeOn(Field::Quark)});
  }
  const Letter* start = factor.chain.data();
  for (const Letter& letter : factor.chain) {
    if (letter.isGaugeField()) {
      places.push_back({start, derivativeOn(letter.field())});
    }
    if (!letter.is(Nature::Derivative)) {
      start = &letter + 1;
    }
  }
  return places;
}

Term shapeOf(Term term) {
  for (Letter& letter : term) {
    letter = letter.shape();
  }
  return term;
}

bool isNeutral(const Alphabet& alphabet, const Factor& factor) {
  return countOf(factor.chain, Symbol::Colour) == 0 &&
         (!factor.isBilinear() || alphabet.flavours()[factor.antiquark()].electricCharge ==
                                      alphabet.flavours()[factor.quark()].electricCharge);
}

void canonicalise(const Alphabet& alphabet, Term& term) {
  arrange(alphabet, term);
  const int pairs = countOf(term, Symbol::Colour) / 2;
  if (pairs < 2) {
    return;
  }
  std::array<int, mostColourPairs> labels{};
  std::iota(labels.begin(), labels.end(), 0);
  const Term original = term;
  Term renamed;
  while (std::next_permutation(labels.begin(), labels.begin() + pairs)) {
    renamed = original;
    for (Letter& letter : renamed) {
      letter = letter.is(Symbol::Colour) ? Letter(Symbol::Colour, labels[letter.value]) : letter;
    }
    arrange(alphabet, renamed);
    if (precedes(renamed, term)) {
      term = renamed;
    }
  }
}

void tidy(const Alphabet& alphabet, Term& term) {
  if (factorsWithFields(term) == 1) {
    for (Letter& letter : term) {
      letter = letter.is(Symbol::FactorD) ? Letter(Symbol::TotalD, letter.value) : letter;
    }
    std::stable_partition(term.begin(), term.end(), [](Letter l) { return l.is(Symbol::TotalD); });
  }
  canonicalise(alphabet, term);
}

} // namespace opbasis
