#include "sdk/result_kind.hpp"

#include <map>

namespace opbasis {

ResultKind kindOfStep(std::string_view step) {
  const std::map<std::string_view, ResultKind> kinds{
      {"basis", ResultKind::Basis},          {"mixing", ResultKind::Mixing},
      {"anomalous", ResultKind::Anomalous},  {"count", ResultKind::Count},
      {"group", ResultKind::CharacterTable}, {"decompose", ResultKind::Decomposition},
      {"hadrons", ResultKind::Decomposition}};
  const auto found = kinds.find(step);
  return found == kinds.end() ? ResultKind::List : found->second;
}

std::optional<Role> roleNamed(std::string_view name) {
  for (const Role role : {Role::Basis, Role::Eom, Role::TotalDerivative}) {
    if (name == roleName(role)) {
      return role;
    }
  }
  return std::nullopt;
}

} // namespace opbasis
