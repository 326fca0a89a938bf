#include "planning/template_plan.hpp"

#include "config/yaml.hpp"
#include "model/flavours.hpp"
#include "notation/parser.hpp"
#include "planning/problem_settings.hpp"
#include "support/stopping.hpp"
#include "support/text.hpp"
#include "templates/generate.hpp"
#include "templates/metric_names.hpp"
#include "templates/parts.hpp"
#include "templates/redundancy.hpp"

#include <absl/container/flat_hash_set.h>

namespace opbasis {
namespace {

std::vector<Term> readTemplates(const StageSetup& setup, const Setting& list,
                                std::vector<int>& dimensions) {
  const Model& model = setup.model.model;
  const bool inferred = dimensions.empty();
  std::vector<Term> patterns;
  for (const Setting& item : list.items()) {
    const std::string& text = item.text();
    patterns.push_back(blaming(item, [&] { return parseTemplate(model, text); }));
    for (const Letter letter : patterns.back()) {
      if (letter.is(Nature::Spinor) && !contains(model.alphabet.multiplets(), letter.value)) {
        item.fail("a template is made of multiplets, so write " +
                  model.alphabet.flavours()[model.alphabet.groupOf(letter.value).multiplet].name +
                  " for each of its flavours");
      }
      if (letter.is(Symbol::MassDifference) && model.alphabet.hasFlavourGroups()) {
        item.fail("with flavour groups, M in a template stands for the masses on both sides, so "
                  "there is no dM");
      }
    }
    const int units = model.alphabet.units(patterns.back());
    if (contains(dimensions, units) || !setup.options.dimensions.empty()) {
      continue;
    }
    if (!inferred) {
      item.fail("this template has the dimension " + model.alphabet.dimension(units).text() +
                ", which 'dimension' does not list");
    }
    dimensions.push_back(units);
  }
  if (patterns.empty()) {
    list.fail("templates: the list is empty");
  }
  return patterns;
}

} // namespace

std::vector<std::string> TemplatePlan::keys() {
  return {"dimension", "target", "integrate_over", "flavour_change",    "flavour_irrep",
          "templates", "filter", "order",          "factor_derivatives"};
}

TemplatePlan::TemplatePlan(const StageSetup& setup) : model_(setup.model) {
  read(setup, {readProblem(setup)});
}

TemplatePlan::TemplatePlan(const StageSetup& setup, const std::vector<MixingPart>& like)
    : model_(setup.model) {
  std::vector<Problem> kinds;
  kinds.reserve(like.size());
  for (const MixingPart& part : like) {
    // Two parts of an operator can be different copies of one irrep.
    if (!contains(kinds, part.problem)) {
      kinds.push_back(part.problem);
    }
  }
  read(setup, kinds);
}

void TemplatePlan::read(const StageSetup& setup, const std::vector<Problem>& kinds) {
  const Setting& arguments = setup.arguments;
  target_ = kinds.at(0).target;
  std::vector<int> dimensions = readDimensions(setup, highestBasisDimension);
  if (const Setting* list = arguments.find("templates")) {
    byHand_ = readTemplates(setup, *list, dimensions);
    for (const char* key : {"flavour_change", "factor_derivatives"}) {
      // With flavour groups, the flavour change is part of the irrep.
      if (const Setting* unused = arguments.find(key);
          unused != nullptr && !(kinds[0].flavour && unused->key() == "flavour_change")) {
        unused->fail(unused->key() + " has no effect on templates that are written by hand");
      }
    }
  } else {
    priorities_ = presetOrder(model_.model.alphabet, target_);
  }
  if (dimensions.empty()) {
    arguments.fail(arguments.key() + " needs a 'dimension', or 'templates'");
  }
  for (const Problem& problem : kinds) {
    for (const int units : dimensions) {
      problems_.emplace_back(problem).units = units;
    }
  }
  if (const Setting* filter = arguments.find("filter")) {
    filter_ = readFilter(*filter, model_, target_);
  }
  if (const Setting* order = arguments.find("order")) {
    readOrder(*order);
  }
  addPrioritiesOf(setup.style);
  if (const Setting* factorDerivatives = arguments.find("factor_derivatives")) {
    factorDerivatives_ = factorDerivatives->boolean();
  }
  if (const Setting* shortcuts = arguments.find("shortcuts")) {
    shortcuts_ = shortcuts->boolean();
  }
}

TemplatePlan::TemplatePlan(const StageSetup& setup, std::vector<Problem> problems)
    : model_(setup.model), target_(problems.at(0).target), problems_(std::move(problems)),
      priorities_(presetOrder(model_.model.alphabet, target_)) {
  if (const Setting* order = setup.arguments.find("order")) {
    readOrder(*order);
  }
  addPrioritiesOf(setup.style);
}

TemplatePlan::TemplatePlan(const NamedModel& model, const Problem& problem, Style style)
    : model_(model), target_(problem.target), problems_{problem},
      priorities_(presetOrder(model_.model.alphabet, target_)) {
  addPrioritiesOf(style);
}

/// Where the order leaves a choice, papers have colour singlets, ∂²(ψ̄ψ) and not ∂μ(ψ̄Dμψ), and
/// derivatives on the quark.
void TemplatePlan::addPrioritiesOf(Style style) {
  if (!style.literature || byHand_) {
    return;
  }
  const auto add = [this](bool fewerFirst, const std::function<bool(Letter)>& counts) {
    priorities_.push_back(
        {{Metric::Kind::Count, {LetterSet(model_.model.alphabet, counts)}}, fewerFirst});
  };
  constexpr bool fewerFirst = true;
  add(fewerFirst, [](Letter l) { return l.is(Symbol::Colour); });
  add(!fewerFirst, [](Letter l) { return l.is(Symbol::TotalD); });
  add(fewerFirst, [](Letter l) { return l.actsOn(Field::Antiquark); });
}

void TemplatePlan::readOrder(const Setting& order) {
  if (order.kind() == Setting::Kind::Scalar) {
    priorities_ =
        presetOrder(model_.model.alphabet,
                    order.choice({"action", "field"}) == 0 ? Target::Action : Target::Field);
    return;
  }
  priorities_.clear();
  for (const Setting& item : order.items()) {
    const std::string text = plainPunctuation(item.text());
    const bool fewerFirst = text.starts_with('-');
    const std::string name = text.substr(fewerFirst ? 1 : 0);
    priorities_.push_back(
        {blaming(item, [&] { return metricNamed(model_.model.alphabet, name); }), fewerFirst});
  }
}

std::string TemplatePlan::whyIncomplete() const {
  return byHand_   ? "the templates were written by hand"
         : filter_ ? "the templates were filtered"
                   : "";
}

int TemplatePlan::highestUnits() const {
  int highest = 0;
  for (const Problem& problem : problems_) {
    highest = std::max(highest, problem.units);
  }
  return highest;
}

bool TemplatePlan::passesFilter(const Problem& problem, const Term& pattern) const {
  if (!filter_) {
    return true;
  }
  const std::vector<Template> roles = withRoles({pattern}, problem);
  return std::any_of(roles.begin(), roles.end(), filter_->keeps);
}

bool TemplatePlan::holds(const Problem& problem, const Term& pattern) const {
  return (!byHand_ || contains(*byHand_, pattern)) && passesFilter(problem, pattern);
}

void TemplatePlan::forEachPattern(const Problem& problem, const Pairing& flavourChange,
                                  const std::function<void(const Term&)>& visit) const {
  absl::flat_hash_set<Term> visited;
  const auto offer = [&](const Term& pattern) {
    stopIfAsked();
    if (!visited.contains(pattern) && passesFilter(problem, pattern)) {
      visit(*visited.insert(pattern).first);
    }
  };
  if (byHand_) {
    for (const Term& pattern : *byHand_) {
      if (model_.model.alphabet.units(pattern) == problem.units) {
        offer(pattern);
      }
    }
    return;
  }
  PatternRequest request{factorDerivatives_};
  if (filter_) {
    request.isPromising = [&](Letters letters) {
      return filter_->foresee(problem, letters) != FilterCondition::Verdict::Never;
    };
  }
  generatePatterns(model_.model, problem.units, flavourChange, request, offer);
}

std::vector<Template> TemplatePlan::templates(const Problem& problem, const Multiplets* multiplets,
                                              bool forReduction) const {
  const Model& model = multiplets != nullptr ? multiplets->model() : model_.model;
  // Projecting on one row does not bring in every flavour change that the irrep's group reaches.
  std::set<Pairing> flavourChanges{problem.flavourChange};
  if (multiplets != nullptr) {
    flavourChanges = imagesOf(model.alphabet, multiplets->symmetry().group().generators(),
                              problem.flavourChange);
  }
  std::vector<Term> patterns;
  for (const Pairing& flavourChange : flavourChanges) {
    forEachPattern(problem, flavourChange,
                   [&](const Term& pattern) { patterns.push_back(pattern); });
  }
  if (!byHand_) {
    std::sort(patterns.begin(), patterns.end());
  }
  std::vector<Template> list = withRoles(patterns, problem);
  if (filter_) {
    std::erase_if(list, std::not_fn(filter_->keeps));
  }
  if (byHand_) {
    orderBy(target_, priorities_, list);
  } else {
    const bool isComplete = forReduction && shortcuts_ && !filter_;
    orderGenerated(model, target_, priorities_, isComplete, list);
    if (isComplete) {
      assignParts(model, list);
    }
  }
  // Where only some directions are integrated over, a template is just a part of its pattern.
  const bool wholePatterns =
      problem.target == Target::Field || problem.integrated == Problem().integrated;
  if (forReduction && shortcuts_ && wholePatterns && model.vetoes.empty()) {
    dropByProductRule(model, list);
  }
  dropImagesOfEarlier(model, list);
  return list;
}

} // namespace opbasis
