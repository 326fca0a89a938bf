#include "output/report/elements.hpp"
#include "output/report/parts.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace opbasis {
namespace {

/// The verdict, coloured by whether the result is certified.
std::string verdictElement(const Record& record) {
  std::string kind = "plain";
  if (isReduced(record.data().kind())) {
    kind = record.result().certified ? "certified" : "uncertified";
  }
  return fmt::format("<strong class={}>{}</strong>", kind, escapeHtml(verdict(record)));
}

void writeOneAnswer(std::ostream& out, const Record& record, std::size_t number, bool brief) {
  std::string title = escapeHtml(record.title());
  if (!brief && !record.result().operators.empty()) {
    title = fmt::format(R"(<a href="#result-{}">{}</a>)", number, title);
  }
  out << fmt::format("<section class=answer id=answer-{}><header><h2>{}</h2>{}</header>\n", number,
                     title, verdictElement(record));
  const Details& details = record.data().details();
  for (const std::string& finding : findings(details)) {
    out << "<p class=finding>" << htmlProse(finding) << "</p>\n";
  }
  for (const std::string& warning : details.warnings) {
    out << "<p class=warning><strong>Warning:</strong> " << escapeHtml(warning) << "</p>\n";
  }
  out << "</section>\n";
}

void writeAssumptionsBox(std::ostream& out, const Record& record, const std::string& heading) {
  const std::vector<std::string>& assumptions = record.data().details().assumptions;
  if (assumptions.empty()) {
    return;
  }
  out << "<div class=assumed><strong>" << heading << ":</strong><ul>\n";
  for (const std::string& assumption : assumptions) {
    out << "<li>" << escapeHtml(assumption) << '\n';
  }
  out << "</ul></div>\n";
}

/// For the records from `first` to before `end`, which share their assumptions. Those follow the
/// answers, unless that would put them out of sight.
void writeAnswersWithAssumptions(std::ostream& out, const Records& records, std::size_t first,
                                 std::size_t end, bool brief) {
  constexpr std::size_t answersInSight = 6;
  const std::size_t count = end - first;
  if (count > answersInSight) {
    writeAssumptionsBox(out, records[first], fmt::format("Assumed in the next {} results", count));
  }
  for (std::size_t k = first; k < end; ++k) {
    writeOneAnswer(out, records[k], k, brief);
  }
  if (count <= answersInSight) {
    writeAssumptionsBox(out, records[first],
                        count == 1 ? "Assumed"
                                   : fmt::format("Assumed in the {} results above", count));
  }
}

} // namespace

void writeReportAnswers(std::ostream& out, const Records& records, bool brief) {
  const auto assumptionsOf = [&](std::size_t k) { return records[k].data().details().assumptions; };
  std::size_t first = 0;
  for (std::size_t end = 1; end <= records.size(); ++end) {
    if (end == records.size() || assumptionsOf(end) != assumptionsOf(first)) {
      writeAnswersWithAssumptions(out, records, first, end, brief);
      first = end;
    }
  }
  const auto isCertified = [](const Record& record) { return record.result().certified; };
  if (std::any_of(records.begin(), records.end(), isCertified)) {
    out << "<p class=aside>Certified means that an independent Molien–Weyl count gives both "
           "sizes.</p>\n";
  }
}

} // namespace opbasis
