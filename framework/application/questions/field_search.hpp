// What search.hpp does, for results whose operators are made of single fields or of hadrons.
#pragma once

#include "results/result_data.hpp"

namespace opbasis {

/// The positions of the operators that list this template, whatever its spaces.
std::vector<std::size_t> positionsOfFieldTemplate(const Record& record, const std::string& text);

/// The positions of the operators that are multiples of this one, or of one of its components.
/// Throws an InputError if the record's model cannot read it.
std::vector<std::size_t> positionsOfFieldOperator(const Record& record, const std::string& text);

} // namespace opbasis
