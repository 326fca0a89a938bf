// <opbasis/pipeline.hpp>, <opbasis/import.hpp> and <opbasis/installation.hpp>

#include "parts_of_module.hpp"
#include "task.hpp"

#include <opbasis/import.hpp>
#include <opbasis/installation.hpp>
#include <opbasis/pipeline.hpp>

namespace opbasis::python {
namespace {

/// YAML, or the file that holds it.
using Source = std::variant<std::string, std::filesystem::path>;

/// With these a run tells the task how far it is, and goes on if it cannot record a result.
RunOptions reportingTo(Task& task, RunOptions options) {
  options.progress = [&task](const std::string& work, double fraction) {
    task.setProgress(work, fraction);
  };
  options.recordingFailed = [notify = task.notifier()](const std::string& cause) {
    notify("the results are complete, but not all are recorded: " + cause);
  };
  return options;
}

Pipeline pipelineOf(const Source& source, const RunOptions& options,
                    const std::vector<OwnPlugin>& plugins) {
  if (const auto* yaml = std::get_if<std::string>(&source)) {
    return Pipeline::fromText(*yaml, options, plugins);
  }
  return Pipeline::fromFile(std::get<std::filesystem::path>(source), options, plugins);
}

std::vector<Record> runPipeline(Task& task, const Source& source, const RunOptions& options,
                                const std::vector<OwnPlugin>& plugins) {
  task.setProgress("checking the configuration", 0);
  return task.run([&] {
    std::vector<Record> records;
    const auto keep = [&](const std::vector<Record>& delivered) { records = delivered; };
    pipelineOf(source, reportingTo(task, options), plugins).run(keep, task.notifier());
    return records;
  });
}

std::string describePipeline(Task& task, const Source& source, const RunOptions& options,
                             const std::vector<OwnPlugin>& plugins) {
  return task.run([&] { return pipelineOf(source, options, plugins).description(); });
}

/// The configuration, and what no plugin provides of it.
std::pair<std::string, std::string> importModel(Task& task, const std::filesystem::path& file,
                                                const RunOptions& options) {
  const ImportedModel imported = task.run([&] { return importModelFile(file, options); });
  return {imported.yaml, imported.lacking};
}

std::vector<Record> importRecords(Task& task, const std::filesystem::path& file,
                                  const RunOptions& options) {
  return task.run([&] {
    std::vector<Record> records;
    const auto keep = [&](const std::vector<Record>& delivered) { records = delivered; };
    importArchive(file, reportingTo(task, options), keep, task.notifier());
    return records;
  });
}

} // namespace

void bindPipelines(py::module_& core) {
  py::class_<RunOptions>(core, "RunOptions")
      .def(py::init<>())
      .def_readwrite("catalogue", &RunOptions::catalogue)
      .def_readwrite("fresh", &RunOptions::fresh)
      .def_readwrite("threads", &RunOptions::threads)
      .def_readwrite("plugin_path", &RunOptions::pluginPath)
      .def_readwrite("dimensions", &RunOptions::dimensions)
      .def_readwrite("limits", &RunOptions::limits);

  core.def("run", runPipeline);
  core.def("describe", describePipeline);
  core.def("import_model", importModel);
  core.def("import_archive", importRecords);
  core.def("available_plugins", availablePlugins);
}

} // namespace opbasis::python
