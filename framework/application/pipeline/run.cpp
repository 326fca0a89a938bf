#include "pipeline/run.hpp"

#include "pipeline/identity.hpp"
#include "pipeline/journal_file.hpp"
#include "pipeline/recorder.hpp"
#include "support/text.hpp"

#include <chrono>

namespace opbasis {
namespace {

class Run : public Workspace {
public:
  Run(const Configuration& configuration, Recorder& recorder, const Notify& notify)
      : configuration_(configuration), options_(configuration.options()), recorder_(recorder),
        notify_(notify) {}

  std::vector<Record> all() {
    for (const Configuration::Entry& entry : configuration_.entries()) {
      entry_ = &entry;
      entry.stage->run(*this);
    }
    std::vector<Record> shown;
    for (const auto& [entry, record] : records_) {
      if (!entry->quiet) {
        shown.push_back(record);
      } else if (notify_ && !isRepeated(record)) {
        tellWarnings(record, notify_); // What is printed rests on it.
      }
    }
    return shown;
  }

  std::vector<Record> results(const std::string& name) const override {
    std::vector<Record> found;
    for (const auto& [entry, record] : records_) {
      if (entry->named && entry->name == name) {
        found.push_back(record);
      }
    }
    return found;
  }

  void produce(const std::string& identity, const Problem* problem,
               const std::function<StepResult()>& compute) override {
    const NamedModel& model = *entry_->model;
    ResultIdentity whole(model, entry_->step, entry_->name, configuration_.text(), problem);
    whole.add(identity);
    whole.add(style().literature ? "literature" : "");
    whole.add(style().crossedColours ? "crossed" : "");

    // A veto is code and not a table, so only what it lets through can identify the result.
    const bool predictable = model.model.vetoes.empty();
    if (predictable && !options_.fresh) {
      if (std::optional<StoredResult> stored = recorder_.find(whole.key())) {
        records_.emplace_back(entry_, makeRecord(std::move(*stored), model.stored));
        return;
      }
    }

    journal_.reset();
    idOfJournal_ = predictable && !options_.catalogue.empty() ? whole.id() : "";
    const auto start = std::chrono::steady_clock::now();
    StepResult made = compute();
    made.details.style = style();
    made.result.seconds =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    if (!predictable) {
      whole.addOperators(made.result);
    }
    recorder_.record(records_.emplace_back(entry_, whole.stamp(std::move(made))).second);
  }

  Journal* journal() override {
    if (idOfJournal_.empty()) {
      return nullptr;
    }
    const std::filesystem::path file = JournalFile::pathFor(options_.catalogue, idOfJournal_);
    journal_.emplace(file);
    if (options_.fresh) {
      journal_->discard();
    } else if (journal_->hasEarlierWork() && notify_) {
      notify_(entry_->name + " goes on from the unfinished run in " + file.string());
    }
    return &*journal_;
  }

  const Style& style() const override { return configuration_.style(); }

  void progress(const std::string& work, double fraction) const override {
    if (options_.progress) {
      options_.progress(entry_->name + ", " + work, fraction);
    }
  }

private:
  /// Whether a result that is shown repeats its warnings, as the exponents of a basis do.
  bool isRepeated(const Record& record) const {
    return std::any_of(records_.begin(), records_.end(), [&](const auto& other) {
      return !other.first->quiet &&
             contains(other.second.data().details().repeatedBases(), record.result().id);
    });
  }

  const Configuration& configuration_;
  const RunOptions& options_;
  Recorder& recorder_;
  const Notify& notify_;
  const Configuration::Entry* entry_ = nullptr;
  /// Of the result being computed. Empty if it cannot have a journal.
  std::string idOfJournal_;
  std::optional<JournalFile> journal_;
  std::vector<std::pair<const Configuration::Entry*, Record>> records_;
};

} // namespace

void runSteps(const Configuration& configuration, const Deliver& deliver, const Notify& notify) {
  Recorder recorder(configuration.options(), notify);
  try {
    deliver(Run(configuration, recorder, notify).all());
  } catch (...) {
    recorder.finish(); // What was finished before the failure is not to be lost.
    throw;
  }
  recorder.finish();
}

} // namespace opbasis
