#pragma once

#include "catalogue/sqlite.hpp"

#include <vector>

namespace opbasis {

/// The files in database/migrations, in order. The schema version is the number that has been
/// applied.
std::vector<std::string_view> migrations();

/// From this version on, results have checksums.
inline constexpr std::int64_t firstSealedVersion = 2;
/// From this one on, operators have their data beside their text.
inline constexpr std::int64_t firstVersionWithData = 3;
/// From this one on, a result can have operators that it does not list.
inline constexpr std::int64_t firstVersionWithUnlisted = 5;

/// 0 for a new file. Throws an InputError for another program's database, or a newer version.
std::int64_t schemaVersion(SQLite::Database& connection);

/// Brings the schema up to date, inside the caller's write transaction.
void migrate(SQLite::Database& connection);

} // namespace opbasis
