#pragma once

// SQLite does not notice a changed byte in a value. So each part of a result that is read on its
// own has a checksum. These are part of the stored format: what goes into one cannot change
// without a migration.

#include "catalogue/stored_result.hpp"

namespace opbasis {

std::int64_t labelChecksum(const Label& label);
/// Of what `list` prints.
std::int64_t summaryChecksum(const Result& result);
/// Of the model and the provenance.
std::int64_t sourceChecksum(const Result& result, const Provenance& provenance);
std::int64_t operatorsChecksum(const Result& result, const std::vector<std::string>& data);

std::int64_t textChecksum(std::string_view text);

} // namespace opbasis
