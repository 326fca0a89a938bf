#include "groups/irrep_spin.hpp"

#include "support/text.hpp"

#include <opbasis/error.hpp>

#include <fmt/format.h>

namespace opbasis {
namespace {

/// For a name that the group itself lacks. The double cover can be too large to ask.
bool isIrrepOfCover(const Model& model, GroupChoice choice, const std::string& name) {
  choice.isDouble = true;
  try {
    const Symmetry cover(model, choice);
    return cover.table().irreps[cover.table().find(name)].hasHalfIntegerSpin;
  } catch (const InputError&) {
    return false;
  }
}

} // namespace

std::string irrepsWithSpin(const CharacterTable& table, bool isHalfInteger) {
  std::vector<std::string> names;
  for (const NamedCharacter& irrep : table.irreps) {
    if (irrep.hasHalfIntegerSpin == isHalfInteger) {
      names.push_back(irrep.name);
    }
  }
  return join(names, ", ");
}

const NamedCharacter& findIrrepWithSpin(const Symmetry& symmetry, const GroupChoice& choice,
                                        const std::string& name) {
  const CharacterTable& table = symmetry.table();
  const auto wrongSpin = [&] {
    return InputError(fmt::format(
        "the irrep {} has {} spin, but an {} number of quarks has {} spin; their irreps are {}",
        name, choice.isDouble ? "integer" : "half-integer", choice.isDouble ? "odd" : "even",
        choice.isDouble ? "half-integer" : "integer", irrepsWithSpin(table, choice.isDouble)));
  };
  std::size_t found = 0;
  try {
    found = table.find(name);
  } catch (const InputError&) {
    if (choice.isDouble) {
      throw InputError(fmt::format("unknown irrep '{}'; for half-integer spin this group has {}{}",
                                   shortened(name), irrepsWithSpin(table, true),
                                   table.motions == PointGroup::Hypercubic
                                       ? ", and those of a time slice need 'group: cubic'"
                                       : ""));
    }
    if (isIrrepOfCover(symmetry.model(), choice, name)) {
      throw wrongSpin();
    }
    throw;
  }
  if (table.irreps[found].hasHalfIntegerSpin != choice.isDouble) {
    throw wrongSpin();
  }
  return table.irreps[found];
}

} // namespace opbasis
