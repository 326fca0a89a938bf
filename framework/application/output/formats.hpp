#pragma once

#include <opbasis/result.hpp>

#include <ostream>

namespace opbasis {

using Results = std::vector<Result>;

/// Whether the format states assumptions and warnings.
bool hasProse(const std::string& format);

/// For a person: the sizes, and the operators by role and template, in index notation.
void writeReadable(std::ostream& out, const Results& results, bool brief);
/// The same with every sum written out.
void writeComponents(std::ostream& out, const Results& results, bool brief);
/// One line for each result.
void writeTable(std::ostream& out, const Results& results, bool brief = true);

/// The operators in the text notation, and one to a line in index notation. The parser reads both.
void writeText(std::ostream& out, const Results& results, bool brief);
void writeIndex(std::ostream& out, const Results& results, bool brief);

void writeJson(std::ostream& out, const Results& results, bool brief);
void writeLatex(std::ostream& out, const Results& results, bool brief);
void writeHtml(std::ostream& out, const Results& results, bool brief);
void writeForm(std::ostream& out, const Results& results, bool brief);
void writeMathematica(std::ostream& out, const Results& results, bool brief);

} // namespace opbasis
