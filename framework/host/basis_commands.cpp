// The commands that put a question to a stored basis: `reduce`, `compare` and `verify`.

#include "commands.hpp"
#include "progress_line.hpp"
#include "terminal.hpp"

#include <opbasis/basis.hpp>

#include <iostream>

namespace opbasis::host {
namespace {

/// A word of the command line is a file if there is one of that name.
OperatorInput inputFor(const Arguments& arguments, const std::string& word) {
  std::error_code notAPath;
  const bool isFile = std::filesystem::exists(word, notAPath);
  if (notAPath == std::errc::permission_denied) {
    throw InputError(word + ": " + notAPath.message());
  }
  if (!isFile) {
    return {word};
  }
  protectFromOutput(arguments, {word});
  return {"", word};
}

Record recordToVerify(const Arguments& arguments) {
  try {
    return openCatalogue(arguments).get(arguments.subject);
  } catch (const DamagedResult& error) {
    std::cout << "NOT VERIFIED\n";
    throw std::runtime_error(error.what()); // A failed check, and no fault in the input.
  }
}

} // namespace

int reduce(const Arguments& arguments) {
  const ReportFormat format = reportFormatNamed(arguments.format);
  Basis basis(openCatalogue(arguments).get(arguments.subject));
  std::vector<OperatorInput> inputs;
  inputs.reserve(arguments.objects.size());
  for (const std::string& word : arguments.objects) {
    inputs.push_back(inputFor(arguments, word));
  }

  Reduction reduction;
  try {
    ProgressLine line;
    line.update("reducing", 0);
    reduction = basis.reduceAll(inputs, {arguments.symmetrise, arguments.options.limits});
  } catch (const UnreadableOperator& error) {
    throw InputError(std::string("this is no file, and no operator: ") + error.what());
  }
  print(arguments,
        [&](std::ostream& out) { writeReduction(out, basis.record(), reduction, format); });
  tellWarnings(basis.record(), tell);
  return 0;
}

int compare(const Arguments& arguments) {
  const ReportFormat format = reportFormatNamed(arguments.format);
  Catalogue catalogue = openCatalogue(arguments);
  Basis first(catalogue.get(arguments.subject));
  Basis second(catalogue.get(arguments.objects[0]));
  const Comparison comparison = first.compare(second);
  print(arguments, [&](std::ostream& out) {
    writeComparison(out, first.record(), second.record(), comparison, format);
  });
  return 0;
}

int verify(const Arguments& arguments) {
  const Record record = recordToVerify(arguments);
  ProgressLine line;
  line.update("evaluating", 0);
  const std::vector<Check> checks = opbasis::verify(
      record, arguments.seed, [&](double fraction) { line.update("independence", fraction); });
  line.hide();
  writeChecks(std::cout, record, checks);
  return allPassed(checks) ? 0 : 1;
}

} // namespace opbasis::host
