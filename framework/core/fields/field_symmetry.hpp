// The finite symmetry of a problem, and the projectors on its irrep. With d rows,
//
//     P(w, j) = (d/|G|) Σ_g [D(g⁻¹) w]ⱼ g
//
// takes row j of a multiplet to the combination w of its rows, and everything else to zero. The
// model's signs are an irrep with one row.
//
// Only those elements count that keep the net number of quarks in each flavour group, and that hold
// no charge conjugation.
#pragma once

#include "fields/field_move.hpp"
#include "fields/field_problem.hpp"
#include "groups/irrep_matrices.hpp"
#include "groups/symmetry.hpp"

namespace opbasis {

/// The model with just the symmetries that count for operators of this weight. Throws an InputError
/// if one of them cannot act on single fields.
Model modelKeeping(const Model& model, const FieldTheory& theory, const Weight& weight);

/// Whether an element with charge conjugation keeps this weight's net numbers of quarks.
bool conjugationKeeps(const Model& model, const FieldTheory& theory, const Weight& weight);

/// A member, and all that FieldProblem lists with it up to this dimension.
std::vector<FlavourMember> membersListedWith(const Model& kept, const FieldTheory& theory,
                                             const FlavourMember& member, int halves);

/// It refers to the theory.
class FieldSymmetry {
public:
  /// `kept` comes from modelKeeping.
  FieldSymmetry(const Model& kept, const FieldTheory& theory,
                const std::optional<IrrepTarget>& irrep);
  /// An irrep of a double cover with unitary matrices, and no further signs. It refers to the
  /// group.
  FieldSymmetry(const Alphabet& alphabet, const FieldTheory& theory, const FiniteGroup& group,
                const NamedCharacter& irrep);

  int rows() const { return matrices_ ? matrices_->dimension() : 1; }
  /// Only for an irrep.
  const IrrepMatrices& matrices() const { return matrices_.value(); }
  /// Whether the irrep has half-integer spin.
  bool hasSpinor() const { return hasSpinor_; }
  /// Whether the rows transform as components of a quark do, but for a sign.
  bool isLikeQuark() const { return isLikeQuark_; }

  /// Every g of the sum. In a double cover g and −g add the same, so just one of them is here.
  const std::vector<FieldMove>& moves() const { return moves_; }
  /// For each of those, its coefficients in P(w, j) for all j.
  std::vector<std::vector<Number>> coefficients(const std::vector<Number>& w) const;
  /// P(w, j) op
  FieldOperator projected(const FieldOperator& op, const std::vector<Number>& w, int j) const;
  /// The part of `op` that is the combination w of the rows.
  FieldOperator partIn(const FieldOperator& op, const std::vector<Number>& w) const;

  /// Positions among the moves, with the weights under which their traces add up to the number of
  /// multiplets.
  const std::vector<std::pair<std::size_t, Number>>& weights() const { return weights_; }

private:
  void addMoves(const Alphabet& alphabet, const std::vector<Action>& withSigns);
  void findWeights(const Character& character);

  const FieldTheory& theory_;
  std::shared_ptr<const ChosenGroup> chosen_;
  const FiniteGroup* group_ = nullptr;
  std::optional<IrrepMatrices> matrices_;
  bool hasSpinor_ = false;
  bool isLikeQuark_ = false;
  std::vector<FieldMove> moves_;
  /// Each move is an element of the irrep's group, and then one with a sign.
  std::vector<std::pair<int, Phase>> factors_;
  std::size_t signedElements_ = 1;
  std::vector<std::pair<std::size_t, Number>> weights_;
};

} // namespace opbasis
