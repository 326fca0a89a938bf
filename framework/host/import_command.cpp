#include "commands.hpp"
#include "terminal.hpp"

#include "import/archive.hpp"
#include "import/model_file.hpp"
#include "loading/plugin_path.hpp"
#include "pipeline/recorder.hpp"
#include "support/files.hpp"

#include <opbasis/error.hpp>

namespace opbasis::host {
namespace {

void importAndRecord(const Arguments& arguments, const RunOptions& options) {
  Recorder recorder(options, tell);
  std::vector<Result> results;
  for (Record& record : importArchive(arguments.subject, options)) {
    recorder.record(record.result, record.provenance);
    results.push_back(std::move(record.result));
  }
  print(arguments, results, arguments.format == "readable" || arguments.brief);
  recorder.finish();
}

} // namespace

int importFile(const Arguments& arguments) {
  const std::filesystem::path file = arguments.subject;
  protectFromOutput(arguments, {file});
  for (const auto& [name, plugin] : PluginPath(arguments.options.pluginPath).available()) {
    protectFromOutput(arguments, {plugin});
  }
  if (file.extension() == ".basis" || isZipFile(file)) {
    withRecording(arguments.options,
                  [&](const RunOptions& options) { importAndRecord(arguments, options); });
    return 0;
  }
  const Translation translation = translateModelFile(
      readTextFile(file, arguments.options.limits.fileBytes), file, arguments.options);
  print(arguments, [&](std::ostream& out) {
    out << translation.yaml
        << "pipeline:\n  - basis: {dimension: [3, 4, 5], target: " << translation.target << "}\n";
  });
  if (!translation.lacking.empty()) {
    throw InputError(translation.lacking +
                     "\nThe configuration names them too, so it runs once a plugin provides them.");
  }
  return 0;
}

} // namespace opbasis::host
