#include "arguments.hpp"
#include "commands.hpp"
#include "terminal.hpp"

#include <opbasis/messages.hpp>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include <csignal>
#include <cstdlib>
#include <iostream>

namespace opbasis::host {
namespace {

constexpr int mostThreads = 4096;
constexpr const char* idHelp = "A result's id or the start of it, or NAME:DIMENSION";

class CommandLine {
public:
  CommandLine() {
    const char* catalogue = std::getenv("OPBASIS_CATALOGUE");
    arguments_.options.catalogue =
        catalogue != nullptr && *catalogue != 0 ? catalogue : "opbasis.db";
    app_.set_version_flag("--version", "opbasis-host " + version());
    app_.require_subcommand(1);
    app_.footer("'opbasis-host CONFIG.yaml …' is short for 'opbasis-host run CONFIG.yaml …'.\n"
                "'opbasis-host COMMAND --help' lists a command's options.");

    CLI::App& running = add("run", "Run a configuration's pipeline", run);
    withConfiguration(withOutput(running));
    running.add_flag("--fresh", arguments_.options.fresh, "Compute again what the catalogue holds");
    addNumber(running, "--threads", "How many threads (default: all cores)",
              arguments_.options.threads, 1, mostThreads);
    withConfiguration(add("check", "Validate a configuration without computing", check));
    withPluginPath(add("plugins", "List the plugins and what each provides", plugins));
    withFilters(withOutput(add("list", "List the results in the catalogue", list)));
    withObjects(withOutput(add("show", "Print results from the catalogue", show)), "id", idHelp);
    CLI::App& searching = withFilters(
        withOutput(add("search", "Find the results that hold a template or an operator", search)));
    addText(searching, "--template", "As in Psi.Gamma.F.Psi", arguments_.soughtTemplate);
    addText(searching, "--operator", "In any notation; its overall factor does not count",
            arguments_.soughtOperator);
    CLI::App& reducing = add("reduce", "Express operators in a stored basis", reduce);
    withSizeLimits(
        withObjects(withId(withOutput(reducing)), "operator", "Operators, or files of them"))
        .add_flag("--symmetrise,--symmetrize", arguments_.symmetrise,
                  "Take the part of each that has the basis's symmetry");
    withObjects(withId(withOutput(
                    add("compare", "Show what each of two bases has beyond the other", compare))),
                "other", idHelp)
        .get_option("other")
        ->expected(1);
    withObjects(withCatalogue(add("delete", "Remove results from the catalogue", erase)), "id",
                idHelp);
    withObjects(withCatalogue(add("merge", "Add the results of other catalogues", merge)), "file",
                "Catalogues to read");
    CLI::App& importing =
        add("import", "Read a .in or .basis file of the Python package", importFile);
    withSubject(withAllLimits(withPluginPath(withOutput(importing))), "file",
                "A model file or an archive");
    addNumber(withId(withCatalogue(
                  add("verify", "Check a stored basis on random explicit fields", verify))),
              "--seed", "For the random fields", arguments_.seed, 0);
    withSubject(add("new-plugin", "Write a small plugin project into a new directory", newPlugin),
                "name", "The plugin's name");
  }

  int execute(std::vector<std::string> words) {
    if (words.empty()) {
      std::cerr << app_.help();
      return 2;
    }
    chooseCommand(words);
    if (commands_.contains(words[0])) {
      // An operator can start with a minus sign, and is then no option.
      words = withMarkedValues(*app_.get_subcommand(words[0]), words, words[0] == "reduce");
    }
    std::reverse(words.begin(), words.end());
    try {
      app_.parse(words);
    } catch (const CLI::Success& request) {
      return app_.exit(request);
    } catch (const CLI::ParseError& error) {
      throw InputError(withoutMarks(error.what()) + "\nRun with --help for more information.");
    }
    arguments_.filter.dimensions = arguments_.options.dimensions;
    checkOutput(arguments_);
    return commands_.at(app_.get_subcommands()[0]->get_name())(arguments_);
  }

private:
  void chooseCommand(std::vector<std::string>& words) const {
    const std::string& first = words[0];
    if (commands_.contains(first) || first == "--help" || first == "-h" || first == "--version") {
      return;
    }
    std::error_code unusable;
    if (first.find_first_of("./") == std::string::npos && !first.starts_with('-') &&
        !std::filesystem::exists(first, unusable)) {
      std::vector<std::string> names;
      for (const auto& command : commands_) {
        names.push_back(command.first);
      }
      throw InputError(unknownName("command or file", first, names));
    }
    words.insert(words.begin(), "run");
  }

  CLI::App& add(const std::string& name, const std::string& description,
                std::function<int(const Arguments&)> command) {
    commands_[name] = std::move(command);
    return *app_.add_subcommand(name, description)->footer("");
  }

  CLI::App& withSubject(CLI::App& command, const std::string& name,
                        const std::string& description) {
    addText(command, name, description, arguments_.subject)->required();
    return command;
  }

