// From templates to a minimal basis.
//
// The candidates O₁, O₂, … are the orbit sums of all templates, in priority order, and each is kept
// if it is independent of those before it (independent_set.hpp).
//
// Total derivatives and operators that vanish on shell come first in the order. So the kept ones
// that follow them are a basis of what is left when those count as zero.
#pragma once

#include "reduction/independent_set.hpp"
#include "reduction/journal.hpp"
#include "templates/template.hpp"

namespace opbasis {

/// An invariant operator, as one term of its orbit sum. With a continuous symmetry, it is the
/// projection of that sum.
struct Candidate {
  Term term;
  /// The position of its template.
  std::size_t source = 0;
};

/// The candidates of all templates, in order. `report` is told the fraction of the templates done.
std::vector<Candidate> overcompleteBasis(const Model& model, const Problem& problem,
                                         const std::vector<Template>& templates,
                                         const std::function<void(double)>& report = {});

/// Some operators of a list, which are compared only with each other.
struct PartOfList {
  /// In the order in which they are tried.
  std::vector<std::size_t> positions;
  Truncation truncation;
  bool hasQuarksAndMore = false;
};

/// One part for a whole list.
std::vector<PartOfList> undivided(std::size_t count);
/// The parts that the templates have been assigned to.
std::vector<PartOfList> partsOf(const Alphabet& alphabet, const std::vector<Template>& templates,
                                const std::vector<Candidate>& candidates);

/// Who follows a reduction.
struct Onlookers {
  /// Is told the fraction of the work that is done, by one thread at a time.
  std::function<void(double)> report = {};
  Journal* journal = nullptr;
};

/// The positions of the operators that are independent within their parts, ascending.
std::vector<std::size_t> independentAmong(const Model& model, const std::vector<PartOfList>& parts,
                                          const TrialAt& trialAt, Arithmetic arithmetic,
                                          const Onlookers& onlookers = {});

} // namespace opbasis
