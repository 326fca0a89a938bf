// A template is built up letter by letter. What a metric can still come to says early that no
// completion will pass a filter, so that the work stays in proportion to what does.
#pragma once

#include "templates/metric.hpp"

#include <limits>

namespace opbasis {

struct MetricRange {
  int least = std::numeric_limits<int>::min();
  int most = std::numeric_limits<int>::max();
};

/// What a metric can come to in a generated template of the problem that holds these letters.
using MetricBounds = std::function<MetricRange(const Problem&, Letters)>;
/// It refers to the alphabet.
MetricBounds metricBounds(const Alphabet& alphabet, const Metric& metric);

} // namespace opbasis
