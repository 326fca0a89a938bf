#pragma once

#include "loading/plugin_library.hpp"
#include "model/model.hpp"

// The `.in` model files of the Python package opbasis.

#include <opbasis/run.hpp>

namespace opbasis {

struct Translation {
  /// The keys `name`, `plugins` and `model`.
  std::string yaml;
  /// What `plugins` provide, and the value of `model`, with the places of the file's own lines.
  Toolbox toolbox;
  Setting model;
  /// An action if every sign is +.
  Target target = Target::Action;
  /// A line for each name that no plugin on the path provides.
  std::string lacking;
};

/// `blocks` are added to those that the file lists. Mistakes throw an InputError with the line.
Translation translateModelFile(const std::string& text, const std::filesystem::path& file,
                               const RunOptions& options,
                               const std::vector<std::string>& blocks = {});

} // namespace opbasis
