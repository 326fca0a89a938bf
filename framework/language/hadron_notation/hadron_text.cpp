#include "hadron_notation/hadron_text.hpp"

#include "indexed/number_formula.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

std::vector<std::string> componentsOf(const Momentum& p) {
  return {std::to_string(p[0]), std::to_string(p[1]), std::to_string(p[2])};
}

std::string momentumText(const Momentum& p) {
  return ".p[" + join(componentsOf(p), ",") + "]";
}

/// "pi" is π, and "Bstar" is B*.
std::string symbolOfParticle(const std::string& name, const Markup& markup) {
  const std::map<std::string, std::string> greek{
      {"pi", "π"},    {"eta", "η"},    {"rho", "ρ"},   {"sigma", "σ"}, {"omega", "ω"},
      {"Delta", "Δ"}, {"Lambda", "Λ"}, {"Sigma", "Σ"}, {"Xi", "Ξ"},    {"Omega", "Ω"}};
  const auto without = [&](std::string_view ending) {
    const bool hasIt = name.size() > ending.size() && name.ends_with(ending);
    return hasIt ? name.substr(0, name.size() - ending.size()) : "";
  };
  if (const std::string stem = without("star"); !stem.empty()) {
    return symbolOfParticle(stem, markup) + markup.superscript("∗", "*");
  }
  if (const std::string stem = without("bar"); !stem.empty()) {
    return markup.barred(greek.contains(stem) ? greek.at(stem) : stem);
  }
  return markup.symbol(greek.contains(name) ? greek.at(name) : name);
}

std::string withMinusSigns(const std::string& text, const Markup& markup) {
  return replaced(text, "-", markup.symbol("−"));
}

TermData dataOfHadronTerm(const HadronProblem& problem, const HadronTerm& term,
                          const Number& coefficient) {
  TermData data{coefficient, {}, {}, {}};
  std::vector<std::string> texts;
  for (std::size_t k = 0; k < term.size(); ++k) {
    const TermLetter particle{
        problem.particleAt(k).name,
        {Rational(term[k].twiceI3, 2).text(), std::to_string(term[k].row + 1)}};
    data.factors.push_back({particle, {"p", componentsOf(term[k].momentum)}});
    texts.push_back(particle.name + "[" + join(particle.indices, ",") + "]" +
                    momentumText(term[k].momentum));
  }
  data.text = "<" + join(texts, " ") + ">";
  return data;
}

/// "N[1/2,1].p[0,0,1]"
std::optional<HadronFactor> parseHadronFactor(const Particle& particle, const std::string& text) {
  const std::string start = particle.name + "[";
  if (!text.starts_with(start) || !text.ends_with(']')) {
    return std::nullopt;
  }
  const std::string inside = text.substr(start.size(), text.size() - start.size() - 1);
  std::vector<int> doubled;
  for (const std::string& index : split(replaced(inside, "].p[", ","), ',')) {
    const std::optional<Rational> value = Rational::parse(index);
    if (const auto twice = value ? (*value * 2).toInteger() : std::nullopt) {
      doubled.push_back(static_cast<int>(*twice));
    }
  }
  if (doubled.size() != 5) {
    return std::nullopt;
  }
  return HadronFactor{
      {doubled[2] / 2, doubled[3] / 2, doubled[4] / 2}, doubled[0], doubled[1] / 2 - 1};
}

} // namespace

HadronOperator parseHadronOperator(const HadronProblem& problem, std::string_view text) {
  HadronOperator op;
  for (const std::string& untrimmed : split(text, '\n')) {
    const std::string line = trimmed(untrimmed);
    if (line == "+1*{" || line == "}" || line.empty()) {
      continue;
    }
    const std::size_t star = std::min(line.find("*<"), line.size() - 1);
    const std::optional<Number> coefficient = Number::parse(line.substr(0, star));
    const std::vector<std::string> factors =
        split(replaced(replaced(line.substr(star), "*<", ""), ">", ""), ' ');
    HadronTerm term;
    for (std::size_t k = 0; k < problem.size() && factors.size() == problem.size(); ++k) {
      if (const auto factor = parseHadronFactor(problem.particleAt(k), factors[k])) {
        term.push_back(*factor);
      }
    }
    if (!coefficient || term.size() != problem.size()) {
      throw InputError("expected a term of these hadrons as the format 'text' prints it, not '" +
                       shortened(line) + "'");
    }
    op.addInOrder(problem, std::move(term), *coefficient);
  }
  return op;
}

std::vector<TermData> hadronTermData(const HadronProblem& problem, const HadronOperator& op) {
  std::vector<TermData> terms;
  for (const auto& [term, coefficient] : op) {
    terms.push_back(dataOfHadronTerm(problem, term, coefficient));
  }
  return terms;
}

std::string particleFormula(const Particle& particle, const Markup& markup, int twiceI3, int row) {
  std::string text = symbolOfParticle(particle.name, markup);
  if (particle.twiceIsospin > 0) {
    text += "[" + withMinusSigns(Rational(twiceI3, 2).text(), markup) + "]";
  } else if (text.ends_with('}')) {
    text += "{}"; // A name can end with a subscript of its own.
  }
  return particle.irrep.starts_with('A') ? text : text + markup.loweredDigit(row + 1);
}

std::vector<std::string> hadronFormula(const HadronProblem& problem, const Markup& markup,
                                       const HadronOperator& op) {
  std::vector<std::string> texts;
  for (const auto& [term, coefficient] : op) {
    std::vector<std::string> factors;
    for (std::size_t k = 0; k < term.size(); ++k) {
      factors.push_back(
          particleFormula(problem.particleAt(k), markup, term[k].twiceI3, term[k].row) + "(" +
          withMinusSigns(join(componentsOf(term[k].momentum), ","), markup) + ")");
    }
    texts.push_back(leadingFactor(markup, coefficient, texts.empty()) +
                    join(factors, markup.space()));
  }
  return texts;
}

std::string hadronTemplateText(const HadronProblem& problem) {
  std::vector<std::string> texts;
  for (std::size_t k = 0; k < problem.size(); ++k) {
    texts.push_back(problem.particleAt(k).name + momentumText(problem.momenta[k]));
  }
  return join(texts, " ");
}

} // namespace opbasis
