// The operators of one basis are carried over to the model of the other and reduced there. What is
// then missing from a complete list is what the second basis has beyond the first.
#include "questions/compare.hpp"

#include "flavour/carry_over.hpp"
#include "numbers/linear_span.hpp"

namespace opbasis {
namespace {

/// An operator of one basis as one of the other, or else why the other's model has no place for it.
Admission carriedOver(const StoredBasis& from, std::size_t position, StoredBasis& to) {
  const Operator op = from.record().data().symmetricAt(position);
  try {
    return to.admit(carryOver(from.model().alphabet, op, to.model()));
  } catch (const InputError&) {
    return {Admission::Fault::Flavours, "the model lacks one of its letters"};
  }
}

/// On the operators of `to` that have the role `basis`. Nothing if it has no place there.
std::optional<Coefficients> onBasisOf(const StoredBasis& from, std::size_t position,
                                      StoredBasis& to) {
  const Admission carried = carriedOver(from, position, to);
  std::optional<Coefficients> coefficients =
      carried.fault == Admission::Fault::None ? to.tryToReduce(carried.op) : std::nullopt;
  if (coefficients) {
    std::erase_if(*coefficients, [&](const auto& entry) {
      return to.result().operators[entry.first].role != Role::Basis;
    });
  }
  return coefficients;
}

/// The operators of `own` that those of `other` do not span, each with the reason.
Comparison::Extras beyond(StoredBasis& own, StoredBasis& other) {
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
    const Admission carried = carriedOver(own, position, other);
    reasons[position] =
        carried.fault == Admission::Fault::None
            ? "it is allowed, but not among the templates, or vanishes by an identity"
            : carried.why;
  }
  return reasons;
}

} // namespace

Comparison compareBases(StoredBasis& first, StoredBasis& second) {
  if (first.result().dimension != second.result().dimension ||
      first.problem().target != second.problem().target) {
    throw InputError("bases of one dimension and target can be compared, and these are " +
                     first.record().title() + " and " + second.record().title());
  }
  return {first.result().id, second.result().id, beyond(first, second), beyond(second, first)};
}

} // namespace opbasis
