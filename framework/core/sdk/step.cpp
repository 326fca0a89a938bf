#include <opbasis/step.hpp>

#include <stdexcept>

namespace opbasis {

// These are defined here so that the host and every plugin share the identity of each class.
ProductStep::~ProductStep() = default;
BilinearProductStep::~BilinearProductStep() = default;

std::int64_t BilinearProductStep::waysToMultiply(const Setting& arguments) const {
  return std::ssize(ways(arguments));
}

std::vector<std::string>
BilinearProductStep::run(const Setting& /*arguments*/,
                         const std::vector<std::vector<ResultOperator>>& /*inputs*/) const {
  throw std::logic_error("the host multiplies out a BilinearProductStep, and does not run it");
}

} // namespace opbasis
