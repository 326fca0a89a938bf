#include "fields/flavour_members.hpp"

#include <numeric>

namespace opbasis {
namespace {

int stepsOfChain(const FieldTheory& theory) {
  int steps = 1;
  for (const FlavourGroup& group : theory.groups()) {
    steps = std::max(steps, group.size());
  }
  return steps;
}

/// From U(k) to U(k − 1), entry i of the highest weight lies between the old entries i and i + 1.
/// What it loses goes to flavour k.
std::vector<Weight> branchings(const Weight& above, std::span<const int> slots) {
  std::vector<Weight> all{above};
  for (std::size_t i = 0; i + 1 < slots.size(); ++i) {
    std::vector<Weight> longer;
    for (const Weight& chosen : all) {
      for (int lost = 0; lost <= above[slots[i]] - above[slots[i + 1]]; ++lost) {
        longer.push_back(chosen);
        longer.back()[slots[i]] -= lost;
        longer.back()[slots.back()] += lost;
      }
    }
    all = std::move(longer);
  }
  return all;
}

std::vector<Weight> nextWeights(const FieldTheory& theory, const FlavourMember& start,
                                const std::optional<Weight>& wanted) {
  std::vector<Weight> all{start.back()};
  for (const UnitaryGroup& group : theory.unitaryGroups()) {
    const auto k = std::ssize(group.slots) + 1 - std::ssize(start);
    if (k < 2) {
      continue;
    }
    std::vector<Weight> finer;
    for (const Weight& above : all) {
      for (Weight& below : branchings(above, std::span(group.slots).first(k))) {
        if (!wanted || below[group.slots[k - 1]] == (*wanted)[group.slots[k - 1]]) {
          finer.push_back(std::move(below));
        }
      }
    }
    all = std::move(finer);
  }
  return all;
}

} // namespace

std::vector<FlavourMember> membersOf(const FieldTheory& theory, const Weight& highest,
                                     const std::optional<Weight>& weight) {
  std::vector<FlavourMember> members{{highest}};
  for (int step = 1; step < stepsOfChain(theory); ++step) {
    std::vector<FlavourMember> longer;
    for (const FlavourMember& start : members) {
      for (Weight& next : nextWeights(theory, start, weight)) {
        longer.emplace_back(start).push_back(std::move(next));
      }
    }
    members = std::move(longer);
  }
  std::erase_if(members,
                [&](const FlavourMember& each) { return weight && each.back() != *weight; });
  return members;
}

/// Every highest weight above a given weight is reached by raising that one quark at a time.
std::vector<FlavourMember> membersWithWeight(const FieldTheory& theory, const Weight& weight,
                                             int mostQuarks) {
  const auto madeHighest = [&](Weight any) {
    for (const UnitaryGroup& group : theory.unitaryGroups()) {
      std::vector<int> entries = group.entriesOf(any);
      std::ranges::sort(entries, std::greater());
      for (std::size_t k = 0; k < entries.size(); ++k) {
        any[group.slots[k]] = entries[k];
      }
    }
    return any;
  };
  const auto withSize = [](const Weight& any) {
    return std::pair(std::inner_product(any.begin(), any.end(), any.begin(), 0), any);
  };

  std::vector<FlavourMember> members;
  std::set<std::pair<int, Weight>> bySize{withSize(madeHighest(weight))};
  for (const auto& [size, highest] : bySize) {
    std::ranges::move(membersOf(theory, highest, weight), std::back_inserter(members));
    for (const UnitaryGroup& group : theory.unitaryGroups()) {
      for (std::size_t from = 1; from < group.slots.size(); ++from) {
        for (std::size_t to = 0; to < from; ++to) {
          Weight raised = highest;
          --raised[group.slots[from]];
          ++raised[group.slots[to]];
          if (sourceCount(raised) <= mostQuarks) {
            bySize.insert(withSize(madeHighest(raised))); // It is larger, so its turn will come.
          }
        }
      }
    }
  }
  return members;
}

int twiceIsospinOf(const FieldTheory& theory, const FlavourMember& member, FlavourPair doublet) {
  const Weight& ofDoublet = member[theory.groupOf(doublet.first).size() - 2];
  return ofDoublet[slotOf(doublet.first, Hand::Both)] -
         ofDoublet[slotOf(doublet.second, Hand::Both)];
}

FieldOperator applied(const FieldTheory& theory, Ladder ladder, const FieldOperator& op) {
  FieldOperator image;
  for (const auto& [term, coefficient] : op) {
    for (int k = 0; k < term.size(); ++k) {
      const int number = term.fields[k].species;
      const Species& species = theory[number];
      const auto addWith = [&, &own = term](int quarkSlot, int antiquarkSlot,
                                            const Number& factor) {
        FieldTerm changed = own;
        changed.fields[k].species =
            static_cast<std::int16_t>(theory.withSlots(number, quarkSlot, antiquarkSlot));
        image.add(std::move(changed), factor);
      };
      if (species.quarkSlot == ladder.from) {
        addWith(ladder.to, species.antiquarkSlot, coefficient);
      }
      if (species.antiquarkSlot == ladder.to) {
        addWith(species.quarkSlot, ladder.from, -coefficient);
      }
    }
  }
  return image;
}

} // namespace opbasis
