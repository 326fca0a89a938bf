#pragma once

#include <opbasis/error.hpp>
#include <opbasis/setting.hpp>

namespace opbasis {

/// Reads one YAML document. Unlike plain YAML it takes bare signs, as in `C: -`, and it refuses
/// duplicate keys and tags. Keys in American spelling become British. `source` names the text in
/// messages.
Setting parseYaml(const std::string& text, const std::string& source, std::int64_t mostBytes);

/// Runs `work`, and blames this setting for any InputError.
template <class Work>
auto blaming(const Setting& setting, Work work) {
  try {
    return work();
  } catch (const InputError& error) {
    setting.fail(error.what());
  }
}

} // namespace opbasis
