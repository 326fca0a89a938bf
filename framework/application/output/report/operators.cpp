#include "hadron_notation/hadron_text.hpp"
#include "output/latex_formulas.hpp"
#include "output/report/elements.hpp"
#include "output/report/parts.hpp"
#include "output/typesetter.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

/// filter.js shows it, and adds the choices of fields.
constexpr std::string_view filterForm = R"(<form hidden>
<label>Role <select name=role><option value="">all<option value=basis>basis
<option value=eom>vanishing by the equations of motion
<option value=total_derivative>total derivative</select></label>
<label>Fields <select name=fields><option value="">all</select></label>
<label>Template <input name=template size=12 autocapitalize=off spellcheck=false></label>
<output name=shown></output></form>
)";

/// The browser skips a batch that is far from the window. This many rows fill a few windows.
constexpr std::size_t rowsABatch = 50;

std::string fieldContent(std::int64_t quarks, bool photon) {
  const std::map<std::int64_t, std::string> inWords{{2, "two"}, {3, "three"}, {4, "four"}};
  std::string text = photon ? "gauge" : "gluonic";
  if (quarks > 0) {
    text = (inWords.contains(quarks) ? inWords.at(quarks) : std::to_string(quarks)) + "-quark";
  }
  return photon ? text + " with photon" : text;
}

std::string fieldContent(const ResultData& data, std::size_t position) {
  if (data.hasBilinears()) {
    const Term term = data.templateAt(position);
    return fieldContent(std::int64_t{2} * countOf(term, Symbol::Quark),
                        countOf(term, Symbol::Photon) > 0);
  }
  if (data.details().hadrons) {
    return "hadrons";
  }
  const auto isQuark = [&](const PlacedField& field) {
    return data.fieldTheory()[field.species].isFermion();
  };
  const FieldOperator op = std::get<FieldOperator>(data.anyAt(position));
  return fieldContent(std::ranges::count_if(op.firstTerm().fields, isQuark), false);
}

std::string numberElement(const Style& style, std::size_t position) {
  const std::string label = style.literature
                                ? fmt::format("<i>O</i><sub>{}</sub>", style.numberOf(position))
                                : style.labelOf(position);
  return "<span class=number>" + label + "</span>";
}

/// The filter needs the note as it is typed, so that is kept too.
std::string templateElement(const ResultOperator& op) {
  const std::string breakable = replaced(escapeHtml(op.templateText), "*", "*<wbr>");
  if (op.note.empty()) {
    return "<div class=template>" + breakable + "</div>";
  }
  return fmt::format(R"(<div class=template data-note="{}">{} · {}</div>)", escapeHtml(op.note),
                     breakable, htmlProse(op.note));
}

std::string operatorElement(const Record& record, std::size_t position,
                            const std::string& formula) {
  const ResultOperator& op = record.result().operators[position];
  return fmt::format("<div class=operator data-role={} data-fields=\"{}\">{}{}{}</div>\n",
                     roleName(op.role), fieldContent(record.data(), position),
                     numberElement(record.data().style(), position), formula, templateElement(op));
}

void writeBatch(std::ostream& out, const std::vector<std::string>& rows) {
  if (!rows.empty()) {
    out << fmt::format("<div class=batch style=\"--rows:{}\">\n", rows.size()) << join(rows, "")
        << "</div>\n";
  }
}

void writeRoleSection(std::ostream& out, const Record& record, const Section& section) {
  out << (section.role == Role::Basis ? "<section class=role>" : "<section class=\"role zero\">")
      << "<h4>" << section.heading << "</h4>\n";
  std::vector<std::string> rows;
  const auto addRow = [&](std::size_t position, const Typesetter::Lines& unicode,
                          const Typesetter::Lines& latex) {
    const std::string formula =
        formulaElement(join(unicode, " "), withoutMacros(join(latex, "\n")));
    rows.push_back(operatorElement(record, position, formula));
    if (rows.size() == rowsABatch) {
      writeBatch(out, rows);
      rows.clear();
    }
  };
  Typesetter(record).unicodeAndLatex(section.role, addRow);
  writeBatch(out, rows);
  out << "</section>\n";
}

void writeParticleSection(std::ostream& out, const HadronDetails& hadrons) {
  out << "<section class=particles><h4>The particles</h4>\n";
  for (std::size_t k = 0; k < hadrons.particles.size(); ++k) {
    for (const ParticleOperator& op : hadrons.particles[k].operators) {
      const auto name = [&](const Markup& markup) {
        return particleFormula(hadrons.problem.particles[k], markup, op.twiceI3, op.row) + " = ";
      };
      out << formulaElement(name(unicodeMarkup()) + op.formula,
                            name(latexMarkup()) + withoutMacros(op.latex))
          << '\n';
    }
  }
  out << "</section>\n";
}

void writeListing(std::ostream& out, const Record& record, std::size_t number) {
  out << fmt::format("<section class=listing id=result-{}><h3>{}</h3>\n", number,
                     escapeHtml(record.title()));
  if (const auto warnings = std::ssize(record.data().details().warnings); warnings > 0) {
    out << fmt::format("<p class=aside>This result has <a href=\"#answer-{}\">{}</a>.</p>\n",
                       number, counted(warnings, "warning"));
  }
  for (const Section& section : sectionsOf(record)) {
    writeRoleSection(out, record, section);
  }
  if (const auto& hadrons = record.data().details().hadrons) {
    writeParticleSection(out, *hadrons);
  }
  out << "</section>\n";
}

} // namespace

void writeReportOperators(std::ostream& out, const Records& records) {
  const auto hasOperators = [](const Record& record) { return !record.result().operators.empty(); };
  if (std::none_of(records.begin(), records.end(), hasOperators)) {
    return;
  }
  out << "<section id=operators><h2>Operators</h2>\n" << filterForm;
  for (std::size_t k = 0; k < records.size(); ++k) {
    if (hasOperators(records[k])) {
      writeListing(out, records[k], k);
    }
  }
  out << "</section>\n";
}

} // namespace opbasis
