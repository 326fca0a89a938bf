#include "config/flavour_symmetry.hpp"

#include "config/keywords.hpp"
#include "config/yaml.hpp"
#include "flavour/chirality.hpp"
#include "flavour/grouped_model.hpp"
#include "notation/flavour_names.hpp"
#include "notation/parser.hpp"
#include "support/text.hpp"

#include <opbasis/messages.hpp>

#include <fmt/format.h>

namespace opbasis {
namespace {

constexpr int mostSingleFlavours = 16;

struct ListedGroup {
  FlavourGroup group;
  /// Of its multiplet; empty if one is to be chosen.
  std::string name;
  /// What a fault of the group is blamed on.
  Setting setting;
};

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

void checkLetters(const Setting& symmetry, const Model& plain) {
  const auto refuseIfReserved = [&](const char* kind, const std::string& name) {
    if (isReservedForFlavourGroups(name) || name.starts_with("m_")) {
      symmetry.fail(fmt::format(
          "with flavour groups the notation uses the name {}, so no {} can have it", name, kind));
    }
  };
  for (const Flavour& flavour : plain.alphabet.flavours()) {
    refuseIfReserved("flavour", flavour.name);
  }
  for (const Symbol symbol : plain.alphabet.blockSymbols()) {
    const BlockTable& table = plain.alphabet.block(symbol);
    refuseIfReserved("Block", table.name);
    if (table.kind == BlockKind::Mass && !Letter(symbol).isQuarkMass()) {
      symmetry.fail("M is the one spurion of a flavour group, and the further mass " + table.name +
                    " would break it; leave out that Block or 'flavour_symmetry'");
    }
  }
}

/// A chiral spurion says that the groups which it binds are U(n) × U(n). Returns its χ.
std::optional<Chirality> absorbSpurions(const Setting& settings, Model& plain,
                                        std::vector<ListedGroup>& groups) {
  if (!plain.vetoes.empty()) {
    settings.at("spurions")
        .fail("the veto " + plain.vetoes[0].name + " cannot be combined with 'flavour_symmetry'");
  }
  std::optional<Chirality> chirality;
  for (const SpurionTable& spurion : std::exchange(plain.spurions, {})) {
    const std::optional<Chirality> own = chiralityOf(plain.alphabet, spurion);
    if (!own || spurion.charges[plain.alphabet.number(Symbol::Mass)] != 1 ||
        own != chirality.value_or(*own)) {
      settings.at("spurions")
          .fail("with 'flavour_symmetry' the spurions must stand for one chiral symmetry, and " +
                spurion.name + " does not; leave out one of the two");
    }
    chirality = own;
    for (ListedGroup& listed : groups) {
      FlavourGroup& group = listed.group;
      const auto bound = std::count_if(group.flavours.begin(), group.flavours.end(),
                                       [&](int f) { return spurion.binds[f]; });
      if (bound != 0 && bound != group.size()) {
        listed.setting.fail(
            "the spurion " + spurion.name +
            " binds only some flavours of this group; split the group, or bind all");
      }
      group.chiral = group.chiral || bound > 0;
      group.axial = group.axial || bound > 0;
    }
  }
  return chirality;
}

bool isTakenName(const std::string& name, const std::vector<Flavour>& flavours,
                 const Alphabet& alphabet) {
  return isReservedName(name) || isReservedForFlavourGroups(name) || alphabet.findBlock(name) ||
         std::any_of(flavours.begin(), flavours.end(),
                     [&](const Flavour& f) { return f.name == name; });
}

/// The name of the flavour vector with the same flavours, or else the first that is free of Psi,
/// chi, Q, Q2, ….
std::string nameOfMultiplet(const ListedGroup& listed, const std::vector<ListedGroup>& all,
                            const SingleFlavours& single, const std::vector<Flavour>& flavours,
                            const Alphabet& alphabet) {
  const std::vector<int>& own = listed.group.flavours;
  std::string name = listed.name;
  std::vector<std::string> spokenFor;
  for (const auto& [vector, members] : single.vectors) {
    spokenFor.push_back(vector);
    if (name.empty() &&
        std::is_permutation(own.begin(), own.end(), members.begin(), members.end())) {
      name = vector;
    }
  }
  if (!name.empty()) {
    if (!isName(name) || isTakenName(name, flavours, alphabet)) {
      listed.setting.fail("a multiplet cannot be called '" + shortened(name) +
                          "': it needs a name of letters, digits and "
                          "underscores that no flavour, Block or letter of the notation has");
    }
    return name;
  }

  for (const ListedGroup& other : all) {
    spokenFor.push_back(other.name);
  }
  const std::array<std::string, 3> usual{"Psi", "chi", "Q"};
  for (std::size_t k = 0;; ++k) {
    name = k < usual.size() ? usual[k] : fmt::format("Q{}", k - 1);
    if (!isTakenName(name, flavours, alphabet) && !contains(spokenFor, name)) {
      return name;
    }
  }
}

Alphabet alphabetWith(const Alphabet& plain, const std::vector<ListedGroup>& listed,
                      const SingleFlavours& single, Chirality chirality) {
  std::vector<Flavour> flavours = plain.flavours();
  std::vector<FlavourGroup> groups;
  for (const ListedGroup& each : listed) {
    FlavourGroup& group = groups.emplace_back(each.group);
    group.multiplet = group.size() == 1 ? group.flavours[0] : static_cast<int>(flavours.size());
    if (group.size() > 1) {
      Flavour multiplet{nameOfMultiplet(each, listed, single, flavours, plain),
                        {},
                        flavours[group.flavours[0]].electricCharge};
      for (const int f : group.flavours) {
        multiplet.members.insert(multiplet.members.end(), flavours[f].members.begin(),
                                 flavours[f].members.end());
      }
      flavours.push_back(std::move(multiplet));
    }
  }
  return {std::move(flavours), plain.blocks(), std::move(groups), std::move(chirality)};
}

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
  if (std::ssize(single.flavours) > mostSingleFlavours) {
    symmetry.fail(
        fmt::format("with flavour groups, at most {} flavours are possible", mostSingleFlavours));
  }
  return single;
}

Model readFlavourSymmetry(const Setting& settings, Model plain, const SingleFlavours& single,
                          std::int64_t groupOrderLimit) {
  const Setting& symmetry = settings.at("flavour_symmetry");
  std::vector<ListedGroup> groups = GroupReader(symmetry, plain.alphabet, single).read();
  const std::optional<Chirality> ofSpurion = absorbSpurions(settings, plain, groups);
  const bool hasChiralGroup = std::any_of(
      groups.begin(), groups.end(), [](const ListedGroup& each) { return each.group.chiral; });
  const Chirality chirality = ofSpurion.value_or(usualChirality(plain.alphabet, hasChiralGroup));
  for (const ListedGroup& listed : groups) {
    blaming(listed.setting, [&] { checkIsUnbroken(plain, listed.group, chirality); });
  }
  checkLetters(symmetry, plain);
  Alphabet alphabet = alphabetWith(plain.alphabet, groups, single, chirality);
  return blaming(symmetry,
                 [&] { return withFlavourGroups(plain, std::move(alphabet), groupOrderLimit); });
}

} // namespace opbasis
