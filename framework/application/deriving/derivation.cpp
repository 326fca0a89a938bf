#include "deriving/derivation.hpp"

#include "flavour/paper_forms.hpp"
#include "flavour/problem_model.hpp"
#include "indexed/contractions.hpp"
#include "model/projection.hpp"
#include "notation/printer.hpp"
#include "reduction/operator_span.hpp"
#include "results/combination.hpp"
#include "support/parallel.hpp"
#include "support/shared_progress.hpp"
#include "templates/parts.hpp"

#include <opbasis/error.hpp>

#include <numeric>

namespace opbasis {

Derivation::Derivation(const Model& model, const Problem& problem, const Multiplets* multiplets,
                       const std::vector<Template>& templates, Report report)
    : model_(multiplets != nullptr ? multiplets->model() : model), problem_(problem),
      multiplets_(multiplets), templates_(templates), report_(std::move(report)) {
  report_("invariant operators", 0);
  candidates_ = overcompleteBasis(model_, problem, templates, [this](double fraction) {
    report_("invariant operators", fraction);
  });
  firstSpecial_ =
      std::find_if(candidates_.begin(), candidates_.end(),
                   [&](const Candidate& c) { return templates[c.source].role == Role::Basis; }) -
      candidates_.begin();
}

StepResult Derivation::overcomplete() {
  std::vector<std::size_t> all(candidates_.size());
  std::iota(all.begin(), all.end(), 0);
  if (hasContinuousSymmetry(model_, problem_)) {
    std::erase_if(all, [this](std::size_t k) {
      return asPapersWriteIt(symmetrise(model_, unprojected(k))).isZero();
    });
  }
  return writeDown(all);
}

StepResult Derivation::minimal(const Preferences& preferences, const Method& method,
                               const Operator* member, Details details) {
  style_ = preferences.style;
  hasPartners_ = preferences.hasPartners;
  listsZeros_ = details.listsZeros;
  if (problem_.flavour && !preferences.operators.empty()) {
    checkPreferredAreInIrrep(preferences.operators);
  }
  for (const Operator& op : preferences.operators) {
    specials_.push_back({op, 0, specials_.size()});
  }
  if (preferences.continuum) {
    addContractions();
  }
  keepIndependent(method, member);

  for (std::string& remark : remarksOnRedundant(kept_)) {
    details.remarks.push_back(std::move(remark));
  }
  if (style_.literature) {
    chooseAnew(preferences, method.arithmetic);
  }
  details.powerDivergence = kept_.empty() ? std::nullopt : details.powerDivergence;
  details.parts = partsToStore();
  StepResult made = writeDown(kept_);
  made.details = std::move(details);
  return made;
}

/// The member is tried last, where it must turn out to be dependent.
void Derivation::keepIndependent(const Method& method, const Operator* member) {
  const std::size_t count = candidates_.size() + specials_.size();
  const auto trialAt = [&](std::size_t k) {
    if (k == count) {
      return Trial{*member};
    }
    return Trial{unprojected(k), multiplets_ == nullptr && special(k) == nullptr &&
                                     templates_[plain(k).source].lowerIndicesComeFirst};
  };
  Onlookers onlookers{[this](double fraction) { report_("reduction", fraction); }, method.journal};

  const bool hasParts = !templates_.empty() && templates_[0].part.has_value();
  if (hasParts && method.counted && specials_.empty() && member == nullptr) {
    const Zeros zeros = listsZeros_ ? Zeros::ByPriority : Zeros::Any;
    kept_ = independentAmong(model_, partsOf(model_.alphabet, templates_, candidates_, zeros),
                             trialAt, method.arithmetic, onlookers);
    if (sizesOfKept() == method.counted) {
      wasReducedInParts_ = true;
      return;
    }
    onlookers.journal = nullptr; // It has the verdicts of those parts.
  }
  kept_ = independentAmong(model_, undivided(count + (member != nullptr ? 1 : 0)), trialAt,
                           method.arithmetic, onlookers);
  if (!kept_.empty() && kept_.back() == count) {
    throw InputError("the list of this dimension does not hold the operator itself, so it is not "
                     "given. Every bilinear of a list has each Label of the model, such as a "
                     "momentum, and nothing that a veto forbids");
  }
}

/// None for a basis that an exact elimination deals with quickly, or whose operators are not the
/// orbits that the parts were made for.
std::vector<std::set<FieldContent>> Derivation::partsToStore() const {
  constexpr std::size_t leastSize = 5000;
  std::vector<std::set<FieldContent>> parts;
  if (wasReducedInParts_ && kept_.size() >= leastSize && !style_.literature &&
      multiplets_ == nullptr && !hasContinuousSymmetry(model_, problem_)) {
    for (PartOfTemplates& part : templatesByPart(model_.alphabet, templates_)) {
      parts.push_back(std::move(part.contents));
    }
  }
  return parts;
}

Sizes Derivation::sizesOfKept() const {
  const auto isInBasis = [this](std::size_t position) { return roleOf(position) == Role::Basis; };
  return {std::ranges::count_if(kept_, isInBasis), std::ssize(kept_)};
}

/// From here on, every operator is a special one.
void Derivation::chooseAnew(const Preferences& preferences, Arithmetic arithmetic) {
  std::vector<Special> first;
  for (const std::size_t position : kept_) {
    const Special* own = special(position);
    first.push_back(
        own != nullptr ? *own : Special{Operator(plain(position).term), plain(position).source});
  }
  const PaperChoice choice{model_,
                           problem_,
                           templates_,
                           candidates_,
                           [this](const Operator& op) { return projection(op); },
                           style_,
                           preferences.hasAllTemplates,
                           arithmetic,
                           [this](double fraction) { report_("choosing as papers do", fraction); }};
  specials_ = chooseAsPapersDo(choice, first);
  sortAsPapersDo(choice, continuum_, specials_);
  firstSpecial_ = 0;
  std::iota(kept_.begin(), kept_.end(), 0);
  normalisation_.emplace(model_, problem_, style_);
}

Operator Derivation::withContinuousAndIrrep(Operator op) const {
  if (hasContinuousSymmetry(model_, problem_)) {
    op = continuousProjection(model_, problem_, op);
  }
  return multiplets_ != nullptr ? multiplets_->seed(op) : op;
}

Operator Derivation::projection(const Operator& op) const {
  const Operator projected = symmetrise(model_, withContinuousAndIrrep(op));
  return problem_.flavour ? matrixForm(model_, projected, style_.projectors()) : projected;
}

void Derivation::checkPreferredAreInIrrep(const std::vector<Operator>& preferred) const {
  Model general = model_;
  general.massEntries = MassEntries::All;
  OperatorSpan span(general);
  span.add(candidates_.size(), [this](std::size_t k) { return unprojected(k); });
  for (std::size_t k = 0; k < preferred.size(); ++k) {
    if (!span.coefficients(preferred[k])) {
      throw InputError("preferred operator " + std::to_string(k + 1) +
                       " does not belong to this basis: with a general mass matrix, it is not the "
                       "listed member of the flavour irrep");
    }
  }
}

Operator Derivation::asPapersWriteIt(const Operator& op) const {
  return normalised(model_.alphabet, problem_.flavour ? matrixForm(model_, op) : op);
}

Listing Derivation::listing() const {
  Listing listed{model_, {}, {}};
  for (const std::size_t position : kept_) {
    listed.operators.push_back(unprojected(position));
    listed.roles.push_back(roleOf(position));
  }
  return listed;
}

Role Derivation::roleOf(std::size_t position) const {
  const Special* own = special(position);
  if (own != nullptr && own->preferred) {
    return Role::Basis;
  }
  return templates_[own != nullptr ? own->source : plain(position).source].role;
}

/// An invariant that the group does not annihilate has a component in some orbit that it does not.
void Derivation::addContractions() {
  continuum_ = true;
  Contractions contractions(model_.alphabet);
  std::vector<IndexedTerm> found;
  const std::size_t first = specials_.size();
  for (const Candidate& candidate : std::span(candidates_).subspan(firstSpecial_)) {
    for (IndexedTerm& contraction : contractions.through(candidate.term)) {
      found.push_back(std::move(contraction));
      specials_.push_back({{}, candidate.source, std::nullopt, 0});
    }
  }
  parallelFor(found.size(), [&](std::size_t k) {
    Operator sum;
    forEachComponent(model_.alphabet, found[k], [&](const Term& term, Phase phase) {
      sum.add(term, model_.balancesSpurions(term) && !problem_.drops(term) ? Number(phase) : 0);
      return true;
    });
    specials_[first + k].op = continuousProjection(model_, problem_, oneTermAnOrbit(model_, sum));
  });
}

const Derivation::Special* Derivation::special(std::size_t position) const {
  return position >= firstSpecial_ && position - firstSpecial_ < specials_.size()
             ? &specials_[position - firstSpecial_]
             : nullptr;
}

const Candidate& Derivation::plain(std::size_t position) const {
  return candidates_[position < firstSpecial_ ? position : position - specials_.size()];
}

Operator Derivation::unprojected(std::size_t position) const {
  if (const Special* own = special(position)) {
    return own->op;
  }
  return withContinuousAndIrrep(Operator(plain(position).term));
}

OperatorData Derivation::asChosen(const Special& chosen) const {
  OperatorData data{.terms = chosen.op,
                    .pattern = templates_[chosen.source].pattern,
                    .isByParts = chosen.isByParts};
  const Operator first = data.listed(model_, &problem_);
  if (multiplets_ != nullptr) {
    data.terms = multiplets_->partner(data.terms, problem_.irrep->rows);
  }
  // Partners all have the factor that normalises the first row.
  const Operator normalising = hasPartners_ ? first : data.listed(model_, &problem_);
  data.terms = data.terms.times(normalisation_.value().factorFor(normalising));
  return data;
}

std::pair<OperatorData, ResultOperator> Derivation::writeDown(std::size_t position,
                                                              OrbitPrinter& printer) const {
  const Alphabet& alphabet = model_.alphabet;
  const Special* own = special(position);
  if (own != nullptr && own->preferred) {
    const Term pattern = shapeOf(own->op.begin()->first);
    const OperatorData data{.terms = own->op, .pattern = pattern, .isByParts = own->isByParts};
    return {data,
            {operatorText(alphabet, data.listed(model_, &problem_)),
             templateText(alphabet, pattern), Role::Basis,
             "preferred " + std::to_string(*own->preferred + 1)}};
  }

  const Template& source = templates_[own != nullptr ? own->source : plain(position).source];
  OperatorData data{{}, false, source.pattern};
  ResultOperator written{"", templateText(alphabet, source.pattern), source.role};
  if (own != nullptr && normalisation_) {
    data = asChosen(*own);
    written.text = operatorText(alphabet, data.listed(model_, &problem_));
  } else if (multiplets_ != nullptr) {
    // Only the first row is normalised, so that the rows of separate runs are partners.
    const Operator first = asPapersWriteIt(symmetrise(model_, unprojected(position)));
    data.terms = multiplets_->partner(first, problem_.irrep->rows);
    written.text = operatorText(alphabet, data.terms);
  } else if (own != nullptr || hasContinuousSymmetry(model_, problem_)) {
    data.terms = asPapersWriteIt(symmetrise(model_, unprojected(position)));
    written.text = operatorText(alphabet, data.terms);
  } else if (!listsZeros_ && source.role != Role::Basis) {
    data.isOrbit = true;
    data.terms = Operator(plain(position).term);
  } else {
    const Term& representative = plain(position).term;
    OrbitPrinter::Normalised printed = printer.of(representative);
    data.isOrbit = true;
    data.terms.add(representative, printed.factor);
    written.text = std::move(printed.text);
  }
  if (continuum_ && source.role == Role::Basis) {
    written.note = own != nullptr && own->unpaired == 0 ? "O(4) invariant" : "breaks O(4)";
  }
  return {std::move(data), std::move(written)};
}

StepResult Derivation::writeDown(const std::vector<std::size_t>& positions) const {
  StepResult made = resultFor(ResultKind::List, model_, problem_);
  Result& result = made.result;
  made.data.resize(positions.size());
  result.operators.resize(positions.size());
  PerThread<OrbitPrinter> printers(model_);
  SharedProgress progress(positions.size(), [this](double done) { report_("writing down", done); });
  parallelFor(positions.size(), [&](std::size_t k) {
    std::tie(made.data[k], result.operators[k]) = writeDown(positions[k], printers.local());
    progress.finishOne();
  });
  result.offShellSize = std::ssize(positions);
  result.size = std::count_if(result.operators.begin(), result.operators.end(),
                              [](const ResultOperator& op) { return op.role == Role::Basis; });
  return made;
}

std::vector<std::string>
Derivation::remarksOnRedundant(const std::vector<std::size_t>& kept) const {
  std::vector<std::string> remarks;
  std::optional<OperatorSpan> span;
  for (std::size_t k = 0; k < specials_.size() && specials_[k].preferred; ++k) {
    if (std::binary_search(kept.begin(), kept.end(), firstSpecial_ + k)) {
      continue;
    }
    if (!span) {
      span.emplace(model_).add(
          std::lower_bound(kept.begin(), kept.end(), firstSpecial_ + specials_.size()) -
              kept.begin(),
          [&](std::size_t n) { return unprojected(kept[n]); });
    }
    Coefficients onShell = span->coefficients(specials_[k].op).value();
    std::erase_if(onShell, [&](const auto& entry) { return kept[entry.first] < firstSpecial_; });
    // In these two cases, what counts as zero moves behind the preferred operators.
    const bool isBasisFirst = style_.literature || !listsZeros_;
    const auto zeros = std::lower_bound(kept.begin(), kept.end(), firstSpecial_) - kept.begin();
    Coefficients numbered;
    for (const auto& [position, value] : onShell) {
      numbered[position - (isBasisFirst ? zeros : 0)] = value;
    }
    remarks.push_back("preferred operator " + std::to_string(k + 1) + " is redundant: it equals " +
                      combinationText(numbered, style_) + ", up to operators that count as zero");
  }
  return remarks;
}

} // namespace opbasis
