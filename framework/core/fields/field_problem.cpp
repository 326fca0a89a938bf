#include "fields/field_problem.hpp"

#include <numeric>

namespace opbasis {

int FieldProblem::netQuarks() const {
  return std::accumulate(weight().begin(), weight().end(), 0);
}

bool FieldProblem::drops(const FieldTerm& term) const {
  return std::ranges::any_of(DerivativeChain(term.totalDerivatives).directions(),
                             [this](int mu) { return dropsDerivative(mu); });
}

NetFlavours netQuarksByFlavour(const Weight& weight) {
  NetFlavours net;
  for (int slot = 0; slot < std::ssize(weight); ++slot) {
    net[flavourOfSlot(slot)] += weight[slot];
  }
  std::erase_if(net, [](const auto& entry) { return entry.second == 0; });
  return net;
}

NetFlavours netQuarksByGroup(const FieldTheory& theory, const Weight& weight) {
  NetFlavours net;
  for (int slot = 0; slot < std::ssize(weight); ++slot) {
    net[theory.groupOf(flavourOfSlot(slot)).multiplet] += weight[slot];
  }
  std::erase_if(net, [](const auto& entry) { return entry.second == 0; });
  return net;
}

} // namespace opbasis
