#pragma once

#include "model/flavours.hpp"
#include "reduction/derivative_relations.hpp"

#include <memory>

namespace opbasis {

/// Whether an operator belongs to a problem, and in which form.
struct Admission {
  enum class Fault { None, Dimension, Flavours, Symmetry, Spurion, SpurionInFierzOrder };

  Fault fault = Fault::None;
  /// As in "it has the dimension 5, not 6". Empty without a fault.
  std::string why = {};
  /// The operator as the problem's basis can span it.
  Operator op = {};
  /// Whether `op` pairs the flavours differently from what was given.
  bool isFierzTransformed = false;
  /// Whether `op` lacks a total derivative of what was given.
  bool lostTotalDerivative = false;
  /// Whether `op` equals what was given only if the mass matrix is real and diagonal.
  bool needsRealMasses = false;

  /// How `op` differs from what was given. Each continues "the operator …".
  std::vector<std::string> changes() const;
};

/// Decides whether operators belong to a problem. Symmetry counts up to the identities, so that
/// ∂μ(ψ̄γμψ) may be written either way, and in an action up to total derivatives. It refers to the
/// model.
class Membership {
public:
  /// With an irrep, only the signs that go with it are checked.
  Membership(const Model& model, Problem problem);
  ~Membership();

  Admission admit(const Operator& op);

  /// By the model's identities.
  bool vanishes(const Operator& op);
  /// Also by the total derivatives that the problem drops.
  bool countsAsZero(const Operator& op);
  TotalDerivatives dropped() const { return droppedIn(problem_); }

  static TotalDerivatives droppedIn(const Problem& problem);

private:
  void putInFierzOrder(Admission& admission);
  void checkSigns(Admission& admission);
  void checkContinuousSymmetries(Admission& admission);
  NetFlavours netFlavoursOf(const Term& term) const;

  const Model& model_;
  Problem problem_;
  std::set<Pairing> pairings_;
  std::vector<Generator> generators_;
  struct Unprojected;
  Unprojected& unprojected();
  std::unique_ptr<Unprojected> unprojected_;
};

} // namespace opbasis
