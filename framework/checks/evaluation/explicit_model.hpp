// The model on whose fields operators are evaluated.
//
// Flavour groups are written out as in flavour/written_out.hpp, and so is every D0 and D0l. The
// equations of motion then serve only to put fields on shell. They get their mass terms back
// straight from the action,
//
//     Σᵢⱼ ψ̄ᵢ (Mᵢⱼ P_R + M†ᵢⱼ P_L) ψⱼ,
//
// so that the mass matrices which were put in for D0 are checked too.
#pragma once

#include "evaluation/background.hpp"
#include "flavour/written_out.hpp"

namespace opbasis::evaluation {

/// It refers to the original model.
class ExplicitModel {
public:
  explicit ExplicitModel(const Model& original);

  const Model& original() const { return original_; }
  const Model& model() const { return flavours_ ? withMassTerms_ : original_; }
  /// Null without flavour groups.
  const WrittenOutFlavours* flavours() const { return flavours_ ? &*flavours_ : nullptr; }

  std::vector<Operator> of(std::vector<Operator> operators) const;
  Action of(const Action& action) const { return flavours_ ? flavours_->of(action) : action; }

private:
  const Model& original_;
  std::optional<WrittenOutFlavours> flavours_;
  Model withMassTerms_;
};

/// Of operators of an explicit model.
std::vector<Residue> valuesOf(const std::vector<Operator>& operators, const Background& fields,
                              bool onShell = false);
/// The same off shell on each of several backgrounds, which is much quicker than one by one.
std::vector<std::vector<Residue>>
valuesOf(const std::vector<Operator>& operators,
         const std::vector<std::unique_ptr<Background>>& backgrounds);
/// For a selection of operators.
std::vector<std::vector<Residue>>
valuesOf(const std::vector<const Operator*>& operators,
         const std::vector<std::unique_ptr<Background>>& backgrounds);

/// How many pairs of Grassmann generators the dimension has room for.
int mostQuarkPairs(const Model& model, const Problem& problem);

} // namespace opbasis::evaluation
