#pragma once

#include <cstddef>
#include <vector>

namespace opbasis {

/// Keeps the verdicts of a long reduction, so that another run can go on from them. A verdict says
/// whether an operator is independent. One thread calls it at a time.
class Journal {
public:
  virtual ~Journal() = default;

  /// Those of an earlier run on the first operators of a part. That is named by the position of its
  /// very first one, and by how many it has.
  virtual std::vector<bool> recall(std::size_t part, std::size_t size) = 0;
  /// All that this part has so far. They start with those of any earlier call.
  virtual void note(std::size_t part, std::size_t size, const std::vector<bool>& verdicts) = 0;
};

} // namespace opbasis
