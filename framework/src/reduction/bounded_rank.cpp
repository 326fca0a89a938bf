#include "reduction/bounded_rank.hpp"

#include "numbers/echelon.hpp"
#include "reduction/identity_finder.hpp"

namespace opbasis {

std::optional<std::vector<bool>> independenceIfQuick(const Model& model,
                                                     const TotalDerivatives& derivatives,
                                                     const std::vector<Operator>& operators) {
  const std::size_t mostSteps = 5'000'000 + 1'000 * operators.size();
  const std::size_t mostTermsAtOnce = 300'000;

  Columns columns(model);
  IdentityFinder identities(columns, derivatives);
  NormalForm<Number> normalForm(columns);
  Echelon<Number> rows;
  std::vector<bool> independent;
  for (const Operator& op : operators) {
    const SparseVector<Number> vector = normalForm.of(op);
    std::vector<SparseVector<Number>> zeros;
    if (!identities.find(vector, normalForm, zeros, mostTermsAtOnce)) {
      return std::nullopt;
    }
    for (const SparseVector<Number>& zero : zeros) {
      rows.insert(zero);
      if (rows.steps() > mostSteps) {
        return std::nullopt;
      }
    }
    independent.push_back(rows.insert(vector));
  }
  return independent;
}

} // namespace opbasis
