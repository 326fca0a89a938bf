#pragma once

#include "groups/symmetry.hpp"
#include "reduction/membership.hpp"
#include "reduction/operator_span.hpp"

#include <opbasis/result.hpp>

namespace opbasis {

/// How a list of operators relates to a basis, modulo what counts as zero there.
struct Audit {
  /// The combinations of the list that vanish. Each has the coefficient 1 on its last operator.
  std::vector<Coefficients> relations;
  /// The basis operators, by position, that complete the list.
  std::vector<std::size_t> missing;
  /// If none is missing: each basis operator, by position, as a combination of the list.
  std::map<std::size_t, Coefficients> inverse;

  bool isBasis() const { return relations.empty() && missing.empty(); }
};

/// A basis from the catalogue, ready to be questioned. It needs no plugin.
class StoredBasis {
public:
  /// Throws an InputError unless the result is a reduced basis.
  StoredBasis(Result result, const std::string& problemJson);

  const Result& result() const { return result_; }
  const Model& model() const { return model_; }
  const Problem& problem() const { return problem_; }

  /// With an irrep, whether it is in the right row is left to `reduce`.
  Admission admit(const Operator& op);
  /// The part of `op` that has the basis's symmetry.
  Operator projected(const Operator& op);
  /// On all the operators, whatever their role. Nothing if they do not span `op`.
  std::optional<Coefficients> tryToReduce(const Operator& op);
  /// The same, but it throws an InputError that says why.
  Coefficients reduce(const Admission& admission);
  Coefficients reduce(const Operator& op) { return reduce(admit(op)); }
  Audit audit(const std::vector<Coefficients>& list) const;

private:
  Result result_;
  Model model_;
  Problem problem_;
  Membership membership_;
  /// The rows of an irrep have no sign under the generators, so they are compared unprojected.
  Model projecting_;
  std::optional<OperatorSpan> span_;
  std::optional<Symmetry> symmetry_;
  std::optional<Multiplets> multiplets_;
};

/// "[3] - 1/2*[7]", with each position shifted by `first`.
std::string combinationText(const Coefficients& coefficients, std::string_view before = "[",
                            std::string_view after = "]", std::size_t first = 0);

} // namespace opbasis
