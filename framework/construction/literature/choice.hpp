// From a basis to the one that a paper would list.
//
// The first basis tells which templates contribute, and how many operators each. Those of a
// template are now chosen anew, from the unrestricted sums of proposals.hpp. These are tried until
// there are enough: first those with fewest unpaired directions, so O(4) invariants before all that
// break it, and among those first the ones with fewest terms.
//
// The operators of the first basis are tried last, so the two always span the same space.
#pragma once

#include "indexed/style.hpp"
#include "reduction/minimal_basis.hpp"

namespace opbasis {

struct ChosenOperator {
  /// It need not be projected yet.
  Operator op;
  /// The position of its template.
  std::size_t source = 0;
  /// Its position among the preferred operators, if it is one. Those are never replaced.
  std::optional<std::size_t> preferred = {};
  /// How many of its directions are not contracted in pairs, if that is known.
  std::optional<int> unpaired = {};
  /// Whether it is shorter after model/by_parts.hpp.
  bool isByParts = false;
};

struct PaperChoice {
  Role roleOf(const ChosenOperator& each) const {
    return each.preferred ? Role::Basis : templates[each.source].role;
  }

  const Model& model;
  const Problem& problem;
  const std::vector<Template>& templates;
  const std::vector<Candidate>& candidates;
  /// The part of an operator that belongs to the problem, as it would be listed.
  std::function<Operator(const Operator&)> projection;
  Style style;
  /// Whether no template was left out, so that an operator may hold terms of several.
  bool isComplete = true;
  Arithmetic arithmetic = Arithmetic::Exact;
  /// It is told the fraction dealt with.
  std::function<void(double)> report;
};

/// `first` is in the order of the reduction. So is the result, whose operators are projected.
std::vector<ChosenOperator> chooseAsPapersDo(const PaperChoice& choice,
                                             const std::vector<ChosenOperator>& first);

/// Sorts those with the role `basis`: preferred ones first, then by their power of the masses,
/// their number of bilinears, and their unpaired directions. `invariantsFirst` puts that key in
/// front.
void sortAsPapersDo(const PaperChoice& choice, bool invariantsFirst,
                    std::vector<ChosenOperator>& operators);

} // namespace opbasis
