#include "pipeline/run.hpp"

#include "output/summary.hpp"
#include "pipeline/identity.hpp"
#include "support/files.hpp"
#include "support/parallel.hpp"

#include <chrono>

namespace opbasis {
namespace {

class Run : public Workspace {
public:
  Run(const Pipeline& pipeline, Recorder& recorder, const Notify& notify)
      : pipeline_(pipeline), options_(pipeline.options()), recorder_(recorder), notify_(notify) {}

  std::vector<Result> all() {
    for (const Pipeline::Entry& entry : pipeline_.entries()) {
      entry_ = &entry;
      entry.stage->run(*this);
    }
    std::vector<Result> shown;
    for (auto& [entry, result] : results_) {
      if (!entry->quiet) {
        shown.push_back(std::move(result));
      } else if (notify_) {
        // What is printed rests on it.
        for (const std::string& warning : warningsWithTitle(result)) {
          notify_(warning);
        }
      }
    }
    return shown;
  }

  std::vector<ResultOperator> operators(const std::string& name) const override {
    std::vector<ResultOperator> found;
    for (const auto& [entry, result] : results_) {
      if (entry->named && entry->name == name) {
        std::copy_if(result.operators.begin(), result.operators.end(), std::back_inserter(found),
                     [](const ResultOperator& op) { return op.role == Role::Basis; });
      }
    }
    return found;
  }

  void produce(const std::string& identity, const std::string& problem,
               const std::function<Result()>& compute) override {
    ResultIdentity whole(*entry_->model, entry_->step, entry_->name, pipeline_.text(), problem);
    whole.add(identity);
    // A veto is code and not a table, so only what it lets through can identify the result.
    const bool predictable = entry_->model->model.vetoes.empty();
    if (predictable && !options_.fresh) {
      if (std::optional<Result> stored = recorder_.find(whole.key())) {
        results_.emplace_back(entry_, std::move(*stored));
        return;
      }
    }
    const auto start = std::chrono::steady_clock::now();
    Result& result = results_.emplace_back(entry_, compute()).second;
    result.seconds =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    if (!predictable) {
      whole.addOperators(result);
    }
    recorder_.record(result, whole.stamp(result));
  }

  void progress(const std::string& work, double fraction) const override {
    if (options_.progress) {
      options_.progress(entry_->name + ", " + work, fraction);
    }
  }

private:
  const Pipeline& pipeline_;
  const RunOptions& options_;
  Recorder& recorder_;
  const Notify& notify_;
  const Pipeline::Entry* entry_ = nullptr;
  std::vector<std::pair<const Pipeline::Entry*, Result>> results_;
};

std::vector<Result> run(const std::string& text, const std::filesystem::path& file,
                        const RunOptions& options) {
  std::vector<Result> results;
  withThreads(options.threads, [&] {
    runPipeline(Pipeline(text, file, options), {},
                [&](std::vector<Result> delivered) { results = std::move(delivered); });
  });
  return results;
}

} // namespace

void runPipeline(const Pipeline& pipeline, const Notify& notify,
                 const std::function<void(std::vector<Result>)>& deliver) {
  Recorder recorder(pipeline.options(), notify);
  try {
    deliver(Run(pipeline, recorder, notify).all());
  } catch (...) {
    recorder.finish(); // What was finished before the failure is not to be lost.
    throw;
  }
  recorder.finish();
}

std::vector<Result> runFile(const std::filesystem::path& configuration, const RunOptions& options) {
  return run(readTextFile(configuration, options.limits.fileBytes), configuration, options);
}

std::vector<Result> runText(const std::string& yaml, const RunOptions& options) {
  return run(decodeText(yaml, "configuration"), "configuration", options);
}

} // namespace opbasis
