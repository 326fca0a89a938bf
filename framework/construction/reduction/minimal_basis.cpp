#include "reduction/minimal_basis.hpp"

#include "numbers/echelon.hpp"
#include "numbers/screened_echelon.hpp"
#include "projection/flavour_structures.hpp"
#include "projection/orbits.hpp"
#include "reduction/identity_finder.hpp"
#include "support/parallel.hpp"

namespace opbasis {
namespace {

std::vector<bool> insertAll(ScreenedEchelon& rows, std::vector<SparseVector<Residue>> vectors) {
  return rows.insert(std::move(vectors));
}

std::vector<bool> insertAll(Echelon<Number>& rows,
                            const std::vector<SparseVector<Number>>& vectors) {
  std::vector<bool> independent;
  independent.reserve(vectors.size());
  for (const SparseVector<Number>& vector : vectors) {
    independent.push_back(rows.insert(vector));
  }
  return independent;
}

/// Threads write out operators side by side, and batches of them are eliminated in order.
template <class Scalar>
std::vector<std::size_t> keepIndependent(const Model& model, std::size_t count,
                                         const std::function<Trial(std::size_t)>& trialAt,
                                         const std::function<void(double)>& report) {
  constexpr std::size_t batchSize = 32; // Measured: 128 and 512 leave more to be done in order.
  Columns columns(model);
  IdentityFinder identities(columns);
  std::conditional_t<std::is_same_v<Scalar, Residue>, ScreenedEchelon, Echelon<Number>> rows;
  PerThread<NormalForm<Scalar>> normalForms(columns);
  std::vector<SparseVector<Scalar>> zeros;
  std::vector<SparseVector<Scalar>> batch;
  std::vector<std::size_t> kept;
  inOrder<SparseVector<Scalar>>(
      count, batchSize,
      [&](std::size_t k) {
        const Trial trial = trialAt(k);
        return normalForms.local().of(trial.op, trial.lowerIndicesComeFirst);
      },
      [&](std::size_t k, SparseVector<Scalar> vector) {
        identities.find(batch.emplace_back(std::move(vector)), normalForms.local(), zeros);
        if (batch.size() < batchSize && k + 1 < count) {
          return;
        }
        insertAll(rows, std::exchange(zeros, {}));
        const std::vector<bool> independent = insertAll(rows, std::exchange(batch, {}));
        for (std::size_t n = 0; n < independent.size(); ++n) {
          if (independent[n]) {
            kept.push_back(k + 1 - independent.size() + n);
          }
        }
        if (report) {
          report(static_cast<double>(k) / static_cast<double>(count));
        }
      });
  return kept;
}

} // namespace

std::vector<Candidate> overcompleteBasis(const Model& model, const Problem& problem,
                                         const std::vector<Template>& templates) {
  std::vector<std::vector<Term>> found(templates.size());
  std::optional<FlavourStructures> structures;
  if (problem.flavour) {
    structures.emplace(model, problem);
  }
  parallelFor(templates.size(), [&](std::size_t k) {
    found[k] = orbitRepresentatives(model, problem, templates[k]);
    if (structures) {
      for (const Term& plain : std::exchange(found[k], {})) {
        const std::vector<Term> terms = structures->of(plain);
        found[k].insert(found[k].end(), terms.begin(), terms.end());
      }
    }
  });
  std::vector<Candidate> candidates;
  for (std::size_t k = 0; k < found.size(); ++k) {
    for (Term& term : found[k]) {
      candidates.push_back({std::move(term), k});
    }
  }
  return candidates;
}

std::vector<std::size_t> independentAmong(const Model& model, std::size_t count,
                                          const std::function<Trial(std::size_t)>& trialAt,
                                          Arithmetic arithmetic,
                                          const std::function<void(double)>& report) {
  return arithmetic == Arithmetic::Exact ? keepIndependent<Number>(model, count, trialAt, report)
                                         : keepIndependent<Residue>(model, count, trialAt, report);
}

} // namespace opbasis
