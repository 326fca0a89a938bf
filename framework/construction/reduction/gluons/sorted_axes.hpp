// A diagram and its images under the group have the same projection, up to a phase. Of these, the
// one is taken whose first axis carries the most indices, its second the next most, and so on. Its
// monomials then lie in a few tables, where they would otherwise fill up to 24 times as many.
#pragma once

#include "numbers/multi_index.hpp"
#include "reduction/diagram.hpp"

#include <absl/container/flat_hash_map.h>

namespace opbasis {

/// For diagrams of gluons alone. One for each thread.
class SortedAxes {
public:
  SortedAxes(const Model& model, FieldExpressions& fields);

  /// Replaces ∂ᵅ of the diagram by that image, with the phase in its coefficient.
  void turn(Diagram& diagram, MultiIndex& alpha);

private:
  /// An element of the group that does not conjugate.
  struct Turn {
    std::array<int, 4> axes{};
    std::array<Phase, 4> phases;
    Phase target;

    MultiIndex of(MultiIndex degree) const;
    DerivativeWord of(DerivativeWord word) const;
  };

  const Turn& bestFor(MultiIndex degree);

  FieldExpressions& fields_;
  /// The identity comes first.
  std::vector<Turn> turns_;
  absl::flat_hash_map<std::uint32_t, const Turn*> best_;
};

} // namespace opbasis
