#include "templates/metadata.hpp"

#include "model/term_limits.hpp"
#include "notation/printer.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

int fieldStrengths(const Term& pattern) {
  return countOf(pattern, Symbol::F) + countOf(pattern, Symbol::PhotonF);
}

/// For each letter of the alphabet, whether it has this name. A flavour called d hides the
/// derivative.
std::vector<bool> lettersNamed(const Alphabet& alphabet, const std::string& name) {
  const bool isFlavour = alphabet.findFlavour(name).has_value();
  std::vector<bool> named(alphabet.size());
  for (int number = 0; number < alphabet.size(); ++number) {
    const Letter letter = alphabet.letter(number);
    named[number] = letterName(alphabet, letter) == name && !(isFlavour && letter.hasIndex());
  }
  return named;
}

bool isNamed(const Alphabet& alphabet, const std::vector<bool>& named, Letter letter) {
  return named[alphabet.number(letter.hasIndex() ? Letter(letter.symbol) : letter)];
}

std::vector<std::string> letterNames(const Model& model) {
  std::vector<std::string> names;
  for (int number = 0; number < model.alphabet.size(); ++number) {
    const std::string name = letterName(model.alphabet, model.alphabet.letter(number));
    if (!name.empty() && name != "tr" && !contains(names, name)) {
      names.push_back(name);
    }
  }
  return names;
}

Metric runOfLetters(const Model& model, const std::string& dotted) {
  if (std::count(dotted.begin(), dotted.end(), '.') >= mostLetters) {
    throw InputError("a term can hold at most " + std::to_string(mostLetters) + " letters");
  }
  std::vector<std::vector<bool>> run;
  for (const std::string& name : split(dotted, '.')) {
    if (!contains(letterNames(model), name)) {
      throw InputError(unknownName("letter", name, letterNames(model)));
    }
    run.push_back(lettersNamed(model.alphabet, name));
  }
  return [&model, run](const Template& t) {
    for (const Factor& factor : factorsOf(t.pattern)) {
      const bool cyclic = factor.head() == Symbol::Trace;
      const Letters letters = cyclic ? factor.chain : factor.letters;
      for (std::size_t start = 0;
           (cyclic ? 0 : start) + run.size() <= letters.size() && start < letters.size(); ++start) {
        std::size_t k = 0;
        while (k < run.size() &&
               isNamed(model.alphabet, run[k], letters[(start + k) % letters.size()])) {
          ++k;
        }
        if (k == run.size()) {
          return 1;
        }
      }
    }
    return 0;
  };
}

std::map<std::string, Metric> summaries(const Model& model, Target target) {
  const auto count = [](Symbol symbol) {
    return [symbol](const Template& t) { return countOf(t.pattern, symbol); };
  };
  return {
      {"total_derivative",
       [target](const Template& t) {
         return int{target == Target::Action ? t.role == Role::TotalDerivative
                                             : !totalDerivatives(t.pattern).empty()};
       }},
      {"eom", [](const Template& t) { return eomCount(t.pattern); }},
      {"masses",
       [&model](const Template& t) {
         return static_cast<int>(std::count_if(t.pattern.begin(), t.pattern.end(), [&](Letter l) {
           return l.isBlock() && model.alphabet.block(l.symbol).kind == BlockKind::Mass;
         }));
       }},
      {"bilinears", count(Symbol::Quark)},
      {"traces", count(Symbol::Trace)},
      {"mass_traces", count(Symbol::MassTrace)},
      {"field_strengths", [](const Template& t) { return fieldStrengths(t.pattern); }},
      {"signed_field_strengths",
       [](const Template& t) {
         return fieldStrengths(t.pattern) * (countOf(t.pattern, Symbol::Quark) > 0 ? 1 : -1);
       }},
  };
}

/// For each letter of the alphabet, whether the metric counts it. Nothing for a metric that is no
/// such count. In a generated template every equation of motion acts on its field.
std::optional<std::vector<bool>> lettersCounted(const Model& model, const std::string& name) {
  const Alphabet& alphabet = model.alphabet;
  const std::map<std::string, std::vector<Symbol>> counts{
      {"eom", {Symbol::LeftEom, Symbol::RightEom, Symbol::DF, Symbol::PhotonDF}},
      {"masses", alphabet.blockSymbols(BlockKind::Mass)},
      {"bilinears", {Symbol::Antiquark}},
      {"traces", {Symbol::Trace}},
      {"mass_traces", {Symbol::MassTrace}},
      {"field_strengths", {Symbol::F, Symbol::PhotonF}}};
  if (!summaries(model, Target::Action).contains(name)) {
    return contains(name, '.') ? std::nullopt : std::optional(lettersNamed(alphabet, name));
  }
  if (!counts.contains(name)) {
    return std::nullopt;
  }
  std::vector<bool> counted(alphabet.size());
  for (int number = 0; number < alphabet.size(); ++number) {
    counted[number] = contains(counts.at(name), alphabet.letter(number).symbol);
  }
  return counted;
}

