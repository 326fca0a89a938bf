// Any bytes are refused with an InputError, or are a valid pipeline.

#include "pipeline/configuration.hpp"
#include "plugins.hpp"
#include "support/files.hpp"

#include <opbasis/error.hpp>

using namespace opbasis;

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  keepPluginsLoaded();
  RunOptions options;
  options.limits.fileBytes = 1 << 20;
  options.limits.groupOrder = 1000;
  options.dimensions = {4}; // A high one would be counted, which is not parsing.
  try {
    // Paths of plugins and files are kept out: the fuzzer is to open nothing that it comes up with.
    if (const std::string text = decodeText({data, size}, "fuzz");
        text.find('/') == std::string::npos && text.find('\\') == std::string::npos &&
        text.find(".so") == std::string::npos && text.find("file") == std::string::npos) {
      const Configuration configuration(text, "fuzz", options);
    }
  } catch (const InputError&) {
    return 0;
  }
  return 0;
}
