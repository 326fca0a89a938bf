#include "support/fixtures.hpp"

#include "catalogue/store.hpp"
#include "evaluation/verify.hpp"
#include "notation/parser.hpp"
#include "pipeline/configuration.hpp"
#include "results/details.hpp"

#include <opbasis/basis.hpp>
#include <opbasis/catalogue.hpp>

#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace opbasis::test {

fs::path source(const fs::path& relative) {
  return SOURCE_DIRECTORY / relative;
}

fs::path built(const fs::path& relative) {
  return BUILD_DIRECTORY / relative;
}

std::string readFile(const fs::path& file) {
  std::ostringstream text;
  text << std::ifstream(file, std::ios::binary).rdbuf();
  return text.str();
}

RunOptions testOptions() {
  RunOptions options;
  options.pluginPath = {built("tests/plugins")};
  return options;
}

std::string configuration(const std::string& model, const std::string& steps) {
  return "plugins: [wilson, staggered, exotic]\nmodel: {" + model + "}\npipeline: [" + steps +
         "]\n";
}

std::vector<Result> run(const std::string& model, const std::string& steps) {
  return runText(configuration(model, steps), testOptions());
}

std::vector<Record> runWhole(const std::string& model, const std::string& steps) {
  return Pipeline::fromText(configuration(model, steps), testOptions()).run();
}

Result basis(const std::string& model, const std::string& arguments) {
  return run(model, "basis: {" + arguments + "}").at(0);
}

std::vector<Result> shipped(const std::string& name) {
  return runFile(source("configs/" + name + ".yaml"));
}

std::vector<fs::path> shippedFiles() {
  std::vector<fs::path> files;
  for (const fs::directory_entry& file : fs::directory_iterator(source("configs"))) {
    if (file.path().extension() == ".yaml" && file.path().stem() != longestShipped) {
      files.push_back(file.path());
    }
  }
  std::sort(files.begin(), files.end());
  return files;
}

std::vector<fs::path> shippedFilesOfBilinears() {
  std::vector<fs::path> files = shippedFiles();
  std::erase_if(files, [](const fs::path& file) {
    const std::string text = readFile(file);
    return holds(text, {"quarks: ["}) || holds(text, {"static: ["}) || holds(text, {"hadrons: {"});
  });
  return files;
}

Model compile(const std::string& model) {
  return Configuration(configuration(model, "basis: {dimension: 3}"), "test", testOptions())
      .models()[0]
      .model;
}

Details detailsOf(const Result& result) {
  return detailsFromJson(result.details);
}

Sizes sizesOf(const std::vector<Result>& results) {
  Sizes sizes;
  for (const Result& result : results) {
    sizes.push_back(result.size);
  }
  return sizes;
}

Sizes offShellSizesOf(const std::vector<Result>& results) {
  Sizes sizes;
  for (const Result& result : results) {
    sizes.push_back(result.offShellSize);
  }
  return sizes;
}

namespace {

Texts fieldOf(const Result& result, Role role, std::string ResultOperator::*field) {
  Texts texts;
  for (const ResultOperator& op : result.operators) {
    if (op.role == role) {
      texts.push_back(op.*field);
    }
  }
  return texts;
}

} // namespace

Texts textsOf(const Result& result, Role role) {
  return fieldOf(result, role, &ResultOperator::text);
}

Texts templatesOf(const Result& result, Role role) {
  return fieldOf(result, role, &ResultOperator::templateText);
}

std::int64_t countWith(const Result& result, const std::string& part) {
  const Texts templates = templatesOf(result);
  return std::count_if(templates.begin(), templates.end(),
                       [&](const std::string& t) { return t.find(part) != std::string::npos; });
}

