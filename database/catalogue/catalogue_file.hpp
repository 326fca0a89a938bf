#pragma once

#include "catalogue/stored_result.hpp"

#include <filesystem>
#include <functional>
#include <memory>

namespace SQLite { // NOLINT(readability-identifier-naming): the library's name.
class Database;
}

namespace opbasis {

class RowReader;

/// The catalogue cannot be locked, because the file system has no locks or another process has one.
class CatalogueLocked : public std::runtime_error {
public:
  CatalogueLocked(const std::string& message, bool waitingHelps)
      : std::runtime_error(message), waitingHelps_(waitingHelps) {}
  bool waitingHelps() const { return waitingHelps_; }

private:
  bool waitingHelps_;
};

/// What to do about another process that holds the catalogue for more than a moment.
struct Patience {
  /// If not, that throws a CatalogueLocked.
  bool waits = true;
  /// Told once, when the first wait starts.
  std::function<void(const std::string& notice)> announce = {};
};

/// Transactions on a catalogue. The file is created by the first write. It keeps SQLite's rollback
/// journal, because write-ahead logging fails on network file systems.
class CatalogueFile {
public:
  CatalogueFile(std::filesystem::path path, Patience patience);
  ~CatalogueFile();

  const std::filesystem::path& path() const { return path_; }

  /// Does nothing if there is no catalogue yet. Throws an InputError if the file cannot be used.
  /// After a wait, `query` is started again.
  void read(const std::function<void(RowReader&)>& query);
  /// Brings the schema up to date first. After a wait, `change` is started again.
  void write(const std::function<void(SQLite::Database&, RowReader&)>& change);

private:
  void withLock(const std::function<void()>& transaction);

  std::filesystem::path path_;
  Patience patience_;
  std::unique_ptr<SQLite::Database> connection_;
  bool wasBusy_ = false;
};

} // namespace opbasis
