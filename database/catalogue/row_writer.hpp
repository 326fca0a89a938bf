#pragma once

// Writing results to the tables of the newest schema, inside the caller's transaction.

#include "catalogue/sqlite.hpp"
#include "catalogue/stored_result.hpp"

namespace opbasis {

/// In place of any with the same key or id.
void writeRecord(sqlite::Connection& connection, const Result& result, Provenance provenance);

void writeUse(sqlite::Connection& connection, Label label, Use use);
void eraseRecord(sqlite::Connection& connection, const Label& label);

/// Gives the results of schema 1 their checksums, once the table for them is there.
void sealOldResults(sqlite::Connection& connection);

} // namespace opbasis
