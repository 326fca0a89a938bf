#include <opbasis/step.hpp>

namespace opbasis {

// It is defined here so that the host and every plugin share the identity of this class.
ProductStep::~ProductStep() = default;

} // namespace opbasis
