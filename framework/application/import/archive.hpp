#pragma once

// The `.basis` archives of the Python package opbasis: zip files with the model in `.MODEL` and the
// overcomplete basis of each template in `TEMPLATE.ops`. Their Python source is never read.

#include <opbasis/record.hpp>
#include <opbasis/run.hpp>

namespace opbasis {

bool isZipFile(const std::filesystem::path& file);

/// Checks each operator against this project's transformations of the same names, and gives one
/// result for each dimension.
std::vector<Record> readArchive(const std::filesystem::path& file, const RunOptions& options);

} // namespace opbasis
