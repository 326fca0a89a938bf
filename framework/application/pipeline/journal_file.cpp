#include "pipeline/journal_file.hpp"

#include "catalogue/checksum.hpp"

#include <fmt/format.h>

#include <fstream>
#include <sstream>

namespace opbasis {

JournalFile::JournalFile(std::filesystem::path file, Clock::duration interval)
    : file_(std::move(file)), interval_(interval) {
  std::ifstream in(file_);
  for (std::string line; std::getline(in, line);) {
    read(line);
  }
}

std::filesystem::path JournalFile::pathFor(const std::filesystem::path& catalogue,
                                           const std::string& id) {
  return catalogue.string() + ".unfinished-" + id;
}

/// Two runs of one job can have written the same verdicts.
void JournalFile::read(const std::string& line) {
  const std::size_t end = line.rfind(' ');
  if (end == std::string::npos ||
      line.substr(end + 1) != std::to_string(textChecksum(std::string_view(line).substr(0, end)))) {
    return;
  }
  std::size_t part = 0;
  std::size_t size = 0;
  std::size_t first = 0;
  std::string digits;
  std::istringstream(line) >> part >> size >> first >> digits;
  Verdicts& known = parts_[{part, size}];
  if (first <= known.written && first + digits.size() > known.written &&
      first + digits.size() <= size) {
    known.digits.append(digits, known.written - first);
    known.written = known.digits.size();
  }
}

void JournalFile::remove(const std::filesystem::path& file) {
  std::error_code ignored;
  std::filesystem::remove(file, ignored);
}

void JournalFile::discard() {
  parts_.clear();
  remove(file_);
}

std::vector<bool> JournalFile::recall(std::size_t part, std::size_t size) {
  std::vector<bool> verdicts;
  if (const auto known = parts_.find({part, size}); known != parts_.end()) {
    for (const char digit : known->second.digits) {
      verdicts.push_back(digit == '1');
    }
  }
  return verdicts;
}

void JournalFile::note(std::size_t part, std::size_t size, const std::vector<bool>& verdicts) {
  std::string& digits = parts_[{part, size}].digits;
  for (std::size_t k = digits.size(); k < verdicts.size(); ++k) {
    digits.push_back(verdicts[k] ? '1' : '0');
  }
  const bool isDue = Clock::now() - lastWritten_ >= interval_;
  isLong_ = isLong_ || isDue;
  if (isDue || (isLong_ && verdicts.size() == size)) {
    write();
  }
}

/// It starts a new line, in case the last one was cut short.
void JournalFile::write() {
  std::string lines = "\n";
  for (auto& [part, known] : parts_) {
    if (known.written < known.digits.size()) {
      const std::string line = fmt::format("{} {} {} {}", part.first, part.second, known.written,
                                           std::string_view(known.digits).substr(known.written));
      lines += fmt::format("{} {}\n", line, textChecksum(line));
      known.written = known.digits.size();
    }
  }
  std::ofstream(file_, std::ios::app) << lines;
  lastWritten_ = Clock::now();
}

} // namespace opbasis
