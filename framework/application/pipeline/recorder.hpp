#pragma once

#include "catalogue/store.hpp"

#include <opbasis/record.hpp>
#include <opbasis/run.hpp>

#include <deque>

namespace opbasis {

/// One run's use of the catalogue. Until `finish` it never waits for another process: a result
/// that cannot be looked up is computed, and one that cannot be stored is kept for later.
class Recorder {
public:
  /// Throws an InputError if the catalogue cannot be used. `notify` may be empty.
  Recorder(const RunOptions& options, Notify notify);

  /// Nothing if it has to be computed. Without `notify`, a damaged result throws.
  std::optional<StoredResult> find(const std::string& key);
  /// Once it is stored, its journal is removed.
  void record(const Record& record);

  /// Stores what was kept, waiting if it must, and makes this the last run of its results.
  void finish();

private:
  /// False if it is worth trying again later.
  bool store(Store& catalogue, const Record& record) const;
  void storeKept(Store& catalogue);

  const RunOptions& options_;
  Notify notify_;
  std::optional<Store> catalogue_;
  std::int64_t run_;
  std::vector<std::string> ids_;
  bool anyWasFound_ = false;
  std::deque<Record> kept_;
};

} // namespace opbasis
