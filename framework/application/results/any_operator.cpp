#include "results/any_operator.hpp"

#include "results/stored_terms.hpp"

namespace opbasis {
namespace {

using nlohmann::json;

json fieldTermsToJson(const FieldOperator& op) {
  json terms = json::array();
  for (const auto& [term, coefficient] : op) {
    json fields = json::array();
    for (const PlacedField& field : term.fields) {
      fields.push_back(json::array({field.species, field.component, field.derivatives.directions(),
                                    field.opensPair, field.gamma, field.colour}));
    }
    terms.push_back(
        json::array({coefficient, DerivativeChain(term.totalDerivatives).directions(), fields}));
  }
  return terms;
}

FieldOperator fieldTermsFrom(const json& terms) {
  FieldOperator op;
  for (const json& entry : terms) {
    FieldTerm term;
    for (const int mu : entry.at(1)) {
      term.totalDerivatives = term.totalDerivatives + MultiIndex::unit(mu);
    }
    for (const json& field : entry.at(2)) {
      DerivativeChain derivatives;
      for (const int mu : field.at(2)) {
        derivatives = derivatives.thenInner(mu);
      }
      term.fields.push_back(
          {field.at(0), field.at(1), derivatives, field.at(3), field.at(4), field.at(5)});
    }
    op.add(std::move(term), entry.at(0).get<Number>());
  }
  return op;
}

json hadronTermsToJson(const HadronOperator& op) {
  json terms = json::array();
  for (const auto& [term, coefficient] : op) {
    json factors = json::array();
    for (const auto& [p, twiceI3, row] : term) {
      factors.push_back({p[0], p[1], p[2], twiceI3, row});
    }
    terms.push_back(json::array({coefficient, factors}));
  }
  return terms;
}

HadronOperator hadronTermsFrom(const json& terms) {
  HadronOperator op;
  for (const json& entry : terms) {
    HadronTerm term;
    for (const json& factor : entry.at(1)) {
      term.push_back({{factor.at(0), factor.at(1), factor.at(2)}, factor.at(3), factor.at(4)});
    }
    op.add(std::move(term), entry.at(0).get<Number>());
  }
  return op;
}

} // namespace

std::string storedForm(const AnyOperator& op) {
  json stored;
  if (const auto* ofFields = std::get_if<FieldOperator>(&op)) {
    stored["fields"] = fieldTermsToJson(*ofFields);
  } else {
    stored["hadrons"] = hadronTermsToJson(std::get<HadronOperator>(op));
  }
  return stored.dump();
}

AnyOperator anyFromStoredForm(const std::string& stored) {
  const json parsed = json::parse(stored);
  if (parsed.contains("fields")) {
    return fieldTermsFrom(parsed["fields"]);
  }
  return hadronTermsFrom(parsed.at("hadrons"));
}

} // namespace opbasis
