// What `reduce`, `compare` and `verify` print.

#include "output/summary.hpp"
#include "results/combination.hpp"
#include "results/json.hpp"
#include "support/text.hpp"

#include <opbasis/basis.hpp>

#include <fmt/format.h>

namespace opbasis {
namespace {

/// Positions mean nothing in another result.
void requireAnswerOn(const Record& basis, const std::string& id) {
  basis.data().requireOperators();
  if (basis.result().id != id) {
    throw InputError("this answer is about the result " + id + ", and not about " +
                     basis.result().id + " (" + basis.title() + ")");
  }
}

/// "[3]  Σμν Ψ̄ σμν Fμν Ψ"
std::string numberedOperator(const Record& basis, std::size_t position, ReportFormat format) {
  const bool asText = format == ReportFormat::Text;
  return fmt::format("{}  {}", basis.data().style().labelOf(position),
                     asText ? basis.result().operators.at(position).text : basis.formula(position));
}

/// What the operators of a given list are called, before their numbers.
std::string_view nameOfGiven(const Record& basis) {
  return basis.data().style().literature ? "X" : "O";
}

/// The fields that say which operator of the basis is meant.
OrderedJson positionJson(const Record& basis, std::size_t position) {
  OrderedJson json{{"index", position}};
  if (const Style& style = basis.data().style(); style.literature) {
    json["number"] = style.numberOf(position);
  }
  return json;
}

Coefficients withRole(const Result& basis, Coefficients coefficients, Role role) {
  std::erase_if(coefficients,
                [&](const auto& entry) { return basis.operators.at(entry.first).role != role; });
  return coefficients;
}

/// With `basis`, the coefficients are those of its operators, whose roles are added.
OrderedJson coefficientsJson(const Coefficients& coefficients, const Record* basis = nullptr) {
  OrderedJson list = OrderedJson::array();
  for (const auto& [index, value] : coefficients) {
    OrderedJson entry =
        basis != nullptr ? positionJson(*basis, index) : OrderedJson{{"index", index}};
    entry["value"] = plainText(value);
    if (basis != nullptr) {
      entry["role"] = roleName(basis->result().operators.at(index).role);
    }
    list.push_back(std::move(entry));
  }
  return list;
}

OrderedJson auditJson(const Record& basis, const std::vector<Coefficients>& list,
                      const Audit& audit) {
  OrderedJson json;
  json["is_basis"] = audit.isBasis();
  json["missing"] = audit.missing;
  json["relations"] = OrderedJson::array();
  for (const Coefficients& relation : audit.relations) {
    json["relations"].push_back(coefficientsJson(relation));
  }
  json["operators"] = OrderedJson::array();
  for (const Coefficients& coefficients : list) {
    json["operators"].emplace_back()["coefficients"] = coefficientsJson(coefficients, &basis);
  }
  for (const auto& [index, combination] : audit.inverse) {
    OrderedJson& entry = json["inverse"].emplace_back(positionJson(basis, index));
    entry["coefficients"] = coefficientsJson(combination);
  }
  return json;
}

OrderedJson reductionJson(const Record& basis, const Reduction& reduction) {
  OrderedJson json = reduction.audit ? auditJson(basis, reduction.operators, *reduction.audit)
                                     : OrderedJson::object();
  if (reduction.operators.size() == 1) {
    json["coefficients"] = coefficientsJson(reduction.operators[0], &basis);
  }
  if (!reduction.remarks.empty()) {
    json["remarks"] = reduction.remarks;
  }
  return json;
}

void writeOneOperator(std::ostream& out, const Record& basis, const Coefficients& coefficients,
                      ReportFormat format) {
  for (const auto& [role, heading] : {std::pair{Role::Basis, "On the basis"},
                                      {Role::Eom, "Vanishing by the equations of motion"},
                                      {Role::TotalDerivative, "Total derivatives"}}) {
    if (role != Role::Basis && !basis.data().details().listsZeros) {
      continue;
    }
    const Coefficients part = withRole(basis.result(), coefficients, role);
    out << heading << (part.empty() ? ": 0\n" : ":\n");
    for (const auto& [position, value] : part) {
      out << fmt::format("  {:>8} × {}\n", value.text(), numberedOperator(basis, position, format));
    }
  }
}

void writeOperatorList(std::ostream& out, const Record& basis,
                       const std::vector<Coefficients>& list) {
  const Style& style = basis.data().style();
  out << fmt::format("{0}1, {0}2, … are the given operators, and {1} of {2}.\n\n",
                     nameOfGiven(basis),
                     style.literature ? "O₁, O₂, … are those" : "[k] is position k", basis.title());
  for (std::size_t k = 0; k < list.size(); ++k) {
    out << fmt::format("  {}{} = {}\n", nameOfGiven(basis), k + 1,
                       combinationText(withRole(basis.result(), list[k], Role::Basis), style));
    for (const Role role : {Role::Eom, Role::TotalDerivative}) {
      if (const Coefficients part = withRole(basis.result(), list[k], role); !part.empty()) {
        out << fmt::format("      {}: {}\n", roleName(role), combinationText(part, style));
      }
    }
  }
}

void writeAudit(std::ostream& out, const Record& basis, const Audit& audit, ReportFormat format) {
  out << (audit.isBasis() ? "\nThey are a basis.\n"
                          : fmt::format("\nThey are not a basis: {} missing, {} redundant.\n",
                                        audit.missing.size(), audit.relations.size()));
  out << (audit.missing.empty() ? "" : "\nThese would complete them:\n");
  for (const std::size_t position : audit.missing) {
    out << "  " << numberedOperator(basis, position, format) << '\n';
  }
  out << (audit.relations.empty() ? "" : "\nRelations, up to what counts as zero:\n");
  for (const Coefficients& relation : audit.relations) {
    out << "  " << combinationText(relation, nameOfGiven(basis)) << " = 0\n";
  }
  out << (audit.inverse.empty() ? "" : "\nThe stored basis in terms of them:\n");
  for (const auto& [position, combination] : audit.inverse) {
    out << fmt::format("  {} = {}\n", basis.data().style().labelOf(position),
                       combinationText(combination, nameOfGiven(basis)));
  }
}

using Extras = Comparison::Extras;

OrderedJson extrasJson(const Record& record, const Extras& extras) {
  const Result& basis = record.result();
  OrderedJson json;
  json["id"] = basis.id;
  json["name"] = basis.name;
  json["size"] = basis.size;
  json["only_here"] = OrderedJson::array();
  for (const auto& [position, why] : extras) {
    OrderedJson& entry = json["only_here"].emplace_back(positionJson(record, position));
    entry["text"] = basis.operators.at(position).text;
    entry["reason"] = why;
  }
  return json;
}

void writeExtras(std::ostream& out, const Record& own, const Record& other, const Extras& extras,
                 ReportFormat format) {
  out << fmt::format("{} ({}) has {} beyond {}\n", own.title(), own.result().id,
                     counted(std::ssize(extras), "operator"), oneLine(other.result().name));
  for (const auto& [position, why] : extras) {
    out << fmt::format("  {}\n        there {}\n", numberedOperator(own, position, format), why);
  }
}

} // namespace

ReportFormat reportFormatNamed(const std::string& name) {
  const std::optional<std::size_t> known = findKeyword(name, {"readable", "text", "json"});
  if (!known) {
    throw InputError("this command has the formats readable, text and json");
  }
  return std::array{ReportFormat::Readable, ReportFormat::Text, ReportFormat::Json}.at(*known);
}

void writeReduction(std::ostream& out, const Record& basis, const Reduction& reduction,
                    ReportFormat format) {
  requireAnswerOn(basis, reduction.basisId);
  if (format == ReportFormat::Json) {
    out << dump(reductionJson(basis, reduction)) << '\n';
    return;
  }
  if (reduction.audit) {
    writeOperatorList(out, basis, reduction.operators);
    writeAudit(out, basis, *reduction.audit, format);
  } else {
    writeOneOperator(out, basis, reduction.operators.at(0), format);
  }
  for (const std::string& remark : reduction.remarks) {
    out << "Note: " << remark << ".\n";
  }
}

void writeComparison(std::ostream& out, const Record& first, const Record& second,
                     const Comparison& comparison, ReportFormat format) {
  requireAnswerOn(first, comparison.firstId);
  requireAnswerOn(second, comparison.secondId);
  if (format == ReportFormat::Json) {
    OrderedJson json;
    json["bases"].push_back(extrasJson(first, comparison.onlyInFirst));
    json["bases"].push_back(extrasJson(second, comparison.onlyInSecond));
    out << dump(json) << '\n';
    return;
  }
  writeExtras(out, first, second, comparison.onlyInFirst, format);
  writeExtras(out, second, first, comparison.onlyInSecond, format);
}

void writeChecks(std::ostream& out, const Record& basis, const std::vector<Check>& checks) {
  out << basis.result().id << ": " << basis.title() << '\n';
  for (const Check& check : checks) {
    out << fmt::format("  {:<6}  {:<19}  {}\n", check.passed ? "ok" : "FAILED", check.name,
                       check.finding);
  }
  for (const std::string& line : caveats(basis.data().details())) {
    out << "  " << line << '\n';
  }
  out << (allPassed(checks) ? "verified\n" : "NOT VERIFIED\n");
}

} // namespace opbasis
