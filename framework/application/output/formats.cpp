#include "output/formats.hpp"

#include "support/text.hpp"

#include <opbasis/run.hpp>

#include <array>

namespace opbasis {
namespace {

struct Format {
  const char* name;
  void (*write)(std::ostream&, const std::vector<Result>&, bool);
  bool hasProse = true;
};

constexpr std::array formats{
    Format{"readable", writeReadable},  Format{"components", writeComponents},
    Format{"table", writeTable, false}, Format{"text", writeText, false},
    Format{"index", writeIndex},        Format{"json", writeJson},
    Format{"latex", writeLatex},        Format{"html", writeHtml},
    Format{"form", writeForm},          Format{"mathematica", writeMathematica}};

} // namespace

std::vector<std::string> formatNames() {
  std::vector<std::string> names;
  names.reserve(formats.size());
  for (const Format& format : formats) {
    names.emplace_back(format.name);
  }
  return names;
}

bool hasProse(const std::string& format) {
  return std::any_of(formats.begin(), formats.end(),
                     [&](const Format& known) { return format == known.name && known.hasProse; });
}

void writeResults(std::ostream& out, const std::vector<Result>& results, const std::string& format,
                  bool brief) {
  const std::optional<std::size_t> known = findKeyword(format, formatNames());
  if (!known) {
    throw InputError(unknownName("format", format, formatNames()));
  }
  formats.at(*known).write(out, results, brief);
}

} // namespace opbasis
