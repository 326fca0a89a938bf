#pragma once

#include <stdexcept>

namespace opbasis {

/// A fault in what the user supplied: a configuration, an operator, a plugin. The host exits 2.
class InputError : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

} // namespace opbasis
