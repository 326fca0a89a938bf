#include "count/certificate.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace opbasis {

void certify(const Rational& dimension, const Sizes& built, const Sizes& counted) {
  if (built != counted) {
    throw std::logic_error(fmt::format("CERTIFICATE FAILED at dimension {}: the construction gives "
                                       "{} operators ({} off shell), but "
                                       "the independent count gives {} ({}). One of them is wrong, "
                                       "so this basis is neither printed "
                                       "nor stored. Please report the configuration.",
                                       dimension.text(), built.onShell, built.offShell,
                                       counted.onShell, counted.offShell));
  }
}

} // namespace opbasis
