// The number of invariants from characters alone, by the Molien–Weyl formula. It reads the model's
// tables and shares no rewriting with the construction. docs/method.md derives it.
#pragma once

#include "model/model.hpp"
#include "support/count.hpp"

namespace opbasis {

struct Sizes {
  std::int64_t onShell = 0;
  std::int64_t offShell = 0;

  friend bool operator==(const Sizes&, const Sizes&) = default;
};

enum class MassTraces {
  /// tr Mⁿ, as a model writes them.
  OverAllFlavours,
  /// Each flavour and each flavour vector has its own. That needs flavour identities.
  OfEachFlavour,
};

/// Ways to count more than a model can write.
struct CountVariant {
  MassTraces traces = MassTraces::OverAllFlavours;
  /// If set, each operator comes with one factor of dimension 0 that has this character.
  std::function<Number(const Action&)> factor = {};
};

/// Why the count cannot be trusted for this problem; empty if it can.
std::string whyNoCount(const Model& model, const Problem& problem,
                       MassTraces traces = MassTraces::OverAllFlavours);

/// The sizes at every dimension up to the problem's, by the dimension in units.
std::vector<Sizes> countOperators(const Model& model, const Problem& problem,
                                  const CountVariant& variant = {});

/// The off-shell size for any number of flavours, and without vetoes. Unlike the whole count, it
/// applies to every model and is quick for all, so it serves to size a job.
Count roughSize(const Model& model, const Problem& problem);
/// The same without any symmetry: an upper bound, for which a single trace is enough.
Count sizeWithoutSymmetry(const Model& model, const Problem& problem);

} // namespace opbasis
