#pragma once

#include "terms/term.hpp"

#include <map>

namespace opbasis {

/// A linear combination of canonical terms.
class Operator {
public:
  Operator() = default;
  explicit Operator(Term term) { add(std::move(term), 1); }

  void add(Term term, const Number& coefficient);
  void add(const Operator& other, const Number& factor);

  bool isZero() const { return terms_.empty(); }
  std::size_t size() const { return terms_.size(); }
  auto begin() const { return terms_.begin(); }
  auto end() const { return terms_.end(); }
  Number coefficient(const Term& term) const;

  Operator times(const Number& factor) const;
  /// c, if this operator is c times `other` and neither is zero.
  std::optional<Number> ratioTo(const Operator& other) const;

  friend bool operator==(const Operator&, const Operator&) = default;

private:
  std::map<Term, Number> terms_;
};

/// The product of two operators at one point.
Operator multiply(const Alphabet& alphabet, const Operator& a, const Operator& b);

/// Puts `blocks` to the right of the Blocks of one bilinear of each term: the only one, or the only
/// one with these flavours of antiquark and quark.
Operator insertBlocks(const Alphabet& alphabet, const Operator& op, Letters blocks,
                      const std::optional<std::pair<int, int>>& flavours);

} // namespace opbasis
