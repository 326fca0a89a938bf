// Most symmetries are signs. The elements that send every letter to a multiple of itself form a
// normal subgroup N, and a term has the phases asked for under N exactly if its letters' charges
// add up to the target's. What remains is one element from each coset of N: 48 of 12,288 for
// staggered quarks.
#pragma once

#include "model/group_choice.hpp"
#include "model/spin.hpp"
#include "support/memo.hpp"

#include <string>

namespace opbasis {

struct Generator {
  std::string name;
  Action action;
  /// Whether it is a product of several transformations, as C*P[0] is.
  bool isProduct = false;
  /// Set if it is an element of a double cover.
  std::optional<SpinLift> lift = {};
};

struct ChosenGroup;

struct ConjugacyClass {
  Action element;
  std::int64_t size = 0;
};

/// The positions, among the cosets of N, of those that make up a subgroup.
using Subgroup = std::vector<std::size_t>;

/// An exponent of i under each generator of N, three bits to a generator.
class Charge {
public:
  static constexpr int mostGenerators = 21;

  Charge() = default;
  void append(Phase phase) { bits_ = bits_ << 3U | static_cast<unsigned>(phase.exponent()); }
  std::uint64_t bits() const { return bits_; }

  friend Charge operator+(Charge a, Charge b) { return Charge(a.bits_ + b.bits_); }
  friend Charge operator-(Charge a, Charge b) { return a + b + b + b; }
  friend bool operator==(Charge, Charge) = default;

private:
  explicit Charge(std::uint64_t bits) : bits_(bits & 0333333333333333333333ULL) {}
  std::uint64_t bits_ = 0;
};

class Group {
public:
  static constexpr std::int64_t defaultOrderLimit = 1 << 20;

  Group() = default;
  /// Throws if the order passes the limit, or if the targets contradict the group's relations.
  Group(const Alphabet& alphabet, std::vector<Generator> generators,
        std::int64_t orderLimit = defaultOrderLimit);

  /// Each element that is kept is a table of all letters. Throws if this many are too much.
  static void checkTableSize(std::int64_t elements, const Alphabet& alphabet,
                             std::int64_t orderLimit);

  const std::vector<Generator>& generators() const { return generators_; }
  std::int64_t order() const { return std::ssize(cosets_) * std::ssize(diagonal_); }
  /// One element of each coset of N, the identity first.
  const std::vector<Action>& cosets() const { return cosets_; }
  /// All of N.
  const std::vector<Action>& diagonal() const { return diagonal_; }

  Charge charge(int letter) const { return charges_[letter]; }
  Charge targetCharge() const { return targetCharge_; }
  bool hasTargetCharge(const Alphabet& alphabet, const Term& term) const;

  /// The subgroups whose irreps have been asked for. A character table is made once for a model and
  /// all its copies.
  const Memo<GroupChoice, ChosenGroup>& chosenGroups() const { return chosenGroups_; }
  /// Likewise the conjugacy classes.
  const Memo<Subgroup, std::vector<ConjugacyClass>>& knownClasses() const { return knownClasses_; }

private:
  bool close(const Alphabet& alphabet, std::int64_t orderLimit);

  std::vector<Generator> generators_;
  std::vector<Action> cosets_;
  std::vector<Action> diagonal_;
  std::vector<Charge> charges_;
  Charge targetCharge_;
  Memo<GroupChoice, ChosenGroup> chosenGroups_;
  Memo<Subgroup, std::vector<ConjugacyClass>> knownClasses_;
};

} // namespace opbasis
