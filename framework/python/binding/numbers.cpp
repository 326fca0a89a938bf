// The arithmetic of algebraic.py.

#include "parts_of_module.hpp"

#include <opbasis/error.hpp>

namespace opbasis::python {

void bindNumbers(py::module_& core) {
  core.def("add_numbers", [](const Number& a, const Number& b) { return a + b; });
  core.def("multiply_numbers", [](const Number& a, const Number& b) { return a * b; });
  core.def("invert_number", [](const Number& a) { return a.inverse(); });
  core.def("conjugate_number", [](const Number& a) { return a.conjugate(); });
  core.def("read_number", [](const std::string& text) {
    if (const std::optional<Number> number = Number::parse(text)) {
      return *number;
    }
    throw InputError("expected a number, found '" + text + "'");
  });
}

} // namespace opbasis::python
