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

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(FieldProblem, halves, target, integrated, members,
                                   hasSpinSymmetry)

namespace {

nlohmann::json irrepTargetToJson(const IrrepTarget& irrep) {
  const std::vector<Pairing>& pairings = irrep.group.pairings;
  nlohmann::json stored{{"name", irrep.name},
                        {"rows", irrep.rows},
                        {"signs", irrep.signs},
                        {"internal", irrep.group.internal},
                        {"included", irrep.group.included},
                        {"keeps", pairings.empty() ? Pairing() : pairings[0]}};
  if (pairings.size() > 1) {
    stored["alsoKeeps"] = std::vector(pairings.begin() + 1, pairings.end());
  }
  if (irrep.group.momentum) {
    stored["momentum"] = *irrep.group.momentum;
  }
  if (irrep.group.isDouble) {
    stored["double"] = true;
  }
  return stored;
}

IrrepTarget irrepTargetFrom(const nlohmann::json& stored) {
  std::vector<Pairing> pairings = stored.value("alsoKeeps", std::vector<Pairing>());
  if (!stored.at("keeps").empty()) {
    pairings.insert(pairings.begin(), stored["keeps"].get<Pairing>());
  }
  IrrepTarget irrep{{std::nullopt, stored.at("internal"), stored.at("included"), pairings,
                     stored.contains("double")},
                    stored.at("name"),
                    stored.at("rows"),
                    stored.at("signs")};
  if (stored.contains("momentum")) {
    irrep.group.momentum = stored["momentum"].get<std::array<int, 3>>();
  }
  return irrep;
}

} // namespace

std::string problemJson(const Problem& problem) {
  nlohmann::json stored = problem;
  if (problem.underAllRotations) {
    stored["underAllRotations"] = true;
  }
  if (problem.irrep) {
    stored["irrep"] = irrepTargetToJson(*problem.irrep);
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
    problem.irrep = irrepTargetFrom(stored["irrep"]);
  }
  if (stored.contains("flavour")) {
    problem.flavour = stored["flavour"].get<FlavourTarget>();
  }
  return problem;
}

std::string problemJson(const FieldProblem& problem) {
  nlohmann::json stored = problem;
  if (problem.irrep) {
    stored["irrep"] = irrepTargetToJson(*problem.irrep);
  }
  if (problem.doublet) {
    stored["doublet"] = *problem.doublet;
  }
  return stored.dump();
}

bool isFieldProblemJson(const std::string& text) {
  return text.find(R"("halves":)") != std::string::npos &&
         text.find(R"("hasSpinSymmetry":)") != std::string::npos;
}

FieldProblem fieldProblemFromJson(const std::string& text) {
  const nlohmann::json stored = nlohmann::json::parse(text);
  FieldProblem problem = stored;
  if (stored.contains("irrep")) {
    problem.irrep = irrepTargetFrom(stored["irrep"]);
  }
  if (stored.contains("doublet")) {
    problem.doublet = stored["doublet"].get<FlavourPair>();
  }
  return problem;
}

} // namespace opbasis
