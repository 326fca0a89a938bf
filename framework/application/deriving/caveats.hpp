// Construction, count and evaluation prove a basis right for its model. The user's theory can
// differ from the model in two ways, and a result is told of both:
//
//   - Its flavours and colours obey identities that the model does not use, so fewer operators are
//     independent than are listed.
//   - Its masses can form more than M and tr Mⁿ, so the symmetries allow more than are listed.
#pragma once

#include "count/step_count.hpp"
#include "results/details.hpp"

#include <memory>

namespace opbasis {

/// The operators of a result, in its order.
struct Listing {
  /// They are understood as projected on its group's targets.
  const Model& model;
  std::vector<Operator> operators;
  std::vector<Role> roles;
};

/// The assumptions and warnings of one step's results. It refers to the model.
class Caveats {
public:
  Caveats(const Model& model, int highestUnits);
  ~Caveats();

  /// For a basis or a count of these sizes. `complete` says that no template was left out.
  /// `listing` is null for a count.
  void add(Details& details, const Problem& problem, const Sizes& listed, bool complete,
           const Listing* listing);

private:
  /// The model with all the identities that it can have, and counts for that.
  struct Actual;
  Actual& actualFor(const Problem& problem);

  const Model& model_;
  int highestUnits_;
  /// By whether it has flavour identities.
  std::map<bool, std::unique_ptr<Actual>> actual_;
};

/// The model with every identity of its colours and flavours that the engine can apply. Nothing if
/// that adds none that can hold for operators of this dimension.
std::optional<Model> withAllIdentities(const Model& model, int units, const Pairing& flavourChange);

/// The warning that only `independent` of the operators are so in `actual`; none if all are.
std::vector<std::string> warnIfDependent(const Model& model, const Model& actual, int units,
                                         const Sizes& listed, const Sizes& independent);

} // namespace opbasis
