#include "catalogue/row_writer.hpp"

#include "catalogue/checksum.hpp"
#include "catalogue/row_reader.hpp"
#include "support/unicode.hpp"

#include <array>
#include <chrono>
#include <limits>
#include <map>

namespace opbasis {
namespace {

/// Later than every use so far, even if the clocks of two hosts disagree.
Use withTime(SQLite::Database& connection, Use use) {
  if (use.time == 0) {
    const auto now = std::chrono::duration_cast<std::chrono::microseconds>(
        std::chrono::system_clock::now().time_since_epoch());
    const std::int64_t latest =
        queryInteger(connection, "SELECT max(used) FROM seals WHERE used < 1e18");
    use.time = std::max<std::int64_t>(now.count(), latest + 1);
  }
  return use;
}

/// The tables whose rows belong to a result. They go with it, unless SQL removed it by hand.
constexpr std::array partTables{"operators", "unlisted_operators", "templates", "plugins", "seals"};

std::int64_t unusedNumber(SQLite::Database& connection) {
  std::int64_t highest = queryInteger(connection, "SELECT max(number) FROM results");
  for (const std::string table : partTables) {
    highest = std::max(highest, queryInteger(connection, "SELECT max(result) FROM " + table));
  }
  if (highest == std::numeric_limits<std::int64_t>::max()) {
    throw std::runtime_error("the numbers of its results are damaged");
  }
  return highest + 1;
}

void writeOperators(SQLite::Database& connection, std::int64_t number, const Result& result,
                    const std::vector<std::string>& data) {
  SQLite::Statement addTemplate(connection, "INSERT INTO templates VALUES (?, ?, ?)");
  SQLite::Statement addOperator(connection, "INSERT INTO operators VALUES (?, ?, ?, ?, ?, ?, ?)");
  std::map<std::string, std::int64_t> templates;
  for (std::int64_t position = 0; position < std::ssize(result.operators); ++position) {
    const ResultOperator& op = result.operators[position];
    const auto [entry, isNew] = templates.emplace(op.templateText, templates.size());
    if (isNew) {
      SQLite::bind(addTemplate, number, entry->second, op.templateText);
      addTemplate.exec();
      addTemplate.reset();
    }
    SQLite::bind(addOperator, number, position, entry->second, roleName(op.role), op.note, op.text,
                 data.at(position));
    addOperator.exec();
    addOperator.reset();
  }
  SQLite::Statement addUnlisted(connection, "INSERT INTO unlisted_operators VALUES (?, ?, ?)");
  for (std::int64_t position = std::ssize(result.operators); position < std::ssize(data);
       ++position) {
    SQLite::bind(addUnlisted, number, position, data[position]);
    addUnlisted.exec();
    addUnlisted.reset();
  }
}

void writeSeal(SQLite::Database& connection, const Label& label, const Result& result,
               const Provenance& provenance, const std::vector<std::string>& operatorData) {
  statement(connection, "INSERT INTO seals VALUES (?, ?, ?, ?, ?, ?, ?)", label.number,
            label.use.run, label.use.time, labelChecksum(label), summaryChecksum(result),
            sourceChecksum(result, provenance), operatorsChecksum(result, operatorData))
      .exec();
}

} // namespace

void writeResult(SQLite::Database& connection, const Result& result, Provenance provenance,
                 const std::vector<std::string>& operatorData) {
  if (!isUtf8(result.name) || !isUtf8(provenance.configuration)) {
    throw std::runtime_error("the name or the configuration of a result is not UTF-8");
  }
  if (provenance.created.empty()) {
    provenance.created =
        connection.execAndGet("SELECT strftime('%Y-%m-%dT%H:%M:%SZ', 'now')").getString();
  }
  const Use use = withTime(connection, provenance.use);
  statement(connection, "DELETE FROM results WHERE key = ? OR id = ?", provenance.key, result.id)
      .exec();

  const std::int64_t number = unusedNumber(connection);
  statement(connection,
            "INSERT INTO results (number, id, key, name, step, dimension, target, size, "
            "off_shell_size, certified, why_uncertified, seconds, program_version, details, "
            "configuration, model, problem, created) "
            "VALUES (?, ?, ?, ?, ?, nullif(?, ''), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            number, result.id, provenance.key, result.name, result.step,
            result.dimension ? result.dimension->text() : "", result.target, result.size,
            result.offShellSize, std::int64_t{result.certified}, result.whyUncertified,
            result.seconds, provenance.programVersion, result.details, provenance.configuration,
            result.model, provenance.problem, provenance.created)
      .exec();
  std::int64_t position = 0;
  for (const auto& [name, version] : provenance.plugins) {
    statement(connection, "INSERT INTO plugins VALUES (?, ?, ?, ?)", number, position++, name,
              version)
        .exec();
  }
  writeOperators(connection, number, result, operatorData);
  writeSeal(connection, {number, result.id, result.name, result.dimension, use}, result, provenance,
            operatorData);
}

void writeUse(SQLite::Database& connection, Label label, Use use) {
  label.use = withTime(connection, use);
  statement(connection, "UPDATE seals SET run = ?, used = ?, label = ? WHERE result = ?",
            label.use.run, label.use.time, labelChecksum(label), label.number)
      .exec();
}

void eraseResult(SQLite::Database& connection, const Label& label) {
  if (label.lost) {
    for (const std::string table : partTables) {
      statement(connection, "DELETE FROM " + table + " WHERE result = ?", label.number).exec();
    }
    return;
  }
  // The unary + keeps SQLite off the index of ids, which need not have a damaged one.
  statement(connection, "DELETE FROM results WHERE +id = ?", label.id).exec();
}

void sealOldResults(SQLite::Database& connection) {
  RowReader old(connection, 1);
  for (const Label& label : old.labels()) {
    StoredResult record = old.record(label);
    try {
      old.addOperators(label, record);
    } catch (const DamagedResult&) {
      // It stays as it is, and whoever reads its operators is told.
    }
    statement(connection, "UPDATE results SET name = ?, details = ? WHERE number = ?", label.name,
              record.result.details, label.number)
        .exec();
    writeSeal(connection, label, record.result, record.provenance, {});
  }
}

} // namespace opbasis
