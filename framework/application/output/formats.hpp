#pragma once

#include <opbasis/record.hpp>

#include <ostream>

namespace opbasis {

using Records = std::vector<Record>;

/// Throws an InputError for an unknown format. It prints the operators that the records have.
void writeInFormat(std::ostream& out, const Records& records, const std::string& format,
                   bool brief);

/// For a person: the sizes, and the operators by role and template, in index notation.
void writeReadable(std::ostream& out, const Records& records, bool brief);
/// The same with every sum written out.
void writeComponents(std::ostream& out, const Records& records, bool brief);
/// One line for each result.
void writeTable(std::ostream& out, const Records& records, bool brief = true);

/// The operators in the text notation, and one to a line in index notation. The parser reads both.
void writeText(std::ostream& out, const Records& records, bool brief);
void writeIndex(std::ostream& out, const Records& records, bool brief);

void writeJson(std::ostream& out, const Records& records, bool brief);

/// A whole document, and a file for a paper to \input.
void writeLatex(std::ostream& out, const Records& records, bool brief);
void writeLatexFragment(std::ostream& out, const Records& records, bool brief);

void writeHtml(std::ostream& out, const Records& records, bool brief);
void writeForm(std::ostream& out, const Records& records, bool brief);
void writeMathematica(std::ostream& out, const Records& records, bool brief);

} // namespace opbasis
