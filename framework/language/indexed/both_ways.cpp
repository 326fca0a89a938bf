#include "indexed/both_ways.hpp"

namespace opbasis {
namespace {

Term::iterator nextOnQuark(Term& term, std::size_t from) {
  return std::find_if(term.begin() + static_cast<std::ptrdiff_t>(from), term.end(),
                      [](Letter l) { return l.is(Symbol::RightD); });
}

void moveToAntiquark(Term::iterator derivative) {
  auto head = derivative;
  while (!head->startsFactor()) {
    --head;
  }
  derivative->symbol = Symbol::LeftD;
  std::rotate(std::find_if(head, derivative, [](Letter l) { return l.isInMiddle(); }), derivative,
              derivative + 1);
}

/// Adds the term with each D on a quark, from position `from` on, replaced by D − Dl.
void addBothWays(const Alphabet& alphabet, Term term, std::size_t from, const Number& coefficient,
                 Operator& sum) {
  const auto at = nextOnQuark(term, from);
  if (at == term.end()) {
    canonicalise(alphabet, term);
    sum.add(std::move(term), coefficient);
    return;
  }
  const std::size_t next = at - term.begin() + 1;
  addBothWays(alphabet, term, next, coefficient, sum);
  moveToAntiquark(at);
  addBothWays(alphabet, term, next, -coefficient, sum);
}

} // namespace

Term withDerivativesOnAntiquarks(const Alphabet& alphabet, Term term) {
  for (auto at = nextOnQuark(term, 0); at != term.end(); at = nextOnQuark(term, 0)) {
    moveToAntiquark(at);
  }
  canonicalise(alphabet, term);
  return term;
}

Operator withBothWays(const Alphabet& alphabet, const Operator& op) {
  Operator both;
  for (const auto& [term, coefficient] : op) {
    addBothWays(alphabet, term, 0, coefficient, both);
  }
  return both;
}

std::optional<Operator> actingBothWays(const Alphabet& alphabet, const Operator& op) {
  Operator right;
  for (const auto& [term, coefficient] : op) {
    if (countOf(term, Symbol::LeftD) == 0) {
      right.add(term, coefficient);
    }
  }
  return right.size() != op.size() && withBothWays(alphabet, right) == op ? std::optional(right)
                                                                          : std::nullopt;
}

} // namespace opbasis
