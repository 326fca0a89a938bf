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

} // namespace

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

std::string propertyName(const Model& model, const std::string& typed) {
  const bool isSummary = summaries(model, Target::Action).contains(lowercase(typed));
  return isSummary && !contains(letterNames(model), typed) ? lowercase(typed) : typed;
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
