#pragma once

#include "numbers/in_batches.hpp"

namespace opbasis {

/// Says of the operators of a list which are independent of those that it was given before. They
/// are named by their places in the list, and each is given at most once.
class Judge {
public:
  using Places = std::span<const std::size_t>;
  using Report = std::function<void(double)>;

  virtual ~Judge() = default;

  virtual void takeInOrder(Places places, const Verdict& verdict) = 0;
  /// It is quicker, since it chooses by itself which of them are to span the others. Returns the
  /// verdicts. `report` may be told the fraction of the work that is done.
  virtual std::vector<bool> takeInAnyOrder(Places places, const Report& report) = 0;
};

} // namespace opbasis
