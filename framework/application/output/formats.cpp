#include "output/formats.hpp"

#include "results/result_data.hpp"
#include "support/text.hpp"

#include <opbasis/run.hpp>

#include <array>

namespace opbasis {
namespace {

struct Format {
  const char* name;
  void (*write)(std::ostream&, const Records&, bool brief);
  bool statesWarnings = true;
};

constexpr std::array formats{Format{"readable", writeReadable},
                             Format{"components", writeComponents},
                             Format{"table", writeTable, false},
                             Format{"text", writeText, false},
                             Format{"index", writeIndex},
                             Format{"json", writeJson},
                             Format{"latex", writeLatex},
                             Format{"latex-fragment", writeLatexFragment},
                             Format{"html", writeHtml},
                             Format{"form", writeForm},
                             Format{"mathematica", writeMathematica}};

const Format& formatNamed(const std::string& name) {
  const std::optional<std::size_t> known = findKeyword(name, formatNames());
  if (!known) {
    throw InputError(unknownName("format", name, formatNames()));
  }
  return formats.at(*known);
}

} // namespace

std::vector<std::string> formatNames() {
  std::vector<std::string> names;
  names.reserve(formats.size());
  for (const Format& format : formats) {
    names.emplace_back(format.name);
  }
  return names;
}

bool statesWarnings(const std::string& format) {
  return formatNamed(format).statesWarnings;
}

void writeInFormat(std::ostream& out, const Records& records, const std::string& format,
                   bool brief) {
  formatNamed(format).write(out, records, brief);
}

void writeRecords(std::ostream& out, const Records& records, const std::string& format,
                  bool brief) {
  for (const Record& record : records) {
    if (!brief) {
      record.data().requireOperators();
    }
  }
  writeInFormat(out, records, format, brief);
}

} // namespace opbasis
