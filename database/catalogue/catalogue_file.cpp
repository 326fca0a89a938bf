#include "catalogue/catalogue_file.hpp"

#include "catalogue/row_reader.hpp"
#include "catalogue/schema.hpp"
#include "support/stopping.hpp"

#include <SQLiteCpp/Transaction.h>
#include <fcntl.h>
#include <unistd.h>

#include <chrono>
#include <utility>

namespace opbasis {
namespace {

using namespace std::chrono_literals;

/// Other hosts hold the lock only while they write one result, which mostly takes less than this.
constexpr auto moment = 200ms;
constexpr auto longestWait = 10min;
constexpr auto oneWait = 1s;

/// SQLite takes a file system without locks for a busy one. This tries a lock on the first byte,
/// which SQLite never locks.
bool hasLocks(const std::filesystem::path& file) {
  const int descriptor = open(file.c_str(), O_RDONLY);
  if (descriptor < 0) {
    return true;
  }
  struct flock request {};
  request.l_type = F_RDLCK;
  request.l_len = 1;
  const bool works =
      fcntl(descriptor, F_SETLK, &request) == 0 || errno == EAGAIN || errno == EACCES;
  close(descriptor);
  return works;
}

/// A file that cannot be written is opened for reading.
std::unique_ptr<SQLite::Database> connectTo(const std::filesystem::path& file, int flags) {
  // An absolute path cannot be mistaken for ":memory:" or a URI.
  return std::make_unique<SQLite::Database>(std::filesystem::absolute(file).string(), flags);
}

} // namespace

CatalogueFile::CatalogueFile(std::filesystem::path path, Patience patience)
    : path_(std::move(path)), patience_(std::move(patience)) {}

CatalogueFile::~CatalogueFile() = default;

void CatalogueFile::withLock(const std::function<void()>& transaction) {
  const std::string name = "the catalogue " + path_.string();
  const auto succeeds = [&](std::chrono::milliseconds wait) {
    try {
      connection_->setBusyTimeout(static_cast<int>(wait.count()));
      transaction();
      return true;
    } catch (const SQLite::Exception& error) {
      if (!meansLocked(error)) {
        throw;
      }
      return false;
    }
  };
  if (succeeds(wasBusy_ && !patience_.waits ? 0ms : moment)) {
    wasBusy_ = false;
    return;
  }
  wasBusy_ = true;
  if (!hasLocks(path_)) {
    throw CatalogueLocked(name + " is on a file system that has no locks. Keep it on a local disk, "
                                 "with --catalogue or OPBASIS_CATALOGUE, and copy the file to and "
                                 "from there while no job runs",
                          false);
  }
  if (patience_.waits && patience_.announce) {
    std::exchange(patience_.announce, {})("waiting up to 10 minutes for " + name +
                                          ", which another process has locked");
  }
  // One long wait inside SQLite could not be stopped.
  const auto deadline = std::chrono::steady_clock::now() + longestWait;
  while (patience_.waits && std::chrono::steady_clock::now() < deadline) {
    stopIfAsked();
    if (succeeds(oneWait)) {
      return;
    }
  }
  throw CatalogueLocked(name + " is locked by another process", !patience_.waits);
}

void CatalogueFile::read(const std::function<void(RowReader&)>& query) {
  const auto refusal = [&](const std::string& cause) {
    return InputError("the catalogue " + path_.string() +
                      " cannot be used, and is left as it is: " + cause);
  };
  try {
    std::error_code unreachable;
    if (!connection_ && std::filesystem::exists(path_, unreachable)) {
      connection_ = connectTo(path_, SQLite::OPEN_READWRITE);
    }
    if (unreachable) {
      throw InputError(unreachable.message());
    }
    if (!connection_) {
      return;
    }
    withLock([&] {
      const SQLite::Transaction transaction(*connection_);
      if (const std::int64_t version = schemaVersion(*connection_); version != 0) {
        RowReader rows(*connection_, version);
        query(rows);
      }
    });
  } catch (const SQLite::Exception& error) {
    throw refusal((meansDamage(error) ? "it is damaged, or is no catalogue: " : "") +
                  std::string(error.what()));
  } catch (const DamagedResult& error) {
    throw DamagedResult(path_.string() + ": " + error.what() +
                        "; a new run replaces it, and 'opbasis-host delete ID' removes it");
  } catch (const InputError& error) {
    throw refusal(error.what());
  }
}

void CatalogueFile::write(const std::function<void(SQLite::Database&, RowReader&)>& change) {
  try {
    if (!connection_) {
      connection_ = connectTo(path_, SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE);
    }
    withLock([&] {
      connection_->exec("PRAGMA foreign_keys = ON");
      // A writer takes its whole lock at once, so that it is not turned away after the work.
      SQLite::Transaction transaction(*connection_, SQLite::TransactionBehavior::EXCLUSIVE);
      migrate(*connection_);
      RowReader rows(*connection_, schemaVersion(*connection_));
      change(*connection_, rows);
      transaction.commit();
    });
  } catch (const CatalogueLocked&) {
    throw;
  } catch (const std::runtime_error& error) {
    throw std::runtime_error("cannot write to the catalogue " + path_.string() + ": " +
                             error.what());
  }
}

} // namespace opbasis
