#include "results/json.hpp"
#include "output/formats.hpp"

namespace opbasis {
namespace {

Json header(const Result& result) {
  Json json{{"id", result.id},
            {"name", result.name},
            {"step", result.step},
            {"dimension", result.dimension ? toJson(*result.dimension) : Json()},
            {"target", result.target.empty() ? Json() : Json(result.target)},
            {"size", result.size},
            {"off_shell_size", result.offShellSize},
            {"certified", result.certified}};
  if (!result.certified) {
    json["why_uncertified"] = result.whyUncertified;
  }
  json["seconds"] = result.seconds;
  json.update(Json::parse(result.details));
  return json;
}

} // namespace

/// The operators are written one by one, so that a large basis is never held a second time.
void writeJson(std::ostream& out, const Results& results, bool brief) {
  out << "{\"results\": [";
  for (const Result& result : results) {
    std::string fields = dump(header(result));
    fields.pop_back();
    out << (&result == results.data() ? "\n  " : ",\n  ") << fields;
    if (!brief && result.step != "count") {
      out << ",\"operators\":[";
      for (const ResultOperator& op : result.operators) {
        Json json{{"text", op.text}, {"template", op.templateText}, {"role", roleName(op.role)}};
        if (!op.note.empty()) {
          json["note"] = op.note;
        }
        out << (&op == result.operators.data() ? "\n    " : ",\n    ") << dump(json);
      }
      out << ']';
    }
    out << '}';
  }
  out << "\n]}\n";
}

} // namespace opbasis
