// From the colour indices that are written on fields and ε's to the links of a term.
//
// An ε that is contracted with antiquarks, as in a tetraquark, goes together with one of quarks:
//
//     ε^{a₁…aₙ} ε_{b₁…bₙ} = det δ^{aᵢ}_{bⱼ}.
#pragma once

#include "fields/field_term.hpp"
#include "notation/scanner.hpp"

namespace opbasis {

struct ColourLabels {
  /// By the positions of the fields. Empty where a field has no such index.
  std::vector<std::string> rows;
  std::vector<std::string> columns;
  std::vector<std::vector<std::string>> epsilons;
};

/// The term with its links. `position` is blamed if it is no colour singlet.
FieldOperator withColourLinks(const FieldTheory& theory, const FieldTerm& term,
                              const ColourLabels& labels, const Scanner& scanner,
                              std::size_t position);

} // namespace opbasis
