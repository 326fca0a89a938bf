#include "reduction/components.hpp"

#include "numbers/any_order.hpp"
#include "numbers/connected_columns.hpp"
#include "reduction/identity_finder.hpp"
#include "reduction/shared_forms.hpp"
#include "support/shared_progress.hpp"

namespace opbasis {
namespace {

/// Those of the operators, and behind them the identities.
ScreenedEchelon::Vectors allVectors(Columns& columns, const Truncation& truncation,
                                    std::size_t count, const TrialAt& trialAt,
                                    const Judge::Report& report) {
  ModularForms forms(columns, truncation);
  IdentityFinder finder(columns);
  ScreenedEchelon::Vectors vectors(count);
  ScreenedEchelon::Vectors identities;
  SharedProgress progress(count, report);
  constexpr std::size_t batchSize = 64;
  inOrder<SparseVector<Residue>>(
      count, batchSize,
      [&](std::size_t k) {
        const Trial trial = trialAt(k);
        SparseVector<Residue> vector = forms.of(trial.op, trial.lowerIndicesComeFirst);
        vector.shrink_to_fit();
        return vector;
      },
      [&](std::size_t k, SparseVector<Residue> vector) {
        finder.find(vector, forms.general(), identities);
        vectors[k] = std::move(vector);
        progress.finishOne();
      });
  std::ranges::move(identities, std::back_inserter(vectors));
  return vectors;
}

class ComponentJudge : public Judge {
public:
  ComponentJudge(Component component, std::size_t unordered)
      : vectors_(std::move(component.vectors)) {
    renumberColumns(unordered, component.identities);
    rows_.insertAll(std::move(component.identities));
  }

  void takeInOrder(Places places, const Verdict& verdict) override {
    insertInBatches(
        rows_, places.size(), [&](std::size_t k) { return std::move(vectors_[places[k]]); },
        verdict);
  }

  std::vector<bool> takeInAnyOrder(Places places, const Report& report) override {
    ScreenedEchelon::Vectors vectors;
    for (const std::size_t place : places) {
      vectors.push_back(std::move(vectors_[place]));
    }
    return insertInAnyOrder(rows_, std::move(vectors), report);
  }

private:
  /// The vectors that come in order get the lowest columns, the first of them the very lowest. Most
  /// of them then need few rows to be reduced.
  void renumberColumns(std::size_t unordered, ScreenedEchelon::Vectors& identities) {
    const std::array groups{std::span(vectors_).subspan(unordered),
                            std::span(vectors_).first(unordered), std::span(identities)};
    Renumbering renumbering;
    for (const std::span<SparseVector<Residue>> group : groups) {
      for (const SparseVector<Residue>& vector : group) {
        renumbering.see(vector);
      }
    }
    for (const std::span<SparseVector<Residue>> group : groups) {
      for (SparseVector<Residue>& vector : group) {
        renumbering.apply(vector);
      }
    }
  }

  ScreenedEchelon::Vectors vectors_;
  ScreenedEchelon rows_;
};

} // namespace

std::vector<Component> componentsOf(std::unique_ptr<Columns> columns, const Truncation& truncation,
                                    std::size_t count, const TrialAt& trialAt,
                                    const Judge::Report& report) {
  ScreenedEchelon::Vectors vectors = allVectors(*columns, truncation, count, trialAt, report);
  columns.reset();

  std::vector<Component> components;
  for (const std::vector<std::size_t>& connected : connectedVectors(vectors)) {
    Component component;
    for (const std::size_t k : connected) {
      if (k < count) {
        component.places.push_back(k);
      }
      (k < count ? component.vectors : component.identities).push_back(std::move(vectors[k]));
    }
    if (!component.places.empty()) {
      components.push_back(std::move(component));
    }
  }
  std::ranges::stable_sort(components, std::greater(),
                           [](const Component& component) { return component.places.size(); });
  return components;
}

std::unique_ptr<Judge> judgeOf(Component component, std::size_t unordered) {
  return std::make_unique<ComponentJudge>(std::move(component), unordered);
}

} // namespace opbasis
