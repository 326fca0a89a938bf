#pragma once

// Writing results to the tables of the newest schema, inside the caller's transaction.

#include "catalogue/sqlite.hpp"
#include "catalogue/stored_result.hpp"

namespace opbasis {

/// In place of any with the same key or id.
void writeResult(SQLite::Database& connection, const Result& result, Provenance provenance,
                 const std::vector<std::string>& operatorData);

void writeUse(SQLite::Database& connection, Label label, Use use);
void eraseResult(SQLite::Database& connection, const Label& label);

/// Gives the results of schema 1 their checksums, once the table for them is there.
void sealOldResults(SQLite::Database& connection);

} // namespace opbasis
