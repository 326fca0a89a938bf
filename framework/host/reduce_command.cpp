// The commands that express operators in a stored basis: `reduce` and `compare`.

#include "commands.hpp"

#include "indexed/formula.hpp"
#include "model/projection.hpp"
#include "notation/parser.hpp"
#include "notation/printer.hpp"
#include "output/summary.hpp"
#include "results/json.hpp"
#include "results/stored_basis.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

#include <fmt/format.h>

namespace opbasis::host {
namespace {

StoredBasis storedBasis(const Arguments& arguments, const std::string& id) {
  if (arguments.format != "json" && arguments.format != "readable" && arguments.format != "text") {
    throw InputError("this command has the formats readable, text and json");
  }
  Record record = openCatalogue(arguments.options.catalogue).get(id);
  return {std::move(record.result), record.provenance.problem};
}

/// "[3]  Σμν Ψ̄ σμν Fμν Ψ"
std::string describe(const Arguments& arguments, const StoredBasis& basis, std::size_t position) {
  const std::string& text = basis.result().operators[position].text;
  return fmt::format("[{}]  {}", position,
                     arguments.format == "text"
                         ? text
                         : join(FormulaWriter(basis.model(), unicodeMarkup())
                                    .terms(parseOperator(basis.model(), text)),
                                " "));
}

std::vector<Operator> readOperators(const Arguments& arguments, const Model& model, bool& isList) {
  std::vector<Operator> operators;
  Extent extent;
  for (const std::string& given : arguments.objects) {
    std::error_code notAPath;
    const bool isFile = std::filesystem::exists(given, notAPath);
    if (notAPath == std::errc::permission_denied) {
      throw InputError(given + ": " + notAPath.message());
    }
    if (isFile) {
      protectFromOutput(arguments, {given});
    }
    const std::string text =
        isFile ? readTextFile(given, arguments.options.limits.fileBytes) : given;
    const auto reading = [&](auto ofFile, auto ofArgument) {
      try {
        return isFile ? ofFile(model, text) : ofArgument(model, text);
      } catch (const InputError& error) {
        throw InputError((isFile ? given + ": " : "this is no file, and no operator: ") +
                         error.what());
      }
    };
    extent = extent + reading(extentOfOperators, extentOfComponents);
    checkExtent(extent, arguments.options.limits, isFile ? given + ": the list" : "the list");
    for (Operator& op : reading(parseOperators, parseComponents)) {
      operators.push_back(std::move(op));
    }
    isList = isList || isFile || operators.size() > 1;
  }
  return operators;
}

Json coefficientsJson(const Coefficients& coefficients, const Result* basis = nullptr) {
  Json list = Json::array();
  for (const auto& [index, value] : coefficients) {
    list.push_back({{"index", index}, {"value", plainText(value)}});
    if (basis != nullptr) {
      list.back()["role"] = roleName(basis->operators[index].role);
    }
  }
  return list;
}

Json auditJson(const StoredBasis& basis, const std::vector<Coefficients>& list) {
  const Audit audit = basis.audit(list);
  Json json{{"is_basis", audit.isBasis()},
            {"missing", audit.missing},
            {"relations", Json::array()},
            {"operators", Json::array()}};
  for (const Coefficients& relation : audit.relations) {
    json["relations"].push_back(coefficientsJson(relation));
  }
  for (const Coefficients& coefficients : list) {
    json["operators"].push_back(
        {{"coefficients", coefficientsJson(coefficients, &basis.result())}});
  }
  for (const auto& [index, combination] : audit.inverse) {
    json["inverse"].push_back({{"index", index}, {"coefficients", coefficientsJson(combination)}});
  }
  return json;
}

Coefficients withRole(const StoredBasis& basis, Coefficients coefficients, Role role) {
  std::erase_if(coefficients, [&](const auto& entry) {
    return basis.result().operators[entry.first].role != role;
  });
  return coefficients;
}

void writeOne(std::ostream& out, const Arguments& arguments, const StoredBasis& basis,
              const Coefficients& coefficients) {
  for (const auto& [role, heading] : {std::pair{Role::Basis, "On the basis"},
                                      {Role::Eom, "Vanishing by the equations of motion"},
                                      {Role::TotalDerivative, "Total derivatives"}}) {
    const Coefficients part = withRole(basis, coefficients, role);
    out << heading << (part.empty() ? ": 0\n" : ":\n");
    for (const auto& [position, value] : part) {
      out << fmt::format("  {:>8} × {}\n", value.text(), describe(arguments, basis, position));
    }
  }
}

void writeAudit(std::ostream& out, const Arguments& arguments, const StoredBasis& basis,
                const std::vector<Coefficients>& list) {
  out << "O1, O2, … are the given operators, and [k] is position k of " << title(basis.result())
      << ".\n\n";
  for (std::size_t k = 0; k < list.size(); ++k) {
    out << fmt::format("  O{} = {}\n", k + 1,
                       combinationText(withRole(basis, list[k], Role::Basis)));
    for (const Role role : {Role::Eom, Role::TotalDerivative}) {
      if (const Coefficients part = withRole(basis, list[k], role); !part.empty()) {
        out << fmt::format("      {}: {}\n", roleName(role), combinationText(part));
      }
    }
  }
  const Audit audit = basis.audit(list);
  out << (audit.isBasis() ? "\nThey are a basis.\n"
                          : fmt::format("\nThey are not a basis: {} missing, {} redundant.\n",
                                        audit.missing.size(), audit.relations.size()));
  out << (audit.missing.empty() ? "" : "\nThese would complete them:\n");
  for (const std::size_t position : audit.missing) {
    out << "  " << describe(arguments, basis, position) << '\n';
  }
  out << (audit.relations.empty() ? "" : "\nRelations, up to what counts as zero:\n");
  for (const Coefficients& relation : audit.relations) {
    out << "  " << combinationText(relation, "O", "", 1) << " = 0\n";
  }
  out << (audit.inverse.empty() ? "" : "\nThe stored basis in terms of them:\n");
  for (const auto& [position, combination] : audit.inverse) {
    out << fmt::format("  [{}] = {}\n", position, combinationText(combination, "O", "", 1));
  }
}

/// An operator of one basis as one of the other, or else why the other's model has no place for it.
Admission carriedOver(const StoredBasis& from, std::size_t position, StoredBasis& to) {
  try {
    return to.admit(parseOperator(to.model(), from.result().operators[position].text));
  } catch (const InputError&) {
    return {Admission::Fault::Flavours, "the model lacks one of its letters"};
  }
}

/// The operators of `own` that those of `other` do not span, each with the reason.
std::map<std::size_t, std::string> beyond(StoredBasis& own, StoredBasis& other) {
  std::vector<Coefficients> shared;
  for (std::size_t k = 0; k < other.result().operators.size(); ++k) {
    const Admission carried = carriedOver(other, k, own);
    if (const auto coefficients =
            carried.why.empty() ? own.tryToReduce(carried.op) : std::nullopt) {
      shared.push_back(*coefficients);
    }
  }
  std::map<std::size_t, std::string> reasons;
  for (const std::size_t position : own.audit(shared).missing) {
    const std::string why = carriedOver(own, position, other).why;
    reasons[position] =
        why.empty() ? "it is allowed, but not among the templates, or vanishes by an identity"
                    : why;
  }
  return reasons;
}

} // namespace

int reduce(const Arguments& arguments) {
  StoredBasis basis = storedBasis(arguments, arguments.subject);
  bool isList = false;
  std::vector<Coefficients> list;
  std::vector<std::string> remarks;
  for (const Operator& op : readOperators(arguments, basis.model(), isList)) {
    const std::string name = isList ? fmt::format("operator {}", list.size() + 1) : "the operator";
    const Admission admission = basis.admit(arguments.symmetrise ? basis.projected(op) : op);
    try {
      list.push_back(basis.reduce(admission));
    } catch (const InputError& error) {
      const bool helps = admission.fault == Admission::Fault::Symmetry;
      throw InputError(fmt::format("{} does not belong to {}: {}{}", name, title(basis.result()),
                                   error.what(),
                                   helps ? " (--symmetrise takes the part that does)" : ""));
    }
    for (const std::string& change : admission.changes()) {
      remarks.push_back(fmt::format("{} {}", name, change));
    }
  }
  print(arguments, [&](std::ostream& out) {
    if (arguments.format == "json") {
      Json json = isList ? auditJson(basis, list) : Json::object();
      if (list.size() == 1) {
        json["coefficients"] = coefficientsJson(list[0], &basis.result());
      }
      if (!remarks.empty()) {
        json["remarks"] = remarks;
      }
      out << dump(json) << '\n';
      return;
    }
    if (isList) {
      writeAudit(out, arguments, basis, list);
    } else {
      writeOne(out, arguments, basis, list[0]);
    }
    for (const std::string& remark : remarks) {
      out << "Note: " << remark << ".\n";
    }
  });
  tellWarnings(basis.result());
  return 0;
}

int compare(const Arguments& arguments) {
  std::array bases{storedBasis(arguments, arguments.subject),
                   storedBasis(arguments, arguments.objects[0])};
  if (bases[0].result().dimension != bases[1].result().dimension ||
      bases[0].result().target != bases[1].result().target) {
    throw InputError("bases of one dimension and target can be compared, and these are " +
                     title(bases[0].result()) + " and " + title(bases[1].result()));
  }
  const std::array extras{beyond(bases[0], bases[1]), beyond(bases[1], bases[0])};
  print(arguments, [&](std::ostream& out) {
    Json json;
    for (const std::size_t side : {0, 1}) {
      const Result& own = bases[side].result();
      Json list = Json::array();
      std::string text = fmt::format("{} ({}) has {} beyond {}\n", title(own), own.id,
                                     counted(std::ssize(extras[side]), "operator"),
                                     oneLine(bases[1 - side].result().name));
      for (const auto& [position, why] : extras[side]) {
        list.push_back(
            {{"index", position}, {"text", own.operators[position].text}, {"reason", why}});
        text += fmt::format("  {}\n        there {}\n", describe(arguments, bases[side], position),
                            why);
      }
      json["bases"].push_back(
          {{"id", own.id}, {"name", own.name}, {"size", own.size}, {"only_here", list}});
      out << (arguments.format == "json" ? "" : text);
    }
    out << (arguments.format == "json" ? dump(json) + "\n" : "");
  });
  return 0;
}

} // namespace opbasis::host
