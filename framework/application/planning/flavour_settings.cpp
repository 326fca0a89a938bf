#include "planning/flavour_settings.hpp"

#include "config/yaml.hpp"
#include "flavour/irrep_names.hpp"
#include "groups/symmetry.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

void checkChangeOfMultiplets(const Setting& change, const Alphabet& alphabet, const Pairing& pairs,
                             bool hasIrrep) {
  for (const auto& [antiquark, quark] : pairs) {
    const FlavourGroup& group =
        alphabet.groupOf(alphabet.groupOf(quark).size() > 1 ? quark : antiquark);
    const bool isWithinGroup = alphabet.groupOf(antiquark) == alphabet.groupOf(quark);
    if (isWithinGroup || (group.size() > 1 && !hasIrrep)) {
      change.fail(fmt::format(
          "with the {}, a flavour change does not say which irrep is meant; {} 'flavour_irrep', or "
          "give "
          "an operator in its place, as in 'like: {}.gamma[0].{}'",
          flavourGroupName(alphabet, group), isWithinGroup ? "replace it by a" : "add a",
          alphabet.flavours()[antiquark].name, alphabet.flavours()[quark].name));
    }
  }
}

/// Those whose group the problem's operators are projected on.
std::vector<Generator> generatorsOf(const Model& model, const Problem& problem) {
  if (!problem.irrep) {
    return model.group.generators();
  }
  const Symmetry symmetry(model, problem.irrep->group);
  std::vector<Generator> generators = symmetry.group().generators();
  generators.insert(generators.end(), symmetry.others().begin(), symmetry.others().end());
  return generators;
}

} // namespace

std::string textOfIrrep(const Setting& irrep) {
  std::vector<std::string> parts;
  for (const Setting& item : irrep.items()) {
    parts.push_back(item.text());
  }
  return join(parts, ",");
}

void requireFlavourGroups(const Setting& irrep, const Alphabet& alphabet) {
  if (!alphabet.hasFlavourGroups()) {
    irrep.fail("flavour_irrep needs a group in the model, as in 'flavour_symmetry: [{vector: [u, "
               "d, s]}]'");
  }
}

void readFlavourIrrep(const StageSetup& setup, Problem& problem) {
  const Model& model = setup.model.model;
  const Alphabet& alphabet = model.alphabet;
  const Setting* name = setup.arguments.find("flavour_irrep");
  if (name != nullptr) {
    requireFlavourGroups(*name, alphabet);
  }
  if (!alphabet.hasFlavourGroups()) {
    return;
  }

  if (const Setting* change = setup.arguments.find("flavour_change")) {
    checkChangeOfMultiplets(*change, alphabet, problem.flavourChange, name != nullptr);
  }
  problem.flavourChange = pairingOfMultiplets(alphabet, netFlavours(problem.flavourChange));

  const std::string text = name != nullptr ? textOfIrrep(*name) : "1";
  const std::optional<Weight> irrep = blaming(name != nullptr ? *name : setup.arguments, [&] {
    return findFlavourIrrep(alphabet, text, netFlavours(problem.flavourChange));
  });
  problem.flavour.emplace();
  if (irrep) {
    problem.flavour->irreps = imagesOfIrrep(alphabet, generatorsOf(model, problem), *irrep);
  }
}

} // namespace opbasis
