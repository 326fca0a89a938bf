// The commands that read a model: `run`, `check` and `import`.

#include "commands.hpp"
#include "progress_line.hpp"
#include "terminal.hpp"

#include <opbasis/import.hpp>
#include <opbasis/installation.hpp>
#include <opbasis/pipeline.hpp>

#include <iostream>

namespace opbasis::host {
namespace {

/// Gives `work` options with which it goes on when a result cannot be recorded, and throws after
/// it.
void withRecording(RunOptions options, const std::function<void(const RunOptions&)>& work) {
  std::string unrecorded;
  options.recordingFailed = [&](const std::string& cause) { unrecorded = cause; };
  work(options);
  if (!unrecorded.empty()) {
    throw std::runtime_error("the results are complete, but not all are recorded: " + unrecorded);
  }
}

void runAndPrint(const Arguments& arguments, RunOptions options) {
  ProgressLine line;
  options.progress = [&](const std::string& work, double fraction) { line.update(work, fraction); };
  Pipeline pipeline = Pipeline::fromFile(arguments.subject, options);
  protectFromOutput(arguments, pipeline.inputFiles());

  const auto deliver = [&](const std::vector<Record>& records) {
    line.hide();
    printWithWarnings(arguments, records);
  };
  const auto notify = [&](const std::string& notice) {
    line.hide();
    tell(notice);
  };
  pipeline.run(deliver, notify);
}

void importAndPrint(const Arguments& arguments, const RunOptions& options) {
  const auto deliver = [&](const std::vector<Record>& records) {
    print(arguments, records, arguments.format == defaultFormat || arguments.brief);
  };
  importArchive(arguments.subject, options, deliver, tell);
}

} // namespace

int run(const Arguments& arguments) {
  withRecording(arguments.options,
                [&](const RunOptions& options) { runAndPrint(arguments, options); });
  return 0;
}

int check(const Arguments& arguments) {
  std::cout << Pipeline::fromFile(arguments.subject, arguments.options).description()
            << arguments.subject << " is valid\n";
  return 0;
}

int importFile(const Arguments& arguments) {
  const std::filesystem::path file = arguments.subject;
  protectFromOutput(arguments, {file});
  for (const auto& [name, plugin] : availablePlugins(arguments.options.pluginPath)) {
    protectFromOutput(arguments, {plugin});
  }
  if (isArchive(file)) {
    withRecording(arguments.options,
                  [&](const RunOptions& options) { importAndPrint(arguments, options); });
    return 0;
  }
  const ImportedModel imported = importModelFile(file, arguments.options);
  print(arguments, [&](std::ostream& out) { out << imported.yaml; });
  if (!imported.lacking.empty()) {
    throw InputError(imported.lacking +
                     "\nThe configuration names them too, so it runs once a plugin provides them.");
  }
  return 0;
}

} // namespace opbasis::host
