#pragma once

#include "templates/template.hpp"

namespace opbasis {

/// One term of each orbit that meets the template and whose sum does not vanish: the template's
/// overcomplete basis. Each is the first of its orbit in the order of the indices, and so is the
/// list.
/// With flavour groups, those whose sum vanishes are listed too, since a flavour matrix or a
/// projector can keep it from vanishing.
std::vector<Term> orbitRepresentatives(const Model& model, const Problem& problem,
                                       const Template& t);

} // namespace opbasis
