#include "planning/hadron_model.hpp"

#include "compile/transformation.hpp"
#include "model/eom.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {

Model modelOfHadrons(const Model& given) {
  std::vector<std::string> names{"u", "d", "s", "c", "b"};
  Model model;
  for (int f = 0; f < given.alphabet.namedFlavourCount(); ++f) {
    for (const std::string& member : given.alphabet.flavours()[f].members) {
      if (!contains(names, member)) {
        names.push_back(member);
      }
      if (contains(given.staticFlavours, f)) {
        model.staticFlavours.push_back(
            static_cast<int>(std::ranges::find(names, member) - names.begin()));
      }
    }
  }
  if (contains(model.staticFlavours, 0) || contains(model.staticFlavours, 1)) {
    throw InputError("u and d are the isospin doublet of the hadrons, so neither can be static");
  }

  std::vector<Flavour> flavours;
  flavours.reserve(names.size());
  for (const std::string& name : names) {
    flavours.push_back({name, {name}, 0});
  }
  const std::vector<CompiledBlock> blocks = builtInBlocks();
  std::vector<BlockTable> tables;
  std::ranges::transform(blocks, std::back_inserter(tables), &CompiledBlock::table);
  model.alphabet = Alphabet(std::move(flavours), std::move(tables));
  model.colours = given.colours;
  model.colourIdentities = model.flavourIdentities = true;
  model.eom = standardEquations(model.alphabet, model.masses);

  std::vector<Generator> generators;
  for (const Moves& moves : {Moves::reflections("P"), Moves::rotations("H4")}) {
    for (int direction = moves.directions() - 3; direction < moves.directions(); ++direction) {
      Action action = compileTransformation(model.alphabet, blocks, moves, direction);
      deriveEomImages(model.alphabet, model.eom, action);
      generators.push_back({fmt::format("{}[{}]", moves.name(), direction), action, false});
    }
  }
  model.group = Group(model.alphabet, generators);
  return model;
}

} // namespace opbasis
