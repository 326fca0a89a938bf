#pragma once

#include <opbasis/catalogue.hpp>
#include <opbasis/run.hpp>

#include <ostream>

namespace opbasis::host {

/// For a person, so each command can choose how much of a result it shows.
inline constexpr const char* defaultFormat = "readable";

/// The command line. Each command reads the part that it takes.
struct Arguments {
  /// A configuration, an id, a file, or the name of a new plugin.
  std::string subject;
  /// Further ids or files, or operators.
  std::vector<std::string> objects;
  std::string format = defaultFormat;
  bool brief = false;
  std::filesystem::path output;
  std::uint64_t seed = 1;
  bool symmetrise = false;
  Filter filter;
  std::string soughtTemplate;
  std::string soughtOperator;
  RunOptions options;
};

/// Each returns the exit status.
int run(const Arguments& arguments);
int list(const Arguments& arguments);
int show(const Arguments& arguments);
int search(const Arguments& arguments);
int erase(const Arguments& arguments);
int merge(const Arguments& arguments);
int verify(const Arguments& arguments);
int reduce(const Arguments& arguments);
int compare(const Arguments& arguments);
int importFile(const Arguments& arguments);
int plugins(const Arguments& arguments);
int check(const Arguments& arguments);
int newPlugin(const Arguments& arguments);

/// It announces any wait.
Catalogue openCatalogue(const Arguments& arguments);

/// Refuses an output file that could not be written, or that would replace the catalogue.
void checkOutput(const Arguments& arguments);
/// Refuses an output file that is one of these.
void protectFromOutput(const Arguments& arguments,
                       const std::vector<std::filesystem::path>& inputs);

/// To the output file, whole or not at all, or else to standard output.
void print(const Arguments& arguments, const std::function<void(std::ostream&)>& write);
void print(const Arguments& arguments, const std::vector<Record>& records, bool brief);
/// If the format has no place for warnings, they go to standard error.
void printWithWarnings(const Arguments& arguments, const std::vector<Record>& records);

} // namespace opbasis::host
