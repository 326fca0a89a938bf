// From templates to a minimal basis.
//
// The candidates O₁, O₂, … are the orbit sums of all templates, in priority order, and each is kept
// if it is independent of those before it (independent_set.hpp).
//
// Total derivatives and operators that vanish on shell come first in the order. So the kept ones
// that follow them are a basis of what is left when those count as zero.
#pragma once

#include "reduction/partwise_reduction.hpp"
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

/// One part for a whole list.
std::vector<PartOfList> undivided(std::size_t count);

/// Which of the operators that count as zero are kept.
enum class Zeros {
  /// Those that the priorities choose.
  ByPriority,
  /// Any that span the others. That is much quicker, and gives the same basis.
  Any,
};

/// The parts that the templates have been assigned to.
std::vector<PartOfList> partsOf(const Alphabet& alphabet, const std::vector<Template>& templates,
                                const std::vector<Candidate>& candidates, Zeros zeros);

} // namespace opbasis
