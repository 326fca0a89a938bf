#pragma once

#include "catalogue/schema.hpp"
#include "catalogue/stored_result.hpp"

namespace opbasis {

/// Reads results from the tables of any schema version, inside the caller's transaction. A part
/// that fails its checksum throws a DamagedResult. Schema 1 has none, and is read as it is.
class RowReader {
public:
  RowReader(SQLite::Database& connection, std::int64_t schemaVersion)
      : connection_(connection), sealed_(schemaVersion >= firstSealedVersion),
        hasData_(schemaVersion >= firstVersionWithData),
        hasUnlisted_(schemaVersion >= firstVersionWithUnlisted) {}

  /// Oldest first.
  std::vector<Label> labels();
  std::optional<Label> labelWithId(const std::string& id);
  std::optional<Label> labelWithKey(const std::string& key);

  /// Without operators and model.
  Result summary(const Label& label);
  /// Without operators.
  StoredResult record(const Label& label);
  void addOperators(const Label& label, StoredResult& stored);

private:
  std::vector<Label> selectLabels(const char* condition, const std::string& value);
  /// `part` is a column of `seals`.
  void check(const Label& label, const char* part, std::int64_t checksum);

  SQLite::Database& connection_;
  bool sealed_;
  bool hasData_;
  bool hasUnlisted_;
};

/// What to throw for this result.
DamagedResult damageTo(const Label& label);

} // namespace opbasis
