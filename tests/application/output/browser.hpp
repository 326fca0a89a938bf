#pragma once

#include "support/fixtures.hpp"

#include "support/text.hpp"

#include <nlohmann/json.hpp>

namespace opbasis::test {

/// Takes these steps of chromium.py on a page in the directory, and gives what they return.
inline std::vector<nlohmann::json> browse(const Scratch& scratch, const std::string& page,
                                          const Texts& steps) {
  const auto quoted = [](const std::string& word) {
    return " '" + replaced(word, "'", R"('\'')") + "'";
  };
  std::string command =
      "python3" + quoted(source("tests/application/output/chromium.py").string()) + quoted(page);
  for (const std::string& step : steps) {
    command += quoted(step);
  }
  const Outcome outcome = scratch.shell(command);
  if (outcome.status != 0) {
    throw std::runtime_error(outcome.err);
  }
  std::vector<nlohmann::json> answers;
  for (const std::string& line : split(outcome.out, '\n')) {
    if (!line.empty()) {
      answers.push_back(nlohmann::json::parse(line));
    }
  }
  return answers;
}

} // namespace opbasis::test
