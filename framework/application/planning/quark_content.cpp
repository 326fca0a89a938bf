#include "planning/quark_content.hpp"

#include "config/keywords.hpp"
#include "config/model_settings.hpp"
#include "config/yaml.hpp"
#include "fields/field_problem.hpp"
#include "flavour/irrep_names.hpp"
#include "planning/flavour_settings.hpp"
#include "planning/problem_settings.hpp"
#include "results/field_findings.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <numeric>

namespace opbasis {
namespace {

/// u and d, or else the first two light flavours.
FlavourPair usualDoublet(const Setting& isospin, const Model& model) {
  std::vector<int> light;
  for (int f = 0; f < model.alphabet.namedFlavourCount(); ++f) {
    if (!contains(model.staticFlavours, f)) {
      light.push_back(f);
    }
  }
  const std::optional<int> up = model.alphabet.findFlavour("u");
  const std::optional<int> down = model.alphabet.findFlavour("d");
  if (up && down && contains(light, *up) && contains(light, *down)) {
    return {*up, *down};
  }
  if (light.size() < 2) {
    isospin.fail("isospin needs two light flavours in the model, such as u and d");
  }
  return {light[0], light[1]};
}

class ContentReader {
public:
  explicit ContentReader(const StageSetup& setup)
      : arguments_(setup.arguments), model_(setup.model.model), alphabet_(model_.alphabet),
        isospin_(arguments_.find("isospin")), irrep_(arguments_.find("flavour_irrep")) {
    std::optional<FlavourPair> doublet;
    if (isospin_ != nullptr && !alphabet_.hasFlavourGroups()) {
      doublet = usualDoublet(*isospin_, model_);
    }
    theory_ =
        blaming(arguments_, [&] { return std::make_shared<const FieldTheory>(model_, doublet); });
    weight_ = theory_->zeroWeight();
    for (const Setting& item : itemsOf(arguments_, "quarks")) {
      if (item.text().starts_with("anti-")) {
        item.fail("'quarks' has no antiquarks; add one with its partner by 'flavour_change', as in "
                  "'quarks: [u, u, d], flavour_change: [s, d]'");
      }
      add(item, readFlavour(item, alphabet_), 1);
    }
    if (const Setting* change = arguments_.find("flavour_change")) {
      for (const auto& [antiquark, quark] : readFlavourPairs(*change, alphabet_)) {
        add(*change, antiquark, -1);
        add(*change, quark, 1);
      }
    }
    const Setting* quarks = arguments_.find("quarks");
    blaming(quarks != nullptr ? *quarks : arguments_, [&] {
      checkColourSinglet(std::reduce(weight_.begin(), weight_.end()), model_.colours);
    });
  }

  QuarkContent read() const {
    std::vector<FlavourMember> members = irrep_ != nullptr ? membersOfNamedIrrep() : allMembers();
    if (isospin_ != nullptr) {
      keepIsospin(members);
    }
    QuarkContent content{theory_, members.at(0)};
    if (namesFlavours_ && alphabet_.hasFlavourGroups()) {
      remarkOnOthers(members, content.remarks);
    }
    return content;
  }

private:
  /// The name of a multiplet stands for its first flavour, but fixes no member.
  void add(const Setting& blamed, int flavour, int number) {
    const bool isMultiplet = flavour >= alphabet_.namedFlavourCount();
    if (isMultiplet && irrep_ == nullptr) {
      blamed.fail(
          "the multiplet " + alphabet_.flavours()[flavour].name +
          " does not say which irrep is meant; name its flavours, or add a 'flavour_irrep'");
    }
    hasMultiplets_ = hasMultiplets_ || isMultiplet;
    namesFlavours_ = !hasMultiplets_;
    const int own = isMultiplet ? alphabet_.groupOf(flavour).flavours[0] : flavour;
    weight_[slotOf(own, Hand::Both)] += number;
  }