/// The least dimension, in units, that comes with one more of a letter. One without a dimension
/// needs a factor to stand in. 0 for a colour generator and a trace, which are added to letters
/// that are there already.
int leastUnitsWith(const Alphabet& alphabet, Letter letter) {
  if (const int own = alphabet.units(letter.symbol); own > 0) {
    return own;
  }
  switch (letter.symbol) {
  case Symbol::Colour:
  case Symbol::Trace:
    return 0;
  case Symbol::Photon:
    return alphabet.units(Symbol::PhotonF);
  case Symbol::MassTrace:
    return 1;
  default:
    return alphabet.units(Symbol::Antiquark);
  }
}

MetricRange totalDerivativeBounds(const Problem& problem, Letters letters) {
  const bool hasOneRole =
      problem.target == Target::Field || problem.integrated == Problem().integrated;
  return {hasOneRole && countOf(letters, Symbol::TotalD) > 0 ? 1 : 0, 1};
}

} // namespace

std::string propertyName(const Model& model, const std::string& typed) {
  const bool isSummary = summaries(model, Target::Action).contains(lowercase(typed));
  return isSummary && !contains(letterNames(model), typed) ? lowercase(typed) : typed;
}

MetricBounds metricBounds(const Model& model, const std::string& name) {
  if (name == "total_derivative") {
    return totalDerivativeBounds;
  }
  const std::optional<std::vector<bool>> counted = lettersCounted(model, name);
  if (!counted) {
    return [](const Problem& /*problem*/, Letters /*letters*/) { return MetricRange(); };
  }
  const Alphabet& alphabet = model.alphabet;
  int lightest = std::numeric_limits<int>::max();
  bool countsQuarks = false;
  bool countsAlgebra = false;
  for (int number = 0; number < alphabet.size(); ++number) {
    if (const Letter letter = alphabet.letter(number); (*counted)[number]) {
      lightest = std::min(lightest, leastUnitsWith(alphabet, letter));
      countsQuarks = countsQuarks || letter.is(Symbol::Quark);
      countsAlgebra = countsAlgebra || (letter.isBlock() && alphabet.units(letter.symbol) == 0);
    }
  }
  // A flavour's name counts both of its fields.
  const int atOnce = countsQuarks ? 2 : 1;
  const bool canBePending = countsQuarks || countsAlgebra;
  return [=, &alphabet, counted = *counted](const Problem& problem, Letters letters) {
    MetricRange range{.least = 0};
    int room = problem.units;
    for (const Letter letter : letters) {
      range.least += isNamed(alphabet, counted, letter) ? 1 : 0;
      room -= alphabet.units(letter.symbol);
    }
    const int unfinished = countOf(letters, Symbol::Antiquark) - countOf(letters, Symbol::Quark);
    if (lightest > 0) {
      range.most = range.least + atOnce * (room / lightest) + (canBePending ? unfinished : 0);
    }
    return range;
  };
}

std::vector<std::string> metricNames(const Model& model) {
  std::vector<std::string> names = letterNames(model);
  for (const auto& entry : summaries(model, Target::Action)) {
    names.push_back(entry.first);
  }
  return names;
}

Metric metric(const Model& model, Target target, const std::string& name) {
  if (const auto known = summaries(model, target); known.contains(name)) {
    return known.at(name);
  }
  if (contains(name, '.')) {
    return runOfLetters(model, name);
  }
  if (!contains(letterNames(model), name)) {
    throw InputError(unknownName("template property", name, metricNames(model)));
  }
  return [&model, named = lettersNamed(model.alphabet, name)](const Template& t) {
    return static_cast<int>(std::count_if(t.pattern.begin(), t.pattern.end(), [&](Letter l) {
      return isNamed(model.alphabet, named, l);
    }));
  };
}

TemplateInfo describeTemplate(const Model& model, Target target, const Template& t) {
  TemplateInfo info{templateText(model.alphabet, t.pattern), {}};
  for (const std::string& name : metricNames(model)) {
    info.counts[name] = metric(model, target, name)(t);
  }
  return info;
}

} // namespace opbasis
