#include "commands.hpp"
#include "progress_line.hpp"

#include "catalogue/store.hpp"
#include "evaluation/verify.hpp"
#include "notation/parser.hpp"
#include "output/summary.hpp"
#include "results/model_json.hpp"

#include <fmt/format.h>

#include <iostream>

namespace opbasis::host {

int verify(const Arguments& arguments) {
  Record record;
  try {
    record = openCatalogue(arguments.options.catalogue).get(arguments.subject);
  } catch (const DamagedResult& error) {
    std::cout << "NOT VERIFIED\n";
    throw std::runtime_error(error.what()); // A failed check, and no fault in the input.
  }
  const Result& result = record.result;
  const Provenance& provenance = record.provenance;
  if (provenance.problem.empty()) {
    throw InputError("only the result of a basis step can be verified, and " + result.id +
                     " comes from the step " + result.step);
  }
  const Model model = modelFromJson(result.model);
  std::vector<Check> checks;
  try {
    ProgressLine line;
    line.update("evaluating", 0);
    ExplicitBasis basis{{}, {}, result.certified};
    for (const ResultOperator& op : result.operators) {
      basis.operators.push_back(parseOperator(model, op.text));
      basis.roles.push_back(op.role);
    }
    checks = verifyBasis(model, problemFromJson(provenance.problem), basis, arguments.seed,
                         [&](double fraction) { line.update("independence", fraction); });
  } catch (const InputError& error) {
    checks = {{"form", std::string("a stored operator does not parse: ") + error.what(), false}};
  }
  std::cout << result.id << ": " << title(result) << '\n';
  bool passed = true;
  for (const Check& check : checks) {
    std::cout << fmt::format("  {:<6}  {:<19}  {}\n", check.passed ? "ok" : "FAILED", check.name,
                             check.finding);
    passed = passed && check.passed;
  }
  for (const std::string& line : caveats(detailsOf(result))) {
    std::cout << "  " << line << '\n';
  }
  std::cout << (passed ? "verified\n" : "NOT VERIFIED\n");
  return passed ? 0 : 1;
}

} // namespace opbasis::host