std::string refusal(const std::function<void()>& work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

testing::AssertionResult holds(const std::string& text, const Texts& parts) {
  for (const std::string& part : parts) {
    if (text.find(part) == std::string::npos) {
      return testing::AssertionFailure() << "'" << part << "' is not in:\n" << text;
    }
  }
  return testing::AssertionSuccess();
}

Texts formulasOf(const Record& record) {
  Texts formulas;
  for (std::size_t k = 0; k < record.result().operators.size(); ++k) {
    if (record.result().operators[k].role == Role::Basis) {
      formulas.push_back(record.formula(k));
    }
  }
  return formulas;
}

ExplicitBasis readBack(const Model& model, const Result& result) {
  ExplicitBasis read{{}, {}, result.certified};
  for (const ResultOperator& op : result.operators) {
    read.operators.push_back(parseOperator(model, op.text));
    read.roles.push_back(op.role);
  }
  return read;
}

namespace {

/// The model and the problem come from the catalogue, and the operators from their text.
std::vector<Check> checksFromText(const Record& stored) {
  const ResultData& data = stored.data();
  ExplicitBasis read = readBack(data.model(), data.result());
  read.multiplets = data.details().multiplets.value_or(read.multiplets);
  for (std::size_t k = 0; k < read.operators.size(); ++k) {
    if (data.details().multiplets) {
      read.highestWeights.push_back(data.dataAt(k).highestWeight);
    }
    if (read.operators[k] != data.operatorAt(k)) {
      return {
          {"form", "the stored terms are not those of\n" + data.result().operators[k].text, false}};
    }
    read.operators[k] = data.symmetricAt(k);
  }
  return verifyBasis(data.model(), data.problem().value(), read, 1);
}

} // namespace

testing::AssertionResult allThreeLegsAgree(const std::string& yaml) {
  const Scratch scratch;
  RunOptions options = testOptions();
  options.catalogue = scratch / "legs.db";
  for (const Result& result : runText(yaml, options)) {
    if (result.step != "basis" && result.step != "mixing" && result.step != "hadrons") {
      continue;
    }
    if (!result.certified) {
      return testing::AssertionFailure() << "not certified: " << result.whyUncertified << "\n"
                                         << yaml;
    }
    const Record stored = Catalogue(options.catalogue).get(result.id);
    for (const Check& check :
         stored.data().hasBilinears() ? checksFromText(stored) : verify(stored)) {
      if (!check.passed) {
        return testing::AssertionFailure() << stored.title() << ": " << check.finding << "\n"
                                           << yaml;
      }
    }
  }
  return testing::AssertionSuccess();
}

void markAsStored(const fs::path& catalogue) {
  Store store(catalogue);
  for (const Result& result : store.list()) {
    StoredResult stored = store.get(result.id);
    stored.result.seconds = 1234;
    store.store(stored.result, stored.provenance, stored.operatorData);
  }
}

Scratch::Scratch() {
  std::string pattern = (fs::temp_directory_path() / "opbasis-test-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr) {
    throw std::runtime_error("cannot make a temporary directory");
  }
  directory_ = pattern;
}

Scratch::~Scratch() {
  std::error_code ignored;
  fs::remove_all(directory_, ignored);
}

fs::path Scratch::write(const fs::path& name, const std::string& text) const {
  fs::create_directories((directory_ / name).parent_path());
  std::ofstream(directory_ / name, std::ios::binary) << text;
  return directory_ / name;
}

Outcome Scratch::shell(const std::string& command) const {
  const auto quoted = [](const fs::path& path) { return "'" + path.string() + "'"; };
  write(".command", "unset OPBASIS_CATALOGUE\nexport PATH=" + quoted(built("bin")) +
                        ":\"$PATH\" OPBASIS_PLUGIN_PATH=" + quoted(built("tests/plugins")) +
                        " CONFIGS=" + quoted(source("configs")) + "\n" + command + "\n");
  const int status =
      std::system(("cd " + quoted(directory_) + " && bash .command >.out 2>.err").c_str());
  return {WEXITSTATUS(status), readFile(directory_ / ".out"), readFile(directory_ / ".err")};
}

Texts Scratch::ids(const std::string& catalogue) const {
  Texts ids;
  for (const Result& result : Store(directory_ / catalogue).list()) {
    ids.push_back(result.id);
  }
  return ids;
}

} // namespace opbasis::test
