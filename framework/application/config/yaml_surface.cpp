// One pass over the text, which knows just enough of YAML to tell structure from values: where a
// quoted, a plain or a block scalar starts and ends.
#include "config/yaml_surface.hpp"

#include "support/text.hpp"

#include <opbasis/run.hpp>
#include <opbasis/setting.hpp>

#include <array>

namespace opbasis {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// The length of the space or tab that the text starts with; 0 if there is none.
std::size_t leadingBlank(std::string_view text) {
  if (text.starts_with(' ') || text.starts_with('\t')) {
    return 1;
  }
  return text.starts_with(noBreakSpace) ? noBreakSpace.size() : 0;
}

bool startsWithGap(std::string_view text) {
  return text.empty() || text[0] == '\n' || leadingBlank(text) > 0;
}

/// A line without the blanks that lead it.
struct IndentedLine {
  explicit IndentedLine(std::string_view text) : content(text.substr(0, text.find('\n'))) {
    for (; leadingBlank(content) > 0; content.remove_prefix(leadingBlank(content))) {
      hasTab = hasTab || content[0] == '\t';
      indentation += hasTab ? 0 : 1;
    }
  }

  /// `key: …` or `- key: …`
  bool startsAnEntry() const {
    const std::size_t colon = content.find(':');
    const std::size_t start = content.find_first_not_of("- {");
    return colon != nowhere && isName(content.substr(start, colon - start)) &&
           startsWithGap(content.substr(colon + 1));
  }

  std::string_view content;
  /// The spaces before any tab.
  int indentation = 0;
  bool hasTab = false;
};

bool isDocumentMarker(std::string_view line) {
  return (line.starts_with("---") || line.starts_with("...")) && startsWithGap(line.substr(3));
}

/// A value can come with a dash, an anchor and a tag. The exact limit is applied to the tree.
constexpr int piecesAValue = 4;
constexpr int longestValuesAFile = 16;

class Surface {
public:
  Surface(std::string_view text, const std::string& source, std::int64_t mostBytes)
      : rest_(text), source_(source),
        piecesLeft_(piecesAValue * (mostBytes / std::int64_t{sizeof(Setting)})),
        longestValue_(std::max(mostBytes, Limits().fileBytes) / longestValuesAFile) {
    prepared_.reserve(text.size());
  }

  std::string prepare() {
    while (!rest_.empty()) {
      line();
    }
    return std::move(prepared_);
  }

private:
  [[noreturn]] void fail(const std::string& cause) const {
    const auto number = std::count(prepared_.begin(), prepared_.end(), '\n') + 1;
    throw InputError(source_ + ":" + std::to_string(number) + ": " + cause);
  }

  void copy(std::size_t count) {
    prepared_ += rest_.substr(0, count);
    rest_.remove_prefix(std::min(count, rest_.size()));
  }

  void replace(std::size_t count, std::string_view by) {
    prepared_ += by;
    rest_.remove_prefix(count);
  }

  void copyBlanks() {
    for (std::size_t size = leadingBlank(rest_); size > 0; size = leadingBlank(rest_)) {
      replace(size, rest_[0] == '\t' ? "\t" : " ");
    }
  }

  /// Copies blanks and a comment. True if the line has more.
  bool findNextPiece() {
    copyBlanks();
    if (rest_.starts_with('#')) {
      copy(rest_.find('\n'));
    }
    return !rest_.empty() && rest_[0] != '\n';
  }

  bool inBrackets() const { return !brackets_.empty(); }
  int column() const { return static_cast<int>(prepared_.size() - lineStart_); }

