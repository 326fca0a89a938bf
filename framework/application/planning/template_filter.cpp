#include "planning/template_filter.hpp"

#include "config/keywords.hpp"
#include "config/yaml.hpp"
#include "support/text.hpp"
#include "templates/metric_bounds.hpp"
#include "templates/metric_names.hpp"

namespace opbasis {
namespace {

using Verdict = FilterCondition::Verdict;

constexpr int largestCount = 1000;

FilterCondition negated(const FilterCondition& inner) {
  return {std::not_fn(inner.keeps), [inner](const Problem& problem, Letters letters) {
            const Verdict verdict = inner.foresee(problem, letters);
            return verdict == Verdict::Never    ? Verdict::Always
                   : verdict == Verdict::Always ? Verdict::Never
                                                : verdict;
          }};
}

FilterCondition allOf(const std::vector<FilterCondition>& conditions) {
  return {[conditions](const Template& t) {
            return std::all_of(conditions.begin(), conditions.end(),
                               [&](const FilterCondition& each) { return each.keeps(t); });
          },
          [conditions](const Problem& problem, Letters letters) {
            Verdict verdict = Verdict::Always;
            for (const FilterCondition& each : conditions) {
              verdict = std::min(verdict, each.foresee(problem, letters));
            }
            return verdict;
          }};
}

FilterCondition anyOf(std::vector<FilterCondition> conditions) {
  std::transform(conditions.begin(), conditions.end(), conditions.begin(), negated);
  return negated(allOf(conditions));
}

FilterCondition fromPlugin(const Setting& condition, const NamedModel& model, Target target) {
  const std::vector<std::string> names = namesOf(model.toolbox.filters);
  const std::string& name = names[condition.choice(names)];
  const Provided<TemplateFilter>& filter = model.toolbox.filters.at(name);
  const std::string context = condition.place() + ": " + describe("template filter", name, filter);
  return {[&model, target, filter, context](const Template& t) {
            const TemplateInfo info = describeTemplate(model.model.alphabet, target, t);
            return askPlugin(context, [&] { return filter->keeps(info); });
          },
          [](const Problem& /*problem*/, Letters /*letters*/) { return Verdict::Sometimes; }};
}

/// A number, a list of numbers, or {min: …, max: …}.
std::vector<MetricRange> readRanges(const Setting& condition) {
  if (condition.kind() == Setting::Kind::Map) {
    const Setting bounds = withKeywords(condition, {"min", "max"});
    const auto bound = [&](const char* key, int otherwise) {
      const Setting* given = bounds.find(key);
      return given != nullptr ? given->integer(-largestCount, largestCount) : otherwise;
    };
    const MetricRange range{bound("min", MetricRange().least), bound("max", MetricRange().most)};
    if (range.least > range.most) {
      condition.fail(condition.key() + ": min is greater than max, so nothing could pass");
    }
    return {range};
  }
  std::vector<MetricRange> ranges;
  for (const Setting& item : condition.items()) {
    const int value = item.integer(-largestCount, largestCount);
    ranges.push_back({value, value});
  }
  if (ranges.empty()) {
    condition.fail(condition.key() + ": expected a number, a list of numbers, or {min: …, max: …}");
  }
  return ranges;
}

FilterCondition onProperty(const Setting& condition, const Model& model, Target target) {
  const Metric metric =
      blaming(condition, [&] { return metricNamed(model.alphabet, condition.key()); });
  const std::vector<MetricRange> allowed = readRanges(condition);
  const auto judge = [allowed](MetricRange possible) {
    Verdict verdict = Verdict::Never;
    for (const auto& [least, most] : allowed) {
      if (least <= possible.least && possible.most <= most) {
        return Verdict::Always;
      }
      verdict = least <= possible.most && possible.least <= most ? Verdict::Sometimes : verdict;
    }
    return verdict;
  };
  return {[metric, target, judge](const Template& t) {
            const int own = metric.of(t, target);
            return judge({own, own}) == Verdict::Always;
          },
          [bounds = metricBounds(model.alphabet, metric), judge](
              const Problem& problem, Letters letters) { return judge(bounds(problem, letters)); }};
}

FilterCondition readCondition(const Setting& condition, const NamedModel& model, Target target) {
  const std::string& typed = condition.key();
  const bool isKeyword =
      typed == lowercase(typed) || !contains(metricNames(model.model.alphabet), typed);
  const std::string key = isKeyword ? lowercase(typed) : typed;
  if (key == "not") {
    return negated(readFilter(condition, model, target));
  }
  if (key == "any") {
    std::vector<FilterCondition> options;
    for (const Setting& item : condition.items()) {
      options.push_back(readFilter(item, model, target));
    }
    return anyOf(options);
  }
  return key == "plugin" ? fromPlugin(condition, model, target)
                         : onProperty(condition, model.model, target);
}

} // namespace

FilterCondition readFilter(const Setting& settings, const NamedModel& model, Target target) {
  std::vector<FilterCondition> conditions;
  for (const Setting& entry : settings.entries()) {
    conditions.push_back(readCondition(entry, model, target));
  }
  return allOf(conditions);
}

} // namespace opbasis
