#include "catalogue/sqlite.hpp"

#include <sqlite3.h>

namespace opbasis {
namespace {

int primaryCode(const SQLite::Exception& error) {
  return error.getErrorCode() & 0xFF;
}

} // namespace

std::int64_t queryInteger(SQLite::Database& connection, const std::string& sql) {
  return connection.execAndGet(sql).getInt64();
}

bool meansDamage(const SQLite::Exception& error) {
  // The statements here are fixed, so one that does not fit the tables means that those changed.
  const int code = primaryCode(error);
  return code == SQLITE_CORRUPT || code == SQLITE_NOTADB || code == SQLITE_ERROR;
}

bool meansLocked(const SQLite::Exception& error) {
  const int extended = error.getExtendedErrorCode();
  return primaryCode(error) == SQLITE_BUSY || extended == SQLITE_IOERR_LOCK ||
         extended == SQLITE_IOERR_RDLOCK || extended == SQLITE_IOERR_UNLOCK ||
         extended == SQLITE_IOERR_CHECKRESERVEDLOCK;
}

} // namespace opbasis
