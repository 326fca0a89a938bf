#pragma once

#include <map>
#include <string>

namespace opbasis {

/// A template and its metadata.
struct TemplateInfo {
  /// For example `d.Psi.Dl.M.Gamma.Psi`.
  std::string text;
  /// How often each letter occurs, by name, and the summaries `total_derivative`, `eom`, `masses`,
  /// `bilinears`, `traces`, `mass_traces` and `field_strengths`. Zero counts are present too.
  std::map<std::string, int> counts;
};

/// Chooses templates, for `filter: {plugin: NAME}`.
class TemplateFilter {
public:
  virtual ~TemplateFilter() = default;

  virtual std::string name() const = 0;
  virtual bool keeps(const TemplateInfo& info) const = 0;
};

} // namespace opbasis
