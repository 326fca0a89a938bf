// The names of the fields here are the stored format. A change needs the next format number, and
// the earlier formats must still be read:
//
//     1   has no field `format`, and no momenta;
//     2   has its equations of motion as text, and does not list its symbols;
//     3   has no flavour groups and no continuous symmetries;
//     4   has no static quarks, and is written today for a model without any;
//     5   is written for a model with static quarks, which an older host would misread.
//
// Generators and spurions are tables by the numbers of the letters, which count the values of one
// listed symbol after the other. So a model that was stored before a symbol was added stays right.

#include "results/stored_model.hpp"

#include "notation/parser.hpp"
#include "results/stored_terms.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

// NOLINTBEGIN(readability-identifier-naming): the JSON library looks for these names.
/// 4 × the value + the exponent of i, or −1 for zero.
template <>
struct nlohmann::adl_serializer<std::optional<opbasis::PhasedValue>> {
  static void to_json(json& stored, const std::optional<opbasis::PhasedValue>& phased) {
    stored = phased ? phased->value * 4 + phased->phase.exponent() : -1;
  }
  static void from_json(const json& stored, std::optional<opbasis::PhasedValue>& phased) {
    const int code = stored;
    phased = code < 0
                 ? std::nullopt
                 : std::optional(opbasis::PhasedValue{code / 4, opbasis::Phase::powerOfI(code)});
  }
};
// NOLINTEND(readability-identifier-naming)

namespace opbasis {

// NOLINTBEGIN(cppcoreguidelines-avoid-c-arrays,modernize-avoid-c-arrays): inside the macros.
NLOHMANN_JSON_SERIALIZE_ENUM(BlockKind, {{BlockKind::Algebra, "algebra"},
                                         {BlockKind::Label, "label"},
                                         {BlockKind::Ordered, "ordered"},
                                         {BlockKind::Commuting, "commuting"},
                                         {BlockKind::Mass, "mass"}})
NLOHMANN_JSON_SERIALIZE_ENUM(Masses, {{Masses::Matrix, "matrix"},
                                      {Masses::Degenerate, "degenerate"},
                                      {Masses::None, "none"}})
// NOLINTEND(cppcoreguidelines-avoid-c-arrays,modernize-avoid-c-arrays)

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Flavour, name, members, electricCharge)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(BlockTable, name, symbol, kind, massDimension, values, spellings,
                                   products, identity, matrices)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(FlavourGroup, flavours, multiplet, chiral, axial)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SpurionTable, name, modulus, bilinearCharge, charges, binds)

