#pragma once

#include "templates/template.hpp"

#include <opbasis/template_filter.hpp>

namespace opbasis {

/// A number that describes a template, to filter or to order by.
using Metric = std::function<int(const Template&)>;

std::vector<std::string> metricNames(const Model& model);

/// One of metricNames, or letters joined by dots, such as `D.F.D.F`: 1 if a factor holds them in a
/// row (around a trace too), else 0. Throws for any other name. It refers to `model`.
Metric metric(const Model& model, Target target, const std::string& name);

/// The name of a metric that was typed in any letter case. The names of letters must be exact.
std::string propertyName(const Model& model, const std::string& typed);

/// For each letter of the alphabet, whether it has this name. A flavour called d hides the
/// derivative.
std::vector<bool> lettersNamed(const Alphabet& alphabet, const std::string& name);
bool isNamed(const Alphabet& alphabet, const std::vector<bool>& named, Letter letter);

TemplateInfo describeTemplate(const Model& model, Target target, const Template& t);

} // namespace opbasis
