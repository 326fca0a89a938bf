#include "numbers/lanes.hpp"

#include "numbers/lane_units.hpp"

namespace opbasis {

Lanes operator*(const Lanes& a, const Lanes& b) {
  Lanes product;
  withLaneUnit([&](auto unit) {
    LaneSums sums;
    unit.addProducts(sums, a, b);
    unit.reduce(sums, product);
  });
  return product;
}

} // namespace opbasis
