#pragma once

#include <cstdint>

namespace opbasis {

/// Input past these is refused before any work.
struct Limits {
  /// Of a configuration or an operator file, and of a configuration once its aliases are expanded.
  std::int64_t fileBytes = std::int64_t{16} << 20;
  std::int64_t groupOrder = std::int64_t{1} << 20;
  /// Of the predicted off-shell size of a basis.
  std::int64_t basisSize = 100'000;
};

} // namespace opbasis
