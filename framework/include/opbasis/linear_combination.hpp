// An operator as a value, which can be added, scaled, multiplied, compared and taken apart.
#pragma once

#include <opbasis/limits.hpp>
#include <opbasis/record.hpp>

namespace opbasis {

struct OperatorInModel;

/// A sum of terms in the model of a record. It never changes, and is cheap to copy.
///
/// Operators of two models can be combined if one model has all their letters: those are the same
/// if they have the same names. The colours and charges must agree, and for D0 or DF the equations
/// of motion. The answer is in the left one's model if it can be. If neither model will do, that
/// throws an InputError.
class LinearCombination {
public:
  /// The operator at this position.
  LinearCombination(const Record& record, std::size_t position);
  /// Reads any notation in the record's model. A free index gives an operator for each value, and
  /// so does the open index of a spinor.
  static std::vector<LinearCombination> read(const Record& record, const std::string& text,
                                             const Limits& limits = {});

  /// In the text notation.
  std::string text() const;
  /// In index notation, as in "Σμ (Ψ̄ γμ Ψ)²".
  std::string formula() const;
  /// For mathematics mode. It needs only amsmath.
  std::string latex() const;
  /// In the order of `text`.
  std::vector<TermData> terms() const;
  /// Absent if there is no term, or if they differ.
  std::optional<Rational> dimension() const;

  /// Whether it is zero for all fields, by the product rule, [D,D] = F, the Bianchi identity and
  /// the model's `identities`. If it names a flavour of a multiplet, the masses are real and
  /// diagonal. What vanishes only on shell or under an integral is not.
  bool vanishes() const;

  friend LinearCombination operator+(const LinearCombination& a, const LinearCombination& b);
  friend LinearCombination operator-(const LinearCombination& a, const LinearCombination& b);
  friend LinearCombination operator*(const Number& factor, const LinearCombination& a);
  /// The product at one point.
  friend LinearCombination operator*(const LinearCombination& a, const LinearCombination& b);
  /// Whether one of their models has all their letters, and the difference vanishes in each that
  /// does.
  friend bool operator==(const LinearCombination& a, const LinearCombination& b);

  /// For the library's own use.
  const OperatorInModel& data() const { return *data_; }

private:
  explicit LinearCombination(OperatorInModel data);

  std::shared_ptr<const OperatorInModel> data_;
};

} // namespace opbasis
