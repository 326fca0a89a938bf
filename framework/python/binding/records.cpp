// <opbasis/record.hpp> and <opbasis/linear_combination.hpp>

#include "parts_of_module.hpp"
#include "task.hpp"

#include <opbasis/linear_combination.hpp>
#include <opbasis/messages.hpp>

#include <sstream>

namespace opbasis::python {
namespace {

std::string recordsInFormat(Task& task, const std::vector<Record>& records,
                            const std::string& format, bool brief) {
  return task.run([&] {
    std::ostringstream out;
    writeRecords(out, records, format, brief);
    return printable(out.str());
  });
}

} // namespace

void bindRecords(py::module_& core) {
  py::class_<ResultOperator>(core, "ResultOperator")
      .def_readonly("text", &ResultOperator::text)
      .def_readonly("template", &ResultOperator::templateText)
      .def_readonly("note", &ResultOperator::note)
      .def_property_readonly("role", [](const ResultOperator& op) { return roleName(op.role); });

  py::class_<Record>(core, "Record")
      .def("operators", [](const Record& record) { return record.result().operators; })
      .def("title", &Record::title)
      .def("verdict", &Record::verdict)
      .def("number", &Record::number)
      .def("findings", &Record::findings)
      .def("configuration", &Record::configuration)
      .def("program_version", &Record::programVersion)
      .def("plugins", &Record::plugins);

  core.def("write_records", recordsInFormat);
}

void bindOperators(py::module_& core) {
  py::class_<Limits>(core, "Limits")
      .def(py::init<>())
      .def_readwrite("max_file_size", &Limits::fileBytes)
      .def_readwrite("max_group_order", &Limits::groupOrder)
      .def_readwrite("max_basis_size", &Limits::basisSize);

  py::class_<TermLetter>(core, "TermLetter")
      .def_readonly("name", &TermLetter::name)
      .def_readonly("indices", &TermLetter::indices);

  py::class_<TermData>(core, "TermData")
      .def_readonly("coefficient", &TermData::coefficient)
      .def_readonly("text", &TermData::text)
      .def_readonly("derivatives", &TermData::derivatives)
      .def_readonly("factors", &TermData::factors);

  using Op = LinearCombination;
  py::class_<Op>(core, "LinearCombination")
      .def(py::init<const Record&, std::size_t>())
      .def("text", &Op::text)
      .def("formula", &Op::formula)
      .def("latex", &Op::latex)
      .def("terms", &Op::terms)
      .def("dimension", &Op::dimension)
      .def("plus", [](const Op& a, const Op& b) { return a + b; })
      .def("scaled", [](const Op& a, const Number& factor) { return factor * a; })
      .def("times",
           [](const Op& a, Task& task, const Op& b) { return task.run([&] { return a * b; }); })
      .def("equals",
           [](const Op& a, Task& task, const Op& b) { return task.run([&] { return a == b; }); })
      .def("vanishes",
           [](const Op& a, Task& task) { return task.run([&] { return a.vanishes(); }); });

  core.def("read_operators",
           [](Task& task, const Record& record, const std::string& text, const Limits& limits) {
             return task.run([&] { return Op::read(record, text, limits); });
           });
}

} // namespace opbasis::python
