// Checking a configuration and running it. A fault in the input throws an InputError.
#pragma once

#include <opbasis/record.hpp>
#include <opbasis/run.hpp>

namespace opbasis {

class Configuration;
class Registry;

/// A plugin that is part of the program, and no file. Where a configuration lists its name, it is
/// taken before any file. If the configuration lists it nowhere, every model gets it.
struct OwnPlugin {
  std::string name;
  std::string version;
  /// As the body of OPBASIS_PLUGIN. It is called once for each model.
  std::function<void(Registry& registry)> provide;
};

/// Is handed the results of a run.
using Deliver = std::function<void(const std::vector<Record>& records)>;

/// A configuration that has been checked as a whole: its plugins are loaded, its models compiled,
/// and its steps sized.
class Pipeline {
public:
  static Pipeline fromFile(const std::filesystem::path& file, const RunOptions& options = {});
  /// Paths in the YAML are relative to the working directory.
  static Pipeline fromText(const std::string& yaml, const RunOptions& options = {});
  static Pipeline fromFile(const std::filesystem::path& file, const RunOptions& options,
                           const std::vector<OwnPlugin>& plugins);
  static Pipeline fromText(const std::string& yaml, const RunOptions& options,
                           const std::vector<OwnPlugin>& plugins);

  Pipeline(Pipeline&& other) noexcept;
  Pipeline& operator=(Pipeline&& other) noexcept;
  ~Pipeline();

  /// The configuration, and the plugins and operator files that it names.
  const std::vector<std::filesystem::path>& inputFiles() const;
  /// For a person: its models, whether their bases can be certified, and its steps.
  std::string description() const;

  /// The results of the steps that are not quiet.
  std::vector<Record> run();
  /// The same, but they are delivered before any wait for the catalogue. With `notify`, a damaged
  /// result in the catalogue is reported and computed again; without it, that throws.
  void run(const Deliver& deliver, const Notify& notify);

private:
  Pipeline(const std::string& yaml, const std::filesystem::path& file, const RunOptions& options,
           const std::vector<OwnPlugin>& plugins);

  std::unique_ptr<Configuration> configuration_;
};

} // namespace opbasis
