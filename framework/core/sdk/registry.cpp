#include <opbasis/error.hpp>
#include <opbasis/plugin.hpp>

namespace opbasis {

// NOLINTNEXTLINE(performance-unnecessary-value-param): those that override it keep the pointer.
void Registry::provide(std::shared_ptr<const ContinuousSymmetry> symmetry) {
  throw InputError("this registry cannot take the continuous symmetry " + symmetry->name());
}

} // namespace opbasis
