// <opbasis/catalogue.hpp>. Each call opens the file anew, so that Python's threads share nothing.

#include "parts_of_module.hpp"
#include "task.hpp"

#include <opbasis/catalogue.hpp>

namespace opbasis::python {
namespace {

using Path = std::filesystem::path;

Record getRecord(Task& task, const Path& file, const std::string& reference) {
  return task.run([&] { return Catalogue(file, task.notifier()).get(reference); });
}

/// A damaged result is left out, with a notice.
std::vector<Record> listRecords(Task& task, const Path& file, const Filter& filter) {
  return task.run([&] {
    const Notify notify = task.notifier();
    std::vector<std::string> damage;
    std::vector<Record> records = Catalogue(file, notify).list(filter, &damage);
    for (const std::string& cause : damage) {
      notify(file.string() + ": " + cause);
    }
    return records;
  });
}

std::vector<Match> searchTemplate(Task& task, const Path& file, const std::string& text,
                                  const Filter& filter) {
  return task.run([&] { return Catalogue(file, task.notifier()).searchTemplate(text, filter); });
}

std::vector<Match> searchOperator(Task& task, const Path& file, const std::string& text,
                                  const Filter& filter) {
  return task.run([&] { return Catalogue(file, task.notifier()).searchOperator(text, filter); });
}

auto removeRecords(Task& task, const Path& file, const std::vector<std::string>& references) {
  return task.run([&] { return Catalogue(file, task.notifier()).remove(references); });
}

/// Returns how many results are new.
std::int64_t mergeFiles(Task& task, const Path& file, const std::vector<Path>& others) {
  return task.run([&] {
    std::int64_t added = 0;
    const auto count = [&](const Path& /*other*/, Catalogue::Merged merged) {
      added += merged.added;
    };
    Catalogue(file, task.notifier()).merge(others, count);
    return added;
  });
}

} // namespace

void bindCatalogue(py::module_& core) {
  py::class_<Filter>(core, "Filter")
      .def(py::init<>())
      .def_readwrite("name", &Filter::name)
      .def_readwrite("plugin", &Filter::plugin)
      .def_readwrite("step", &Filter::step)
      .def_readwrite("target", &Filter::target)
      .def_readwrite("dimensions", &Filter::dimensions)
      .def_readwrite("certified", &Filter::certified);

  py::class_<Match>(core, "Match")
      .def_readonly("record", &Match::record)
      .def_readonly("positions", &Match::positions);

  core.def("get_record", getRecord);
  core.def("list_records", listRecords);
  core.def("search_template", searchTemplate);
  core.def("search_operator", searchOperator);
  core.def("remove_records", removeRecords);
  core.def("merge_catalogues", mergeFiles);
}

} // namespace opbasis::python
