#include "output/formats.hpp"
#include "results/field_json.hpp"
#include "results/result_data.hpp"
#include "support/stopping.hpp"

namespace opbasis {
namespace {

OrderedJson header(const Result& result) {
  OrderedJson json{{"id", result.id},
                   {"name", result.name},
                   {"step", result.step},
                   {"dimension", result.dimension ? toJson(*result.dimension) : OrderedJson()},
                   {"target", result.target.empty() ? OrderedJson() : OrderedJson(result.target)},
                   {"size", result.size},
                   {"off_shell_size", result.offShellSize},
                   {"certified", result.certified}};
  if (!result.certified) {
    json["why_uncertified"] = result.whyUncertified;
  }
  json["seconds"] = result.seconds;
  // These fields are kept as JSON, and a program may have added its own.
  json.update(OrderedJson::parse(result.details));
  return json;
}

} // namespace

/// The operators are written one by one, so that a large basis is never held a second time.
void writeJson(std::ostream& out, const Records& records, bool brief) {
  out << "{\"results\": [";
  for (const Record& record : records) {
    const Result& result = record.result();
    std::string fields = dump(header(result));
    fields.pop_back();
    out << (&record == records.data() ? "\n  " : ",\n  ") << fields;
    if (!brief && record.data().kind() != ResultKind::Count) {
      out << ",\"operators\":[";
      const Style& style = record.data().style();
      for (std::size_t k = 0; k < result.operators.size(); ++k) {
        stopIfAsked();
        const ResultOperator& op = result.operators[k];
        OrderedJson json{
            {"text", op.text}, {"template", op.templateText}, {"role", roleName(op.role)}};
        if (!op.note.empty()) {
          json["note"] = op.note;
        }
        if (style.literature) {
          json["number"] = style.numberOf(k);
        }
        if (const auto& hadrons = record.data().details().hadrons) {
          const AnyOperator row = record.data().anyAt(k);
          json.update(hadronRowToJson(hadrons->problem, std::get<HadronOperator>(row)));
        }
        out << (k == 0 ? "\n    " : ",\n    ") << dump(json);
      }
      out << ']';
    }
    out << '}';
  }
  out << "\n]}\n";
}

} // namespace opbasis
