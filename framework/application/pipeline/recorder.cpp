#include "pipeline/recorder.hpp"

#include "pipeline/journal_file.hpp"
#include "results/result_data.hpp"

#include <random>

namespace opbasis {
namespace {

/// Hosts that start at the same moment must still tell their runs apart.
std::int64_t newRunNumber() {
  std::random_device device;
  return std::uniform_int_distribution<std::int64_t>()(device);
}

} // namespace

Recorder::Recorder(const RunOptions& options, Notify notify)
    : options_(options), notify_(std::move(notify)), run_(newRunNumber()) {
  if (options.catalogue.empty()) {
    return;
  }
  try {
    catalogue_.emplace(options.catalogue, Patience{.waits = false}).open();
  } catch (const CatalogueLocked&) {
    // Storing will find out whether that lasts.
  }
}

std::optional<StoredResult> Recorder::find(const std::string& key) {
  std::optional<StoredResult> found;
  try {
    found = catalogue_ ? catalogue_->findByKey(key) : std::nullopt;
  } catch (const CatalogueLocked&) {
    return std::nullopt;
  } catch (const DamagedResult& error) {
    if (!notify_) {
      throw;
    }
    notify_(error.what() + std::string(". It is computed again now."));
  }
  if (found) {
    ids_.push_back(found->result.id);
    anyWasFound_ = true;
  }
  return found;
}

bool Recorder::store(Store& catalogue, const Record& record) const {
  const ResultData& data = record.data();
  Provenance provenance = data.provenance();
  provenance.use.run = run_;
  try {
    catalogue.store(data.result(), provenance, data.storedOperatorData());
    JournalFile::remove(JournalFile::pathFor(options_.catalogue, data.result().id));
  } catch (const std::runtime_error& error) {
    if (const auto* locked = dynamic_cast<const CatalogueLocked*>(&error);
        locked != nullptr && locked->waitingHelps()) {
      return false;
    }
    if (!options_.recordingFailed) {
      throw;
    }
    options_.recordingFailed(error.what());
  }
  return true;
}

void Recorder::storeKept(Store& catalogue) {
  while (!kept_.empty() && store(catalogue, kept_[0])) {
    kept_.pop_front();
  }
}

void Recorder::record(const Record& record) {
  if (!catalogue_) {
    return;
  }
  ids_.push_back(record.result().id);
  storeKept(*catalogue_);
  if (!kept_.empty() || !store(*catalogue_, record)) {
    kept_.push_back(record);
  }
}

void Recorder::finish() {
  if (!catalogue_) {
    return;
  }
  Store patient(options_.catalogue, {true, notify_});
  storeKept(patient);
  try {
    if (anyWasFound_) {
      patient.markAsLastRun(ids_, run_);
    }
  } catch (const std::runtime_error& error) {
    // No result is lost, and a catalogue that is only read may answer a run.
    if (notify_) {
      notify_(std::string("this run is not marked as the last one, so the names of its results can "
                          "stand for an earlier run: ") +
              error.what());
    }
  }
}

} // namespace opbasis
