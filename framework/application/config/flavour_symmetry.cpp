#include "config/flavour_symmetry.hpp"

#include "config/yaml.hpp"
#include "flavour/chirality.hpp"
#include "flavour/grouped_model.hpp"
#include "notation/flavour_names.hpp"
#include "notation/parser.hpp"
#include "support/text.hpp"

#include <opbasis/messages.hpp>

#include <fmt/format.h>

#include <utility>

namespace opbasis {
namespace {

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

Model readFlavourSymmetry(const Setting& settings, Model plain, const SingleFlavours& single,
                          std::int64_t groupOrderLimit) {
  const Setting& symmetry = settings.at("flavour_symmetry");
  std::vector<ListedGroup> groups = readListedGroups(symmetry, plain.alphabet, single);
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
