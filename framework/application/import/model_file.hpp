#pragma once

// The `.in` model files of the Python package opbasis.

#include <opbasis/run.hpp>

namespace opbasis {

struct Translation {
  /// The keys `name`, `plugins` and `model`.
  std::string yaml;
  /// `action` if every sign is +, else `field`.
  std::string target;
  /// A line for each name that no plugin on the path provides.
  std::string lacking;
};

/// `blocks` are added to those that the file lists. Mistakes throw an InputError with the line.
Translation translateModelFile(const std::string& text, const std::filesystem::path& file,
                               const RunOptions& options,
                               const std::vector<std::string>& blocks = {});

} // namespace opbasis
