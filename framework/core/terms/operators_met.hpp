#pragma once

#include "terms/operator.hpp"

namespace opbasis {

/// A set of operators, each standing for all its multiples. So it holds zero from the start.
class OperatorsMet {
public:
  bool contains(const Operator& op) const {
    if (op.isZero()) {
      return true;
    }
    const auto alike = operators_.find({op.begin()->first, op.size()});
    const auto isMultiple = [&](const Operator& other) { return op.ratioTo(other).has_value(); };
    return alike != operators_.end() && std::ranges::any_of(alike->second, isMultiple);
  }

  /// Returns whether it was new.
  bool insert(const Operator& op) {
    if (contains(op)) {
      return false;
    }
    operators_[{op.begin()->first, op.size()}].push_back(op);
    return true;
  }

private:
  /// By their first term and their number of terms.
  std::map<std::pair<Term, std::size_t>, std::vector<Operator>> operators_;
};

} // namespace opbasis
