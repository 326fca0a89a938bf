#include "results/model_json.hpp"

#include "notation/parser.hpp"
#include "notation/printer.hpp"

#include <nlohmann/json.hpp>

#include <limits>

#include <opbasis/error.hpp>

using nlohmann::json;

// NOLINTBEGIN(readability-identifier-naming): the JSON library looks for these names.
template <>
struct nlohmann::adl_serializer<std::optional<opbasis::PhasedValue>> {
  static void to_json(json& j, const std::optional<opbasis::PhasedValue>& v) {
    j = v ? v->value * 4 + v->phase.exponent() : -1;
  }
  static void from_json(const json& j, std::optional<opbasis::PhasedValue>& v) {
    const int code = j;
    v = code < 0 ? std::nullopt
                 : std::optional(opbasis::PhasedValue{code / 4, opbasis::Phase::powerOfI(code)});
  }
};

namespace opbasis {

void to_json(json& j, const Rational& r) {
  j = r.text();
}
void from_json(const json& j, Rational& r) {
  r = Rational::parse(j.get<std::string>()).value();
}
void to_json(json& j, const Number& n) {
  j = n.text();
}
void from_json(const json& j, Number& n) {
  n = Number::parse(j.get<std::string>()).value();
}
// NOLINTEND(readability-identifier-naming)

// NOLINTBEGIN(cppcoreguidelines-avoid-c-arrays,modernize-avoid-c-arrays): inside the macros.
NLOHMANN_JSON_SERIALIZE_ENUM(BlockKind, {{BlockKind::Algebra, "algebra"},
                                         {BlockKind::Label, "label"},
                                         {BlockKind::Ordered, "ordered"},
                                         {BlockKind::Commuting, "commuting"},
                                         {BlockKind::Mass, "mass"}})
NLOHMANN_JSON_SERIALIZE_ENUM(Masses, {{Masses::Matrix, "matrix"},
                                      {Masses::Degenerate, "degenerate"},
                                      {Masses::None, "none"}})
NLOHMANN_JSON_SERIALIZE_ENUM(Target, {{Target::Action, "action"}, {Target::Field, "field"}})
// NOLINTEND(cppcoreguidelines-avoid-c-arrays,modernize-avoid-c-arrays)

// These members' names are the stored format: renaming one needs a migration of the catalogue.
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Flavour, name, members, electricCharge)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(BlockTable, name, symbol, kind, massDimension, values, spellings,
                                   products, identity, matrices)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SpurionTable, name, modulus, bilinearCharge, charges, binds)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Problem, units, target, integrated, flavourChange)

namespace {

/// Generators and spurions are stored by the numbers of the letters. So a change to Symbol or to
/// that numbering needs the next format, and a translation of the earlier ones in `storedModel`.
/// Format 1 has no field `format` and no momenta.
constexpr int modelFormat = 2;

} // namespace

std::string modelJson(const Model& model) {
  json j{{"format", modelFormat},
         {"flavours", model.alphabet.flavours()},
         {"blocks", model.alphabet.blocks()},
         {"masses", model.masses},
         {"colours", model.colours},
         {"colourIdentities", model.colourIdentities},
         {"flavourIdentities", model.flavourIdentities},
         {"spurions", model.spurions},
         {"vetoes", json::array()},
         {"generators", json::array()},
         {"quarkEom", json::array()}};
  for (const BlockTable& table : model.alphabet.blocks()) {
    if (!table.momenta.empty()) {
      j["momenta"][table.name] = table.momenta;
    }
  }
  for (const NamedVeto& veto : model.vetoes) {
    j["vetoes"].push_back(veto.name);
  }
  for (const auto& [name, action, isProduct] : model.group.generators()) {
    std::vector<std::optional<PhasedValue>> images;
    images.reserve(action.size());
    for (int letter = 0; letter < action.size(); ++letter) {
      images.emplace_back(PhasedValue{action.image(letter), action.phase(letter)});
    }
    j["generators"].push_back({{"name", name},
                               {"images", images},
                               {"conjugates", action.conjugates()},
                               {"target", action.target().exponent()}});
  }
  for (const Operator& equation : model.eom.quark) {
    j["quarkEom"].push_back(operatorText(model.alphabet, equation));
  }
  for (int mu = 0; mu < 4; ++mu) {
    j["gluonEom"].push_back(operatorText(model.alphabet, model.eom.gluon[mu]));
    j["photonEom"].push_back(operatorText(model.alphabet, model.eom.photon[mu]));
  }
  return j.dump();
}

