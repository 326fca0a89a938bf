#include "planning/problem_settings.hpp"

#include "config/keywords.hpp"
#include "config/model_settings.hpp"
#include "config/yaml.hpp"
#include "planning/flavour_settings.hpp"
#include "planning/irrep_settings.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

void readIntegration(const Setting& directions, const Model& model, Problem& problem) {
  if (problem.target != Target::Action) {
    directions.fail("integrate_over: only 'target: action' drops total derivatives");
  }
  problem.integrated = {};
  for (const Setting& item : directions.items()) {
    problem.integrated.at(item.integer(0, 3)) = true;
  }
  for (const Generator& generator : model.group.generators()) {
    for (int mu = 0; mu < 4; ++mu) {
      const int image =
          transform(model.alphabet, generator.action, {Symbol::TotalD, mu}).letter.value;
      if (problem.integrated.at(mu) && !problem.integrated.at(image)) {
        directions.fail("integrate_over: the symmetry " + generator.name + " turns direction " +
                        std::to_string(mu) + ", which is integrated over, into " +
                        std::to_string(image) + ", which is not");
      }
    }
  }
}

void readFlavourChange(const Setting& change, const Model& model, Problem& problem) {
  problem.flavourChange = readFlavourPairs(change, model.alphabet);
  blaming(change, [&] { checkFlavourChange(model, problem.flavourChange); });
  std::sort(problem.flavourChange.begin(), problem.flavourChange.end());
}

} // namespace

std::vector<FlavourPair> readFlavourPairs(const Setting& change, const Alphabet& alphabet) {
  std::vector<Setting> items = change.items();
  if (!items.empty() && items[0].kind() == Setting::Kind::Scalar) {
    items = {change};
  }
  std::vector<FlavourPair> pairs;
  pairs.reserve(items.size());
  for (const Setting& item : items) {
    pairs.push_back(readFlavourPair(item, alphabet));
  }
  return pairs;
}

void checkFlavourChange(const Model& model, const std::vector<FlavourPair>& pairs) {
  Rational charge;
  for (const auto& [antiquark, quark] : pairs) {
    const std::vector<Flavour>& flavours = model.alphabet.flavours();
    charge = charge + flavours[quark].electricCharge - flavours[antiquark].electricCharge;
    for (const FlavourPair& other : pairs) {
      if (other.first == quark) {
        throw InputError(
            "flavour_change lists only the net change, so no flavour can be both a quark and an "
            "antiquark in it; bilinears of one flavour are added as needed");
      }
    }
    if (model.flavourIdentities && !model.alphabet.hasFlavourGroups() &&
        (model.copies(antiquark) > 1 || model.copies(quark) > 1)) {
      throw InputError(
          "with flavour identities, a flavour change needs single flavours and not vectors");
    }
  }
  if (!charge.isZero()) {
    throw InputError("operators with this flavour change would carry electric charge, so they are "
                     "not gauge invariant");
  }
}

Problem readTarget(const StageSetup& setup, Target unlessGiven) {
  Problem problem;
  problem.target = unlessGiven;
  if (const Setting* target = setup.arguments.find("target")) {
    problem.target = target->choice({"action", "field"}) == 0 ? Target::Action : Target::Field;
  }
  if (const Setting* directions = setup.arguments.find("integrate_over")) {
    readIntegration(*directions, setup.model.model, problem);
  }
  return problem;
}

Problem readProblem(const StageSetup& setup, Target unlessGiven) {
  Problem problem = readTarget(setup, unlessGiven);
  if (const Setting* change = setup.arguments.find("flavour_change")) {
    readFlavourChange(*change, setup.model.model, problem);
  }
  if (setup.arguments.find("operator") == nullptr && setup.arguments.find("like") == nullptr) {
    readIrrep(setup, problem);
    readFlavourIrrep(setup, problem);
  }
  return problem;
}

std::vector<std::pair<Rational, Setting>> readDimensionValues(const StageSetup& setup,
                                                              int highest) {
  std::vector<std::pair<Rational, Setting>> values;
  const auto add = [&](const Rational& dimension, const Setting& blamed) {
    if (dimension.sign() < 0 || dimension > highest) {
      blamed.fail("the dimension " + dimension.text() + " is not between 0 and " +
                  std::to_string(highest) + ", and no option raises this limit");
    }
    values.emplace_back(dimension, blamed);
  };
  for (const Setting& item : itemsOf(setup.arguments, "dimension")) {
    add(item.rational(), item);
  }
  if (!setup.options.dimensions.empty()) {
    values.clear();
    for (const Rational& dimension : setup.options.dimensions) {
      add(dimension, setup.arguments);
    }
  }
  return values;
}

std::vector<int> readDimensions(const StageSetup& setup, int highest) {
  std::vector<int> dimensions;
  for (const auto& [dimension, blamed] : readDimensionValues(setup, highest)) {
    const std::optional<int> units = setup.model.model.alphabet.toUnits(dimension);
    if (!units) {
      const bool suitsBaryon = dimension.denominator() == 2 && dimension > 4;
      blamed.fail("no operator of this model has the dimension " + dimension.text() +
                  (suitsBaryon ? " but a baryon, which needs its 'quarks'" : ""));
    }
    dimensions.push_back(*units);
  }
  return dimensions;
}

} // namespace opbasis
