#include "catalogue/schema.hpp"

#include "catalogue/row_writer.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

constexpr std::int64_t applicationId = 0x4F704261; // "OpBa"

} // namespace

std::int64_t schemaVersion(SQLite::Database& connection) {
  const std::int64_t version = queryInteger(connection, "PRAGMA user_version");
  const std::int64_t application = queryInteger(connection, "PRAGMA application_id");
  if (application == 0 && version == 0 &&
      queryInteger(connection, "SELECT count(*) FROM sqlite_master") == 0) {
    return 0;
  }
  if (application != applicationId) {
    throw InputError("it is some other SQLite database");
  }
  if (version > std::ssize(migrations())) {
    throw InputError("it comes from a newer opbasis-host: its schema version is " +
                     std::to_string(version) + ", and this program knows up to " +
                     std::to_string(migrations().size()));
  }
  const bool hasSeals =
      queryInteger(connection, "SELECT count(*) FROM sqlite_master WHERE name = 'seals'") > 0;
  if (version < 1 || hasSeals != (version >= firstSealedVersion)) {
    throw InputError("it is damaged: its tables are not those of its schema version");
  }
  return version;
}

void migrate(SQLite::Database& connection) {
  const std::vector<std::string_view> all = migrations();
  for (std::int64_t version = schemaVersion(connection); version < std::ssize(all); ++version) {
    connection.exec(std::string(all[version]));
    if (version + 1 == firstSealedVersion) {
      sealOldResults(connection);
    }
    // A pragma takes no bound values.
    connection.exec("PRAGMA user_version = " + std::to_string(version + 1) +
                    "; PRAGMA application_id = " + std::to_string(applicationId));
  }
}

} // namespace opbasis
