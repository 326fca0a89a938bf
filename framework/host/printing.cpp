#include "commands.hpp"
#include "terminal.hpp"

#include "whole_file.hpp"

#include <opbasis/error.hpp>

#include <unistd.h>

#include <iostream>

namespace opbasis::host {

namespace fs = std::filesystem;

namespace {

/// Under any name, and also if neither exists yet.
bool isSameFile(const fs::path& a, const fs::path& b) {
  std::error_code unusable;
  if (fs::exists(a, unusable)) {
    return fs::is_regular_file(a, unusable) && fs::equivalent(a, b, unusable);
  }
  const fs::path target = endOfLinks(a);
  return fs::weakly_canonical(target) == fs::weakly_canonical(endOfLinks(b), unusable);
}

} // namespace

void protectFromOutput(const Arguments& arguments, const std::vector<fs::path>& inputs) {
  for (const fs::path& input : inputs) {
    if (!arguments.output.empty() && isSameFile(arguments.output, input)) {
      throw InputError("--output " + arguments.output.string() + " would overwrite " +
                       input.string() + ", which this command uses");
    }
  }
}

void checkOutput(const Arguments& arguments) {
  const fs::path& output = arguments.output;
  if (output.empty()) {
    return;
  }
  const auto refuse = [&](const std::string& cause) {
    throw InputError("--output " + output.string() + ": " + cause);
  };
  if (fs::is_directory(output)) {
    refuse("this is a directory");
  }
  if (!fs::is_directory(fs::absolute(output).parent_path())) {
    refuse("its directory does not exist");
  }
  if (wouldBeReplaced(output) && access(output.c_str(), W_OK) != 0) {
    refuse("this file is protected against writing");
  }
  const fs::path& catalogue = arguments.options.catalogue;
  protectFromOutput(arguments, {catalogue, fs::path(catalogue) += "-journal"});
}

void print(const Arguments& arguments, const std::function<void(std::ostream&)>& write) {
  if (arguments.output.empty()) {
    write(std::cout);
    std::cout.flush();
    return;
  }
  writeWholeFile(arguments.output, [&](std::ostream& out) {
    const PrintableStream guard(out);
    write(out);
  });
}

void print(const Arguments& arguments, const std::vector<Record>& records, bool brief) {
  print(arguments, [&](std::ostream& out) { writeRecords(out, records, arguments.format, brief); });
}

void printWithWarnings(const Arguments& arguments, const std::vector<Record>& records) {
  print(arguments, records, arguments.brief);
  if (!statesWarnings(arguments.format)) {
    for (const Record& record : records) {
      tellWarnings(record, tell);
    }
  }
}

} // namespace opbasis::host
