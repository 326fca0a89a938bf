#include "support/text.hpp"
#include "notation/printer.hpp"
#include "output/formats.hpp"
#include "output/summary.hpp"
#include "output/typesetter.hpp"

namespace opbasis {
namespace {

void writeHeading(std::ostream& out, const Result& result, const std::vector<std::string>& lines) {
  out << "# " << title(result) << ": size " << std::to_string(result.size) << ", off shell "
      << std::to_string(result.offShellSize) << '\n';
  for (const std::string& line : lines) {
    out << "# " << line << '\n';
  }
}

} // namespace

void writeText(std::ostream& out, const Results& results, bool brief) {
  if (brief) {
    writeTable(out, results);
    return;
  }
  for (const Result& result : results) {
    if (results.size() > 1 || result.operators.empty()) {
      writeHeading(out, result, findings(detailsOf(result)));
    }
    const ResultOperator* previous = nullptr;
    for (const ResultOperator& op : result.operators) {
      if (previous != nullptr &&
          (op.templateText != previous->templateText || op.role != previous->role)) {
        out << templateSeparator << '\n';
      }
      out << op.text << '\n';
      previous = &op;
    }
  }
}

void writeIndex(std::ostream& out, const Results& results, bool brief) {
  for (const Result& result : results) {
    writeHeading(out, result, findingsAndCaveats(detailsOf(result)));
    if (!brief) {
      Typesetter(result).formulas({}, unicodeMarkup(),
                                  [&](std::size_t k, const Typesetter::Lines& lines) {
                                    const ResultOperator& op = result.operators[k];
                                    out << join(lines, " ") << "  # [" << std::to_string(k) << "] "
                                        << (op.note.empty() ? roleName(op.role) : op.note) << '\n';
                                  });
    }
  }
}

} // namespace opbasis
