// Splits the reduction into parts that know nothing of each other.
//
// A part is a set of field contents. Its operators are compared by their monomials of those
// contents alone, which are few. Between any two parts, exchanges (field_content.hpp) lead in at
// most one direction. So the whole matrix is block triangular, and
//
//     operators that are independent within their parts are independent.
//
// It remains to choose the parts so that no operator is lost. A relation that holds within a part
// is one of the whole theory up to deeper operators. Those are at least as redundant as the
// operators of the relation: they have a total derivative if these have, and as many equations of
// motion. If all such templates came earlier, the deeper operators change nothing. So
//
//     two contents share a part if a template of one comes before a deeper template of the other
//     that is at least as redundant.
//
// A gauge field's equation counts apart from a quark's. It can turn into one of those, since its
// divergence is a bilinear with the quark's equation, but only at the price of a further bilinear.
//
// Products of two fields are the exception. Free fields have conserved currents J of every spin,
// and for them ∂·J − (equations of motion) is a deeper operator that is not redundant. It has one
// more mass or one more field, so those contents join the part too.
//
// This reasoning holds for the kinetic terms of QCD. The parts are used only where the count
// confirms that nothing is lost.
#pragma once

#include "templates/field_content.hpp"
#include "templates/template.hpp"

#include <set>

namespace opbasis {

/// Sets Template::part. The list must have every template of the problem, in priority order.
void assignParts(const Model& model, std::vector<Template>& templates);

struct PartOfTemplates {
  std::set<FieldContent> contents;
  /// Their positions, in an order that keeps the same operators as that of the priorities.
  std::vector<std::size_t> templates;
};

/// For templates that have been assigned to parts.
std::vector<PartOfTemplates> templatesByPart(const Alphabet& alphabet,
                                             const std::vector<Template>& templates);

} // namespace opbasis
