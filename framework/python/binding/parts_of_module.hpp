// Each of these adds one subject to the module opbasis_host._core. _core.pyi lists what they add.
#pragma once

#include "conversions.hpp"

namespace opbasis::python {

void bindNumbers(py::module_& core);
void bindTask(py::module_& core);
void bindRecords(py::module_& core);
void bindOperators(py::module_& core);
void bindQuestions(py::module_& core);
void bindCatalogue(py::module_& core);
void bindPlugins(py::module_& core);
void bindPipelines(py::module_& core);

} // namespace opbasis::python
