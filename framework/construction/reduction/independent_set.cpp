#include "reduction/independent_set.hpp"

#include "numbers/any_order.hpp"
#include "numbers/echelon.hpp"
#include "reduction/identity_finder.hpp"
#include "reduction/shared_forms.hpp"
#include "support/shared_progress.hpp"

namespace opbasis {

class IndependentSet::Elimination {
public:
  virtual ~Elimination() = default;
  virtual void judge(std::size_t count, const TrialAt& trialAt, const Verdict& verdict) = 0;
  virtual std::vector<bool> addInAnyOrder(std::size_t count, const TrialAt& trialAt,
                                          const std::function<void(double)>& report) = 0;
};

namespace {

template <class Forms>
class EliminationOver : public IndependentSet::Elimination {
public:
  using Scalar = typename Forms::Scalar;

  EliminationOver(std::unique_ptr<Columns> columns, Truncation truncation)
      : columns_(std::move(columns)), forms_(*columns_, std::move(truncation)),
        identities_(*columns_) {}

  void judge(std::size_t count, const TrialAt& trialAt, const Verdict& verdict) override {
    insertInBatches(
        rows_, count, [&](std::size_t k) { return vectorOf(trialAt(k)); }, verdict,
        [this](const Vectors& batch) { insertIdentitiesOf(batch); });
  }

  /// Exact rows take them in order.
  std::vector<bool> addInAnyOrder(std::size_t count, const TrialAt& trialAt,
                                  const std::function<void(double)>& report) override {
    if constexpr (std::is_same_v<Scalar, Residue>) {
      Vectors vectors(count);
      parallelForNested(count, [&](std::size_t k) {
        vectors[k] = vectorOf(trialAt(k));
        vectors[k].shrink_to_fit();
      });
      insertIdentitiesOf(vectors);
      return insertInAnyOrder(rows_, std::move(vectors), report);
    } else {
      std::vector<bool> verdicts;
      SharedProgress progress(count, report);
      judge(count, trialAt, [&](bool isIndependent) {
        verdicts.push_back(isIndependent);
        progress.finishOne();
      });
      return verdicts;
    }
  }

private:
  using Vectors = std::vector<SparseVector<Scalar>>;

  SparseVector<Scalar> vectorOf(const Trial& trial) {
    return forms_.of(trial.op, trial.lowerIndicesComeFirst);
  }

  void insertIdentitiesOf(const Vectors& vectors) {
    Vectors zeros;
    for (const SparseVector<Scalar>& vector : vectors) {
      identities_.find(vector, forms_.general(), zeros);
    }
    rows_.insertAll(std::move(zeros));
  }

  std::unique_ptr<Columns> columns_;
  Forms forms_;
  IdentityFinder identities_;
  std::conditional_t<std::is_same_v<Scalar, Residue>, ScreenedEchelon, Echelon<Number>> rows_;
};

} // namespace

IndependentSet::IndependentSet(const Model& model, Arithmetic arithmetic)
    : IndependentSet(std::make_unique<Columns>(model), arithmetic, {}) {}

IndependentSet::IndependentSet(std::unique_ptr<Columns> columns, Arithmetic arithmetic,
                               Truncation truncation) {
  if (arithmetic == Arithmetic::Exact) {
    elimination_ =
        std::make_unique<EliminationOver<ExactForms>>(std::move(columns), std::move(truncation));
  } else {
    elimination_ =
        std::make_unique<EliminationOver<ModularForms>>(std::move(columns), std::move(truncation));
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
  SharedProgress progress(count, report);
  judge(count, trialAt, [&](bool isIndependent) {
    if (isIndependent) {
      kept.push_back(judged);
    }
    ++judged;
    progress.finishOne();
  });
  return kept;
}

std::vector<bool> IndependentSet::addInAnyOrder(std::size_t count, const TrialAt& trialAt,
                                                const std::function<void(double)>& report) {
  return elimination_->addInAnyOrder(count, trialAt, report);
}

} // namespace opbasis
