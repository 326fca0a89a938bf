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
Use withTime(sqlite::Connection& connection, Use use) {
  if (use.time == 0) {
    const auto now = std::chrono::duration_cast<std::chrono::microseconds>(
        std::chrono::system_clock::now().time_since_epoch());
    const std::int64_t latest = connection.integer("SELECT max(used) FROM seals WHERE used < 1e18");
    use.time = std::max<std::int64_t>(now.count(), latest + 1);
  }
  return use;
}

/// The tables whose rows belong to a result. They go with it, unless SQL removed it by hand.
constexpr std::array partTables{"operators", "templates", "plugins", "seals"};

std::int64_t unusedNumber(sqlite::Connection& connection) {
  std::int64_t highest = connection.integer("SELECT max(number) FROM results");
  for (const std::string table : partTables) {
    highest = std::max(highest, connection.integer(("SELECT max(result) FROM " + table).c_str()));
  }
  if (highest == std::numeric_limits<std::int64_t>::max()) {
    throw std::runtime_error("the numbers of its results are damaged");
  }
  return highest + 1;
}

void writeOperators(sqlite::Connection& connection, std::int64_t number, const Result& result) {
  sqlite::Statement addTemplate = connection.prepare("INSERT INTO templates VALUES (?, ?, ?)");
  sqlite::Statement addOperator =
      connection.prepare("INSERT INTO operators VALUES (?, ?, ?, ?, ?, ?)");
  std::map<std::string, std::int64_t> templates;
  std::int64_t position = 0;
  for (const ResultOperator& op : result.operators) {
    const auto [entry, isNew] = templates.emplace(op.templateText, templates.size());
    if (isNew) {
      addTemplate.with(number, entry->second, op.templateText).run();
    }
    addOperator.with(number, position++, entry->second, roleName(op.role), op.note, op.text).run();
  }
}

void writeSeal(sqlite::Connection& connection, const Label& label, const Result& result,
               const Provenance& provenance) {
  connection.prepare("INSERT INTO seals VALUES (?, ?, ?, ?, ?, ?, ?)")
      .with(label.number, label.use.run, label.use.time, labelChecksum(label),
            summaryChecksum(result), sourceChecksum(result, provenance), operatorsChecksum(result))
      .run();
}

} // namespace

void writeRecord(sqlite::Connection& connection, const Result& result, Provenance provenance) {
  if (!isUtf8(result.name) || !isUtf8(provenance.configuration)) {
    throw std::runtime_error("the name or the configuration of a result is not UTF-8");
  }
  if (provenance.created.empty()) {
    sqlite::Statement now = connection.prepare("SELECT strftime('%Y-%m-%dT%H:%M:%SZ', 'now')");
    now.next();
    provenance.created = now.text(0);
  }
  const Use use = withTime(connection, provenance.use);
  connection.prepare("DELETE FROM results WHERE key = ? OR id = ?")
      .with(provenance.key, result.id)
      .run();
  const std::int64_t number = unusedNumber(connection);
  connection
      .prepare("INSERT INTO results (number, id, key, name, step, dimension, target, size, "
               "off_shell_size, certified, why_uncertified, seconds, program_version, details, "
               "configuration, model, problem, created) "
               "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
      .with(number, result.id, provenance.key, result.name, result.step,
            result.dimension ? std::optional(result.dimension->text()) : std::nullopt,
            result.target, result.size, result.offShellSize, std::int64_t{result.certified},
            result.whyUncertified, result.seconds, provenance.programVersion, result.details,
            provenance.configuration, result.model, provenance.problem, provenance.created)
      .run();
  std::int64_t position = 0;
  for (const auto& [name, version] : provenance.plugins) {
    connection.prepare("INSERT INTO plugins VALUES (?, ?, ?, ?)")
        .with(number, position++, name, version)
        .run();
  }
  writeOperators(connection, number, result);
  writeSeal(connection, {number, result.id, result.name, result.dimension, use}, result,
            provenance);
}

void writeUse(sqlite::Connection& connection, Label label, Use use) {
  label.use = withTime(connection, use);
  connection.prepare("UPDATE seals SET run = ?, used = ?, label = ? WHERE result = ?")
      .with(label.use.run, label.use.time, labelChecksum(label), label.number)
      .run();
}

void eraseRecord(sqlite::Connection& connection, const Label& label) {
  if (label.lost) {
    for (const std::string table : partTables) {
      connection.prepare("DELETE FROM " + table + " WHERE result = ?").with(label.number).run();
    }
    return;
  }
  // The unary + keeps SQLite off the index of ids, which need not have a damaged one.
  connection.prepare("DELETE FROM results WHERE +id = ?").with(label.id).run();
}

void sealOldResults(sqlite::Connection& connection) {
  RowReader old(connection, 1);
  for (const Label& label : old.labels()) {
    Record record = old.record(label);
    try {
      old.addOperators(label, record.result);
    } catch (const DamagedResult&) {
      // It stays as it is, and whoever reads its operators is told.
    }
    connection.prepare("UPDATE results SET name = ?, details = ? WHERE number = ?")
        .with(label.name, record.result.details, label.number)
        .run();
    writeSeal(connection, label, record.result, record.provenance);
  }
}

} // namespace opbasis
