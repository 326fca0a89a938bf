#include "questions/any_basis.hpp"

#include "numbers/linear_span.hpp"
#include "questions/stored_basis.hpp"
#include "questions/stored_field_basis.hpp"

namespace opbasis {

std::unique_ptr<AnyBasis> AnyBasis::of(const Record& record) {
  requireWhole(record);
  if (record.data().fieldProblem()) {
    return std::make_unique<StoredFieldBasis>(record);
  }
  return std::make_unique<StoredBasis>(record);
}

Audit AnyBasis::audit(const std::vector<Coefficients>& list) const {
  const auto isInBasis = [this](std::size_t position) {
    return result().operators[position].role == Role::Basis;
  };
  Audit audit;
  LinearSpan span;
  for (std::size_t k = 0; k < list.size(); ++k) {
    Coefficients onShell = list[k];
    std::erase_if(onShell, [&](const auto& entry) { return !isInBasis(entry.first); });
    if (const std::optional<Coefficients> onEarlier = span.add(vectorOf(onShell))) {
      Coefficients& relation = audit.relations.emplace_back(Coefficients{{k, 1}});
      for (const auto& [earlier, coefficient] : *onEarlier) {
        relation[earlier] = -coefficient;
      }
    }
  }
  for (std::size_t position = 0; position < result().operators.size(); ++position) {
    if (!isInBasis(position)) {
      continue;
    }
    const SparseVector<Number> own = vectorOf({{position, 1}});
    if (std::optional<Coefficients> onList = span.coefficients(own)) {
      audit.inverse[position] = std::move(*onList);
    } else {
      span.addAsZero(own);
      audit.missing.push_back(position);
    }
  }
  if (!audit.missing.empty()) {
    audit.inverse.clear();
  }
  return audit;
}

} // namespace opbasis
