#include "reduction/minimal_basis.hpp"

#include "numbers/echelon.hpp"
#include "numbers/screened_echelon.hpp"
#include "projection/flavour_structures.hpp"
#include "projection/orbits.hpp"
#include "reduction/identity_finder.hpp"
#include "support/parallel.hpp"

namespace opbasis {

class IndependentSet::Elimination {
public:
  virtual ~Elimination() = default;
  virtual std::vector<std::size_t> add(std::size_t count,
                                       const std::function<Trial(std::size_t)>& trialAt,
                                       const std::function<void(double)>& report) = 0;
};

namespace {

/// Threads write out operators side by side, and batches of them are eliminated in order.
template <class Scalar>
class EliminationOver : public IndependentSet::Elimination {
public:
  explicit EliminationOver(const Model& model)
      : columns_(model), identities_(columns_), normalForms_(columns_) {}

  std::vector<std::size_t> add(std::size_t count, const std::function<Trial(std::size_t)>& trialAt,
                               const std::function<void(double)>& report) override {
    constexpr std::size_t batchSize = 32; // Measured: 128 and 512 leave more to be done in order.
    std::vector<SparseVector<Scalar>> zeros;
    std::vector<SparseVector<Scalar>> batch;
    std::vector<std::size_t> kept;
    inOrder<SparseVector<Scalar>>(
        count, batchSize,
        [&](std::size_t k) {
          const Trial trial = trialAt(k);
          return normalForms_.local().of(trial.op, trial.lowerIndicesComeFirst);
        },
        [&](std::size_t k, SparseVector<Scalar> vector) {
          identities_.find(batch.emplace_back(std::move(vector)), normalForms_.local(), zeros);
          if (batch.size() < batchSize && k + 1 < count) {
            return;
          }
          rows_.insertAll(std::exchange(zeros, {}));
          const std::vector<bool> independent = rows_.insertAll(std::exchange(batch, {}));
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

private:
  Columns columns_;
  IdentityFinder identities_;
  std::conditional_t<std::is_same_v<Scalar, Residue>, ScreenedEchelon, Echelon<Number>> rows_;
  PerThread<NormalForm<Scalar>> normalForms_;
};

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

IndependentSet::IndependentSet(const Model& model, Arithmetic arithmetic) {
  if (arithmetic == Arithmetic::Exact) {
    elimination_ = std::make_unique<EliminationOver<Number>>(model);
  } else {
    elimination_ = std::make_unique<EliminationOver<Residue>>(model);
  }
}

IndependentSet::~IndependentSet() = default;

std::vector<std::size_t> IndependentSet::add(std::size_t count,
                                             const std::function<Trial(std::size_t)>& trialAt,
                                             const std::function<void(double)>& report) {
  return elimination_->add(count, trialAt, report);
}

std::vector<std::size_t> independentAmong(const Model& model, std::size_t count,
                                          const std::function<Trial(std::size_t)>& trialAt,
                                          Arithmetic arithmetic,
                                          const std::function<void(double)>& report) {
  return IndependentSet(model, arithmetic).add(count, trialAt, report);
}

} // namespace opbasis
