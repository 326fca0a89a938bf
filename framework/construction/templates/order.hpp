#pragma once

#include "templates/metric.hpp"

namespace opbasis {

/// Templates with a larger value of the metric come first, or with a smaller one if `fewerFirst`.
struct Priority {
  Metric metric;
  bool fewerFirst = false;
};

std::vector<Priority> presetOrder(const Alphabet& alphabet, Target preset);

/// Sorts generated templates by `priorities`, and breaks ties in a fixed way. `complete` says that
/// none was filtered out, which lets the order of derivatives be ignored where that is harmless.
void orderGenerated(const Model& model, Target target, const std::vector<Priority>& priorities,
                    bool complete, std::vector<Template>& templates);

/// Sorts by `priorities` alone; ties keep their order.
void orderBy(Target target, const std::vector<Priority>& priorities,
             std::vector<Template>& templates);

} // namespace opbasis