  CLI::App& withId(CLI::App& command) { return withSubject(command, "id", idHelp); }

  CLI::App& withObjects(CLI::App& command, const std::string& name,
                        const std::string& description) {
    addValues(command, name, description, [this](const std::string& value) {
      arguments_.objects.push_back(value);
    })->required();
    return command;
  }

  CLI::App& withDimensions(CLI::App& command, const std::string& description) {
    addValues(command, "--dimension", description + ", as in 6 or 4,5,6",
              [this](const std::string& list) {
                const std::vector<std::string> texts = absl::StrSplit(list, ',');
                for (const std::string& text : texts) {
                  const auto dimension =
                      Rational::parse(std::string(absl::StripAsciiWhitespace(text)));
                  if (!dimension) {
                    throw InputError("--dimension: expected a number, found '" + text + "'");
                  }
                  arguments_.options.dimensions.push_back(*dimension);
                }
              });
    return command;
  }

  static void addKeyword(CLI::App& command, const std::string& name, const std::string& description,
                         const std::vector<std::string>& keywords, std::string& chosen) {
    addValue(command, "--" + name, description + absl::StrJoin(keywords, ", "),
             [name, keywords, &chosen](const std::string& typed) {
               const std::optional<std::size_t> known = findKeyword(typed, keywords);
               if (!known) {
                 throw InputError("--" + name + ": " + unknownName(name, typed, keywords));
               }
               chosen = keywords[*known];
             });
  }

  CLI::App& withFilters(CLI::App& command) {
    Filter& filter = arguments_.filter;
    addText(command, "--name", "Only this name; * and ? are wildcards", filter.name);
    addText(command, "--plugin", "Only results that used this plugin", filter.plugin);
    addText(command, "--step", "Only results of this step", filter.step);
    addKeyword(command, "target", "Only this target, one of ", {"action", "field"}, filter.target);
    command.add_flag_function(
        "--certified,!--uncertified",
        [&filter](std::int64_t count) { filter.certified = count > 0; },
        "Only results with a certificate, or without");
    return withDimensions(command, "Only these dimensions");
  }

  static void addLimit(CLI::App& command, const std::string& name, const std::string& unit,
                       std::int64_t& limit) {
    addNumber(command, name, unit, limit, 0)->default_str(std::to_string(limit));
  }

  CLI::App& withSizeLimits(CLI::App& command) {
    Limits& limits = arguments_.options.limits;
    addLimit(command, "--max-file-size", "In bytes", limits.fileBytes);
    addLimit(command, "--max-basis-size", "In operators, off shell for a basis", limits.basisSize);
    return command;
  }

  CLI::App& withAllLimits(CLI::App& command) {
    addLimit(command, "--max-group-order", "In elements", arguments_.options.limits.groupOrder);
    return withSizeLimits(command);
  }

  CLI::App& withCatalogue(CLI::App& command) {
    addText(command, "--catalogue,--catalog",
            "The SQLite file (default: $OPBASIS_CATALOGUE, else opbasis.db)",
            arguments_.options.catalogue);
    return command;
  }

  CLI::App& withOutput(CLI::App& command) {
    addKeyword(command, "format", "One of ", formatNames(), arguments_.format);
    command.add_flag("--brief", arguments_.brief, "Leave the operators out");
    addText(command, "--output", "Write to this file", arguments_.output);
    return withCatalogue(command);
  }

  CLI::App& withPluginPath(CLI::App& command) {
    addValues(
        command, "--plugin-path", "A directory to look for plugins in first; can be repeated",
        [this](const std::string& path) { arguments_.options.pluginPath.emplace_back(path); });
    return command;
  }

  CLI::App& withConfiguration(CLI::App& command) {
    withSubject(command, "configuration", "A YAML file");
    return withPluginPath(withAllLimits(withDimensions(command, "Replace the steps' dimensions")));
  }

  CLI::App app_{"Derives minimal operator bases for lattice field theories.", "opbasis-host"};
  Arguments arguments_;
  std::map<std::string, std::function<int(const Arguments&)>> commands_;
};

int complain(const char* cause, int status) {
  tell(cause);
  return status;
}

} // namespace
} // namespace opbasis::host

int main(int argc, char** argv) {
  using namespace opbasis::host;
  std::signal(SIGXFSZ,
              SIG_IGN); // Past a limit on file sizes, the write is to fail and not the process.
  const PrintableStream guard(std::cout);
  try {
    const int status = CommandLine().execute({argv + 1, argv + argc});
    return std::cout.flush() ? status : complain("cannot write to standard output", 1);
  } catch (const opbasis::InputError& error) {
    return complain(error.what(), 2);
  } catch (const std::bad_alloc&) {
    return complain("out of memory; the finished results are in the catalogue", 1);
  } catch (const std::exception& error) {
    return complain(error.what(), 1);
  }
}
