#pragma once

#include "actions/lattice.hpp"
#include "loading/plugin_library.hpp"
#include "model/model.hpp"
#include "planning/irrep_parts.hpp"
#include "reduction/journal.hpp"
#include "results/result_data.hpp"
#include "terms/extent.hpp"

#include <opbasis/run.hpp>

namespace opbasis {

/// A model of a configuration, compiled.
struct NamedModel {
  NamedModel(std::string called, Setting written, Toolbox plugins, Model compiled,
             std::shared_ptr<const Lattice> onLattice)
      : name(std::move(called)), settings(std::move(written)), toolbox(std::move(plugins)),
        model(std::move(compiled)), stored(model), lattice(std::move(onLattice)) {}

  std::string name;
  Setting settings;
  Toolbox toolbox;
  Model model;
  StoredModel stored;
  std::shared_ptr<const Lattice> lattice;
};

class Stage;

/// An earlier step of the pipeline, and the model of its results.
struct EarlierStep {
  const Stage& stage;
  const NamedModel& model;
};

/// What a step is told when it is set up.
struct StageSetup {
  const Setting& arguments;
  const NamedModel& model;
  const RunOptions& options;
  Style style;
  /// What paths are relative to.
  std::filesystem::path directory;
  /// A step adds the files that it reads.
  std::vector<std::filesystem::path>& inputFiles;
  /// The earlier step of this name, if there is one.
  std::function<std::optional<EarlierStep>(const Setting& name)> earlier;

  /// What that is expected to give. Empty if that is not known yet.
  Extent expected(const Setting& name) const;
};

/// What is known of a step's reduced bases before it runs.
struct BasisPlan {
  /// One for each result.
  std::vector<Problem> problems;
  /// Whether no template is left out.
  bool isComplete = true;
  /// Those of the operator of `like` or of a mixing.
  std::vector<MixingPart> parts = {};
  bool listsZeros = true;
};

/// What a running step can ask of the pipeline.
class Workspace {
public:
  virtual ~Workspace() = default;

  /// What the earlier step of this name made.
  virtual std::vector<Record> results(const std::string& name) const = 0;
  /// Adds a result of the step: the catalogue's if it has one, else a computed one, which it
  /// records. With the model, the step's name and the program, `identity` must determine the
  /// result. `problem` is null unless the result is a reduced basis.
  virtual void produce(const std::string& identity, const Problem* problem,
                       const std::function<StepResult()>& compute) = 0;
  /// While `compute` runs: where it can keep a long reduction, so that a later run goes on from
  /// there. Null if there is no such place.
  virtual Journal* journal() = 0;
  virtual const Style& style() const = 0;
  virtual void progress(const std::string& work, double fraction) const = 0;
};

/// One step of a pipeline. Its constructor checks its arguments and the size of its job, before
/// anything runs.
class Stage {
public:
  virtual ~Stage() = default;

  /// The names of the results that it reads.
  virtual std::vector<Setting> reads() const { return {}; }
  /// Whether later steps can read operators from it.
  virtual bool writesOperators() const { return true; }
  /// Whether those are made of single fields, and whether it can read such operators.
  virtual bool writesSingleFields() const { return false; }
  virtual bool readsSingleFields() const { return false; }
  /// Of the operators that later steps will read. Empty if only running it can tell.
  virtual Extent expected() const { return {}; }
  /// The model of its results, if that is not the one it was given.
  virtual const NamedModel* ownModel() const { return nullptr; }
  /// Nothing unless its results are reduced bases.
  virtual std::optional<BasisPlan> basisPlan() const { return std::nullopt; }
  virtual void run(Workspace& workspace) const = 0;
};

inline Extent StageSetup::expected(const Setting& name) const {
  const std::optional<EarlierStep> step = earlier(name);
  return step ? step->stage.expected() : Extent();
}

/// Fails at the name of an earlier step if its operators are made of single fields.
inline void requireBilinears(const Setting& name, const Stage& source, const std::string& reader) {
  if (source.writesSingleFields()) {
    name.fail("'" + name.text() + "' holds baryons or static quarks, which the step '" + reader +
              "' cannot read");
  }
}

struct StageKind {
  /// Its keys, other than `as`, `model` and `quiet`.
  std::vector<std::string> keys;
  std::function<std::unique_ptr<Stage>(const StageSetup&)> make;
  bool knowsStaticQuarks = false;
};

} // namespace opbasis
