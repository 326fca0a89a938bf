// The library SQLiteCpp, and the few shorthands that the catalogue adds to it.
#pragma once

#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Statement.h>
#include <SQLiteCpp/VariadicBind.h>

#include <cstdint>
#include <string>

namespace opbasis {

/// A statement with these values for its `?`.
template <class... Values>
SQLite::Statement statement(const SQLite::Database& connection, const std::string& sql,
                            const Values&... values) {
  SQLite::Statement prepared(connection, sql);
  if constexpr (sizeof...(values) > 0) {
    SQLite::bind(prepared, values...);
  }
  return prepared;
}

/// The one number that a query gives.
std::int64_t queryInteger(SQLite::Database& connection, const std::string& sql);

/// Whether the file is corrupt, or no database at all.
bool meansDamage(const SQLite::Exception& error);
/// Whether the file could not be locked.
bool meansLocked(const SQLite::Exception& error);

} // namespace opbasis
