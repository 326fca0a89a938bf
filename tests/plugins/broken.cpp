// Plugins that fail as they are loaded, and a pair that differ in nothing but behaviour.

#include <opbasis/plugin.hpp>

using namespace opbasis;

#if defined(NO_PLUGIN)

OPBASIS_EXPORT int unrelated() {
  return 0;
}

#elif defined(OTHER_VERSION)

// NOLINTNEXTLINE(readability-identifier-naming): the symbol that the host looks for.
OPBASIS_EXPORT int opbasis_interface_version() {
  return interfaceVersion + 98;
}

#elif defined(THROWING)

namespace {
struct OwnError : std::runtime_error {
  OwnError() : std::runtime_error("no licence server") {}
};
} // namespace

OPBASIS_PLUGIN("throwing", "1.0", /*registry*/) {
  throw OwnError();
}

#elif defined(TWICE)

OPBASIS_PLUGIN("twice", "1.0", registry) {
  registry.add(Moves::reflections("P"));
}

#elif defined(TAKES_STEP_NAME)

namespace {
struct OwnBasis : Step {
  std::string name() const override { return "basis"; }
  std::vector<std::string> keys() const override { return {}; }
  std::vector<std::string> reads(const Setting& /*arguments*/) const override { return {}; }
  std::vector<std::string>
  run(const Setting& /*arguments*/,
      const std::vector<std::vector<ResultOperator>>& /*inputs*/) const override {
    return {};
  }
};
} // namespace

OPBASIS_PLUGIN("takes_step_name", "1.0", registry) {
  registry.add(OwnBasis());
}

#elif defined(MISSING_SYMBOL)

void addParts(Registry& registry); // Its source file was left out of the library.

OPBASIS_PLUGIN("missing_symbol", "1.0", registry) {
  addParts(registry);
}

#elif defined(CHANGED_BEHAVIOUR)

OPBASIS_PLUGIN("versioned", "1.0", registry) {
  registry.add(Moves("T", {ChargeConjugation{}}));
}

#else

OPBASIS_PLUGIN("versioned", "1.0", registry) {
  registry.add(Moves("T", {Reflection{0}}));
}

#endif