namespace {

json storedModel(const std::string& text) {
  json j = json::parse(text, nullptr, false);
  if (!j.is_object()) {
    throw InputError("the stored model is damaged");
  }
  if (const int format = j.value("format", 1); format > modelFormat) {
    throw InputError("the stored model has the format " + std::to_string(format) +
                     " of a newer opbasis-host; this one knows up to " +
                     std::to_string(modelFormat));
  }
  return j;
}

Model fieldsOf(const json& j) {
  std::vector<BlockTable> blocks = j.at("blocks");
  for (BlockTable& table : blocks) {
    if (j.contains("momenta") && j["momenta"].contains(table.name)) {
      j["momenta"][table.name].get_to(table.momenta);
    }
  }
  Model model;
  model.alphabet = Alphabet(j.at("flavours"), std::move(blocks));
  j.at("masses").get_to(model.masses);
  j.at("colours").get_to(model.colours);
  j.at("colourIdentities").get_to(model.colourIdentities);
  j.at("flavourIdentities").get_to(model.flavourIdentities);
  j.at("spurions").get_to(model.spurions);
  for (const std::string equation : j.at("quarkEom")) {
    model.eom.quark.push_back(parseOperator(model, equation));
  }
  for (int mu = 0; mu < 4; ++mu) {
    model.eom.gluon[mu] = parseColouredOperator(model, j.at("gluonEom").at(mu).get<std::string>());
    if (model.alphabet.hasPhoton()) {
      model.eom.photon[mu] = parseOperator(model, j.at("photonEom").at(mu).get<std::string>());
    }
  }
  model.group = Group(model.alphabet, {});
  return model;
}

} // namespace

Model fieldsFromJson(const std::string& text) {
  return fieldsOf(storedModel(text));
}

Model modelFromJson(const std::string& text) {
  const json j = storedModel(text);
  Model model = fieldsOf(j);
  std::vector<Generator> generators;
  for (const json& stored : j.at("generators")) {
    Action action(model.alphabet);
    for (int letter = 0; letter < action.size(); ++letter) {
      const PhasedValue image =
          stored.at("images").at(letter).get<std::optional<PhasedValue>>().value();
      action.set(letter, image.value, image.phase);
    }
    action.setConjugates(stored.at("conjugates"));
    action.setTarget(Phase::powerOfI(stored.at("target")));
    generators.push_back({stored.at("name"), action});
  }
  model.group = Group(model.alphabet, generators, std::numeric_limits<std::int64_t>::max());
  return model;
}

std::string problemJson(const Problem& problem) {
  json j = problem;
  if (const auto& irrep = problem.irrep) {
    const std::vector<Pairing>& pairings = irrep->group.pairings;
    j["irrep"] = {{"name", irrep->name},
                  {"rows", irrep->rows},
                  {"signs", irrep->signs},
                  {"internal", irrep->group.internal},
                  {"included", irrep->group.included},
                  {"keeps", pairings.empty() ? Pairing() : pairings[0]}};
    if (pairings.size() > 1) {
      j["irrep"]["alsoKeeps"] = std::vector(pairings.begin() + 1, pairings.end());
    }
    if (irrep->group.momentum) {
      j["irrep"]["momentum"] = *irrep->group.momentum;
    }
  }
  return j.dump();
}

Problem problemFromJson(const std::string& text) {
  const json j = json::parse(text);
  Problem problem = j;
  if (j.contains("irrep")) {
    const json& irrep = j["irrep"];
    std::vector<Pairing> pairings = irrep.value("alsoKeeps", std::vector<Pairing>());
    if (!irrep.at("keeps").empty()) {
      pairings.insert(pairings.begin(), irrep["keeps"].get<Pairing>());
    }
    problem.irrep = {{std::nullopt, irrep.at("internal"), irrep.at("included"), pairings},
                     irrep.at("name"),
                     irrep.at("rows"),
                     irrep.at("signs")};
    if (irrep.contains("momentum")) {
      problem.irrep->group.momentum = irrep["momentum"].get<std::array<int, 3>>();
    }
  }
  return problem;
}

} // namespace opbasis
