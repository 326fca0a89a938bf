#include "templates/template.hpp"

namespace opbasis {

int eomCount(const Term& term) {
  int count = countOf(term, Nature::GaugeEquation);
  for (const Factor& factor : factorsOf(term)) {
    // D0 outside a D does not act on the field itself.
    const auto isD = [](Letter l) { return l.is(Nature::Derivative); };
    const Letters left = factor.left;
    const Letters right = factor.right;
    count += static_cast<int>(std::find_if(left.begin(), left.end(), isD) - left.begin());
    count += static_cast<int>(std::find_if(right.rbegin(), right.rend(), isD) - right.rbegin());
  }
  return count;
}

std::vector<Template> withRoles(const std::vector<Term>& patterns, const Problem& problem) {
  int dropped = 0;
  for (int mu = 0; mu < 4; ++mu) {
    dropped += problem.dropsDerivative(mu) ? 1 : 0;
  }
  std::vector<Template> templates;
  for (const Term& pattern : patterns) {
    const bool derivative = !totalDerivatives(pattern).empty();
    if (derivative && dropped > 0) {
      templates.push_back({pattern, Role::TotalDerivative});
    }
    if (!derivative || dropped < 4) {
      templates.push_back({pattern, eomCount(pattern) > 0 ? Role::Eom : Role::Basis});
    }
  }
  return templates;
}

} // namespace opbasis
