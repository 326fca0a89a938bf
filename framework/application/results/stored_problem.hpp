// A Problem or a FieldProblem as the catalogue keeps it.
#pragma once

#include "fields/field_problem.hpp"

namespace opbasis {

std::string problemJson(const Problem& problem);
Problem problemFromJson(const std::string& text);

std::string problemJson(const FieldProblem& problem);
bool isFieldProblemJson(const std::string& text);
FieldProblem fieldProblemFromJson(const std::string& text);

} // namespace opbasis
