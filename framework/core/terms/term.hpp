#pragma once

#include "terms/alphabet.hpp"

#include <algorithm>
#include <span>

namespace opbasis {

using Letters = std::span<const Letter>;

/// One factor of a term, cut into the parts that letter.hpp names. Parts that it lacks are empty.
struct Factor {
  explicit Factor(Letters all);

  Symbol head() const { return letters.front().symbol; }
  bool isBilinear() const { return head() == Symbol::Antiquark; }
  bool isTrace() const { return head() == Symbol::Trace || head() == Symbol::MassTrace; }
  bool holdsFields() const { return letters.front().startsFactorWithFields(); }
  int antiquark() const { return letters.front().value; }
  int quark() const { return letters.back().value; }

  Letters letters;
  Letters derivatives;
  Letters left;
  /// The flavour matrices.
  Letters word;
  Letters blocks;
  Letters projector;
  /// The colour matrices, or a field strength without colour.
  Letters chain;
  Letters right;
};

Letters totalDerivatives(const Term& term);
std::vector<Factor> factorsOf(const Term& term);

inline int countOf(Letters letters, Symbol symbol) {
  return static_cast<int>(
      std::count_if(letters.begin(), letters.end(), [symbol](Letter l) { return l.is(symbol); }));
}

inline int countOf(Letters letters, Nature nature) {
  return static_cast<int>(
      std::count_if(letters.begin(), letters.end(), [nature](Letter l) { return l.is(nature); }));
}

/// The factors other than mass traces.
int factorsWithFields(Letters letters);

/// Where a letter goes that differentiates one field, as the outermost derivative on it.
struct DerivativePlace {
  /// It goes before this letter.
  const Letter* before = nullptr;
  Symbol derivative = Symbol::FactorD;
};

/// The terms of the product rule: a place for each field of the factor.
std::vector<DerivativePlace> derivativePlaces(const Factor& factor);

inline void append(Term& term, Letters letters) {
  term.insert(term.end(), letters.begin(), letters.end());
}

inline Term joined(Letters first, Letters second) {
  Term term;
  term.reserve(first.size() + second.size());
  append(term, first);
  append(term, second);
  return term;
}

/// The template that a term belongs to.
Term shapeOf(Term term);

/// Whether the derivatives of a factor are plain ones, which commute.
bool isNeutral(const Alphabet& alphabet, const Factor& factor);

/// Chooses one of the ways to write a term: sorts what commutes, rotates traces, and names the
/// Colour pairs. Shapes are compared before indices, so that all canonical terms of a template have
/// their symbols in the same places.
void canonicalise(const Alphabet& alphabet, Term& term);

/// Canonicalises a term that was put together by hand. If only one factor holds fields, its
/// derivatives become total derivatives.
void tidy(const Alphabet& alphabet, Term& term);

} // namespace opbasis
