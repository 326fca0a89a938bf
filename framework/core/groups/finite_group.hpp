#pragma once

#include "model/group.hpp"
#include "model/motion.hpp"

namespace opbasis {

/// A group with every element numbered, the identity first. The generators' targets are ignored.
/// If they have lifts, it is a double cover, and two elements share each Action.
class FiniteGroup {
public:
  static constexpr int mostElements = 25'000;

  FiniteGroup(const Alphabet& alphabet, std::vector<Generator> generators);

  int order() const { return static_cast<int>(elements_.size()); }
  const std::vector<Generator>& generators() const { return generators_; }
  int generatorElement(std::size_t k) const { return timesGenerator_[k][0]; }

  const Action& action(int element) const { return elements_[element]; }
  const Motion& motion(int element) const { return motions_[element]; }
  /// The identity, unless this is a double cover.
  const SpinLift& lift(int element) const { return lifts_[element]; }
  bool isDouble() const { return !generators_.empty() && generators_[0].lift; }
  bool contains(Action action, const SpinLift& lift = {}) const;
  /// A shortest product of generators, its rightmost factor acting first.
  std::string name(int element) const;

  Generator asGenerator(int element) const;

  /// `b` acts first.
  int multiply(int a, int b) const;
  int inverse(int element) const { return inverses_[element]; }

  const std::vector<std::vector<int>>& classes() const { return classes_; }
  int classOf(int element) const { return classOf_[element]; }

private:
  void findClasses();

  std::vector<Generator> generators_;
  std::vector<Action> elements_;
  std::vector<SpinLift> lifts_;
  std::vector<Motion> motions_;
  /// The generators of each element, in the order in which they act.
  std::vector<std::vector<int>> words_;
  std::vector<std::vector<int>> timesGenerator_;
  std::vector<int> inverses_;
  std::vector<std::vector<int>> classes_;
  std::vector<int> classOf_;
};

} // namespace opbasis
