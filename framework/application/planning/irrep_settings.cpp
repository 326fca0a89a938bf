#include "planning/irrep_settings.hpp"

#include "config/yaml.hpp"

namespace opbasis {
namespace {

enum class NamedGroup { Hypercubic, Cubic, All };

std::optional<NamedGroup> readNamedGroup(const Setting& arguments) {
  const Setting* group = arguments.find("group");
  return group == nullptr ? std::nullopt
                          : std::optional(static_cast<NamedGroup>(
                                group->choice({"hypercubic", "cubic", "all"})));
}

} // namespace

GroupChoice readGroupChoice(const Setting& arguments) {
  const std::optional<NamedGroup> named = readNamedGroup(arguments);
  GroupChoice choice{std::nullopt, named == NamedGroup::All};
  if (named == NamedGroup::Cubic) {
    choice.momentum = {0, 0, 0};
  }
  if (const Setting* cover = arguments.find("double_cover")) {
    choice.isDouble = cover->boolean();
  }
  if (const Setting* momentum = arguments.find("momentum")) {
    constexpr int largest = 1'000'000;
    const std::vector<Setting> p = momentum->items();
    if (p.size() != 3 || named == NamedGroup::Hypercubic) {
      momentum->fail(
          p.size() != 3
              ? "momentum: expected three whole numbers, as in [0, 0, 1]"
              : "a momentum's little group is part of the cubic group, not the hypercubic one");
    }
    choice.momentum = {p[0].integer(-largest, largest), p[1].integer(-largest, largest),
                       p[2].integer(-largest, largest)};
  }
  return choice;
}

Symmetry readSymmetry(const StageSetup& setup, const Model& model) {
  const Setting& arguments = setup.arguments;
  const GroupChoice choice = readGroupChoice(arguments);
  Symmetry symmetry = blaming(arguments, [&] {
    const auto listed = std::min<std::int64_t>(model.group.order(), FiniteGroup::mostElements);
    Group::checkTableSize(listed, model.alphabet, setup.options.limits.groupOrder);
    return Symmetry(model, choice);
  });
  const std::optional<NamedGroup> named = readNamedGroup(arguments);
  const PointGroup motions = symmetry.table().motions;
  const bool isCubic = motions == PointGroup::Cubic || motions == PointGroup::CubicWithInversion;
  if ((named == NamedGroup::Hypercubic && motions != PointGroup::Hypercubic) ||
      (named == NamedGroup::Cubic && arguments.find("momentum") == nullptr && !isCubic)) {
    arguments.at("group").fail("the model's symmetries do not generate the " +
                               arguments.at("group").text() + " group");
  }
  return symmetry;
}

void readIrrep(const StageSetup& setup, Problem& problem) {
  const Setting* name = setup.arguments.find("irrep");
  if (name == nullptr) {
    for (const char* key : {"row", "group", "momentum"}) {
      if (const Setting* unused = setup.arguments.find(key)) {
        unused->fail(unused->key() + " has no effect without an 'irrep'");
      }
    }
    return;
  }
  const Symmetry symmetry = readSymmetry(setup, setup.model.model);
  const std::string& text = name->text();
  const bool isDimension = !text.empty() && (text[0] == '(' || (text[0] >= '0' && text[0] <= '9'));
  if (isDimension && setup.model.model.alphabet.hasFlavourGroups()) {
    name->fail("'irrep' names an irrep of the lattice symmetries; for one of the flavour groups, "
               "write 'flavour_irrep'");
  }
  const NamedCharacter& irrep =
      symmetry.table().irreps[blaming(*name, [&] { return symmetry.table().find(text); })];
  problem.irrep = {
      readGroupChoice(setup.arguments), irrep.name, std::vector<Number>(irrep.dimension()), {}};
  const Setting* row = setup.arguments.find("row");
  problem.irrep->rows[row != nullptr ? row->integer(1, irrep.dimension()) - 1 : 0] = 1;
  for (const Generator& other : symmetry.others()) {
    problem.irrep->signs[other.name] = other.action.target().exponent();
  }
  blaming(*name, [&] { return Multiplets(symmetry, *problem.irrep); });
}

GroupDetails describeGroup(const Symmetry& symmetry) {
  GroupDetails group{symmetry.table().groupName, symmetry.group().order(), {}};
  for (const Generator& generator : symmetry.group().generators()) {
    group.generators.push_back(generator.name);
  }
  return group;
}

IrrepDetails describeIrrep(const Multiplets& multiplets) {
  const FiniteGroup& group = multiplets.symmetry().group();
  IrrepDetails irrep{multiplets.irrep().name(), multiplets.irrep().dimension(), {}};
  for (std::size_t k = 0; k < group.generators().size(); ++k) {
    irrep.matrices.push_back(multiplets.irrep().matrix(group.generatorElement(k)));
  }
  for (const Generator& sign : multiplets.signs()) {
    if (sign.action.conjugates() && !sign.isProduct && !irrep.cParity &&
        sign.action.target().exponent() % 2 == 0) {
      irrep.cParity = sign.action.target().isOne() ? 1 : -1;
    }
  }
  return irrep;
}

} // namespace opbasis
