#include "reduction/independent_set.hpp"

#include "numbers/echelon.hpp"
#include "numbers/screened_echelon.hpp"
#include "reduction/gluons/gluon_normal_form.hpp"
#include "reduction/identity_finder.hpp"
#include "support/parallel.hpp"

namespace opbasis {

class IndependentSet::Elimination {
public:
  virtual ~Elimination() = default;
  virtual void judge(std::size_t count, const TrialAt& trialAt, const Verdict& verdict) = 0;
};

namespace {

constexpr std::size_t batchSize =
    48; // Measured: larger ones reduce more dependent vectors in vain.

/// Threads write out operators side by side, and batches of them are eliminated in order.
template <class Scalar>
class EliminationOver : public IndependentSet::Elimination {
public:
  EliminationOver(std::unique_ptr<Columns> columns, Truncation truncation)
      : columns_(std::move(columns)), truncation_(std::move(truncation)), identities_(*columns_),
        normalForms_(*columns_, truncation_) {}

  void judge(std::size_t count, const TrialAt& trialAt,
             const IndependentSet::Verdict& verdict) override {
    using Batch = std::vector<SparseVector<Scalar>>;
    const auto prepare = [&](std::size_t number) {
      Batch batch;
      for (std::size_t k = number * batchSize; k < std::min((number + 1) * batchSize, count); ++k) {
        batch.push_back(vectorOf(trialAt(k)));
      }
      rows_.simplify(batch);
      return batch;
    };
    const auto insert = [&](std::size_t /*number*/, Batch batch) {
      Batch zeros;
      for (const SparseVector<Scalar>& vector : batch) {
        identities_.find(vector, normalForms_.local(), zeros);
      }
      rows_.insertAll(std::move(zeros));
      for (const bool isIndependent : rows_.insertAll(std::move(batch))) {
        verdict(isIndependent);
      }
    };
    inOrder<Batch>((count + batchSize - 1) / batchSize, 1, prepare, insert);
  }

protected:
  virtual SparseVector<Scalar> vectorOf(const Trial& trial) {
    return normalForms_.local().of(trial.op, trial.lowerIndicesComeFirst);
  }
  Columns& columns() { return *columns_; }
  PerThread<NormalForm<Scalar>>& normalForms() { return normalForms_; }
  const Truncation& truncation() const { return truncation_; }

private:
  std::unique_ptr<Columns> columns_;
  const Truncation truncation_;
  IdentityFinder identities_;
  std::conditional_t<std::is_same_v<Scalar, Residue>, ScreenedEchelon, Echelon<Number>> rows_;
  PerThread<NormalForm<Scalar>> normalForms_;
};

class GluonElimination : public EliminationOver<Residue> {
public:
  using EliminationOver::EliminationOver;

private:
  SparseVector<Residue> vectorOf(const Trial& trial) override {
    return gluonForms_.local().of(trial.op, trial.lowerIndicesComeFirst);
  }

  GluonTables tables_;
  PerThread<GluonNormalForm> gluonForms_{columns(), normalForms(), tables_, truncation()};
};

} // namespace

IndependentSet::IndependentSet(const Model& model, Arithmetic arithmetic)
    : IndependentSet(std::make_unique<Columns>(model), arithmetic, {}) {}

IndependentSet::IndependentSet(std::unique_ptr<Columns> columns, Arithmetic arithmetic,
                               Truncation truncation) {
  if (arithmetic == Arithmetic::Exact) {
    elimination_ =
        std::make_unique<EliminationOver<Number>>(std::move(columns), std::move(truncation));
  } else if (truncation.keepsAllGluonsAlone() && !columns->model().alphabet.hasPhoton()) {
    elimination_ = std::make_unique<GluonElimination>(std::move(columns), std::move(truncation));
  } else {
    elimination_ =
        std::make_unique<EliminationOver<Residue>>(std::move(columns), std::move(truncation));
  }
}

IndependentSet::~IndependentSet() = default;

void IndependentSet::judge(std::size_t count, const TrialAt& trialAt, const Verdict& verdict) {
  elimination_->judge(count, trialAt, verdict);
}

std::vector<std::size_t> IndependentSet::add(std::size_t count, const TrialAt& trialAt,
                                             const std::function<void(double)>& report) {
  std::vector<std::size_t> kept;
  std::size_t judged = 0;
  judge(count, trialAt, [&](bool isIndependent) {
    if (isIndependent) {
      kept.push_back(judged);
    }
    if (++judged % batchSize == 0 && report) {
      report(static_cast<double>(judged) / static_cast<double>(count));
    }
  });
  return kept;
}

} // namespace opbasis
