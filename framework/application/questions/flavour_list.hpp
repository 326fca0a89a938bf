// Whether an operator belongs to a list with flavour groups. The list itself has to tell, since the
// operator may be one of its combinations only
//
//   - after a Fierz transformation, which contracts its flavours in another way;
//   - up to a total derivative that lies outside the irrep, if the list is that of an action;
//   - for real diagonal masses, if it is written in named flavours.
//
// These are tried in turn, and what was needed is noted in the admission.
#pragma once

#include "reduction/membership.hpp"
#include "reduction/operator_span.hpp"
#include "results/result_data.hpp"

namespace opbasis {

/// It refers to its arguments.
class FlavourList {
public:
  /// `projecting` is the model in which the operators of the list are compared.
  FlavourList(const ResultData& data, const Model& projecting, TotalDerivatives dropped);
  ~FlavourList();

  /// Empty if a term of the operator has the flavours of the listed member.
  std::string whyOtherMember(const Operator& op) const;

  /// For an operator that has the signs of the list. Writes it as a combination of the list, or
  /// sets a fault.
  void admit(Admission& admission);

private:
  struct Allowance {
    bool realMasses = false;
    bool totalDerivatives = false;
    bool fierz = false;

    friend auto operator<=>(const Allowance&, const Allowance&) = default;
  };
  struct Span;

  std::vector<Allowance> allowancesFor(const Operator& op) const;
  std::string whyNotInIrrep(const Operator& op) const;

  const ResultData& data_;
  const Problem& problem_;
  const Model& projecting_;
  TotalDerivatives dropped_;
  std::map<Allowance, std::unique_ptr<Span>> spans_;
};

} // namespace opbasis
