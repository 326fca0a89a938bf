// The module opbasis_host._core: the public headers, one to one. What makes them pleasant to use
// from Python is written in Python.

#include "parts_of_module.hpp"

#include <opbasis/basis.hpp>
#include <opbasis/messages.hpp>
#include <opbasis/run.hpp>

namespace opbasis::python {
namespace {

void raiseAs(const char* type, const std::exception& error) {
  const py::object exception = py::module_::import("opbasis_host.errors").attr(type);
  PyErr_SetString(exception.ptr(), printable(error.what()).c_str());
}

void translateException(std::exception_ptr thrown) {
  try {
    std::rethrow_exception(std::move(thrown));
  } catch (const UnreadableOperator& error) {
    raiseAs("UnreadableOperator", error);
  } catch (const DamagedResult& error) {
    raiseAs("DamagedResult", error);
  } catch (const InputError& error) {
    raiseAs("InputError", error);
  }
}

} // namespace
} // namespace opbasis::python

PYBIND11_MODULE(_core, core) {
  using namespace opbasis::python;
  py::register_local_exception_translator(translateException);
  core.def("version", opbasis::version);
  bindNumbers(core);
  bindTask(core);
  bindRecords(core);
  bindOperators(core);
  bindQuestions(core);
  bindCatalogue(core);
  bindPlugins(core);
  bindPipelines(core);
}
