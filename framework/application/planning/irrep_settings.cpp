#include "planning/irrep_settings.hpp"

#include "config/yaml.hpp"
#include "groups/irrep_spin.hpp"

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

std::array<int, 3> readMomentum(const Setting& momentum) {
  constexpr int largest = 1'000'000;
  const std::vector<Setting> p = momentum.items();
  if (p.size() != 3) {
    momentum.fail("momentum: expected three whole numbers, as in [0, 0, 1]");
  }
  return {p[0].integer(-largest, largest), p[1].integer(-largest, largest),
          p[2].integer(-largest, largest)};
}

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
    choice.momentum = readMomentum(*momentum);
    if (named == NamedGroup::Hypercubic) {
      momentum->fail(
          "a momentum's little group is part of the cubic group, not the hypercubic one");
    }
  }
  return choice;
}

Symmetry readSymmetry(const StageSetup& setup, const Model& model, bool isDouble) {
  const Setting& arguments = setup.arguments;
  GroupChoice choice = readGroupChoice(arguments);
  choice.isDouble = choice.isDouble || isDouble;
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

std::optional<IrrepTarget> readIrrepTarget(const StageSetup& setup, const Model& model,
                                           bool hasHalfIntegerSpin) {
  const Setting* name = setup.arguments.find("irrep");
  if (name == nullptr && hasHalfIntegerSpin) {
    setup.arguments.fail("an odd number of quarks has half-integer spin, so it needs an 'irrep': " +
                         irrepsWithSpin(readSymmetry(setup, model, true).table(), true));
  }
  if (name == nullptr) {
    for (const char* key : {"row", "group", "momentum"}) {
      if (const Setting* unused = setup.arguments.find(key)) {
        unused->fail(unused->key() + " has no effect without an 'irrep'");
      }
    }
    return std::nullopt;
  }
  const Symmetry symmetry = readSymmetry(setup, model, hasHalfIntegerSpin);
  const std::string& text = name->text();
  const bool isDimension = !text.empty() && (text[0] == '(' || (text[0] >= '0' && text[0] <= '9'));
  if (isDimension && model.alphabet.hasFlavourGroups()) {
    name->fail("'irrep' names an irrep of the lattice symmetries; for one of the flavour groups, "
               "write 'flavour_irrep'");
  }
  GroupChoice choice = readGroupChoice(setup.arguments);
  choice.isDouble = hasHalfIntegerSpin;
  const NamedCharacter& irrep =
      *blaming(*name, [&] { return &findIrrepWithSpin(symmetry, choice, text); });
  IrrepTarget target{choice, irrep.name, std::vector<Number>(irrep.dimension()), {}};
  const Setting* row = setup.arguments.find("row");
  target.rows[row != nullptr ? row->integer(1, irrep.dimension()) - 1 : 0] = 1;
  for (const Generator& other : symmetry.others()) {
    target.signs[other.name] = other.action.target().exponent();
  }
  return target;
}

void readIrrep(const StageSetup& setup, Problem& problem) {
  const Model& model = setup.model.model;
  problem.irrep = readIrrepTarget(setup, model, false);
  if (problem.irrep) {
    const Symmetry symmetry(model, problem.irrep->group);
    blaming(setup.arguments.at("irrep"), [&] { return Multiplets(symmetry, *problem.irrep); });
  }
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
