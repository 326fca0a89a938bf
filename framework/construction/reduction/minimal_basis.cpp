#include "reduction/minimal_basis.hpp"

#include "projection/flavour_structures.hpp"
#include "projection/orbits.hpp"
#include "reduction/columns.hpp"
#include "support/parallel.hpp"
#include "support/shared_progress.hpp"
#include "templates/parts.hpp"

#include <atomic>
#include <mutex>
#include <numeric>

namespace opbasis {
namespace {

/// A rough measure of the time that one operator of the part takes.
double workPerOperator(const PartOfList& part) {
  constexpr int longest = 4;
  return 1 << std::min(part.truncation.mostSpareStrengths(), longest);
}

double workOf(const PartOfList& part) {
  return workPerOperator(part) * static_cast<double>(part.positions.size());
}

/// Threads take the parts one by one, the largest first. When none is left they share those in
/// hand.
class PartwiseReduction {
public:
  PartwiseReduction(const Model& model, const std::vector<PartOfList>& parts,
                    const TrialAt& trialAt, Arithmetic arithmetic, const Onlookers& onlookers)
      : columns_(model), parts_(parts), trialAt_(trialAt), arithmetic_(arithmetic),
        onlookers_(onlookers), verdicts_(parts.size()) {
    for (std::size_t number = 0; number < parts.size(); ++number) {
      if (onlookers.journal != nullptr) {
        verdicts_[number] = onlookers.journal->recall(number, parts[number].positions.size());
      }
      work_ += workOf(parts[number]);
      done_ += workPerOperator(parts[number]) * static_cast<double>(verdicts_[number].size());
    }
  }

  std::vector<std::size_t> run() {
    std::vector<std::size_t> order(parts_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater(), [this](std::size_t k) { return workOf(parts_[k]); });
    std::atomic<std::size_t> next = 0;
    parallelFor(order.size(), [&](std::size_t /*task*/) { finish(order[next++]); });

    std::vector<std::size_t> kept;
    for (std::size_t number = 0; number < parts_.size(); ++number) {
      std::ranges::copy(keptIn(number), std::back_inserter(kept));
    }
    std::ranges::sort(kept);
    return kept;
  }

private:
  std::vector<std::size_t> keptIn(std::size_t number) const {
    std::vector<std::size_t> kept;
    for (std::size_t k = 0; k < verdicts_[number].size(); ++k) {
      if (verdicts_[number][k]) {
        kept.push_back(parts_[number].positions[k]);
      }
    }
    return kept;
  }

  /// Of the operators that an earlier run has judged, only the kept ones are gone through again.
  void finish(std::size_t number) {
    const PartOfList& part = parts_[number];
    std::vector<bool>& verdicts = verdicts_[number];
    const std::span rest = std::span(part.positions).subspan(verdicts.size());
    if (rest.empty()) {
      return;
    }
    const ColumnLevels levels =
        part.hasQuarksAndMore ? ColumnLevels::ByFieldsWithDerivatives : ColumnLevels::ByDerivatives;
    IndependentSet set(columns_.startedAnew(levels), arithmetic_, part.truncation);
    const std::vector<std::size_t> earlier = keptIn(number);
    if (set.add(earlier.size(), [&](std::size_t k) { return trialAt_(earlier[k]); }).size() !=
        earlier.size()) {
      throw std::runtime_error("the operators that an earlier run has kept are not independent; "
                               "--fresh starts again");
    }

    constexpr std::size_t verdictsAtOnce = 64;
    std::size_t untold = 0;
    set.judge(
        rest.size(), [&](std::size_t k) { return trialAt_(rest[k]); },
        [&](bool isIndependent) {
          verdicts.push_back(isIndependent);
          if (++untold == verdictsAtOnce || verdicts.size() == part.positions.size()) {
            tell(number, std::exchange(untold, 0));
          }
        });
  }

  void tell(std::size_t number, std::size_t newVerdicts) {
    const std::scoped_lock lock(mutex_);
    done_ += workPerOperator(parts_[number]) * static_cast<double>(newVerdicts);
    if (onlookers_.journal != nullptr) {
      onlookers_.journal->note(number, parts_[number].positions.size(), verdicts_[number]);
    }
    if (onlookers_.report) {
      onlookers_.report(done_ / work_);
    }
  }

  const Columns columns_;
  const std::vector<PartOfList>& parts_;
  const TrialAt& trialAt_;
  Arithmetic arithmetic_;
  const Onlookers& onlookers_;
  /// For each part, whether its first operators are independent.
  std::vector<std::vector<bool>> verdicts_;
  std::mutex mutex_;
  double work_ = 0;
  double done_ = 0;
};

} // namespace

std::vector<Candidate> overcompleteBasis(const Model& model, const Problem& problem,
                                         const std::vector<Template>& templates,
                                         const std::function<void(double)>& report) {
  SharedProgress progress(templates.size(), report);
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
    progress.finishOne();
  });
  std::vector<Candidate> candidates;
  for (std::size_t k = 0; k < found.size(); ++k) {
    for (Term& term : found[k]) {
      candidates.push_back({std::move(term), k});
    }
  }
  return candidates;
}

std::vector<PartOfList> undivided(std::size_t count) {
  PartOfList whole;
  whole.positions.resize(count);
  std::iota(whole.positions.begin(), whole.positions.end(), 0);
  return {std::move(whole)};
}

std::vector<PartOfList> partsOf(const Alphabet& alphabet, const std::vector<Template>& templates,
                                const std::vector<Candidate>& candidates) {
  std::vector<std::size_t> firstCandidates(templates.size() + 1);
  for (std::size_t k = 0; k <= templates.size(); ++k) {
    firstCandidates[k] =
        std::ranges::lower_bound(candidates, k, {}, &Candidate::source) - candidates.begin();
  }
  std::set<FieldContent> possible;
  for (const Template& t : templates) {
    possible.insert(contentOf(alphabet, t.pattern));
  }

  std::vector<PartOfList> parts;
  for (const PartOfTemplates& own : templatesByPart(alphabet, templates)) {
    const auto hasQuarksAndMore = [](const FieldContent& content) {
      return content.bilinears > 0 && content.fields() > 2;
    };
    PartOfList& part =
        parts.emplace_back(PartOfList{{},
                                      Truncation(own.contents, possible),
                                      std::ranges::all_of(own.contents, hasQuarksAndMore)});
    for (const std::size_t source : own.templates) {
      for (std::size_t k = firstCandidates[source]; k < firstCandidates[source + 1]; ++k) {
        part.positions.push_back(k);
      }
    }
  }
  return parts;
}

std::vector<std::size_t> independentAmong(const Model& model, const std::vector<PartOfList>& parts,
                                          const TrialAt& trialAt, Arithmetic arithmetic,
                                          const Onlookers& onlookers) {
  return PartwiseReduction(model, parts, trialAt, arithmetic, onlookers).run();
}

} // namespace opbasis
