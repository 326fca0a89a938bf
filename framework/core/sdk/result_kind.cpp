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

} // namespace opbasis
