#pragma once

#include "results/result_data.hpp"

#include <set>

namespace opbasis {

/// A template or an operator to look for, as one model reads it.
class Sought {
public:
  /// Both throw an InputError if the model cannot read the text.
  static Sought ofTemplate(const Model& model, const std::string& text);
  static Sought ofOperator(const Model& model, const std::string& text);

  /// Of the operators that match, in a whole result of that model.
  std::vector<std::size_t> positionsIn(const Record& record) const;

private:
  /// The operator as it was typed, and as a basis would have it: for an action, without a total
  /// derivative that lacks the symmetry.
  std::vector<Operator> formsIn(const Record& record) const;

  /// A template stands for its images too: only one of Psi.Gamma.D.Psi and Psi.Dl.Gamma.Psi is
  /// stored. This is empty if an operator is sought.
  std::set<Term> templates_;
  Operator operator_;
};

} // namespace opbasis
