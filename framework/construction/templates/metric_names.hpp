// What configurations and plugins call the metrics.
#pragma once

#include "templates/metric.hpp"

#include <opbasis/template_filter.hpp>

namespace opbasis {

/// The letters, and then the summaries.
std::vector<std::string> metricNames(const Alphabet& alphabet);

/// One of metricNames, or letters joined by dots, such as `D.F.D.F`. A summary can be typed in any
/// letter case. Throws an InputError for any other name. It refers to the alphabet.
Metric metricNamed(const Alphabet& alphabet, const std::string& typed);

TemplateInfo describeTemplate(const Alphabet& alphabet, Target target, const Template& t);

} // namespace opbasis
