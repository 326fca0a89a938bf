#pragma once

#include "groups/irrep.hpp"
#include "model/model.hpp"

namespace opbasis {

/// A model's symmetries in two parts: the group whose irreps are wanted, and the generators that
/// commute with it, such as C, which keep a sign of their own.
struct ChosenGroup {
  ChosenGroup(const Model& model, const GroupChoice& choice);

  std::vector<Generator> others;
  FiniteGroup group;
  CharacterTable table;
};

/// A chosen group, acting on the operators of a model. It refers to the model.
class Symmetry {
public:
  Symmetry(const Model& model, const GroupChoice& choice);

  const Model& model() const { return model_; }
  const FiniteGroup& group() const { return chosen_->group; }
  const CharacterTable& table() const { return chosen_->table; }
  const std::vector<Generator>& others() const { return chosen_->others; }

  Operator apply(const ElementSum& sum, const Operator& op) const;

private:
  const Model& model_;
  std::shared_ptr<const ChosenGroup> chosen_;
};

/// Each generator has its positive lift. The turn by 2π joins them, unless it is a product of them.
FiniteGroup doubleCover(const Alphabet& alphabet, std::vector<Generator> generators);

/// Generators of the subgroup that `belongs` accepts. The model's own come first, as far as they
/// do.
std::vector<Generator> generatorsOfSubgroup(const Model& model,
                                            const std::function<bool(const Action&)>& belongs);

/// Generators of the elements that map these pairings to each other. Neither C nor an exchange of s
/// and d keeps s̄Γd, but their product does.
std::vector<Generator> generatorsKeeping(const Model& model, const std::vector<Pairing>& pairings);

/// The generators that `target.signs` names, with these signs.
std::vector<Generator> signedGenerators(const Model& model, const IrrepTarget& target);

/// The operators in one irrep that also have given signs. It refers to the Symmetry.
class Multiplets {
public:
  Multiplets(const Symmetry& symmetry, std::size_t irrep, std::vector<Generator> signs);
  /// What a problem with an irrep asks for.
  Multiplets(const Symmetry& symmetry, const IrrepTarget& target);

  const Symmetry& symmetry() const { return symmetry_; }
  const Irrep& irrep() const { return irrep_; }
  const std::vector<Generator>& signs() const { return signs_; }
  /// Its group and targets are those of a first row, so the engine can work in it.
  const Model& model() const { return model_; }

  /// Symmetrised in `model()`, this is the first row that goes with the part of `op` in `row`.
  Operator seed(const Operator& op, int row = 0) const;
  Operator partner(const Operator& firstRow, const std::vector<Number>& rows) const;
  Operator partner(const Operator& firstRow, int row) const;
  /// The inverse of `partner`, for an `op` that is this combination of rows.
  Operator firstRow(const Operator& op, const std::vector<Number>& rows) const;

  /// Elements, with the weights under which their traces add up to the number of multiplets.
  std::vector<std::pair<Action, Number>>
  weights(const std::function<bool(const Action&)>& keeps) const;

private:
  const Symmetry& symmetry_;
  std::size_t number_;
  Irrep irrep_;
  std::vector<Generator> signs_;
  Model model_;
  std::vector<ElementSum> toFirstRow_;
};

} // namespace opbasis
