#include "invariants/field_templates.hpp"

#include "fields/tidy.hpp"
#include "invariants/field_contents.hpp"
#include "support/stopping.hpp"

#include <opbasis/error.hpp>

#include <fmt/format.h>

#include <set>

namespace opbasis {
namespace {

/// Of this order, those with the most time derivatives last.
std::vector<MultiIndex> multiIndicesOfOrder(int order) {
  std::vector<MultiIndex> all;
  for (int time = 0; time <= order; ++time) {
    for (int x = order - time; x >= 0; --x) {
      for (int y = order - time - x; y >= 0; --y) {
        all.push_back(MultiIndex::unit(0, time) + MultiIndex::unit(1, x) + MultiIndex::unit(2, y) +
                      MultiIndex::unit(3, order - time - x - y));
      }
    }
  }
  return all;
}

int countOfFields(const FieldTheory& theory, const FieldTerm& term,
                  const std::function<bool(const Species&)>& counts) {
  return static_cast<int>(std::ranges::count_if(
      term.fields, [&](const PlacedField& field) { return counts(theory[field.species]); }));
}

int fieldWithoutDerivatives(const FieldTheory& theory, const FieldTerm& term) {
  const auto claim = [&](const PlacedField& field) {
    return std::pair(theory[field.species].isEquation, theory[field.species].isStatic());
  };
  return static_cast<int>(std::ranges::max_element(term.fields, {}, claim) - term.fields.begin());
}

Count termCount(const FieldTheory& theory, const FieldTerm& pattern) {
  const auto ofOrder = [](std::int64_t n) { return (n + 1) * (n + 2) * (n + 3) / 6; };
  Count count = ofOrder(pattern.totalDerivatives.order());
  for (int k = 0; k < pattern.size(); ++k) {
    count = count * ofOrder(pattern.fields[k].derivatives.size()) *
            theory[pattern.fields[k].species].components();
  }
  return count;
}

class TemplateMaker {
public:
  TemplateMaker(const FieldTheory& theory, const FieldProblem& problem, const Limits& limits)
      : theory_(theory), problem_(problem), limit_(limits.basisSize) {}

  void addContent(const std::vector<int>& content) {
    const std::optional<FieldTerm> paired = pairedFields(theory_, content);
    if (!paired) {
      return;
    }
    spend(wiringCount(theory_, *paired));
    const int derivatives = (problem_.halves - halvesOf(theory_, *paired)) / 2;
    if (derivatives >= DerivativeChain::mostDerivatives) {
      spend(Count::most);
    }
    for (const FieldTerm& wired : independentWirings(theory_, *paired)) {
      distribute(wired, 0, derivatives);
    }
  }

  std::vector<FieldTemplate> inOrder() && {
    std::ranges::stable_sort(templates_, {},
                             [this](const FieldTemplate& each) { return priorityOf(each); });
    return std::move(templates_);
  }

private:
  void spend(Count terms) {
    // Most terms are images of others under the symmetries.
    constexpr std::int64_t termsForEachOperator = 200;
    terms_ = terms_ + terms;
    if (terms_ > Count(limit_) * termsForEachOperator) {
      throw InputError(
          fmt::format("at dimension {} the fields can be multiplied in too many ways "
                      "for a basis of at most {} operators; --max-basis-size raises this limit",
                      problem_.dimension().text(), limit_));
    }
  }

  /// Gives derivatives to the fields from this position on. Those left over are total ones.
  void distribute(FieldTerm term, int position, int derivatives) {
    if (position == term.size()) {
      term.totalDerivatives = MultiIndex::unit(0, derivatives);
      addPattern(term);
      return;
    }
    const bool takesAny = position != fieldWithoutDerivatives(theory_, term) &&
                          !theory_[term.fields[position].species].isMass();
    for (int own = 0; own <= (takesAny ? derivatives : 0); ++own) {
      term.fields[position].derivatives = DerivativeChain(MultiIndex::unit(0, own));
      distribute(term, position + 1, derivatives - own);
    }
  }

