#include <opbasis/step.hpp>

#include <stdexcept>

namespace opbasis {

// These are defined here so that the host and every plugin share the identity of each class.
ProductStep::~ProductStep() = default;
BilinearProductStep::~BilinearProductStep() = default;
HadronStep::~HadronStep() = default;

std::int64_t BilinearProductStep::waysToMultiply(const Setting& arguments) const {
  return std::ssize(ways(arguments));
}

std::vector<std::string>
BilinearProductStep::run(const Setting& /*arguments*/,
                         const std::vector<std::vector<ResultOperator>>& /*inputs*/) const {
  throw std::logic_error("the host multiplies out a BilinearProductStep, and does not run it");
}

std::vector<std::string> HadronStep::keys() const {
  return {"particles", "momenta", "isospin", "isospin_z", "irrep"};
}

std::vector<std::string> HadronStep::reads(const Setting& /*arguments*/) const {
  return {};
}

std::vector<std::string>
HadronStep::run(const Setting& /*arguments*/,
                const std::vector<std::vector<ResultOperator>>& /*inputs*/) const {
  throw std::logic_error("the host does the work of a HadronStep, and does not run it");
}

} // namespace opbasis