  void line() {
    while (rest_.starts_with(byteOrderMark)) {
      replace(byteOrderMark.size(), "");
    }
    lineStart_ = prepared_.size();
    afterColon_ = false;
    const IndentedLine indented(rest_);
    indentation_ = indented.indentation;
    if (isDocumentMarker(rest_)) {
      documentEnded_ = documentStarted_;
      documentStarted_ = true;
      copy(3);
    } else if (!documentStarted_ && rest_.starts_with('%')) {
      copy(rest_.find('\n')); // A directive.
    } else if (indented.hasTab && !inBrackets() && !indented.content.empty() &&
               !indented.content.starts_with('#')) {
      fail("this line is indented with a tab; YAML needs spaces");
    }
    while (findNextPiece()) {
      if (documentEnded_) {
        fail("a second YAML document starts here, after a line with --- or ...; a configuration "
             "is one document");
      }
      documentStarted_ = true;
      const std::size_t start = prepared_.size();
      piece();
      if (std::ssize(prepared_) - static_cast<std::int64_t>(start) > longestValue_) {
        prepared_.resize(start);
        fail("this value is longer than " + std::to_string(longestValue_) +
             " bytes, a sixteenth of the limit on a file; --max-file-size raises it");
      }
    }
    copy(1);
  }

  void piece() {
    const char first = rest_[0];
    const bool separator = first == ',' || first == ':' || first == ']' || first == '}';
    piecesLeft_ -= separator && !previousWasSeparator_ ? 0 : 1;
    previousWasSeparator_ = separator;
    if (piecesLeft_ < 0) {
      fail("the configuration has too many keys and values; --max-file-size raises the limit");
    }
    if (first == ':' && (inBrackets() || startsWithGap(rest_.substr(1)))) {
      parentColumn_ = inBrackets() ? parentColumn_ : nodeColumn_;
      afterColon_ = true;
      copy(1);
    } else if (first == '&' || first == '*') {
      copy(wordSize());
    } else if (first == '!') {
      tag();
    } else if (const std::size_t signs = bareSignsSize(); signs > 0) {
      replace(signs, "'" + plainPunctuation(rest_.substr(0, signs)) + "'");
      afterColon_ = false;
    } else {
      node();
      afterColon_ = false;
    }
  }

  void node() {
    const std::string_view first = firstCharacter(rest_);
    const bool isDash = first == "-" || (isTypographicDash(first) && column() == indentation_);
    nodeColumn_ = column();
    if ((isDash || first == "?") && !inBrackets() && startsWithGap(rest_.substr(first.size()))) {
      parentColumn_ = column();
      replace(first.size(), isDash ? "-" : "?");
    } else if (first == "[" || first == "{") {
      brackets_ += first;
      if (brackets_.size() > deepestYamlNesting) {
        fail("nested more than " + std::to_string(deepestYamlNesting) +
             " deep; no key needs that, and no option raises this limit");
      }
      copy(1);
    } else if (first == "]" || first == "}" || first == ",") {
      if (!inBrackets()) {
        fail("this is not valid YAML: '" + std::string(first) + "' stands outside any bracket");
      }
      brackets_.resize(brackets_.size() - (first == "," ? 0 : 1));
      copy(1);
    } else if (first == "\"" || first == "'") {
      quotedScalar();
    } else if ((first == "|" || first == ">") && !inBrackets()) {
      blockScalar();
    } else {
      plainScalar();
    }
  }

  std::size_t wordSize() const {
    std::size_t size = 1;
    while (!startsWithGap(rest_.substr(size)) &&
           !contains(std::string_view(",[]{}"), rest_[size])) {
      ++size;
    }
    return size;
  }

  /// Those of YAML itself change nothing here, since each key knows what it takes.
  void tag() {
    const std::string_view name = rest_.substr(0, wordSize());
    if (!contains(std::array{"!!str", "!!int", "!!float", "!!bool", "!!seq", "!!map"}, name)) {
      fail("YAML takes '" + shortened(name) +
           "' for a tag, which has no meaning here. A filter excludes values with the key 'not', "
           "as in {not: {F: 1}}; a name that starts with ! needs quotes");
    }
    copy(name.size());
  }

