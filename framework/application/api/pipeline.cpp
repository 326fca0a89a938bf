#include <opbasis/pipeline.hpp>

#include "pipeline/description.hpp"
#include "pipeline/run.hpp"
#include "support/files.hpp"
#include "support/parallel.hpp"

namespace opbasis {

Pipeline::Pipeline(const std::string& yaml, const std::filesystem::path& file,
                   const RunOptions& options, const std::vector<OwnPlugin>& plugins) {
  withThreads(options.threads, [&] {
    configuration_ = std::make_unique<Configuration>(yaml, file, options, plugins);
  });
}

Pipeline::Pipeline(Pipeline&& other) noexcept = default;
Pipeline& Pipeline::operator=(Pipeline&& other) noexcept = default;
Pipeline::~Pipeline() = default;

Pipeline Pipeline::fromFile(const std::filesystem::path& file, const RunOptions& options) {
  return fromFile(file, options, {});
}

Pipeline Pipeline::fromText(const std::string& yaml, const RunOptions& options) {
  return fromText(yaml, options, {});
}

Pipeline Pipeline::fromFile(const std::filesystem::path& file, const RunOptions& options,
                            const std::vector<OwnPlugin>& plugins) {
  return {readTextFile(file, options.limits.fileBytes), file, options, plugins};
}

Pipeline Pipeline::fromText(const std::string& yaml, const RunOptions& options,
                            const std::vector<OwnPlugin>& plugins) {
  const std::string source = "configuration";
  return {decodeText(yaml, source), source, options, plugins};
}

const std::vector<std::filesystem::path>& Pipeline::inputFiles() const {
  return configuration_->inputFiles();
}

std::string Pipeline::description() const {
  return describeConfiguration(*configuration_);
}

std::vector<Record> Pipeline::run() {
  std::vector<Record> records;
  run([&](const std::vector<Record>& delivered) { records = delivered; }, {});
  return records;
}

void Pipeline::run(const Deliver& deliver, const Notify& notify) {
  const Deliver discard = [](const std::vector<Record>& /*records*/) {};
  withThreads(configuration_->options().threads,
              [&] { runSteps(*configuration_, deliver ? deliver : discard, notify); });
}

} // namespace opbasis
