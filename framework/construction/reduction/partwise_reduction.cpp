#include "reduction/partwise_reduction.hpp"

#include "reduction/components.hpp"
#include "reduction/hearing.hpp"
#include "reduction/work_estimate.hpp"

#include <atomic>
#include <numeric>

namespace opbasis {
namespace {

/// Calls `work(k)` for all k side by side, and starts them in their order.
void inTurn(std::size_t count, const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  parallelForNested(count, [&](std::size_t /*task*/) { work(next++); });
}

/// Makes each vector when its turn comes, and holds only the rows.
class TrialJudge : public Judge {
public:
  TrialJudge(std::unique_ptr<Columns> columns, Arithmetic arithmetic, const PartOfList& part,
             const TrialAt& trialAt)
      : set_(std::move(columns), arithmetic, part.truncation), positions_(part.positions),
        trialAt_(trialAt) {}

  void takeInOrder(Places places, const Verdict& verdict) override {
    set_.judge(places.size(), trialsAt(places), verdict);
  }
  std::vector<bool> takeInAnyOrder(Places places, const Report& report) override {
    return set_.addInAnyOrder(places.size(), trialsAt(places), report);
  }

private:
  TrialAt trialsAt(Places places) const {
    return [this, places](std::size_t k) { return trialAt_(positions_[places[k]]); };
  }

  IndependentSet set_;
  const std::vector<std::size_t>& positions_;
  const TrialAt& trialAt_;
};

class PartwiseReduction {
public:
  PartwiseReduction(const Model& model, const TrialAt& trialAt, Arithmetic arithmetic)
      : columns_(model), trialAt_(trialAt), arithmetic_(arithmetic) {}

  std::vector<std::size_t> keptIn(const std::vector<PartOfList>& parts,
                                  const Onlookers& onlookers) const {
    double work = 0;
    for (const PartOfList& part : parts) {
      work += workOf(part);
    }
    Minutes minutes(onlookers.journal, onlookers.report, work);
    std::vector<Hearing> hearings;
    hearings.reserve(parts.size());
    for (const PartOfList& part : parts) {
      hearings.emplace_back(minutes, part.positions, part.unordered, workOf(part));
    }

    std::vector<std::size_t> order(parts.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater(), [&](std::size_t k) { return workOf(parts[k]); });
    inTurn(order.size(), [&](std::size_t k) { finish(parts[order[k]], hearings[order[k]]); });

    std::vector<std::size_t> kept;
    for (const Hearing& hearing : hearings) {
      std::ranges::copy(hearing.kept(), std::back_inserter(kept));
    }
    std::ranges::sort(kept);
    return kept;
  }

private:
  void finish(const PartOfList& part, Hearing& hearing) const {
    if (hearing.isOver()) {
      return;
    }
    if (arithmetic_ == Arithmetic::Modular && part.truncation.keepsOneContent()) {
      finishByComponents(part, hearing);
      return;
    }
    TrialJudge judge(columns_.startedAnew(part.levels), arithmetic_, part, trialAt_);
    if (!hearing.hasBegun() && !part.unorderedByContent.empty()) {
      hearing.shortlist(keptIn(part.unorderedByContent, {}), part.exceptions);
    }
    hearing.finish(judge);
  }

  void finishByComponents(const PartOfList& part, Hearing& whole) const {
    const double forVectors = workOfVectors(part);
    std::vector<Component> components = componentsOf(
        columns_.startedAnew(part.levels), part.truncation, part.positions.size(),
        [&](std::size_t place) { return trialAt_(part.positions[place]); },
        [&](double fraction) { whole.noteWork(fraction * forVectors); });

    double weights = 0;
    for (const Component& component : components) {
      weights += weightOfComponent(component.places.size());
    }
    const double workPerWeight = whole.handOverWork() / weights;

    std::vector<char> isKept(part.positions.size());
    inTurn(components.size(), [&](std::size_t number) {
      const std::vector<std::size_t> places = components[number].places;
      std::vector<std::size_t> positions;
      positions.reserve(places.size());
      for (const std::size_t place : places) {
        positions.push_back(part.positions[place]);
      }
      const std::size_t unordered =
          std::ranges::lower_bound(places, part.unordered) - places.begin();
      Hearing own(whole.minutes(), positions, unordered,
                  workPerWeight * weightOfComponent(places.size()));
      if (Component component = std::move(components[number]); !own.isOver()) {
        own.finish(*judgeOf(std::move(component), unordered));
      }
      for (std::size_t k = 0; k < places.size(); ++k) {
        isKept[places[k]] = own.verdicts()[k] ? 1 : 0;
      }
    });
    whole.conclude({isKept.begin(), isKept.end()});
  }

  const Columns columns_;
  const TrialAt& trialAt_;
  Arithmetic arithmetic_;
};

} // namespace

std::vector<std::size_t> independentAmong(const Model& model, const std::vector<PartOfList>& parts,
                                          const TrialAt& trialAt, Arithmetic arithmetic,
                                          const Onlookers& onlookers) {
  std::vector<std::size_t> kept;
  apartFromOtherWork(
      [&] { kept = PartwiseReduction(model, trialAt, arithmetic).keptIn(parts, onlookers); });
  return kept;
}

} // namespace opbasis
