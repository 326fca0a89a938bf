#include "fields/flavour_projection.hpp"

namespace opbasis {
namespace {

FieldOperator appliedRepeatedly(const FieldTheory& theory, Ladder ladder, int times,
                                FieldOperator op) {
  for (int k = 0; k < times; ++k) {
    op = applied(theory, ladder, op);
  }
  return op;
}

/// One factor of the projector.
FieldOperator highestUnder(const FieldTheory& theory, Ladder raising, int h,
                           const FieldOperator& op) {
  FieldOperator sum = op;
  Rational coefficient = 1;
  FieldOperator raised = applied(theory, raising, op);
  for (int n = 1; !raised.empty(); ++n) {
    coefficient = coefficient * Rational(-1, std::int64_t{n} * (h + n));
    sum.add(appliedRepeatedly(theory, {raising.to, raising.from}, n, raised), coefficient);
    raised = applied(theory, raising, raised);
  }
  return sum;
}

/// The slots of the U(k) that a group has at this step of the chain.
std::span<const int> slotsAtStep(const UnitaryGroup& group, std::size_t step) {
  return std::span(group.slots).first(group.slots.size() - std::min(step, group.slots.size()));
}

FieldOperator highestAtStep(const FieldTheory& theory, const FlavourMember& member,
                            std::size_t step, FieldOperator op) {
  const Weight& weight = member[step];
  for (const UnitaryGroup& group : theory.unitaryGroups()) {
    const std::span<const int> slots = slotsAtStep(group, step);
    for (int j = 1; j < std::ssize(slots); ++j) {
      for (int i = 0; i < j; ++i) {
        const int h = weight[slots[i]] - weight[slots[j]] + j - i;
        op = highestUnder(theory, {slots[j], slots[i]}, h, op);
      }
    }
  }
  return op;
}

/// Changes the weight of the step before this one to that of this one, or back.
FieldOperator withQuarksTurned(const FieldTheory& theory, const FlavourMember& member,
                               std::size_t step, bool goesDown, FieldOperator op) {
  for (const UnitaryGroup& group : theory.unitaryGroups()) {
    for (const int slot : slotsAtStep(group, step)) {
      const int last = slotsAtStep(group, step - 1).back();
      op = appliedRepeatedly(theory, goesDown ? Ladder{slot, last} : Ladder{last, slot},
                             member[step - 1][slot] - member[step][slot], std::move(op));
    }
  }
  return op;
}

} // namespace

FieldOperator descended(const FieldTheory& theory, const FlavourMember& member, FieldOperator op) {
  op = highestAtStep(theory, member, 0, std::move(op));
  for (std::size_t step = 1; step < member.size(); ++step) {
    op = withQuarksTurned(theory, member, step, true, std::move(op));
    op = highestAtStep(theory, member, step, std::move(op));
  }
  return op;
}

FieldOperator ascended(const FieldTheory& theory, const FlavourMember& member,
                       const FieldOperator& op) {
  FieldOperator part;
  for (const auto& [term, coefficient] : op) {
    part.add(term, weightOf(theory, term) == member.back() ? coefficient : 0);
  }
  for (std::size_t step = member.size() - 1; step > 0; --step) {
    part = withQuarksTurned(theory, member, step, false, std::move(part));
    part = highestAtStep(theory, member, step - 1, std::move(part));
  }
  return part;
}

/// The way up and down again is a multiple of the projector, and doing it twice shows which.
FieldOperator partInMembers(const FieldTheory& theory, const std::vector<FlavourMember>& members,
                            const FieldOperator& op) {
  FieldOperator sum;
  for (const FlavourMember& member : members) {
    const FieldOperator once = descended(theory, member, ascended(theory, member, op));
    if (!once.empty()) {
      const FieldOperator twice = descended(theory, member, ascended(theory, member, once));
      sum.add(once, once.begin()->second / twice.begin()->second);
    }
  }
  return sum;
}

} // namespace opbasis
