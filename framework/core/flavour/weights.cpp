#include "flavour/weights.hpp"

#include "support/text.hpp"

#include <numeric>

namespace opbasis {
namespace {

Weight shifted(const FlavourGroup& group, Weight weight, int times) {
  for (const int flavour : group.flavours) {
    weight[slotOf(flavour, Hand::Left)] += times;
    weight[slotOf(flavour, Hand::Right)] -= times;
  }
  return weight;
}

int quarksAndAntiquarks(const FlavourGroup& group, const Weight& weight, Hand hand) {
  int count = 0;
  for (const int flavour : group.flavours) {
    count += std::abs(weight[slotOf(flavour, hand)]);
  }
  return count;
}

bool allowsShifts(const FlavourGroup& group) {
  return group.chiral && !group.axial;
}

} // namespace

std::vector<int> UnitaryGroup::entriesOf(const Weight& weight) const {
  std::vector<int> entries(slots.size());
  std::transform(slots.begin(), slots.end(), entries.begin(),
                 [&](int slot) { return weight[slot]; });
  return entries;
}

std::vector<UnitaryGroup> unitaryGroups(const Alphabet& alphabet) {
  std::vector<UnitaryGroup> all;
  for (const FlavourGroup& group : alphabet.flavourGroups()) {
    for (const Hand hand : handsOf(group)) {
      all.push_back({group.multiplet, hand, {}});
      for (const int flavour : group.flavours) {
        all.back().slots.push_back(slotOf(flavour, hand));
      }
    }
  }
  return all;
}

Weight zeroWeight(const Alphabet& alphabet) {
  return Weight(slotOf(alphabet.namedFlavourCount(), Hand::Left));
}

int sourceCount(const Weight& weight) {
  return std::accumulate(weight.begin(), weight.end(), 0,
                         [](int sum, int entry) { return sum + std::max(entry, 0); });
}

bool isSinglet(const Alphabet& alphabet, const Weight& highest) {
  const std::vector<UnitaryGroup> groups = unitaryGroups(alphabet);
  return std::all_of(groups.begin(), groups.end(), [&](const UnitaryGroup& group) {
    return highest[group.slots.front()] == highest[group.slots.back()];
  });
}

NetFlavours netQuarks(const Alphabet& alphabet, const Weight& weight) {
  NetFlavours net;
  for (int slot = 0; slot < std::ssize(weight); ++slot) {
    net[alphabet.groupOf(flavourOfSlot(slot)).multiplet] += weight[slot];
  }
  std::erase_if(net, [](const auto& entry) { return entry.second == 0; });
  return net;
}

int axialCharge(const FlavourGroup& group, const Weight& weight) {
  int charge = 0;
  for (const int flavour : group.flavours) {
    charge += weight[slotOf(flavour, Hand::Right)] - weight[slotOf(flavour, Hand::Left)];
  }
  return charge;
}

Weight withFewestSources(const FlavourGroup& group, const Weight& weight) {
  int reach = 0;
  for (const int entry : weight) {
    reach = std::max(reach, std::abs(entry));
  }
  const auto cost = [&](const Weight& candidate) {
    const int left = quarksAndAntiquarks(group, candidate, Hand::Left);
    const int right = quarksAndAntiquarks(group, candidate, Hand::Right);
    return std::pair(left + right, right);
  };
  Weight best = shifted(group, weight, reach);
  for (int times = reach - 1; times >= -reach; --times) {
    if (Weight candidate = shifted(group, weight, times); cost(candidate) < cost(best)) {
      best = std::move(candidate);
    }
  }
  return best;
}

Weight irrepOf(const Alphabet& alphabet, Weight highest) {
  for (const FlavourGroup& group : alphabet.flavourGroups()) {
    if (allowsShifts(group)) {
      highest = withFewestSources(group, highest);
    }
  }
  return highest;
}

std::vector<Weight> highestWeightsOf(const Alphabet& alphabet, const Weight& irrep,
                                     int mostSources) {
  std::vector<Weight> weights;
  if (sourceCount(irrep) <= mostSources) {
    weights.push_back(irrep);
  }
  for (const FlavourGroup& group : alphabet.flavourGroups()) {
    const std::size_t before = allowsShifts(group) ? weights.size() : 0;
    for (std::size_t k = 0; k < before; ++k) {
      for (const int step : {1, -1}) {
        Weight next = shifted(group, weights[k], step);
        while (sourceCount(next) <= mostSources) {
          weights.push_back(next);
          next = shifted(group, next, step);
        }
      }
    }
  }
  return weights;
}

Hand imageOfHand(const Alphabet& alphabet, const Action& action, Hand hand) {
  const Hand ofRight =
      handOfProjector(transform(alphabet, action, projectorOn(Hand::Right)).letter);
  // The antiquark with ψ̄χ = +ψ̄ is that of a left-handed quark.
  return oppositeIf((ofRight == Hand::Left) != action.conjugates(), hand);
}

Weight imageOfIrrep(const Alphabet& alphabet, const Action& action, const Weight& irrep) {
  Weight image = zeroWeight(alphabet);
  for (const UnitaryGroup& group : unitaryGroups(alphabet)) {
    std::vector<int> entries = group.entriesOf(irrep);
    if (action.conjugates()) {
      std::reverse(entries.begin(), entries.end());
      std::transform(entries.begin(), entries.end(), entries.begin(), std::negate());
    }
    const int multiplet =
        transform(alphabet, action, {Symbol::Quark, group.multiplet}).letter.value;
    const Hand hand = imageOfHand(alphabet, action, group.hand);
    for (std::size_t k = 0; k < entries.size(); ++k) {
      image[slotOf(alphabet.groupOf(multiplet).flavours[k], hand)] = entries[k];
    }
  }
  return irrepOf(alphabet, std::move(image));
}

std::vector<Weight> imagesOfIrrep(const Alphabet& alphabet,
                                  const std::vector<Generator>& generators, const Weight& irrep) {
  std::vector<Weight> images{irrep};
  for (std::size_t k = 0; k < images.size(); ++k) {
    for (const Generator& generator : generators) {
      if (Weight image = imageOfIrrep(alphabet, generator.action, images[k]);
          !contains(images, image)) {
        images.push_back(std::move(image));
      }
    }
  }
  return images;
}

Pairing pairingOfMultiplets(const Alphabet& alphabet, const NetFlavours& net) {
  NetFlavours byMultiplet;
  for (const auto& [flavour, number] : net) {
    byMultiplet[alphabet.groupOf(flavour).multiplet] += number;
  }
  return pairingWith(byMultiplet);
}

} // namespace opbasis
