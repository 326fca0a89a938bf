#include "results/any_operator.hpp"

#include "results/stored_terms.hpp"

namespace opbasis {
namespace {

nlohmann::json fieldTermsToJson(const FieldOperator& op) {
  nlohmann::json terms = nlohmann::json::array();
  for (const auto& [term, coefficient] : op) {
    nlohmann::json fields = nlohmann::json::array();
    for (const PlacedField& field : term.fields) {
      fields.push_back(
          nlohmann::json::array({field.species, field.component, field.derivatives.directions(),
                                 field.opensPair, field.gamma, field.colour}));
    }
    terms.push_back(nlohmann::json::array(
        {coefficient, DerivativeChain(term.totalDerivatives).directions(), fields}));
  }
  return terms;
}

FieldOperator fieldTermsFrom(const nlohmann::json& terms) {
  FieldOperator op;
  for (const nlohmann::json& entry : terms) {
    FieldTerm term;
    for (const int mu : entry.at(1)) {
      term.totalDerivatives = term.totalDerivatives + MultiIndex::unit(mu);
    }
    for (const nlohmann::json& field : entry.at(2)) {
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

nlohmann::json hadronTermsToJson(const HadronOperator& op) {
  nlohmann::json terms = nlohmann::json::array();
  for (const auto& [term, coefficient] : op) {
    nlohmann::json factors = nlohmann::json::array();
    for (const auto& [p, twiceI3, row] : term) {
      factors.push_back({p[0], p[1], p[2], twiceI3, row});
    }
    terms.push_back(nlohmann::json::array({coefficient, factors}));
  }
  return terms;
}

HadronOperator hadronTermsFrom(const nlohmann::json& terms) {
  HadronOperator op;
  for (const nlohmann::json& entry : terms) {
    HadronTerm term;
    for (const nlohmann::json& factor : entry.at(1)) {
      term.push_back({{factor.at(0), factor.at(1), factor.at(2)}, factor.at(3), factor.at(4)});
    }
    op.add(std::move(term), entry.at(0).get<Number>());
  }
  return op;
}

} // namespace

std::string storedForm(const AnyOperator& op) {
  nlohmann::json stored;
  if (const auto* ofFields = std::get_if<FieldOperator>(&op)) {
    stored["fields"] = fieldTermsToJson(*ofFields);
  } else {
    stored["hadrons"] = hadronTermsToJson(std::get<HadronOperator>(op));
  }
  return stored.dump();
}

AnyOperator anyFromStoredForm(const std::string& stored) {
  const nlohmann::json parsed = nlohmann::json::parse(stored);
  if (parsed.contains("fields")) {
    return fieldTermsFrom(parsed["fields"]);
  }
  return hadronTermsFrom(parsed.at("hadrons"));
}

} // namespace opbasis
