#include <opbasis/import.hpp>

#include "import/archive.hpp"
#include "import/model_file.hpp"
#include "pipeline/recorder.hpp"
#include "support/files.hpp"

namespace opbasis {

ImportedModel importModelFile(const std::filesystem::path& file, const RunOptions& options) {
  const Translation translation =
      translateModelFile(readTextFile(file, options.limits.fileBytes), file, options);
  const std::string target = translation.target == Target::Action ? "action" : "field";
  return {translation.yaml + "pipeline:\n  - basis: {dimension: [3, 4, 5], target: " + target +
              "}\n",
          translation.lacking};
}

bool isArchive(const std::filesystem::path& file) {
  return file.extension() == ".basis" || isZipFile(file);
}

void importArchive(const std::filesystem::path& file, const RunOptions& options,
                   const Deliver& deliver, const Notify& notify) {
  Recorder recorder(options, notify);
  const std::vector<Record> records = readArchive(file, options);
  for (const Record& record : records) {
    recorder.record(record);
  }
  if (deliver) {
    deliver(records);
  }
  recorder.finish();
}

} // namespace opbasis
