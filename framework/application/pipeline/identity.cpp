#include "pipeline/identity.hpp"

#include "results/stored_problem.hpp"

#include <fmt/format.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace opbasis {

ResultIdentity::ResultIdentity(const NamedModel& model, std::string step, std::string name,
                               const std::string& configuration, const Problem* problem)
    : model_(model), problem_(problem), step_(std::move(step)), name_(std::move(name)) {
  provenance_.programVersion = version();
  provenance_.configuration = configuration;
  provenance_.problem = problem != nullptr ? problemJson(*problem) : "";
  for (const std::string_view part : std::initializer_list<std::string_view>{
           sourceFingerprint(), step_, name_, model.stored.json(), provenance_.problem}) {
    add(part);
  }
  for (const PluginIdentity& plugin : model.toolbox.plugins) {
    provenance_.plugins.emplace_back(plugin.name, plugin.version);
    add(plugin.name);
    add(plugin.version);
  }
}

void ResultIdentity::add(std::string_view part) {
  parts_.append(std::to_string(part.size())).append(":").append(part);
}

void ResultIdentity::addOperators(const Result& result) {
  for (const ResultOperator& op : result.operators) {
    add(op.text);
  }
}

std::string ResultIdentity::key() const {
  const XXH128_hash_t hash = XXH3_128bits(parts_.data(), parts_.size());
  return fmt::format("{:016x}{:016x}", hash.high64, hash.low64);
}

std::string ResultIdentity::id() const {
  constexpr std::size_t idLength = 12;
  return key().substr(0, idLength);
}

Record ResultIdentity::stamp(StepResult made) const {
  Provenance provenance = provenance_;
  provenance.key = key();
  if (made.fieldProblem) {
    provenance.problem = problemJson(*made.fieldProblem);
  }
  made.result.id = id();
  made.result.name = name_;
  made.result.step = step_;
  return makeRecord(std::move(made), std::move(provenance), model_.stored, problem_);
}

} // namespace opbasis
