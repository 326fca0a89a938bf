#include "templates/metric_names.hpp"

#include "notation/printer.hpp"
#include "support/text.hpp"
#include "terms/term_limits.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

std::map<std::string, Summary> summariesByName() {
  return {{"total_derivative", Summary::TotalDerivative},
          {"eom", Summary::Equations},
          {"masses", Summary::Masses},
          {"bilinears", Summary::Bilinears},
          {"traces", Summary::Traces},
          {"mass_traces", Summary::MassTraces},
          {"field_strengths", Summary::FieldStrengths},
          {"signed_field_strengths", Summary::SignedFieldStrengths}};
}

std::vector<std::string> letterNames(const Alphabet& alphabet) {
  const std::vector<int> multiplets = alphabet.multiplets();
  std::vector<std::string> names;
  for (int number = 0; number < alphabet.size(); ++number) {
    const Letter letter = alphabet.letter(number);
    const bool isMember = letter.is(Nature::Spinor) && !contains(multiplets, letter.value);
    if (isMember || letter.kind().values == Values::OfFlavourLetter) {
      continue; // No template has these.
    }
    if (const std::string name = letterName(alphabet, letter);
        !letter.is(Nature::Opening) && !contains(names, name)) {
      names.push_back(name);
    }
  }
  return names;
}

/// A flavour called d hides the derivative.
LetterSet lettersNamed(const Alphabet& alphabet, const std::string& name) {
  const bool isFlavour = alphabet.findFlavour(name).has_value();
  return {alphabet, [&](Letter letter) {
            return letterName(alphabet, letter) == name && !(isFlavour && letter.hasIndex());
          }};
}

Metric runNamed(const Alphabet& alphabet, const std::string& dotted) {
  const int length = static_cast<int>(std::count(dotted.begin(), dotted.end(), '.')) + 1;
  if (const std::string why = whyTooLong({.letters = length}); !why.empty()) {
    throw InputError(why);
  }
  Metric run{Metric::Kind::Run};
  const std::vector<std::string> known = letterNames(alphabet);
  for (const std::string& name : split(dotted, '.')) {
    if (!contains(known, name)) {
      throw InputError(unknownName("letter", name, known));
    }
    run.letters.push_back(lettersNamed(alphabet, name));
  }
  return run;
}

} // namespace

std::vector<std::string> metricNames(const Alphabet& alphabet) {
  std::vector<std::string> names = letterNames(alphabet);
  for (const auto& [name, summary] : summariesByName()) {
    names.push_back(name);
  }
  return names;
}

Metric metricNamed(const Alphabet& alphabet, const std::string& typed) {
  const std::map<std::string, Summary> summaries = summariesByName();
  const bool isLetter = contains(letterNames(alphabet), typed);
  if (const auto summary = summaries.find(isLetter ? typed : lowercase(typed));
      summary != summaries.end()) {
    return summaryMetric(alphabet, summary->second);
  }
  if (contains(typed, '.')) {
    return runNamed(alphabet, typed);
  }
  if (!isLetter) {
    throw InputError(unknownName("template property", typed, metricNames(alphabet)));
  }
  return {Metric::Kind::Count, {lettersNamed(alphabet, typed)}};
}

TemplateInfo describeTemplate(const Alphabet& alphabet, Target target, const Template& t) {
  TemplateInfo info{templateText(alphabet, t.pattern), {}};
  for (const std::string& name : metricNames(alphabet)) {
    info.counts[name] = metricNamed(alphabet, name).of(t, target);
  }
  return info;
}

} // namespace opbasis
