// The verdicts of an unfinished reduction, in a file beside the catalogue. Lines are only ever
// added, and each has
//
//     part  operators-in-the-part  first  verdicts  checksum
//
// with a 1 or a 0 for each operator from the first on. A line that a kill has cut short fails its
// checksum, and is passed over.
#pragma once

#include "reduction/journal.hpp"

#include <chrono>
#include <filesystem>
#include <map>

namespace opbasis {

/// A short job writes nothing. If the file cannot be written, the work goes on without it.
class JournalFile : public Journal {
public:
  using Clock = std::chrono::steady_clock;

  /// It reads what an earlier run has left, and then writes at most once in `interval`.
  explicit JournalFile(std::filesystem::path file,
                       Clock::duration interval = std::chrono::seconds(2));

  static std::filesystem::path pathFor(const std::filesystem::path& catalogue,
                                       const std::string& id);
  /// It does nothing if there is no such file.
  static void remove(const std::filesystem::path& file);

  bool hasEarlierWork() const { return !parts_.empty(); }
  /// Forgets all, and removes the file.
  void discard();

  std::vector<bool> recall(std::size_t part, std::size_t size) override;
  void note(std::size_t part, std::size_t size, const std::vector<bool>& verdicts) override;

private:
  struct Verdicts {
    std::string digits;
    /// How many of them are in the file.
    std::size_t written = 0;
  };

  void read(const std::string& line);
  void write();

  std::filesystem::path file_;
  Clock::duration interval_;
  Clock::time_point lastWritten_ = Clock::now();
  bool isLong_ = false;
  /// By the name and the size of the part.
  std::map<std::pair<std::size_t, std::size_t>, Verdicts> parts_;
};

} // namespace opbasis