  /// YAML would take a value that starts with a bare minus for a list, or refuse it. This is the
  /// length of such a row of signs, or 0.
  std::size_t bareSignsSize() const {
    if (rest_[0] != '-' || !(afterColon_ || brackets_.ends_with('['))) {
      return 0;
    }
    const std::string_view allowed = !afterColon_ ? "-" : inBrackets() ? "+-xXi1" : "+-xXi1,";
    std::size_t size = 0;
    std::string_view rest = rest_;
    for (std::string_view next = firstCharacter(rest); !rest.empty(); next = firstCharacter(rest)) {
      const bool isSign = contains(allowed, next[0]) || isTypographicDash(next);
      if (!isSign && leadingBlank(rest) == 0) {
        break;
      }
      rest.remove_prefix(next.size());
      size = isSign ? rest_.size() - rest.size() : size;
    }
    const bool commentFollows = rest.starts_with('#') && rest_.size() - rest.size() > size;
    const bool ends = rest.empty() || contains(std::string_view("\n,]}"), rest[0]);
    return ends || commentFollows ? size : 0;
  }

  void quotedScalar() {
    const char quote = rest_[0];
    for (std::size_t at = 1; at < rest_.size(); ++at) {
      const std::string_view here = rest_.substr(at);
      if (here.starts_with(quote == '"' ? "\\" : "''")) {
        ++at;
      } else if (here[0] == quote) {
        copy(at + 1);
        return;
      } else if (here[0] == '\n') {
        // A quote in a later entry is not meant to close this one.
        const IndentedLine next(here.substr(1));
        if (next.startsAnEntry() &&
            (inBrackets() || next.indentation <= std::max(indentation_, parentColumn_))) {
          break;
        }
      }
    }
    fail(std::string("the quote ") + quote + " that opens on this line is not closed");
  }

  void blockScalar() {
    while (!rest_.empty() && contains(std::string_view("|>+-123456789"), rest_[0])) {
      copy(1);
    }
    findNextPiece();
    while (rest_.starts_with('\n')) {
      const IndentedLine next(rest_.substr(1));
      if (!next.content.empty() && next.indentation <= parentColumn_) {
        return;
      }
      copy(1);
      for (int k = 0; k < std::min(next.indentation, parentColumn_ + 1); ++k) {
        replace(leadingBlank(rest_), " ");
      }
      copy(rest_.find('\n'));
    }
  }

  /// Up to the last character of a plain scalar on this line.
  std::size_t plainSize() const {
    const std::string_view indicators = inBrackets() ? ",[]{}" : "";
    std::size_t size = 0;
    for (std::size_t at = 0; at < rest_.size() && rest_[at] != '\n';) {
      const std::string_view here = rest_.substr(at);
      if (const std::size_t blank = leadingBlank(here); blank > 0) {
        at += blank;
        continue;
      }
      const bool endsKey =
          here[0] == ':' && (startsWithGap(here.substr(1)) || contains(indicators, here[1]));
      if (endsKey || contains(indicators, here[0]) || (here[0] == '#' && at > size)) {
        break;
      }
      size = ++at;
    }
    return size;
  }

  /// It goes on over the lines that are indented further than its key.
  void plainScalar() {
    while (true) {
      copy(plainSize());
      copyBlanks();
      const std::size_t nextLine = rest_.find_first_not_of("\n ");
      if (!rest_.starts_with('\n') || nextLine == nowhere) {
        return;
      }
      const std::size_t lineEnds = rest_.rfind('\n', nextLine) + 1;
      const IndentedLine next(rest_.substr(lineEnds));
      if (next.content.empty() || next.content.starts_with('#') ||
          isDocumentMarker(rest_.substr(lineEnds)) ||
          (!inBrackets() && next.indentation <= parentColumn_)) {
        return;
      }
      copy(lineEnds);
      copyBlanks();
    }
  }

  std::string_view rest_;
  const std::string& source_;
  std::int64_t piecesLeft_;
  std::int64_t longestValue_;
  std::string prepared_;
  /// Those that are open.
  std::string brackets_;
  /// In `prepared_`.
  std::size_t lineStart_ = 0;
  int indentation_ = 0;
  int nodeColumn_ = 0;
  /// Of the key or the dash that the next value belongs to.
  int parentColumn_ = -1;
  bool afterColon_ = false;
  bool previousWasSeparator_ = false;
  bool documentStarted_ = false;
  bool documentEnded_ = false;
};

} // namespace

std::string prepareYaml(std::string_view text, const std::string& source, std::int64_t mostBytes) {
  return Surface(text, source, mostBytes).prepare();
}

} // namespace opbasis
