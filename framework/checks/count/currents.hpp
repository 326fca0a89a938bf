#pragma once

#include "count/element.hpp"

namespace opbasis::count {

/// The currents ψ̄γμXψ of one pair of flavours that are conserved on shell, with X made of Blocks
/// and 1 or γ5. With the mass terms 𝓜 of the two flavours, the divergence is ψ̄(𝓜X ∓ X𝓜)ψ.
class ConservedCurrents {
public:
  ConservedCurrents(const Model& model, FlavourPair pair, int order);

  FlavourPair pair() const { return pair_; }
  /// The character of their divergences, which would be operators if they did not vanish.
  Series character(const Element& g) const;

private:
  std::vector<Term> ansatzes() const;
  Term current(const Term& x) const;
  std::map<Term, Number> divergence(const Term& x) const;

  const Model& model_;
  FlavourPair pair_;
  int order_;
  /// Each conserved X under its own ansatz, which has the coefficient 1 there and 0 in the others.
  std::map<Term, std::map<Term, Number>> conserved_;
};

} // namespace opbasis::count