namespace {

using nlohmann::json;

constexpr int modelFormat = 5;
static_assert(mostColourPairs == 6, "the numbers of the stored letters count six values of Colour");

const std::vector<std::string> symbolsOfFormats1And2{
    "Antiquark", "Trace",  "Photon", "MassTrace", "Quark",   "LeftEom",
    "RightEom",  "Colour", "TotalD", "FactorD",   "LeftD",   "RightD",
    "AdjointD",  "F",      "DF",     "PhotonF",   "PhotonDF"};

json generatorToJson(const Generator& generator) {
  const Action& action = generator.action;
  std::vector<std::optional<PhasedValue>> images;
  images.reserve(action.size());
  for (int letter = 0; letter < action.size(); ++letter) {
    images.emplace_back(PhasedValue{action.image(letter), action.phase(letter)});
  }
  return {{"name", generator.name},
          {"isProduct", generator.isProduct},
          {"images", images},
          {"conjugates", action.conjugates()},
          {"target", action.target().exponent()}};
}

json equationsToJson(std::span<const Operator> equations) {
  json list = json::array();
  for (const Operator& equation : equations) {
    list.push_back(operatorToJson(equation));
  }
  return list;
}

std::string modelJson(const Model& model) {
  json stored{{"format", model.staticFlavours.empty() ? 4 : modelFormat},
              {"flavours", model.alphabet.flavours()},
              {"blocks", model.alphabet.blocks()},
              {"masses", model.masses},
              {"colours", model.colours},
              {"colourIdentities", model.colourIdentities},
              {"flavourIdentities", model.flavourIdentities},
              {"spurions", model.spurions},
              {"quarkEom", equationsToJson(model.eom.quark)},
              {"gluonEom", equationsToJson(model.eom.gluon)},
              {"photonEom", equationsToJson(model.eom.photon)},
              {"vetoes", json::array()},
              {"generators", json::array()}};
  for (const LetterKind& kind : letterTable) {
    if (kind.nature != Nature::Block) {
      stored["symbols"].push_back(kind.key);
    }
  }
  for (const BlockTable& table : model.alphabet.blocks()) {
    if (!table.momenta.empty()) {
      stored["momenta"][table.name] = table.momenta;
    }
  }
  if (model.alphabet.hasFlavourGroups()) {
    stored["flavourGroups"] = model.alphabet.flavourGroups();
    stored["chirality"]["phase"] = model.alphabet.chirality().phase.exponent();
    for (const Letter factor : model.alphabet.chirality().factors) {
      stored["chirality"]["values"][model.alphabet.block(factor.symbol).name] = factor.value;
    }
  }
  if (!model.staticFlavours.empty()) {
    stored["static"] = model.staticFlavours;
  }
  for (const ContinuousGenerator& generator : model.continuous) {
    stored["continuous"].push_back(
        {{"name", generator.name}, {"matrix", operatorToJson(generator.matrix)}});
  }
  for (const NamedVeto& veto : model.vetoes) {
    stored["vetoes"].push_back(veto.name);
  }
  for (const Generator& generator : model.group.generators()) {
    stored["generators"].push_back(generatorToJson(generator));
  }
  return stored.dump();
}

json parsedModel(const std::string& text) {
  json stored = json::parse(text, nullptr, false);
  if (!stored.is_object()) {
    throw InputError("the stored model is damaged");
  }
  if (const int format = stored.value("format", 1); format > modelFormat) {
    throw InputError("the stored model has the format " + std::to_string(format) +
                     " of a newer opbasis-host; this one knows up to " +
                     std::to_string(modelFormat));
  }
  return stored;
}

Alphabet storedAlphabet(const json& stored) {
  std::vector<BlockTable> blocks = stored.at("blocks");
  for (BlockTable& table : blocks) {
    if (stored.contains("momenta") && stored["momenta"].contains(table.name)) {
      stored["momenta"][table.name].get_to(table.momenta);
    }
  }
  Alphabet plain(stored.at("flavours"), std::move(blocks));
  if (!stored.contains("flavourGroups")) {
    return plain;
  }

  Chirality chirality{{}, Phase::powerOfI(stored.at("chirality").at("phase"))};
  for (const Symbol algebra : plain.blockSymbols(BlockKind::Algebra)) {
    chirality.factors.emplace_back(
        algebra, stored["chirality"].at("values").at(plain.block(algebra).name).get<int>());
  }
  return {plain.flavours(), plain.blocks(), stored["flavourGroups"], std::move(chirality)};
}

StoredSymbols storedSymbols(const json& stored, const Alphabet& alphabet) {
  StoredSymbols symbols;
  for (const std::string& key : stored.value("symbols", symbolsOfFormats1And2)) {
    const auto* row = std::find_if(letterTable.begin(), letterTable.end(),
                                   [&](const LetterKind& kind) { return kind.key == key; });
    if (row == letterTable.end()) {
      throw InputError("the stored model has the symbol " + key + " of a newer opbasis-host");
    }
    symbols.push_back(row->symbol);
  }
  for (const Symbol block : alphabet.blockSymbols()) {
    symbols.push_back(block);
  }
  return symbols;
}

/// For each letter of the stored tables, its number in the alphabet.
std::vector<int> presentNumbers(const StoredSymbols& symbols, const Alphabet& alphabet) {
  std::vector<int> numbers;
  for (const Symbol symbol : symbols) {
    for (int value = 0; value < alphabet.valueCount(symbol); ++value) {
      numbers.push_back(alphabet.number({symbol, value}));
    }
  }
  return numbers;
}

/// A letter that the stored model lacks has no charge.
SpurionTable storedSpurion(const json& stored, const Alphabet& alphabet,
                           const std::vector<int>& numbers) {
  SpurionTable spurion = stored;
  std::vector<int> charges(alphabet.size());
  for (std::size_t letter = 0; letter < numbers.size(); ++letter) {
    charges[numbers[letter]] = spurion.charges.at(letter);
  }
  spurion.charges = std::move(charges);
  return spurion;
}

/// A letter that the stored model lacks stays as it is.
Generator storedGenerator(const json& stored, const Alphabet& alphabet,
                          const std::vector<int>& numbers) {
  Action action(alphabet);
  for (std::size_t letter = 0; letter < numbers.size(); ++letter) {
    const PhasedValue image =
        stored.at("images").at(letter).get<std::optional<PhasedValue>>().value();
    action.set(numbers[letter], numbers.at(image.value), image.phase);
  }
  action.setConjugates(stored.at("conjugates"));
  action.setTarget(Phase::powerOfI(stored.at("target")));

  // Before format 3, only the name tells of a product.
  const std::string name = stored.at("name");
  return {name, action, stored.value("isProduct", contains(name, '*'))};
}

EquationsOfMotion storedEquations(const json& stored, const Model& model,
                                  const StoredSymbols& symbols) {
  const auto read = [&](const json& equation, auto parseText) {
    return equation.is_string() ? parseText(model, equation.get<std::string>())
                                : operatorFromJson(equation, symbols);
  };
  EquationsOfMotion eom;
  for (const json& equation : stored.at("quarkEom")) {
    eom.quark.push_back(read(equation, parseOperator));
  }
  for (int mu = 0; mu < 4; ++mu) {
    eom.gluon[mu] = read(stored.at("gluonEom").at(mu), parseColouredOperator);
    if (model.alphabet.hasPhoton()) {
      eom.photon[mu] = read(stored.at("photonEom").at(mu), parseOperator);
    }
  }
  return eom;
}

} // namespace

