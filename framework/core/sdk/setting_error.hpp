#pragma once

#include <opbasis/error.hpp>

#include <string>

namespace opbasis {

/// What Setting::fail throws. Its message is "PLACE: CAUSE".
class SettingError : public InputError {
public:
  SettingError(const std::string& where, const std::string& why)
      : InputError(where + ": " + why), place(where), cause(why) {}

  std::string place;
  std::string cause;
};

} // namespace opbasis
