#include "config/equations.hpp"

#include "config/keywords.hpp"
#include "config/yaml.hpp"
#include "model/eom.hpp"
#include "notation/parser.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

/// Replaces the equation of each flavour that the text has terms for.
void setQuarks(const Model& model, const std::string& text, bool massTermOnly,
               EquationsOfMotion& eom) {
  std::map<int, Operator> byFlavour;
  for (const auto& [term, coefficient] : parseOperator(model, text)) {
    if (!term[0].is(Symbol::Antiquark)) {
      throw InputError("each term of a quark's equation of motion must be one bilinear");
    }
    byFlavour[term[0].value].add(term, coefficient);
  }
  for (auto& [flavour, action] : byFlavour) {
    action.add(kineticTerm(model.alphabet, flavour), massTermOnly ? 1 : 0);
    checkQuarkEquation(model.alphabet, flavour, action);
    eom.quark[flavour] = action;
  }
}

void setGluon(const Model& model, const std::string& text, int mu, EquationsOfMotion& eom) {
  eom.gluon[mu] = parseColouredOperator(model, text);
  checkGluonEquation(model.alphabet, eom.gluon[mu]);
}

void askForEquations(const Model& model, const Equations& equations, EquationsOfMotion& eom) {
  std::vector<std::string> flavours;
  for (const Flavour& flavour : model.alphabet.flavours()) {
    flavours.push_back(flavour.name);
    const std::string whole = equations.quark(flavour.name);
    if (const std::string text = whole.empty() ? equations.massTerm(flavour.name) : whole;
        !text.empty()) {
      setQuarks(model, text, whole.empty(), eom);
    }
  }
  for (int mu = 0; mu < 4; ++mu) {
    if (const std::string text = equations.gluon(flavours, mu); !text.empty()) {
      setGluon(model, text, mu, eom);
    }
  }
}

} // namespace

EquationsOfMotion readEquations(const Setting* eom, const Model& model, const Toolbox& toolbox) {
  EquationsOfMotion equations = standardEquations(model.alphabet, model.masses);
  if (eom == nullptr) {
    return equations;
  }
  if (eom->kind() == Setting::Kind::Scalar) {
    const std::vector<std::string> names = namesOf(toolbox.equations);
    const std::string& name = names[eom->choice(names)];
    const Provided<Equations>& provided = toolbox.equations.at(name);
    askPlugin(*eom, describe("equations of motion", name, provided),
              [&] { askForEquations(model, *provided.part, equations); });
    return equations;
  }
  const Setting given = withKeywords(*eom, {"mass_term", "quark", "gluon"});
  for (const Setting& entry : given.entries()) {
    if (entry.key() != "gluon") {
      const std::string& text = entry.text();
      blaming(entry, [&] { setQuarks(model, text, entry.key() == "mass_term", equations); });
      continue;
    }
    const std::vector<Setting> components = entry.items();
    if (components.size() != 4) {
      entry.fail("gluon: expected a list of four operators, DF[0] to DF[3]");
    }
    for (int mu = 0; mu < 4; ++mu) {
      const std::string& text = components[mu].text();
      blaming(components[mu], [&] { setGluon(model, text, mu, equations); });
    }
  }
  return equations;
}

} // namespace opbasis
