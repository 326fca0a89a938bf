#pragma once

// Each word of the command line is one value, exactly as typed, and numbers are decimal. CLI11
// would read [x,y] as two values, {} as none, and 010 as eight. So every value goes to it behind a
// mark, which the options here take off again.

#include <CLI/App.hpp>

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace opbasis::host {

/// The first word is the command's name. If `operandsCanBeNegative`, -x is a value and no option.
std::vector<std::string> withMarkedValues(const CLI::App& command, std::vector<std::string> words,
                                          bool operandsCanBeNegative);
std::string withoutMarks(std::string text);

using TakeValue = std::function<void(const std::string& value)>;

/// An option or a positional argument. An empty value is refused.
CLI::Option* addValue(CLI::App& command, const std::string& name, const std::string& description,
                      const TakeValue& take);
/// The same, given any number of times.
CLI::Option* addValues(CLI::App& command, const std::string& name, const std::string& description,
                       const TakeValue& take);

template <class Text>
CLI::Option* addText(CLI::App& command, const std::string& name, const std::string& description,
                     Text& text) {
  return addValue(command, name, description, [&text](const std::string& value) { text = value; });
}

/// Throws an InputError that names the option unless `text` is a whole number in this range.
std::uint64_t decimalNumber(const std::string& option, const std::string& text, std::uint64_t least,
                            std::uint64_t most);

template <class Integer>
CLI::Option* addNumber(CLI::App& command, const std::string& name, const std::string& description,
                       Integer& number, std::uint64_t least,
                       std::uint64_t most = std::numeric_limits<Integer>::max()) {
  const auto take = [&number, name, least, most](const std::string& value) {
    number = static_cast<Integer>(decimalNumber(name, value, least, most));
  };
  return addValue(command, name, description, take)->type_name("N");
}

} // namespace opbasis::host