  void addPattern(const FieldTerm& pattern) {
    spend(termCount(theory_, pattern));
    const bool hasEquation = countOfFields(theory_, pattern, &Species::isEquation) > 0;
    templates_.push_back({pattern, hasEquation ? Role::Eom : Role::Basis});
    if (problem_.target == Target::Action && !hasEquation && pattern.totalDerivatives.order() > 0) {
      templates_.push_back({pattern, Role::TotalDerivative});
    }
  }

  bool changesStaticQuarks() const {
    return std::ranges::any_of(
        netQuarksByGroup(theory_, problem_.weight()), [this](const auto& net) {
          return std::ranges::any_of(theory_.groups(), [&](const FlavourGroup& group) {
            return group.multiplet == net.first && theory_.isStatic(group.flavours[0]);
          });
        });
  }

  std::array<int, 5> priorityOf(const FieldTemplate& source) const {
    const FieldTerm& pattern = source.pattern;
    const int total = pattern.totalDerivatives.order();
    const int role = source.role == Role::TotalDerivative ? 0 : source.role == Role::Eom ? 1 : 2;
    return {role, -countOfFields(theory_, pattern, &Species::isMass),
            prefersTotalDerivatives_ ? -total : total,
            -countOfFields(theory_, pattern, &Species::isFermion), -pattern.size()};
  }

  const FieldTheory& theory_;
  const FieldProblem& problem_;
  std::int64_t limit_;
  bool prefersTotalDerivatives_ = !changesStaticQuarks();
  Count terms_;
  std::vector<FieldTemplate> templates_;
};

/// Gives values to the indices of the fields from this position on.
void chooseIndices(const FieldTheory& theory, FieldTerm& term, int position,
                   const std::function<void(const FieldTerm&)>& visit) {
  if (position == term.size()) {
    stopIfAsked();
    visit(term);
    return;
  }
  PlacedField& field = term.fields[position];
  const Species& species = theory[field.species];
  const auto withEachDerivative = [&] {
    for (const MultiIndex directions : multiIndicesOfOrder(field.derivatives.size())) {
      field.derivatives = DerivativeChain(directions);
      chooseIndices(theory, term, position + 1, visit);
    }
  };
  if (!term.closesPair(position)) {
    for (int value = 0; value < (species.isFermion() ? 1 : species.components()); ++value) {
      field.component = static_cast<std::int8_t>(value);
      withEachDerivative();
    }
    return;
  }
  const bool inDiquark = theory[term.fields[position - 1].species].field == Field::Quark;
  for (const int gamma : gammasInOrder(inDiquark)) {
    field.gamma = static_cast<std::int8_t>(gamma);
    if (preferredGamma(theory, term, position) == PhasedValue{gamma}) {
      withEachDerivative();
    }
  }
}

} // namespace

std::vector<FieldTemplate> fieldTemplates(const FieldTheory& theory, const FieldProblem& problem,
                                          const Limits& limits) {
  TemplateMaker maker(theory, problem, limits);
  std::set<Weight> done;
  for (const FlavourMember& member : problem.members) {
    if (done.insert(member[0]).second) {
      forEachContent(theory, member[0], problem.halves,
                     [&](const std::vector<int>& content) { maker.addContent(content); });
    }
  }
  return std::move(maker).inOrder();
}

void forEachTermOf(const FieldTheory& theory, const FieldProblem& problem,
                   const FieldTemplate& source,
                   const std::function<void(const FieldTerm&)>& visit) {
  FieldTerm term = source.pattern;
  for (const MultiIndex total : multiIndicesOfOrder(source.pattern.totalDerivatives.order())) {
    term.totalDerivatives = total;
    if (problem.drops(term) == (source.role == Role::TotalDerivative)) {
      chooseIndices(theory, term, 0, visit);
    }
  }
}

} // namespace opbasis
