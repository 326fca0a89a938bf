// <opbasis/basis.hpp>

#include "parts_of_module.hpp"
#include "task.hpp"

#include <opbasis/basis.hpp>
#include <opbasis/messages.hpp>

#include <sstream>

namespace opbasis::python {
namespace {

std::vector<GivenOperator> givenOperators(const py::list& inputs) {
  std::vector<GivenOperator> given;
  for (const py::handle input : inputs) {
    if (py::isinstance<LinearCombination>(input)) {
      given.emplace_back(input.cast<LinearCombination>());
    } else if (py::isinstance<py::str>(input)) {
      given.emplace_back(OperatorInput{input.cast<std::string>()});
    } else {
      given.emplace_back(OperatorInput{"", input.cast<std::filesystem::path>()});
    }
  }
  return given;
}

/// `asList` asks for an audit even of a single operator.
Reduction reduceOn(Basis& basis, Task& task, const py::list& inputs, bool asList, bool symmetrise,
                   const Limits& limits) {
  const std::vector<GivenOperator> given = givenOperators(inputs);
  return task.run([&] {
    Reduction reduction = basis.reduceGiven(given, {symmetrise, limits});
    if (asList && !reduction.audit) {
      reduction.audit = basis.audit(reduction.operators);
    }
    return reduction;
  });
}

Comparison compareRecords(Task& task, const Record& first, const Record& second) {
  return task.run([&] {
    Basis own(first);
    Basis other(second);
    return own.compare(other);
  });
}

std::vector<Check> verifyRecord(Task& task, const Record& record, std::uint64_t seed) {
  task.setProgress("evaluating", 0);
  const auto progress = [&](double fraction) { task.setProgress("independence", fraction); };
  return task.run([&] { return verify(record, seed, progress); });
}

std::string writtenBy(const std::function<void(std::ostream&)>& write) {
  std::ostringstream out;
  write(out);
  return printable(out.str());
}

} // namespace

void bindQuestions(py::module_& core) {
  py::class_<Audit>(core, "Audit")
      .def_readonly("relations", &Audit::relations)
      .def_readonly("missing", &Audit::missing)
      .def_readonly("inverse", &Audit::inverse);

  py::class_<Reduction>(core, "Reduction")
      .def_readonly("operators", &Reduction::operators)
      .def_readonly("audit", &Reduction::audit)
      .def_readonly("remarks", &Reduction::remarks)
      .def("report", [](const Reduction& reduction, const Record& basis) {
        return writtenBy([&](std::ostream& out) { writeReduction(out, basis, reduction); });
      });

  py::class_<Comparison>(core, "Comparison")
      .def_readonly("only_in_first", &Comparison::onlyInFirst)
      .def_readonly("only_in_second", &Comparison::onlyInSecond)
      .def("report", [](const Comparison& comparison, const Record& first, const Record& second) {
        return writtenBy(
            [&](std::ostream& out) { writeComparison(out, first, second, comparison); });
      });

  py::class_<Check>(core, "Check")
      .def_readonly("name", &Check::name)
      .def_readonly("finding", &Check::finding)
      .def_readonly("passed", &Check::passed);

  py::class_<Basis>(core, "Basis")
      .def(py::init(
          [](Task& task, const Record& record) { return task.run([&] { return Basis(record); }); }))
      .def("reduce", reduceOn);

  core.def("compare", compareRecords);
  core.def("verify", verifyRecord);
  core.def("all_passed", allPassed);
  core.def("report_checks", [](const Record& basis, const std::vector<Check>& checks) {
    return writtenBy([&](std::ostream& out) { writeChecks(out, basis, checks); });
  });
}

} // namespace opbasis::python
