#include "templates/order.hpp"

#include "support/stopping.hpp"
#include "templates/two_field_traces.hpp"

namespace opbasis {
namespace {

void sortByKey(std::vector<Template>& templates,
               const std::function<std::vector<int>(const Template&)>& key) {
  std::multimap<std::vector<int>, Template> sorted;
  for (Template& t : templates) {
    stopIfAsked();
    std::vector<int> place = key(t);
    sorted.emplace(std::move(place), std::move(t));
  }
  templates.clear();
  for (auto& entry : sorted) {
    templates.push_back(std::move(entry.second));
  }
}

/// Prefers the forms of the paper: few total derivatives, masses inside bilinears, Colour, and
/// derivatives to the left.
std::vector<int> tieBreak(const Template& t) {
  int tracedMasses = 0;
  for (const Factor& factor : factorsOf(t.pattern)) {
    tracedMasses += factor.head() == Symbol::MassTrace ? static_cast<int>(factor.blocks.size()) : 0;
  }
  const auto count = [&](Symbol symbol) { return countOf(t.pattern, symbol); };
  return {count(Symbol::TotalD),     count(Symbol::FactorD),        tracedMasses,
          -count(Symbol::MassTrace), count(Symbol::MassDifference), -count(Symbol::Colour),
          -count(Symbol::LeftEom),   -count(Symbol::LeftD)};
}

/// Whether the letters hold every field strength that the model has.
bool holdsAllFieldStrengths(const Alphabet& alphabet, const LetterSet& letters) {
  return letters.contains(Symbol::F) &&
         (!alphabet.hasPhoton() || letters.contains(Symbol::PhotonF));
}

bool holdsDerivativeOrFieldStrength(const LetterSet& letters) {
  const std::vector<Symbol> symbols = letters.symbols();
  return std::any_of(symbols.begin(), symbols.end(), [](Letter l) {
    return l.is(Nature::Derivative) || l.is(Nature::FieldStrength);
  });
}

/// A commutator turns two derivatives into a field strength and changes nothing else. This decides
/// whether the first priority that can tell the difference is sure to put the result earlier.
bool putsCommutatorsFirst(const Alphabet& alphabet, Target target,
                          const std::vector<Priority>& priorities, const Template& t) {
  for (const auto& [metric, fewerFirst] : priorities) {
    if (metric.kind == Metric::Kind::SignedCount) {
      return fewerFirst == (countOf(t.pattern, Symbol::Quark) == 0);
    }
    if (metric.kind == Metric::Kind::Count && holdsDerivativeOrFieldStrength(metric.letters[0])) {
      return holdsAllFieldStrengths(alphabet, metric.letters[0]) && !fewerFirst;
    }
    // The commutator can make or break a run, which is harmless if that can only move it forward.
    if (metric.kind == Metric::Kind::Run && (metric.of(t, target) == 0) == fewerFirst) {
      return false;
    }
  }
  return false;
}

} // namespace

std::vector<Priority> presetOrder(const Alphabet& alphabet, Target preset) {
  std::vector<Priority> order{
      {summaryMetric(alphabet, Summary::Equations)},
      {summaryMetric(alphabet, Summary::Masses)},
      {summaryMetric(alphabet, Summary::Bilinears)},
      {runMetric(alphabet, {Symbol::AdjointD, Symbol::F, Symbol::AdjointD, Symbol::F})},
      {summaryMetric(alphabet, Summary::SignedFieldStrengths)}};
  order.insert(order.begin() + (preset == Target::Action ? 0 : 2),
               {summaryMetric(alphabet, Summary::TotalDerivative)});
  return order;
}

void orderBy(Target target, const std::vector<Priority>& priorities,
             std::vector<Template>& templates) {
  sortByKey(templates, [&](const Template& t) {
    // Whatever the user prefers, what counts as zero comes first: that is how it is divided out.
    std::vector<int> key{t.role == Role::Basis ? 1 : 0};
    for (const auto& [metric, fewerFirst] : priorities) {
      key.push_back(fewerFirst ? metric.of(t, target) : -metric.of(t, target));
    }
    return key;
  });
}

void orderGenerated(const Model& model, Target target, const std::vector<Priority>& priorities,
                    bool complete, std::vector<Template>& templates) {
  sortByKey(templates, tieBreak);
  orderBy(target, priorities, templates);
  if (!complete || !model.vetoes.empty()) {
    return;
  }
  for (Template& t : templates) {
    t.lowerIndicesComeFirst = true;
    const bool allCommute = putsCommutatorsFirst(model.alphabet, target, priorities, t);
    for (const Letter letter : t.pattern) {
      t.commuting.push_back(allCommute && letter.isCovariantDerivative());
    }
  }
  findCommutingInTraces(model.alphabet, templates);
}

} // namespace opbasis
