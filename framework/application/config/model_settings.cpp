#include "config/model_settings.hpp"

#include "compile/transformation.hpp"
#include "config/equations.hpp"
#include "config/flavour_symmetry.hpp"
#include "config/keywords.hpp"
#include "config/static_quarks.hpp"
#include "config/symmetries.hpp"
#include "config/yaml.hpp"
#include "flavour/aligned_action.hpp"
#include "flavour/continuous.hpp"
#include "model/eom.hpp"
#include "model/flavours.hpp"
#include "notation/parser.hpp"
#include "notation/printer.hpp"
#include "support/text.hpp"

#include <mutex>

namespace opbasis {
namespace {

/// `Name` or `{Name: options}`.
std::pair<std::string, const Setting*> nameAndOptions(const Setting& item) {
  if (item.kind() == Setting::Kind::Map && item.entries().size() == 1) {
    return {item.entries()[0].key(), item.entries().data()};
  }
  return {item.text(), nullptr};
}

std::vector<Flavour> readFlavours(const Setting& settings, const Toolbox& toolbox) {
  std::vector<Flavour> flavours;
  std::vector<std::string> taken;
  const auto claim = [&](const Setting& where, const std::string& name) {
    if (!isName(name) || (isReservedName(name) && name != kindOf(Symbol::TotalD).name) ||
        toolbox.blocks.contains(name)) {
      where.fail("a flavour cannot be called '" + name +
                 "': it needs a name of letters, digits and "
                 "underscores that no Block or letter of the notation has");
    }
    if (contains(taken, name)) {
      where.fail("the flavour " + name + " is listed twice");
    }
    return taken.emplace_back(name);
  };
  for (const Setting& item : itemsOf(settings, "flavours")) {
    if (item.kind() != Setting::Kind::Map) {
      flavours.push_back({claim(item, item.text()), {item.text()}, 0});
      continue;
    }
    for (const Setting& vector : item.entries()) {
      Flavour& flavour = flavours.emplace_back(Flavour{claim(vector, vector.key()), {}, 0});
      for (const Setting& member : vector.items()) {
        flavour.members.push_back(claim(member, member.text()));
      }
      if (flavour.members.empty()) {
        vector.fail("the flavour vector " + flavour.name + " needs a list of flavours");
      }
    }
  }
  if (flavours.size() > mostFlavours) {
    settings.at("flavours")
        .fail("at most " + std::to_string(mostFlavours) +
              " separate flavours or vectors are possible");
  }
  return flavours;
}

void readElectricCharges(const Setting& charges, std::vector<Flavour>& flavours) {
  std::vector<std::string> names;
  for (const Flavour& flavour : flavours) {
    names.push_back(flavour.name);
    names.insert(names.end(), flavour.members.begin(), flavour.members.end());
  }
  charges.allowKeys(names);
  bool charged = false;
  for (Flavour& flavour : flavours) {
    std::optional<Rational> charge;
    for (const std::string& member : flavour.members) {
      const Setting* given = charges.find(charges.find(member) != nullptr ? member : flavour.name);
      if (given == nullptr) {
        charges.fail("electric_charges: the charge of " + member +
                     " is missing; write 0 if it has none");
      }
      if (charge && *charge != given->rational()) {
        given->fail("the flavours in the vector " + flavour.name +
                    " must have one charge; list them "
                    "separately, as in 'flavours: [" +
                    join(flavour.members, ", ") + "]'");
      }
      charge = given->rational();
    }
    flavour.electricCharge = charge.value_or(0);
    charged = charged || !flavour.electricCharge.isZero();
  }
  if (!charged) {
    charges.fail("electric_charges: at least one flavour must be charged");
  }
}

void readIdentities(const Setting& settings, Model& model) {
  for (const Setting& item : itemsOf(settings, "identities")) {
    const std::optional<std::size_t> american = findKeyword(item.text(), {"color", "flavor"});
    if ((american ? *american : item.choice({"colour", "flavour"})) == 0) {
      model.colourIdentities = true;
      continue;
    }
    model.flavourIdentities = true;
    if (const std::string why = whyNoFlavourIdentities(model); !why.empty()) {
      item.fail(why);
    }
  }
}

NamedVeto guardedVeto(const std::string& name, const Provided<Veto>& veto) {
  return {name,
          [veto, context = describe("veto", name, veto),
           mutex = std::make_shared<std::mutex>()](const Alphabet& alphabet, const Term& term) {
            const TermText text = describeTerm(alphabet, term);
            const std::scoped_lock lock(*mutex);
            return askPlugin(context, [&] { return veto->forbids(text); });
          }};
}

void readSpurions(const Setting& settings, const std::vector<CompiledBlock>& blocks,
                  const Toolbox& toolbox, Model& model) {
  for (const Setting& item : itemsOf(settings, "spurions")) {
    const auto [name, options] = nameAndOptions(item);
    if (toolbox.vetoes.contains(name)) {
      if (options != nullptr) {
        options->fail("the veto " + name + " takes no options");
      }
      model.vetoes.push_back(guardedVeto(name, toolbox.vetoes.at(name)));
      continue;
    }
    if (!toolbox.spurions.contains(name)) {
      std::vector<std::string> known = namesOf(toolbox.spurions);
      for (const auto& entry : toolbox.vetoes) {
        known.push_back(entry.first);
      }
      item.fail(unknownName("spurion", name, known));
    }
    std::vector<bool> binds(model.alphabet.flavourCount(), options == nullptr);
    if (options != nullptr) {
      const Setting given = withKeywords(*options, {"flavours"});
      for (const Setting& flavour : given.at("flavours").items()) {
        binds[readFlavour(flavour, model.alphabet)] = true;
      }
    }
    const Provided<Spurion>& spurion = toolbox.spurions.at(name);
    model.spurions.push_back(askPlugin(item, describe("spurion", name, spurion), [&] {
      return compileSpurion(model, blocks, *spurion.part, binds);
    }));
  }
}

void readContinuousSymmetries(const Setting& settings, const Toolbox& toolbox, Model& model) {
  const std::vector<std::string> flavours = flavourNames(model.alphabet);
  for (const Setting& item : itemsOf(settings, "continuous")) {
    if (settings.find("flavour_symmetry") != nullptr || !model.vetoes.empty()) {
      item.fail("'continuous' cannot be combined with 'flavour_symmetry' or with a veto");
    }
    const std::vector<std::string> names = namesOf(toolbox.continuous);
    if (names.empty()) {
      item.fail("no plugin in 'plugins' provides a continuous symmetry");
    }
    const std::string& name = names[chooseName(item, "continuous symmetry", names)];
    const Provided<ContinuousSymmetry>& symmetry = toolbox.continuous.at(name);
    askPlugin(item, describe("continuous symmetry", name, symmetry), [&] {
      for (const std::string& text : symmetry->generators(flavours)) {
        addContinuousGenerator(model, {name, parseOperator(model, text)});
      }
    });
  }
}

} // namespace

std::vector<CompiledBlock> readBlocks(const Setting& settings, const Toolbox& toolbox) {
  std::map<std::pair<int, std::string>, CompiledBlock> ordered;
  for (const Setting& item : itemsOf(settings, "blocks")) {
    const auto [name, options] = nameAndOptions(item);
    if (contains(builtInBlockNames, name)) {
      continue;
    }
    if (!toolbox.blocks.contains(name)) {
      item.fail(unknownName("Block", name, namesOf(toolbox.blocks)));
    }
    Provided<Block> provided = toolbox.blocks.at(name);
    const std::string context = describe("Block", name, provided);
    if (const Setting* given = options; given != nullptr) {
      // The deleter holds the original, and with it the library.
      provided.part = {
          askPlugin(item, context, [&] { return provided->withOptions(*given); }).release(),
          [original = provided.part](const Block* block) { delete block; }};
    }
    const int order = askPlugin(item, context, [&] { return provided->printOrder(); });
    if (!ordered
             .emplace(std::pair(order, name),
                      blaming(item, [&] { return CompiledBlock(provided); }))
             .second) {
      item.fail("the Block " + name + " is listed twice");
    }
  }
  std::vector<CompiledBlock> blocks = builtInBlocks();
  for (const auto& entry : ordered) {
    blocks.push_back(entry.second);
  }
  return blocks;
}

std::vector<std::string> flavourNames(const Alphabet& alphabet) {
  std::vector<std::string> names;
  for (const Flavour& flavour : alphabet.flavours()) {
    names.push_back(flavour.name);
  }
  return names;
}

int readFlavour(const Setting& setting, const Alphabet& alphabet) {
  return static_cast<int>(chooseName(setting, "flavour", flavourNames(alphabet)));
}

FlavourPair readFlavourPair(const Setting& setting, const Alphabet& alphabet) {
  const std::vector<Setting> ends = setting.items();
  if (ends.size() != 2) {
    setting.fail("expected two flavours: [antiquark, quark]");
  }
  return {readFlavour(ends[0], alphabet), readFlavour(ends[1], alphabet)};
}

Setting withModelKeywords(const Setting& settings) {
  return withKeywords(settings, {"plugins", "flavours", "blocks", "transformations", "symmetries",
                                 "spurions", "masses", "colours", "identities", "electric_charges",
                                 "eom", "flavour_symmetry", "continuous", "action", "parameters",
                                 "pieces", "anisotropy", "static"});
}

Action plainChargeConjugation(const Setting& settings, const Toolbox& toolbox, const Model& model) {
  const Alphabet& alphabet = model.alphabet;
  return askPlugin("charge conjugation", [&] {
    Action action = compileTransformation(alphabet, readBlocks(settings, toolbox),
                                          Moves::chargeConjugation("C"), 0);
    deriveEomImages(alphabet, model.eom, action);
    return alphabet.hasFlavourGroups()
               ? alignedAction(alphabet, action, alphabet, UnderConjugation::SameOrder)
               : action;
  });
}

ModelWithoutGroups readWithoutGroups(const Setting& settings, const Toolbox& toolbox,
                                     std::int64_t groupOrderLimit) {
  std::vector<Flavour> flavours = readFlavours(settings, toolbox);
  if (const Setting* charges = settings.find("electric_charges")) {
    readElectricCharges(*charges, flavours);
  }
  const std::vector<CompiledBlock> blocks = readBlocks(settings, toolbox);
  std::vector<BlockTable> tables;
  tables.reserve(blocks.size());
  for (const CompiledBlock& block : blocks) {
    tables.push_back(block.table());
  }
  Model model;
  model.alphabet = Alphabet(std::move(flavours), std::move(tables));
  std::optional<SingleFlavours> single;
  if (const Setting* symmetry = settings.find("flavour_symmetry")) {
    single = singleFlavoursOf(*symmetry, model.alphabet);
    model.alphabet = Alphabet(single->flavours, model.alphabet.blocks());
  }
  if (const Setting* masses = settings.find("masses")) {
    model.masses = static_cast<Masses>(masses->choice({"matrix", "degenerate", "none"}));
  }
  if (const Setting* colours = settings.find("colours")) {
    model.colours = colours->integer(2, 1000);
  }
  readIdentities(settings, model);
  model.eom = readEquations(settings.find("eom"), model, toolbox);
  std::vector<Generator> generators = readGenerators(settings, model, blocks, toolbox);
  model.group = blaming(generators.empty() ? settings : settings.at("symmetries"),
                        [&] { return Group(model.alphabet, generators, groupOrderLimit); });
  readSpurions(settings, blocks, toolbox, model);
  readContinuousSymmetries(settings, toolbox, model);
  return {std::move(model), std::move(single)};
}

Model readModel(const Setting& settings, const Toolbox& toolbox, std::int64_t groupOrderLimit) {
  ModelWithoutGroups plain = readWithoutGroups(settings, toolbox, groupOrderLimit);
  Model model = plain.single ? readFlavourSymmetry(settings, std::move(plain.model), *plain.single,
                                                   groupOrderLimit)
                             : std::move(plain.model);
  readStaticQuarks(settings, model);
  return model;
}

} // namespace opbasis
