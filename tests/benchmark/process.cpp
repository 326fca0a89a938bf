#include "process.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace opbasis::benchmark {

// The unit of ru_maxrss, in bytes.
#ifdef __APPLE__
constexpr double memoryUnit = 1;
#else
constexpr double memoryUnit = 1024;
#endif

Usage measure(std::vector<std::string> command, const std::filesystem::path& directory) {
  std::vector<char*> words;
  words.reserve(command.size() + 1);
  for (std::string& word : command) {
    words.push_back(word.data());
  }
  words.push_back(nullptr);

  const auto start = std::chrono::steady_clock::now();
  const pid_t child = fork();
  if (child == 0) {
    if (chdir(directory.c_str()) == 0 && dup2(creat("output", 0600), STDOUT_FILENO) >= 0 &&
        dup2(creat("messages", 0600), STDERR_FILENO) >= 0) {
      execvp(words[0], words.data());
    }
    _exit(127);
  }
  int status = 0;
  rusage used{};
  if (child < 0 || wait4(child, &status, 0, &used) < 0 || status != 0) {
    std::ostringstream messages;
    messages << std::ifstream(directory / "messages").rdbuf();
    throw std::runtime_error(command[0] + " " + command[1] + " failed: " + messages.str());
  }
  const auto seconds = [](timeval t) {
    return static_cast<double>(t.tv_sec) + 1e-6 * static_cast<double>(t.tv_usec);
  };
  return {std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
          seconds(used.ru_utime) + seconds(used.ru_stime),
          static_cast<double>(used.ru_maxrss) * memoryUnit / 1e6};
}

} // namespace opbasis::benchmark
