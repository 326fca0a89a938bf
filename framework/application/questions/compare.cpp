// The operators of one basis are carried over to the model of the other and reduced there. What is
// then missing from a complete list is what the second basis has beyond the first.
#include "questions/compare.hpp"

#include "numbers/linear_span.hpp"
#include "questions/stored_field_basis.hpp"

namespace opbasis {
namespace {

Placement placedIn(const AnyBasis& from, std::size_t position, AnyBasis& to) {
  try {
    return to.place(to.carriedFrom(from, position));
  } catch (const InputError&) {
    return {std::nullopt, "the model lacks one of its letters"};
  }
}

/// On the operators of `to` that have the role `basis`. Nothing if it has no place there.
std::optional<Coefficients> onBasisOf(const AnyBasis& from, std::size_t position, AnyBasis& to) {
  std::optional<Coefficients> coefficients = placedIn(from, position, to).coefficients;
  if (coefficients) {
    std::erase_if(*coefficients, [&](const auto& entry) {
      return to.result().operators[entry.first].role != Role::Basis;
    });
  }
  return coefficients;
}

/// The operators of `own` that those of `other` do not span, each with the reason.
Comparison::Extras beyond(AnyBasis& own, AnyBasis& other) {
  // What the two share, in the coordinates of each.
  std::vector<Coefficients> shared;
  LinearSpan sharedInOther;
  for (std::size_t k = 0; k < other.result().operators.size(); ++k) {
    if (const std::optional<Coefficients> coefficients = onBasisOf(other, k, own)) {
      shared.push_back(*coefficients);
      sharedInOther.addAsZero(vectorOf({{k, 1}}));
    }
  }
  // An operator can be a sum of those of the other basis, none of which has a place here by itself.
  for (const std::size_t position : own.audit(shared).missing) {
    const std::optional<Coefficients> coefficients = onBasisOf(own, position, other);
    if (coefficients && sharedInOther.addAsZero(vectorOf(*coefficients))) {
      shared.push_back({{position, 1}});
    }
  }

  Comparison::Extras reasons;
  for (const std::size_t position : own.audit(shared).missing) {
    const Placement placement = placedIn(own, position, other);
    reasons[position] =
        placement.isAllowed || placement.coefficients
            ? "it is allowed, but not among the templates, or is dependent by an identity"
            : placement.why;
  }
  return reasons;
}

} // namespace

Comparison compareBases(AnyBasis& first, AnyBasis& second) {
  if (first.result().dimension != second.result().dimension ||
      first.result().target != second.result().target) {
    throw InputError("bases of one dimension and target can be compared, and these are " +
                     first.record().title() + " and " + second.record().title());
  }
  if (first.record().data().hasBilinears() != second.record().data().hasBilinears()) {
    StoredFieldBasis a(first.record());
    StoredFieldBasis b(second.record());
    return {first.result().id, second.result().id, beyond(a, b), beyond(b, a)};
  }
  return {first.result().id, second.result().id, beyond(first, second), beyond(second, first)};
}

} // namespace opbasis
