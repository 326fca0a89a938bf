#pragma once

#include "terms/operator.hpp"

namespace opbasis {

/// A group element: where it sends each letter, with which phase, and the phase that the operators
/// sought are to have under it.
class Action {
public:
  Action() = default;
  /// The identity.
  explicit Action(const Alphabet& alphabet);

  int size() const { return static_cast<int>(images_.size()); }
  /// By the letters' numbers in the alphabet.
  int image(int letter) const { return static_cast<int>(images_[letter] >> 2U); }
  Phase phase(int letter) const { return Phase::powerOfI(static_cast<int>(images_[letter])); }
  void set(int letter, int image, Phase phase) {
    images_[letter] = static_cast<std::uint32_t>(image * 4 + phase.exponent());
  }

  /// Whether it holds charge conjugation, which writes each factor backwards.
  bool conjugates() const { return conjugates_; }
  void setConjugates(bool conjugates) { conjugates_ = conjugates; }
  Phase target() const { return target_; }
  void setTarget(Phase target) { target_ = target; }

  /// This element first, then `next`.
  Action then(const Action& next) const&;
  Action then(const Action& next) &&;
  Action inverse() const;
  /// The same permutation of the letters with every phase dropped.
  Action withoutPhases() const;

  friend bool operator==(const Action&, const Action&) = default;
  template <class Hash>
  friend Hash AbslHashValue(Hash hash, const Action& a) {
    return Hash::combine(std::move(hash), a.images_, a.conjugates_, a.target_.exponent());
  }

private:
  std::vector<std::uint32_t> images_;
  bool conjugates_ = false;
  Phase target_;
};

struct PhasedLetter {
  Letter letter;
  Phase phase;
};

inline PhasedLetter transform(const Alphabet& alphabet, const Action& action, Letter letter) {
  const int number = alphabet.number(letter);
  return {alphabet.letter(action.image(number)), action.phase(number)};
}

/// Makes a canonical term of one whose letters have each been replaced by their image.
void arrangeImage(const Alphabet& alphabet, bool conjugates, Term& image);
/// Writes the canonical image of `term` to `image` and returns its phase. Open indices stay open.
Phase transform(const Alphabet& alphabet, const Action& action, const Term& term, Term& image);
Operator transform(const Alphabet& alphabet, const Action& action, const Operator& op);

} // namespace opbasis
