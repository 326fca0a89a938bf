#pragma once

// Operators that the symmetries allow and that M and tr Mⁿ cannot write. Each has a weighted trace
// of the masses as a factor: the mass of one flavour among several, or tr(τ³M).

#include "count/step_count.hpp"

namespace opbasis {

struct Listing;

/// It refers to the model, which has all the identities that it can have.
class MassWarnings {
public:
  struct Subject {
    const Problem& problem;
    /// How many of the listed operators are independent, or an upper bound unless `isExact`.
    std::int64_t independent = 0;
    bool isExact = true;
    /// Whether no template was left out.
    bool complete = true;
    /// Null for a count.
    const Listing* listing = nullptr;
  };

  MassWarnings(const Model& model, int highestUnits);

  /// `massesAreResolved` says that the result was derived with flavour identities.
  std::vector<std::string> on(const Subject& subject, bool massesAreResolved);

private:
  /// tr(X Mⁿ), for the diagonal values X of a Block, with the lowest n that the spurions allow.
  struct WeightedTrace {
    Term example;
    /// Counts what it can multiply.
    StepCount count;
  };

  std::optional<std::string> onSingleMasses(const Subject& subject);
  bool isSinglet(const Problem& problem, Letter weight) const;

  const Model& model_;
  StepCount withSingleMasses_;
  std::vector<WeightedTrace> weighted_;
};

} // namespace opbasis
