#pragma once

#include "templates/template.hpp"

#include <opbasis/template_filter.hpp>

#include <limits>

namespace opbasis {

/// A number that describes a template, to filter or to order by.
using Metric = std::function<int(const Template&)>;

std::vector<std::string> metricNames(const Model& model);

/// One of metricNames, or letters joined by dots, such as `D.F.D.F`: 1 if a factor holds them in a
/// row (around a trace too), else 0. Throws for any other name. It refers to `model`.
Metric metric(const Model& model, Target target, const std::string& name);

/// The name of a metric that was typed in any letter case. The names of letters must be exact.
std::string propertyName(const Model& model, const std::string& typed);

struct MetricRange {
  int least = std::numeric_limits<int>::min();
  int most = std::numeric_limits<int>::max();
};

/// What a metric can come to in a generated template of the problem that holds these letters.
using MetricBounds = std::function<MetricRange(const Problem&, Letters)>;
/// `name` must be known to `metric`. It refers to `model`.
MetricBounds metricBounds(const Model& model, const std::string& name);

TemplateInfo describeTemplate(const Model& model, Target target, const Template& t);

} // namespace opbasis
