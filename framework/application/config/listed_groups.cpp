#include "config/listed_groups.hpp"

#include "config/keywords.hpp"
#include "support/text.hpp"

#include <opbasis/messages.hpp>

#include <fmt/format.h>

namespace opbasis {
namespace {

class GroupReader {
public:
  GroupReader(const Setting& symmetry, const Alphabet& alphabet, const SingleFlavours& single)
      : symmetry_(symmetry), alphabet_(alphabet), single_(single) {}

  std::vector<ListedGroup> read() {
    for (const Setting& item : symmetry_.items()) {
      addListed(item);
    }
    // What is left of a flavour vector stays together, and any other flavour is alone.
    for (const auto& [name, flavours] : single_.vectors) {
      std::vector<int> left = flavours;
      std::erase_if(left, [this](int f) { return isInGroup(f); });
      if (!left.empty()) {
        groups_.push_back({{left}, "", symmetry_});
      }
    }
    for (int f = 0; f < alphabet_.flavourCount(); ++f) {
      if (!isInGroup(f)) {
        groups_.push_back({{{f}}, "", symmetry_});
      }
    }
    return std::move(groups_);
  }

private:
  bool isInGroup(int flavour) const {
    return std::any_of(groups_.begin(), groups_.end(), [&](const ListedGroup& each) {
      return contains(each.group.flavours, flavour);
    });
  }

  std::vector<int> flavoursNamed(const Setting& item) const {
    const std::string& name = item.text();
    std::vector<std::string> known;
    for (int f = 0; f < alphabet_.flavourCount(); ++f) {
      const Flavour& flavour = alphabet_.flavours()[f];
      if (flavour.name == name || flavour.members == std::vector{name}) {
        return {f};
      }
      if (contains(flavour.members, name)) {
        item.fail(
            fmt::format("a Block of the model already mixes {} with the other members of {}, so a "
                        "flavour group can only "
                        "take {} as a whole; or leave out the Block, and ask for a 'flavour_irrep'",
                        name, flavour.name, flavour.name));
      }
      known.push_back(flavour.name);
    }
    for (const auto& [vector, flavours] : single_.vectors) {
      if (vector == name) {
        return flavours;
      }
      known.push_back(vector);
    }
    item.fail(unknownName("flavour", name, known));
  }

  void addListed(const Setting& typed) {
    const std::string forms =
        "a flavour group is {vector: [u, d]}, {chiral: [u, d]} or {chiral: [u, d], axial: true}";
    if (typed.kind() != Setting::Kind::Map) {
      typed.fail(forms);
    }
    const Setting item = withKeywords(typed, {"vector", "chiral", "axial", "name"});
    const Setting* vector = item.find("vector");
    const Setting* chiral = item.find("chiral");
    const Setting* axial = item.find("axial");
    const Setting* name = item.find("name");
    if ((vector == nullptr) == (chiral == nullptr)) {
      typed.fail(forms);
    }
    groups_.push_back({{{}, 0, chiral != nullptr, axial != nullptr && axial->boolean()},
                       name != nullptr ? name->text() : "",
                       typed});
    FlavourGroup& group = groups_.back().group;
    if (group.axial && !group.chiral) {
      axial->fail("only a chiral group can have the axial U(1); " + forms);
    }

    for (const Setting& member : (group.chiral ? chiral : vector)->items()) {
      for (const int flavour : flavoursNamed(member)) {
        refuseIfTaken(member, flavour);
        group.flavours.push_back(flavour);
      }
    }
    if (group.flavours.empty()) {
      typed.fail("this group has no flavours; " + forms);
    }
    if (name != nullptr && group.size() == 1) {
      name->fail("a group of one flavour has the name of that flavour");
    }
  }

  void refuseIfTaken(const Setting& member, int flavour) const {
    const std::string& name = alphabet_.flavours()[flavour].name;
    if (contains(groups_.back().group.flavours, flavour)) {
      member.fail("the flavour " + name + " is listed twice in this group");
    }
    if (!isInGroup(flavour)) {
      return;
    }
    std::vector<std::string> free;
    for (int f = 0; f < alphabet_.flavourCount(); ++f) {
      if (!isInGroup(f)) {
        free.push_back(alphabet_.flavours()[f].name);
      }
    }
    member.fail(
        fmt::format("the flavour {} is in two groups; join the two, or keep it in one of them{}",
                    name, free.empty() ? "" : " (in no group so far: " + join(free, ", ") + ")"));
  }

  const Setting& symmetry_;
  const Alphabet& alphabet_;
  const SingleFlavours& single_;
  std::vector<ListedGroup> groups_;
};

} // namespace

SingleFlavours singleFlavoursOf(const Setting& symmetry, const Alphabet& listed) {
  const int size = listed.flavourBlockSize();
  if (listed.flavours().empty()) {
    symmetry.fail("the model has no 'flavours', so no flavour symmetry");
  }
  if (size == 0) {
    symmetry.fail("flavour groups need each Algebra Block to be a basis of all n × n matrices");
  }

  SingleFlavours single;
  for (Flavour flavour : listed.flavours()) {
    const std::vector<std::string> members = flavour.members;
    for (int k = 2; members.size() == 1 && k <= size; ++k) {
      flavour.members.push_back(fmt::format("{}({})", members[0], k)); // Its further tastes.
    }
    if (std::ssize(flavour.members) == size) {
      single.flavours.push_back(std::move(flavour));
      continue;
    }
    if (members.size() % size != 0) {
      symmetry.fail(fmt::format("the Blocks act on {} flavours, so {} must list a multiple of that",
                                size, flavour.name));
    }
    std::vector<int>& positions =
        single.vectors.emplace_back(flavour.name, std::vector<int>()).second;
    for (auto first = members.begin(); first != members.end(); first += size) {
      positions.push_back(static_cast<int>(single.flavours.size()));
      single.flavours.push_back({*first, {first, first + size}, flavour.electricCharge});
    }
  }
  if (single.flavours.size() > mostFlavours) {
    symmetry.fail(
        fmt::format("with flavour groups, at most {} flavours are possible", mostFlavours));
  }
  return single;
}

std::vector<ListedGroup> readListedGroups(const Setting& symmetry, const Alphabet& alphabet,
                                          const SingleFlavours& single) {
  return GroupReader(symmetry, alphabet, single).read();
}

} // namespace opbasis
