#include "reduction/part_solver.hpp"

#include "numbers/connected_columns.hpp"
#include "numbers/screened_echelon.hpp"
#include "numbers/solving/digits.hpp"
#include "reduction/identity_finder.hpp"

namespace opbasis {

PartSolver::PartSolver(Columns& columns, const Truncation& truncation,
                       std::vector<std::size_t> positions, const OperatorAt& operatorAt)
    : columns_(columns), positions_(std::move(positions)), operatorAt_(operatorAt),
      exactForms_(columns, truncation), vectors_(positions_.size()) {
  {
    ModularForms forms(columns, truncation);
    parallelFor(positions_.size(), [&](std::size_t k) {
      vectors_[k] = forms.of(operatorAt(positions_[k]));
      vectors_[k].shrink_to_fit();
    });
  }
  addIdentities();

  for (std::vector<std::size_t>& members : connectedVectors(vectors_)) {
    for (const std::size_t member : members) {
      for (const Entry<Residue>& entry : vectors_[member]) {
        componentOf_[entry.column] = static_cast<std::uint32_t>(components_.size());
      }
    }
    components_.push_back({std::move(members), nullptr});
  }
}

/// Only independent ones, since each is found several times.
void PartSolver::addIdentities() {
  IdentityFinder finder(columns_);
  std::vector<SparseVector<Number>> found;
  for (const SparseVector<Residue>& vector : vectors_) {
    finder.find(vector, exactForms_.general(), found);
  }
  ScreenedEchelon::Vectors modular(found.size());
  std::ranges::transform(found, modular.begin(), Digits::firstOf);
  const std::vector<bool> areIndependent = ScreenedEchelon().insertAll(modular);
  for (std::size_t k = 0; k < found.size(); ++k) {
    if (areIndependent[k]) {
      identities_.push_back(std::move(found[k]));
      vectors_.push_back(std::move(modular[k]));
    }
  }
}

SparseVector<Number> PartSolver::exactVectorOf(std::size_t member) {
  return member < positions_.size() ? exactForms_.of(operatorAt_(positions_[member]))
                                    : identities_[member - positions_.size()];
}

LiftingSolver& PartSolver::solverOf(ConnectedMembers& component) {
  if (!component.solver) {
    std::vector<SparseVector<Residue>> own;
    own.reserve(component.members.size());
    for (const std::size_t member : component.members) {
      own.push_back(std::move(vectors_[member]));
    }
    component.solver =
        std::make_unique<LiftingSolver>(std::move(own), [this, &component](std::size_t k) {
          return exactVectorOf(component.members[k]);
        });
  }
  return *component.solver;
}

bool PartSolver::isSumOfIdentities(const SparseVector<Number>& vector) {
  std::vector<SparseVector<Number>> identities;
  IdentityFinder(columns_).find(vector, exactForms_.general(), identities);
  Echelon<Number> span;
  span.insertAll(identities);
  return span.reduce(vector).empty();
}

std::optional<PartSolver::Solution> PartSolver::solve(const SparseVector<Number>& vector) {
  std::map<std::uint32_t, SparseVector<Number>> byComponent;
  SparseVector<Number> inNone;
  for (const Entry<Number>& entry : vector) {
    const std::optional<std::uint32_t> component = componentOf_.valueOr(entry.column, {});
    (component ? byComponent[*component] : inNone).push_back(entry);
  }
  if (!isSumOfIdentities(inNone)) {
    return std::nullopt;
  }

  Solution solution;
  Accumulator<Number> identities;
  identities.addMultiple(inNone, 1);
  for (const auto& [number, piece] : byComponent) {
    const std::optional<Coefficients> onMembers = solverOf(components_[number]).solve(piece);
    if (!onMembers) {
      return std::nullopt;
    }
    for (const auto& [k, factor] : *onMembers) {
      const std::size_t member = components_[number].members[k];
      if (member < positions_.size()) {
        solution.onOperators[positions_[member]] = factor;
      } else {
        identities.addMultiple(exactVectorOf(member), factor);
      }
    }
  }
  solution.sumOfIdentities = identities.take();
  return solution;
}

} // namespace opbasis
