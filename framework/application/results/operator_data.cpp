#include "results/operator_data.hpp"

#include "model/by_parts.hpp"
#include "model/projection.hpp"
#include "results/stored_orbit.hpp"
#include "results/stored_terms.hpp"
#include "sdk/result_kind.hpp"

namespace opbasis {

Operator OperatorData::expanded(const Model& model) const {
  if (!isOrbit) {
    return terms;
  }
  const auto& [representative, coefficient] = *terms.begin();
  return orbitSum(model, representative, coefficient);
}

Operator OperatorData::listed(const Model& model, const Problem* problem) const {
  return isByParts && problem != nullptr ? actingToTheRight(model.alphabet, *problem, terms)
                                         : expanded(model);
}

std::string storedForm(const OperatorData& data) {
  if (data.isOrbit) {
    return storedOrbit(data);
  }
  nlohmann::json stored;
  stored["terms"] = operatorToJson(data.terms);
  stored["template"] = termToJson(data.pattern);
  if (!data.highestWeight.isZero()) {
    stored["highestWeight"] = operatorToJson(data.highestWeight);
  }
  if (data.isByParts) {
    stored["byParts"] = true;
  }
  if (data.unlistedRole) {
    stored["unlisted"] = roleName(*data.unlistedRole);
  }
  return stored.dump();
}

OperatorData fromStoredForm(const std::string& stored, const StoredModel& model) {
  if (std::optional<OperatorData> orbit = orbitFromStoredForm(stored, model.symbols())) {
    return std::move(*orbit);
  }
  const nlohmann::json parsed = nlohmann::json::parse(stored);
  const bool isOrbit = parsed.contains("orbit");
  return {operatorFromJson(parsed.at(isOrbit ? "orbit" : "terms"), model.symbols()),
          isOrbit,
          termFromJson(parsed.at("template"), model.symbols()),
          operatorFromJson(parsed.value("highestWeight", nlohmann::json::array()), model.symbols()),
          parsed.contains("byParts"),
          roleNamed(parsed.value("unlisted", ""))};
}

} // namespace opbasis
