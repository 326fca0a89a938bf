// Sums of products of the operators N(I₃, r; p) of hadron_problem.hpp.
#pragma once

#include "hadrons/hadron_problem.hpp"

namespace opbasis {

struct HadronFactor {
  Momentum momentum{};
  int twiceI3 = 0;
  /// From 0.
  int row = 0;

  friend bool operator==(const HadronFactor&, const HadronFactor&) = default;
};

/// One factor for each hadron of the problem, in its order.
using HadronTerm = std::vector<HadronFactor>;

/// Larger momenta come first, then larger I₃, then lower rows.
bool comesBefore(const HadronFactor& a, const HadronFactor& b);

class HadronOperator {
public:
  /// The term as it is.
  void add(HadronTerm term, const Number& coefficient);
  void add(const HadronOperator& other, const Number& factor);
  /// With the factors of identical particles put in order first, by their statistics.
  void addInOrder(const HadronProblem& problem, HadronTerm term, Number coefficient);
  HadronOperator times(const Number& factor) const;

  bool empty() const { return terms_.empty(); }
  auto begin() const { return terms_.begin(); }
  auto end() const { return terms_.end(); }
  Number coefficient(const HadronTerm& term) const;

private:
  struct TermOrder {
    bool operator()(const HadronTerm& a, const HadronTerm& b) const;
  };

  std::map<HadronTerm, Number, TermOrder> terms_;
};

/// Σ a* b over the terms. One that holds a factor n times counts n! times, as a state would.
Number scalarProduct(const HadronProblem& problem, const HadronOperator& a,
                     const HadronOperator& b);

} // namespace opbasis