  std::vector<FlavourMember> membersOfNamedIrrep() const {
    requireFlavourGroups(*irrep_, alphabet_);
    const std::optional<Weight> highest = blaming(*irrep_, [&] {
      return findFlavourIrrep(alphabet_, textOfIrrep(*irrep_), netQuarksByGroup(*theory_, weight_));
    });
    std::vector<FlavourMember> members;
    if (highest) {
      members = membersOf(*theory_, *highest);
    }
    std::erase_if(members, [&](const FlavourMember& member) {
      return namesFlavours_ && netQuarksByFlavour(member.back()) != netQuarksByFlavour(weight_);
    });
    if (members.empty()) {
      irrep_->fail("no member of the flavour irrep " + textOfIrrep(*irrep_) + " has these quarks");
    }
    return members;
  }

  std::vector<FlavourMember> allMembers() const {
    for (const FlavourGroup& group : theory_->groups()) {
      const auto hasQuarks = [&](int f) { return weight_[slotOf(f, Hand::Both)] != 0; };
      if (group.chiral && std::ranges::any_of(group.flavours, hasQuarks)) {
        arguments_.fail("with the " + flavourGroupName(alphabet_, group) +
                        ", the quarks do not say which hands are meant; add a 'flavour_irrep', or "
                        "give an operator with 'like'");
      }
    }
    const int twiceIsospin = isospin_ != nullptr ? readTwice(*isospin_, 0) : 0;
    return membersWithWeight(*theory_, weight_, sourceCount(weight_) + twiceIsospin / 2);
  }

  void keepIsospin(std::vector<FlavourMember>& members) const {
    const std::optional<FlavourPair> doublet = isospinDoublet(*theory_);
    if (!doublet) {
      isospin_->fail("isospin needs a vector group of light quarks, whose first two flavours are "
                     "the doublet; for any other group, give a 'flavour_irrep'");
    }
    const int twice = readTwice(*isospin_, 0);
    const int twiceI3 =
        weight_[slotOf(doublet->first, Hand::Both)] - weight_[slotOf(doublet->second, Hand::Both)];
    std::erase_if(members, [&](const FlavourMember& member) {
      return twiceIsospinOf(*theory_, member, *doublet) != twice;
    });
    if (members.empty()) {
      isospin_->fail(fmt::format(
          "these quarks have I₃ = {}, and {} the isospin {}", Rational(twiceI3, 2).text(),
          irrep_ != nullptr ? "in this flavour irrep not" : "so not", Rational(twice, 2).text()));
    }
  }

  void remarkOnOthers(const std::vector<FlavourMember>& members,
                      std::vector<std::string>& remarks) const {
    std::vector<std::string> irreps;
    for (const FlavourMember& member : members) {
      if (std::string name = flavourIrrepName(alphabet_, member[0]); !contains(irreps, name)) {
        irreps.push_back(std::move(name));
      }
    }
    if (irreps.size() > 1) {
      remarks.push_back("These quarks also occur in the flavour irrep " +
                        join({irreps.begin() + 1, irreps.end()}, " and ") +
                        "; 'flavour_irrep' chooses.");
    }
    if (members.size() > 1 && members[1][0] == members[0][0]) {
      remarks.emplace_back("Each multiplet has several members with these quarks, and the highest "
                           "is listed.");
    }
  }

  const Setting& arguments_;
  const Model& model_;
  const Alphabet& alphabet_;
  const Setting* isospin_;
  const Setting* irrep_;
  std::shared_ptr<const FieldTheory> theory_;
  Weight weight_;
  bool hasMultiplets_ = false;
  /// Whether quarks are given, and all by their own names.
  bool namesFlavours_ = false;
};

} // namespace

QuarkContent readQuarkContent(const StageSetup& setup) {
  return ContentReader(setup).read();
}

void checkColourSinglet(int netQuarks, int colours) {
  if (netQuarks % colours != 0) {
    throw InputError(fmt::format("{} cannot be a colour singlet: with {} colours, the number of "
                                 "quarks less antiquarks must be a multiple of {}",
                                 counted(netQuarks, "quark"), colours, colours));
  }
}

int readTwice(const Setting& setting, int least) {
  constexpr int most = 12;
  const std::optional<std::int64_t> twice = (setting.rational() * 2).toInteger();
  if (!twice || *twice < least || *twice > most) {
    setting.fail(
        fmt::format("{}: expected a whole number or half of one, such as 3/2, from {} to {}",
                    setting.key(), Rational(least, 2).text(), most / 2));
  }
  return static_cast<int>(*twice);
}

} // namespace opbasis
