// A minimal basis of operators of single fields, such as baryons.
//
//   1. The templates give terms, of which one is taken from each orbit of the finite symmetries.
//   2. Each is projected on the member of its flavour multiplet, and on the first row of the irrep.
//   3. A projection is kept exactly if its normal form is independent of all those before it.
//
// Total derivatives and operators that vanish on shell come first, so the ones that follow them are
// a basis of what is left when those count as zero.
#pragma once

#include "fields/field_symmetry.hpp"
#include "invariants/field_templates.hpp"
#include "reduction/minimal_basis.hpp"

namespace opbasis {

struct ListedFieldOperator {
  FieldOperator op;
  FieldTemplate source;
};

/// Those of the first row are normalised, and those of other rows are their partners. `report` is
/// told the fraction dealt with.
std::vector<ListedFieldOperator> fieldBasis(const FieldTheory& theory, const FieldProblem& problem,
                                            const FieldSymmetry& symmetry,
                                            const std::vector<FieldTemplate>& templates,
                                            Arithmetic arithmetic,
                                            const std::function<void(double)>& report);

} // namespace opbasis
