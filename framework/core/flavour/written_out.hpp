// A model with flavour groups, written out as a model without them.
//
// Each flavour is then a field of its own, and each entry of M and M† a number. So every identity
// that holds for n flavours, such as that of Cayley and Hamilton, holds by itself, and the normal
// form and the evaluation need to know nothing of groups. Three things are written out:
//
//     equations of motion   D0 = D̸ + M P_R + M† P_L and D0l = D̸← − M P_R − M† P_L; in the new
//                           model, D0 and D0l have no mass term
//     flavour indices       as in index_sums.hpp
//     projectors            (1 ± χ)/2
#pragma once

#include "flavour/factors.hpp"
#include "flavour/index_sums.hpp"
#include "model/model.hpp"

namespace opbasis {

/// It refers to the model.
class WrittenOutFlavours {
public:
  explicit WrittenOutFlavours(const Model& grouped);

  /// Its group is that of the model with flavour groups, generator by generator.
  const Model& model() const { return model_; }

  /// For an operator in covariant form.
  Operator of(const Operator& op) const;

  Action of(const Action& action) const;

  /// The value of a Block of the new model that stands for this entry.
  Letter letterOf(const MassEntry& entry) const;

  /// Every entry of every M and M†.
  std::vector<MassEntry> allEntries() const;

  /// Whether the entries off the diagonal are left out.
  bool isDiagonal() const;

private:
  Operator ofBilinear(const Bilinear& bilinear) const;
  void addIndexSums(Operator& sum, Bilinear bilinear, const Number& coefficient) const;
  void addTimesMasses(Operator& sum, Term term, const IndexChoice& choice,
                      Number coefficient) const;

  const Model& grouped_;
  Model model_;
  Symbol entries_ = Symbol::Mass;
  /// By flavour or multiplet: the factor of M in its equation of motion.
  std::vector<Number> massCoefficients_;
  /// What a trace of the new model gives for 1.
  std::int64_t traceOfOne_ = 0;
};

} // namespace opbasis
