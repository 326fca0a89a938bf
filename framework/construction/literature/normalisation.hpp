// The normalisation of papers: the first term of an operator, as it is printed, has the coefficient
// 1 or i.
//
// A term of an action gets the one with ΘO = O, for the reflection of time_reflection.hpp. That
// gives i Ψ̄σμνFμνΨ and i Ψ̄γ5τ³Ψ. A field has no such condition, only that the operators which mix
// all have one sign under Θ. They do if they are real in terms of γμ, D and [Dμ,Dν], so each σμν
// and each photon field strength brings an i.
#pragma once

#include "indexed/indexed_term.hpp"
#include "indexed/style.hpp"
#include "literature/time_reflection.hpp"
#include "model/model.hpp"

namespace opbasis {

/// It refers to its arguments.
class PaperNormalisation {
public:
  PaperNormalisation(const Model& model, const Problem& problem, Style style);

  /// What the operator, which is not zero, is to be multiplied by.
  Number factorFor(const Operator& op) const;

private:
  bool isTermOfAction(const std::vector<IndexedTerm>& written) const;
  std::optional<Phase> phaseByReflection(const Operator& op) const;

  const Model& model_;
  const Problem& problem_;
  Style style_;
  TimeReflection reflection_;
};

} // namespace opbasis
