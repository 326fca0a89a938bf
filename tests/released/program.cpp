// program CONFIGURATION PLUGIN_DIRECTORY

#include <opbasis/run.hpp>

#include <iostream>

int main(int argc, char** argv) {
  if (argc != 3) {
    return 2;
  }
  opbasis::RunOptions options;
  options.pluginPath = {argv[2]};
  options.threads = 1;
  options.limits.basisSize = 1000;

  std::vector<opbasis::Result> results = opbasis::runFile(argv[1], options);
  for (const opbasis::Result& result : results) {
    std::cout << result.name << ' ' << result.step << ' ' << result.dimension->text() << ' '
              << result.size << ' ' << result.offShellSize << ' ' << result.certified << '\n';
    for (const opbasis::ResultOperator& op : result.operators) {
      std::cout << "  " << opbasis::roleName(op.role) << ' ' << op.templateText << '\n';
    }
  }

  // A program may change a result before it prints it.
  results[1].name = "changed";
  results[1].operators.resize(4);
  opbasis::writeResults(std::cout, {results[0], results[1], results[3]}, "text");

  try {
    opbasis::runText("pipeline: []", options);
  } catch (const opbasis::InputError&) {
    std::cout << "refused\n";
  }
}
