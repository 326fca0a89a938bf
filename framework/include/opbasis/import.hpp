// Reading the files of the Python package opbasis.
#pragma once

#include <opbasis/pipeline.hpp>

namespace opbasis {

struct ImportedModel {
  /// A whole configuration, with a basis step.
  std::string yaml;
  /// A line for each name in it that no plugin on the path provides.
  std::string lacking;
};

/// Translates a `.in` model file.
ImportedModel importModelFile(const std::filesystem::path& file, const RunOptions& options = {});

/// Whether the file is for importArchive, and not for importModelFile.
bool isArchive(const std::filesystem::path& file);

/// Checks the operators of a `.basis` archive against the plugins' transformations of the same
/// names. It gives and records one result for each dimension, as Pipeline::run does.
void importArchive(const std::filesystem::path& file, const RunOptions& options,
                   const Deliver& deliver, const Notify& notify = {});

} // namespace opbasis
