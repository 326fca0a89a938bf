#include "reduction/hearing.hpp"

#include "reduction/work_estimate.hpp"

#include <numeric>

namespace opbasis {

std::vector<bool> Minutes::recall(std::span<const std::size_t> positions) {
  const std::scoped_lock lock(mutex_);
  return journal_ != nullptr && !positions.empty()
             ? journal_->recall(positions.front(), positions.size())
             : std::vector<bool>();
}

void Minutes::note(std::span<const std::size_t> positions, const std::vector<bool>& verdicts) {
  if (journal_ != nullptr) {
    const std::scoped_lock lock(mutex_);
    journal_->note(positions.front(), positions.size(), verdicts);
  }
}

void Minutes::addWork(double work, bool isNew) {
  const std::scoped_lock lock(mutex_);
  done_ += work;
  if (isNew && report_) {
    report_(std::min(done_ / work_, 1.));
  }
}

Hearing::Hearing(Minutes& minutes, std::span<const std::size_t> positions, std::size_t unordered,
                 double work)
    : minutes_(minutes), positions_(positions), unordered_(unordered), work_(work),
      verdicts_(minutes.recall(positions)) {
  if (hasBegun()) {
    workDone_ = workUpTo(static_cast<double>(verdicts_.size()));
    minutes_.addWork(workDone_, false);
  }
}

std::vector<std::size_t> Hearing::kept() const {
  std::vector<std::size_t> kept;
  for (std::size_t place = 0; place < verdicts_.size(); ++place) {
    if (verdicts_[place]) {
      kept.push_back(positions_[place]);
    }
  }
  return kept;
}

void Hearing::shortlist(std::vector<std::size_t> likely, std::vector<std::size_t> others) {
  shortlist_ = {std::move(likely), std::move(others)};
}

void Hearing::finish(Judge& judge) {
  if (hasBegun()) {
    takeEarlierAgain(judge);
  } else if (unordered_ > 0) {
    takeUnordered(judge);
  }
  takeOrdered(judge);
}

/// Of the operators that an earlier run has judged, only the kept ones are needed.
void Hearing::takeEarlierAgain(Judge& judge) const {
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < verdicts_.size(); ++place) {
    if (verdicts_[place]) {
      places.push_back(place);
    }
  }
  if (judge.takeInAnyOrder(places, {}) != std::vector(places.size(), true)) {
    throw std::runtime_error("the operators that an earlier run has kept are not independent; "
                             "--fresh starts again");
  }
}

void Hearing::takeUnordered(Judge& judge) {
  std::vector<std::size_t> likely;
  std::vector<std::size_t> others;
  for (std::size_t place = 0; place < unordered_; ++place) {
    if (!shortlist_ || std::ranges::binary_search(shortlist_->likely, positions_[place])) {
      likely.push_back(place);
    } else if (std::ranges::binary_search(shortlist_->others, positions_[place])) {
      others.push_back(place);
    }
  }

  verdicts_.resize(unordered_);
  const std::vector<bool> areChosen = judge.takeInAnyOrder(likely, [this](double fraction) {
    noteWork(workUpTo(fraction * static_cast<double>(unordered_)));
  });
  for (std::size_t k = 0; k < likely.size(); ++k) {
    verdicts_[likely[k]] = areChosen[k];
  }
  auto next = others.begin();
  judge.takeInOrder(others, [&](bool isIndependent) { verdicts_[*next++] = isIndependent; });
  tell();
}

void Hearing::takeOrdered(Judge& judge) {
  std::vector<std::size_t> places(positions_.size() - verdicts_.size());
  std::iota(places.begin(), places.end(), verdicts_.size());
  constexpr std::size_t verdictsAtOnce = 64;
  judge.takeInOrder(places, [this](bool isIndependent) {
    verdicts_.push_back(isIndependent);
    if (verdicts_.size() % verdictsAtOnce == 0 || isOver()) {
      tell();
    }
  });
}

void Hearing::tell() {
  minutes_.note(positions_, verdicts_);
  noteWork(workUpTo(static_cast<double>(verdicts_.size())));
}

double Hearing::workUpTo(double place) const {
  const auto weightUpTo = [unordered = static_cast<double>(unordered_)](double end) {
    return weightOfUnordered * std::min(end, unordered) + std::max(end - unordered, 0.);
  };
  return work_ * weightUpTo(place) / weightUpTo(static_cast<double>(positions_.size()));
}

void Hearing::noteWork(double done) {
  minutes_.addWork(done - std::exchange(workDone_, done), true);
}

double Hearing::handOverWork() {
  return work_ - std::exchange(workDone_, work_);
}

void Hearing::conclude(std::vector<bool> verdicts) {
  verdicts_ = std::move(verdicts);
  minutes_.note(positions_, verdicts_);
}

} // namespace opbasis
