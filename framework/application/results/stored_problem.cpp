#include "results/stored_problem.hpp"

#include "results/stored_terms.hpp"

namespace opbasis {

// These names are the stored format: renaming one needs a migration of the catalogue.
// NOLINTNEXTLINE(cppcoreguidelines-avoid-c-arrays,modernize-avoid-c-arrays): inside the macro.
NLOHMANN_JSON_SERIALIZE_ENUM(Target, {{Target::Action, "action"}, {Target::Field, "field"}})
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Ladder, from, to)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Descent, irrep, steps)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(MemberTerm, descents, rows)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(FlavourTarget, irreps, member)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Problem, units, target, integrated, flavourChange)

std::string problemJson(const Problem& problem) {
  nlohmann::json stored = problem;
  if (const auto& irrep = problem.irrep) {
    const std::vector<Pairing>& pairings = irrep->group.pairings;
    stored["irrep"] = {{"name", irrep->name},
                       {"rows", irrep->rows},
                       {"signs", irrep->signs},
                       {"internal", irrep->group.internal},
                       {"included", irrep->group.included},
                       {"keeps", pairings.empty() ? Pairing() : pairings[0]}};
    if (pairings.size() > 1) {
      stored["irrep"]["alsoKeeps"] = std::vector(pairings.begin() + 1, pairings.end());
    }
    if (irrep->group.momentum) {
      stored["irrep"]["momentum"] = *irrep->group.momentum;
    }
  }
  if (problem.flavour) {
    stored["flavour"] = *problem.flavour;
  }
  return stored.dump();
}

Problem problemFromJson(const std::string& text) {
  const nlohmann::json stored = nlohmann::json::parse(text);
  Problem problem = stored;
  if (stored.contains("irrep")) {
    const nlohmann::json& irrep = stored["irrep"];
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
  if (stored.contains("flavour")) {
    problem.flavour = stored["flavour"].get<FlavourTarget>();
  }
  return problem;
}

} // namespace opbasis
