#include "catalogue/row_reader.hpp"

#include "catalogue/checksum.hpp"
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

std::optional<Role> roleNamed(const std::string& name) {
  for (const Role role : {Role::Basis, Role::Eom, Role::TotalDerivative}) {
    if (name == roleName(role)) {
      return role;
    }
  }
  return std::nullopt;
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
  sqlite::Statement rows = connection_.prepare(select + condition + " ORDER BY number");
  std::vector<Label> labels;
  for (rows.with(value); rows.next();) {
    Label label{
        rows.integer(0), rows.text(1), asUtf8(rows.text(2)), Rational::parse(rows.text(3)), {}};
    // In schema 1 a configuration stands for its runs, and the later row is the newer one.
    label.use = sealed_ ? Use{rows.integer(4), rows.integer(5)}
                        : Use{textChecksum(rows.text(4)), label.number};
    label.sound = !sealed_ || labelChecksum(label) == rows.integer(6);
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
  sqlite::Statement seals = connection_.prepare("SELECT result FROM seals");
  while (seals.next()) {
    if (const std::int64_t number = seals.integer(0); !present.contains(number)) {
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
  sqlite::Statement row =
      connection_.prepare(std::string("SELECT ") + part + " FROM seals WHERE result = ?");
  if (!label.sound || !row.with(label.number).next() || row.integer(0) != checksum) {
    throw damageTo(label);
  }
}

Result RowReader::summary(const Label& label) {
  sqlite::Statement row =
      connection_.prepare("SELECT step, target, size, off_shell_size, certified, why_uncertified, "
                          "seconds, details FROM results WHERE number = ?");
  if (!row.with(label.number).next()) {
    throw damageTo(label);
  }
  Result result;
  result.id = label.id;
  result.name = label.name;
  result.dimension = label.dimension;
  result.step = row.text(0);
  result.target = row.text(1);
  result.size = row.integer(2);
  result.offShellSize = row.integer(3);
  result.certified = row.integer(4) != 0;
  result.whyUncertified = row.text(5);
  result.seconds = row.real(6);
  result.details = sealed_ ? row.text(7) : withUnknownAssumptions(row.text(7));
  check(label, "summary", summaryChecksum(result));
  return result;
}

Record RowReader::record(const Label& label) {
  Result result = summary(label);
  sqlite::Statement row =
      connection_.prepare("SELECT key, program_version, configuration, problem, "
                          "created, model FROM results WHERE number = ?");
  row.with(label.number).next();
  Provenance provenance{row.text(0), row.text(1), asUtf8(row.text(2)), row.text(3), {},
                        row.text(4), label.use};
  result.model = row.text(5);
  sqlite::Statement plugins =
      connection_.prepare("SELECT name, version FROM plugins WHERE result = ? ORDER BY position");
  for (plugins.with(label.number); plugins.next();) {
    provenance.plugins.emplace_back(asUtf8(plugins.text(0)), asUtf8(plugins.text(1)));
  }
  check(label, "source", sourceChecksum(result, provenance));
  return {std::move(result), std::move(provenance)};
}

void RowReader::addOperators(const Label& label, Result& result) {
  sqlite::Statement rows = connection_.prepare(
      "SELECT o.text, t.text, o.role, o.note FROM operators o JOIN templates t "
      "ON t.result = o.result AND t.position = o.template WHERE o.result = ? ORDER BY o.position");
  for (rows.with(label.number); rows.next();) {
    const std::optional<Role> role = roleNamed(rows.text(2));
    if (!role) {
      throw damageTo(label);
    }
    result.operators.push_back({rows.text(0), rows.text(1), *role, rows.text(3)});
  }
  if (result.step != "count" && std::ssize(result.operators) != result.offShellSize) {
    throw damageTo(label);
  }
  check(label, "operators", operatorsChecksum(result));
}

} // namespace opbasis