StoredModel::StoredModel(const Model& compiled)
    : json_(std::make_shared<const std::string>(modelJson(compiled))) {
  Tables tables{compiled, {}};
  tables.model.vetoes.clear();
  const Symbol lastBlock = compiled.alphabet.blockSymbols().back();
  for (int number = 0; number <= static_cast<int>(lastBlock); ++number) {
    tables.symbols.push_back(static_cast<Symbol>(number));
  }
  tables_ = Lazy<Tables>(std::move(tables));
}

StoredModel::StoredModel(std::string text)
    : json_(std::make_shared<const std::string>(std::move(text))),
      tables_(Lazy<Tables>::madeBy([kept = json_] { return read(*kept); })) {}

StoredModel::Tables StoredModel::read(const std::string& text) {
  const nlohmann::json stored = parsedModel(text);
  Model model;
  model.alphabet = storedAlphabet(stored);
  stored.at("masses").get_to(model.masses);
  stored.at("colours").get_to(model.colours);
  stored.at("colourIdentities").get_to(model.colourIdentities);
  stored.at("flavourIdentities").get_to(model.flavourIdentities);
  model.staticFlavours = stored.value("static", model.staticFlavours);

  const StoredSymbols symbols = storedSymbols(stored, model.alphabet);
  const std::vector<int> numbers = presentNumbers(symbols, model.alphabet);
  for (const nlohmann::json& spurion : stored.at("spurions")) {
    model.spurions.push_back(storedSpurion(spurion, model.alphabet, numbers));
  }
  model.eom = storedEquations(stored, model, symbols);
  for (const nlohmann::json& generator : stored.value("continuous", nlohmann::json::array())) {
    model.continuous.push_back(
        {generator.at("name"), operatorFromJson(generator.at("matrix"), symbols)});
  }

  std::vector<Generator> generators;
  for (const nlohmann::json& generator : stored.at("generators")) {
    generators.push_back(storedGenerator(generator, model.alphabet, numbers));
  }
  model.group = Group(model.alphabet, generators, std::numeric_limits<std::int64_t>::max());
  return {std::move(model), symbols};
}

} // namespace opbasis
