#include "arguments.hpp"

#include <opbasis/error.hpp>
#include <opbasis/messages.hpp>

#include <fmt/format.h>

#include <charconv>

namespace opbasis::host {
namespace {

constexpr char mark = '\x1F';

bool holdsValue(const std::string& option) {
  return option.find('=') != std::string::npos;
}

bool isFlag(const CLI::App& command, const std::string& word) {
  const CLI::Option* option = command.get_option_no_throw(word.substr(0, word.find('=')));
  return option != nullptr && option->get_items_expected_max() == 0;
}

void takeMarked(const std::string& name, const std::string& marked, const TakeValue& take) {
  const std::string option = name.substr(0, name.find(','));
  if (!marked.starts_with(mark)) {
    throw InputError(option + " needs a value, and " + shortened(marked) + " is an option; for a " +
                     "value that starts with a dash, write " + option + "=VALUE");
  }
  if (marked.size() == 1) {
    throw InputError(option + ": the value is empty");
  }
  take(marked.substr(1));
}

} // namespace

std::vector<std::string> withMarkedValues(const CLI::App& command, std::vector<std::string> words,
                                          bool operandsCanBeNegative) {
  std::vector<std::string> marked{words[0]};
  bool optionsEnded = false;
  for (std::size_t k = 1; k < words.size(); ++k) {
    std::string& word = words[k];
    if (word == "--" && !optionsEnded) {
      optionsEnded = true;
      continue;
    }
    const bool isLongOption = word.starts_with("--");
    const std::string& previous = marked.back();
    const bool followsOption =
        previous.starts_with("--") && !holdsValue(previous) && !isFlag(command, previous);
    const bool isShortOption = word == "-h" || (word.size() > 1 && word[0] == '-' &&
                                                !operandsCanBeNegative && !followsOption);
    if (optionsEnded || !(isLongOption || isShortOption)) {
      word.insert(0, 1, mark);
    } else if (isLongOption && holdsValue(word) && !isFlag(command, word)) {
      word.insert(word.find('=') + 1, 1, mark);
    }
    marked.push_back(std::move(word));
  }
  return marked;
}

std::string withoutMarks(std::string text) {
  std::erase(text, mark);
  return text;
}

CLI::Option* addValue(CLI::App& command, const std::string& name, const std::string& description,
                      const TakeValue& take) {
  return command.add_option_function<std::string>(
      name, [name, take](const std::string& marked) { takeMarked(name, marked, take); },
      description);
}

CLI::Option* addValues(CLI::App& command, const std::string& name, const std::string& description,
                       const TakeValue& take) {
  const auto takeAll = [name, take](const std::vector<std::string>& values) {
    for (const std::string& marked : values) {
      takeMarked(name, marked, take);
    }
  };
  return command.add_option_function<std::vector<std::string>>(name, takeAll, description)
      ->allow_extra_args(!name.starts_with('-'));
}

std::uint64_t decimalNumber(const std::string& option, const std::string& text, std::uint64_t least,
                            std::uint64_t most) {
  std::uint64_t number = 0;
  const char* const last = text.data() + text.size();
  const auto [end, error] = std::from_chars(text.data() + (text[0] == '+' ? 1 : 0), last, number);
  if (error != std::errc() || end != last || number < least || number > most) {
    throw InputError(fmt::format("{}: expected a whole decimal number from {} to {}, found '{}'",
                                 option, least, most, shortened(text)));
  }
  return number;
}

} // namespace opbasis::host
