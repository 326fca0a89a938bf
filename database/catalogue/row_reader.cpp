#include "catalogue/row_reader.hpp"

#include "catalogue/checksum.hpp"
#include "sdk/result_kind.hpp"
#include "support/text.hpp"

#include <set>

namespace opbasis {
namespace {

/// Schema 1 had no assumptions and no warnings, and their absence must not reassure anyone.
std::string withUnknownAssumptions(std::string details) {
  const std::string fields = R"("assumptions":["An earlier version stored this result without )"
                             R"(its assumptions and warnings; a new run gives them."],)"
                             R"("warnings":[])";
  if (details.ends_with('}')) {
    details.insert(details.size() - 1, details == "{}" ? fields : "," + fields);
  }
  return details;
}

} // namespace

DamagedResult damageTo(const Label& label) {
  return DamagedResult{"the stored result " + shortened(label.id) + " (" +
                       shortened(oneLine(label.name)) + ") is damaged"};
}

std::vector<Label> RowReader::selectLabels(const char* condition, const std::string& value) {
  const std::string select =
      sealed_ ? "SELECT number, id, name, dimension, run, used, label "
                "FROM results LEFT JOIN seals ON result = number WHERE "
              : "SELECT number, id, name, dimension, configuration FROM results WHERE ";
  SQLite::Statement rows = statement(connection_, select + condition + " ORDER BY number", value);
  std::vector<Label> labels;
  while (rows.executeStep()) {
    Label label{rows.getColumn(0).getInt64(),
                rows.getColumn(1).getString(),
                asUtf8(rows.getColumn(2).getString()),
                Rational::parse(rows.getColumn(3).getString()),
                {}};
    // In schema 1 a configuration stands for its runs, and the later row is the newer one.
    label.use = sealed_ ? Use{rows.getColumn(4).getInt64(), rows.getColumn(5).getInt64()}
                        : Use{textChecksum(rows.getColumn(4).getString()), label.number};
    label.sound = !sealed_ || labelChecksum(label) == rows.getColumn(6).getInt64();
    labels.push_back(std::move(label));
  }
  return labels;
}

std::vector<Label> RowReader::labels() {
  std::vector<Label> all = selectLabels("? = ''", "");
  if (!sealed_) {
    return all;
  }
  std::set<std::int64_t> present;
  for (const Label& label : all) {
    present.insert(label.number);
  }
  SQLite::Statement seals(connection_, "SELECT result FROM seals");
  while (seals.executeStep()) {
    if (const std::int64_t number = seals.getColumn(0).getInt64(); !present.contains(number)) {
      all.push_back(
          {number, "lost-" + std::to_string(number), "its row is gone", {}, {}, false, true});
    }
  }
  return all;
}

std::optional<Label> RowReader::labelWithId(const std::string& id) {
  std::vector<Label> found = selectLabels("id = ?", id);
  return found.empty() ? std::nullopt : std::optional(std::move(found[0]));
}

std::optional<Label> RowReader::labelWithKey(const std::string& key) {
  std::vector<Label> found = selectLabels("key = ?", key);
  if (found.empty()) {
    return std::nullopt;
  }
  found[0].sound = found[0].sound && key.starts_with(found[0].id); // An index can be damaged too.
  return std::move(found[0]);
}

void RowReader::check(const Label& label, const char* part, std::int64_t checksum) {
  if (!sealed_) {
    return;
  }
  SQLite::Statement row = statement(
      connection_, std::string("SELECT ") + part + " FROM seals WHERE result = ?", label.number);
  if (!label.sound || !row.executeStep() || row.getColumn(0).getInt64() != checksum) {
    throw damageTo(label);
  }
}

Result RowReader::summary(const Label& label) {
  SQLite::Statement row =
      statement(connection_,
                "SELECT step, target, size, off_shell_size, certified, why_uncertified, "
                "seconds, details FROM results WHERE number = ?",
                label.number);
  if (!row.executeStep()) {
    throw damageTo(label);
  }
  Result result;
  result.id = label.id;
  result.name = label.name;
  result.dimension = label.dimension;
  result.step = row.getColumn(0).getString();
  result.target = row.getColumn(1).getString();
  result.size = row.getColumn(2).getInt64();
  result.offShellSize = row.getColumn(3).getInt64();
  result.certified = row.getColumn(4).getInt64() != 0;
  result.whyUncertified = row.getColumn(5).getString();
  result.seconds = row.getColumn(6).getDouble();
  result.details =
      sealed_ ? row.getColumn(7).getString() : withUnknownAssumptions(row.getColumn(7).getString());
  check(label, "summary", summaryChecksum(result));
  return result;
}

StoredResult RowReader::record(const Label& label) {
  Result result = summary(label);
  SQLite::Statement row = statement(connection_,
                                    "SELECT key, program_version, configuration, problem, "
                                    "created, model FROM results WHERE number = ?",
                                    label.number);
  row.executeStep();
  Provenance provenance{row.getColumn(0).getString(),
                        row.getColumn(1).getString(),
                        asUtf8(row.getColumn(2).getString()),
                        row.getColumn(3).getString(),
                        {},
                        row.getColumn(4).getString(),
                        label.use};
  result.model = row.getColumn(5).getString();
  SQLite::Statement plugins =
      statement(connection_, "SELECT name, version FROM plugins WHERE result = ? ORDER BY position",
                label.number);
  while (plugins.executeStep()) {
    provenance.plugins.emplace_back(asUtf8(plugins.getColumn(0).getString()),
                                    asUtf8(plugins.getColumn(1).getString()));
  }
  check(label, "source", sourceChecksum(result, provenance));
  return {std::move(result), std::move(provenance)};
}

void RowReader::addOperators(const Label& label, StoredResult& stored) {
  Result& result = stored.result;
  SQLite::Statement rows = statement(
      connection_,
      std::string("SELECT o.text, t.text, o.role, o.note, ") + (hasData_ ? "o.data" : "''") +
          " FROM operators o JOIN templates t ON t.result = o.result AND t.position = o.template "
          "WHERE o.result = ? ORDER BY o.position",
      label.number);
  while (rows.executeStep()) {
    const std::optional<Role> role = roleNamed(rows.getColumn(2).getString());
    if (!role) {
      throw damageTo(label);
    }
    result.operators.push_back({rows.getColumn(0).getString(), rows.getColumn(1).getString(), *role,
                                rows.getColumn(3).getString()});
    stored.operatorData.push_back(rows.getColumn(4).getString());
  }
  if (hasUnlisted_) {
    SQLite::Statement unlisted = statement(
        connection_, "SELECT data FROM unlisted_operators WHERE result = ? ORDER BY position",
        label.number);
    while (unlisted.executeStep()) {
      stored.operatorData.push_back(unlisted.getColumn(0).getString());
    }
  }
  if (kindOfStep(result.step) != ResultKind::Count &&
      std::ssize(stored.operatorData) != result.offShellSize) {
    throw damageTo(label);
  }
  check(label, "operators", operatorsChecksum(result, stored.operatorData));
}

} // namespace opbasis
