#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>

namespace opbasis::host {

/// Estimates when a piece of work will end, from its pace so far. Times are in seconds.
class TimeLeft {
public:
  /// Another `work` starts the estimate anew.
  void note(const std::string& work, double fraction, double now) {
    if (work != work_ || fraction < last_.fraction || first_.fraction == 0) {
      work_ = work;
      first_ = {fraction, now}; // It need not start from 0, if it goes on from an earlier run.
    }
    last_ = {fraction, now};
  }

  /// As in "about 3 min left". Nothing while it is too early to tell.
  std::optional<std::string> text() const {
    const double done = last_.fraction - first_.fraction;
    const double taken = last_.time - first_.time;
    if (done < 0.005 || taken < 2 || last_.fraction >= 1) {
      return std::nullopt;
    }
    const double left = taken * (1 - last_.fraction) / done;
    const auto [length, unit] = left < 100    ? std::pair{1, " s"}
                                : left < 6000 ? std::pair{60, " min"}
                                              : std::pair{3600, " h"};
    return "about " + std::to_string(std::max(1L, std::lround(left / length))) + unit + " left";
  }

private:
  struct Point {
    double fraction = 0;
    double time = 0;
  };

  std::string work_;
  Point first_;
  Point last_;
};

} // namespace opbasis::host
