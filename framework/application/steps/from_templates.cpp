#include "steps/from_templates.hpp"

#include "notation/printer.hpp"

namespace opbasis {

std::string identityOf(const Model& model, const std::vector<Template>& templates) {
  std::string identity;
  for (const Template& t : templates) {
    identity.append(roleName(t.role))
        .append(" ")
        .append(templateText(model.alphabet, t.pattern))
        .append("\n");
  }
  return identity;
}

} // namespace opbasis
