// Stage 2 of flavour/problem_model.hpp: from a basis of multiplets to one of their members.
#pragma once

#include "deriving/caveats.hpp"
#include "groups/symmetry.hpp"
#include "results/step_result.hpp"

namespace opbasis {

/// It refers to its arguments.
class Members {
public:
  /// `multiplets` is null unless the problem has a lattice irrep.
  Members(const Model& model, const Problem& problem, const Multiplets* multiplets, Style style);

  /// Replaces each operator by its member, and drops those that depend on earlier ones. That is
  /// decided in exact arithmetic.
  void replaceIn(StepResult& made);

  /// Throws an InputError unless the members span that of this first row, which need not be
  /// projected yet.
  void checkHold(const Operator& seed) const;

  /// Of what `replaceIn` left.
  const Listing& listing() const { return listing_; }

private:
  struct Member {
    OperatorData data;
    ResultOperator written;
  };

  std::vector<Member> independentMembers(const StepResult& made) const;
  void applyWardIdentities(std::vector<Member>& members) const;

  const Model& model_;
  const Problem& problem_;
  const Multiplets* multiplets_;
  Style style_;
  Model unprojected_;
  Listing listing_;
};

} // namespace opbasis
