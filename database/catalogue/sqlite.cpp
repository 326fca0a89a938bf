#include "catalogue/sqlite.hpp"

#include "support/text.hpp"

#include <sqlite3.h>

namespace opbasis::sqlite {
namespace {

Error::Cause causeOf(int extendedStatus) {
  const int status = extendedStatus & 0xFF;
  // The statements here are fixed, so one that does not fit the tables means that those changed.
  if (status == SQLITE_CORRUPT || status == SQLITE_NOTADB || status == SQLITE_ERROR) {
    return Error::Cause::Damage;
  }
  const bool lock = status == SQLITE_BUSY || extendedStatus == SQLITE_IOERR_LOCK ||
                    extendedStatus == SQLITE_IOERR_RDLOCK ||
                    extendedStatus == SQLITE_IOERR_UNLOCK ||
                    extendedStatus == SQLITE_IOERR_CHECKRESERVEDLOCK;
  return lock ? Error::Cause::Lock : Error::Cause::Other;
}

int check(sqlite3* connection, int status) {
  if (status != SQLITE_OK && status != SQLITE_ROW && status != SQLITE_DONE) {
    throw Error(sqlite3_errmsg(connection), causeOf(sqlite3_extended_errcode(connection)));
  }
  return status;
}

int check(sqlite3_stmt* statement, int status) {
  return check(sqlite3_db_handle(statement), status);
}

} // namespace

bool matchesWildcards(const std::string& pattern, const std::string& text) {
  return pattern == text ||
         sqlite3_strglob(replaced(pattern, "[", "[[]").c_str(), text.c_str()) == 0;
}

Statement::Statement(sqlite3* connection, std::string_view sql)
    : statement_(nullptr, sqlite3_finalize) {
  sqlite3_stmt* prepared = nullptr;
  check(connection, sqlite3_prepare_v2(connection, sql.data(), static_cast<int>(sql.size()),
                                       &prepared, nullptr));
  statement_.reset(prepared);
}

bool Statement::next() {
  return check(statement_.get(), sqlite3_step(statement_.get())) == SQLITE_ROW;
}

std::int64_t Statement::integer(int column) const {
  return sqlite3_column_int64(statement_.get(), column);
}

double Statement::real(int column) const {
  return sqlite3_column_double(statement_.get(), column);
}

std::string Statement::text(int column) const {
  const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement_.get(), column));
  return bytes == nullptr ? "" : std::string(bytes, sqlite3_column_bytes(statement_.get(), column));
}

void Statement::reset() {
  sqlite3_reset(statement_.get());
}

void Statement::bind(int position, std::int64_t value) {
  check(statement_.get(), sqlite3_bind_int64(statement_.get(), position, value));
}

void Statement::bind(int position, double value) {
  check(statement_.get(), sqlite3_bind_double(statement_.get(), position, value));
}

void Statement::bind(int position, const std::string& value) {
  check(statement_.get(), sqlite3_bind_text64(statement_.get(), position, value.data(),
                                              value.size(), SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Statement::bind(int position, const std::optional<std::string>& value) {
  if (value) {
    bind(position, *value);
  } else {
    check(statement_.get(), sqlite3_bind_null(statement_.get(), position));
  }
}

Connection::Connection(const std::filesystem::path& file, bool create)
    : connection_(nullptr, sqlite3_close) {
  sqlite3* opened = nullptr;
  // An absolute path cannot be mistaken for ":memory:" or a URI.
  const int status =
      sqlite3_open_v2(std::filesystem::absolute(file).c_str(), &opened,
                      SQLITE_OPEN_READWRITE | (create ? SQLITE_OPEN_CREATE : 0), nullptr);
  connection_.reset(opened);
  check(opened, status);
}

void Connection::waitForLocks(std::chrono::milliseconds wait) {
  sqlite3_busy_timeout(connection_.get(), static_cast<int>(wait.count()));
}

void Connection::execute(const std::string& sql) {
  check(connection_.get(), sqlite3_exec(connection_.get(), sql.c_str(), nullptr, nullptr, nullptr));
}

std::int64_t Connection::integer(std::string_view sql) {
  Statement statement = prepare(sql);
  statement.next();
  return statement.integer(0);
}

Transaction::Transaction(Connection& connection, Mode mode) : connection_(connection) {
  // A writer takes its whole lock at once, so that it is not turned away after the work.
  connection_.execute(mode == Mode::Write ? "BEGIN EXCLUSIVE" : "BEGIN");
}

Transaction::~Transaction() {
  try {
    if (open_) {
      connection_.execute("ROLLBACK");
    }
  } catch (const Error&) {
    // After a full disk or an I/O error SQLite has rolled back by itself.
  }
}

void Transaction::commit() {
  connection_.execute("COMMIT");
  open_ = false;
}

} // namespace opbasis::sqlite
