#include "commands.hpp"
#include "progress_line.hpp"
#include "terminal.hpp"

#include "pipeline/run.hpp"
#include "support/files.hpp"

namespace opbasis::host {

void withRecording(RunOptions options, const std::function<void(const RunOptions&)>& work) {
  std::string unrecorded;
  options.recordingFailed = [&](const std::string& cause) { unrecorded = cause; };
  work(options);
  if (!unrecorded.empty()) {
    throw std::runtime_error("the results are complete, but not all are recorded: " + unrecorded);
  }
}

int run(const Arguments& arguments) {
  withRecording(arguments.options, [&](RunOptions options) {
    ProgressLine line;
    options.progress = [&](const std::string& work, double fraction) {
      line.update(work, fraction);
    };
    const Pipeline pipeline(readTextFile(arguments.subject, options.limits.fileBytes),
                            arguments.subject, options);
    protectFromOutput(arguments, pipeline.inputFiles());
    const auto notify = [&](const std::string& notice) {
      line.hide();
      tell(notice);
    };
    runPipeline(pipeline, notify, [&](const std::vector<Result>& results) {
      line.hide();
      printWithWarnings(arguments, results);
    });
  });
  return 0;
}

} // namespace opbasis::host
