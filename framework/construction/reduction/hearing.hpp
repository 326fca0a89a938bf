// How the operators of one part or component get their verdicts, so that the work can be followed,
// and taken up again after a kill.
#pragma once

#include "reduction/journal.hpp"
#include "reduction/judge.hpp"

#include <mutex>
#include <optional>

namespace opbasis {

/// What all hearings of a reduction have done. Safe to share by threads.
class Minutes {
public:
  /// `report` is told the fraction of `work` that is done. Both it and the journal may be missing.
  Minutes(Journal* journal, Judge::Report report, double work)
      : journal_(journal), report_(std::move(report)), work_(work) {}

  /// The operators are named by their positions in the whole list.
  std::vector<bool> recall(std::span<const std::size_t> positions);
  void note(std::span<const std::size_t> positions, const std::vector<bool>& verdicts);
  /// That of an earlier run is counted without a report.
  void addWork(double work, bool isNew);

private:
  std::mutex mutex_;
  Journal* journal_;
  Judge::Report report_;
  double work_;
  double done_ = 0;
};

class Hearing {
public:
  /// It starts with the verdicts of an earlier run, and refers to `positions`. The first
  /// `unordered` of those may be taken in any order. `work` is its share in that of the minutes.
  Hearing(Minutes& minutes, std::span<const std::size_t> positions, std::size_t unordered,
          double work);

  bool hasBegun() const { return !verdicts_.empty(); }
  bool isOver() const { return verdicts_.size() == positions_.size(); }
  const std::vector<bool>& verdicts() const { return verdicts_; }
  /// The positions of the independent ones.
  std::vector<std::size_t> kept() const;

  /// Of the unordered ones, only these will be tried: first the likely ones, and then the others
  /// one by one. Both lists have ascending positions.
  void shortlist(std::vector<std::size_t> likely, std::vector<std::size_t> others);
  /// The judge must not have been given anything yet.
  void finish(Judge& judge);

  /// For a hearing that is left to those of its components. It says how much of its work is done,
  /// gives them the rest, and takes their verdicts.
  Minutes& minutes() { return minutes_; }
  void noteWork(double done);
  double handOverWork();
  void conclude(std::vector<bool> verdicts);

private:
  struct Shortlist {
    std::vector<std::size_t> likely;
    std::vector<std::size_t> others;
  };

  double workUpTo(double place) const;
  void takeEarlierAgain(Judge& judge) const;
  void takeUnordered(Judge& judge);
  void takeOrdered(Judge& judge);
  void tell();

  Minutes& minutes_;
  std::span<const std::size_t> positions_;
  std::size_t unordered_;
  double work_;
  double workDone_ = 0;
  std::optional<Shortlist> shortlist_;
  /// Whether its first operators are independent.
  std::vector<bool> verdicts_;
};

} // namespace opbasis
