// The short way to run and print, on plain Results.

#include <opbasis/pipeline.hpp>
#include <opbasis/run.hpp>

#include "output/formats.hpp"

namespace opbasis {
namespace {

std::vector<Result> plainResults(const std::vector<Record>& records) {
  std::vector<Result> results;
  results.reserve(records.size());
  for (const Record& record : records) {
    results.push_back(record.result());
  }
  return results;
}

} // namespace

std::vector<Result> runFile(const std::filesystem::path& configuration, const RunOptions& options) {
  return plainResults(Pipeline::fromFile(configuration, options).run());
}

std::vector<Result> runText(const std::string& yaml, const RunOptions& options) {
  return plainResults(Pipeline::fromText(yaml, options).run());
}

void writeResults(std::ostream& out, const std::vector<Result>& results, const std::string& format,
                  bool brief) {
  writeInFormat(out, std::vector<Record>(results.begin(), results.end()), format, brief);
}

} // namespace opbasis
