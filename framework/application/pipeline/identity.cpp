#include "pipeline/identity.hpp"

#include <fmt/format.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace opbasis {

ResultIdentity::ResultIdentity(const NamedModel& model, std::string step, std::string name,
                               const std::string& configuration, const std::string& problem)
    : model_(model), step_(std::move(step)),
      name_(std::move(name)), provenance_{"", version(), configuration, problem, {}, ""} {
  for (const std::string_view part : std::initializer_list<std::string_view>{
           sourceFingerprint(), step_, name_, model.json, problem}) {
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

Provenance ResultIdentity::stamp(Result& result) const {
  constexpr std::size_t idLength = 12;
  Provenance provenance = provenance_;
  provenance.key = key();
  result.id = provenance.key.substr(0, idLength);
  result.name = name_;
  result.step = step_;
  result.model = model_.json;
  return provenance;
}

} // namespace opbasis
