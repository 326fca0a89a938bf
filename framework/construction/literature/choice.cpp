#include "literature/choice.hpp"

#include "indexed/contractions.hpp"
#include "literature/proposals.hpp"
#include "support/parallel.hpp"

namespace opbasis {
namespace {

bool fixesIndex(const Alphabet& alphabet, const Term& pattern) {
  return std::ranges::any_of(pattern, [&](Letter l) {
    return l.hasIndex() && l.value != Letter::open && !componentsOf(alphabet, l).indices.empty();
  });
}

/// The same for templates that differ only in which quarks their derivatives act on. D↔ mixes
/// those.
Term familyOf(const Alphabet& alphabet, Term pattern) {
  const auto derivatives =
      std::erase_if(pattern, [](Letter l) { return l.is(Symbol::LeftD) || l.is(Symbol::RightD); });
  canonicalise(alphabet, pattern);
  pattern.insert(pattern.end(), derivatives, Symbol::RightD);
  return pattern;
}

class Chooser {
public:
  Chooser(const PaperChoice& choice, const std::vector<ChosenOperator>& first)
      : choice_(choice), model_(choice.model), first_(first),
        independent_(model_, choice.arithmetic) {
    for (const Candidate& candidate : choice.candidates) {
      termsOfTemplate_[candidate.source].push_back(&candidate.term);
    }
  }

  std::vector<ChosenOperator> all() {
    const auto isZero = [this](const ChosenOperator& each) {
      return choice_.roleOf(each) != Role::Basis;
    };
    const auto basis = std::ranges::find_if_not(first_, isZero);
    replace({first_.begin(), basis});
    replace({basis, first_.end()});
    return std::move(chosen_);
  }

private:
  using Operators = std::vector<ChosenOperator>;
  /// Enough for the threads to share, and few enough to stop soon after the last that is needed.
  static constexpr std::size_t mostAtOnce = 16;

  /// In the order of their first operators. A preferred operator stands alone.
  std::vector<Operators> familiesIn(const Operators& operators) const {
    std::vector<Operators> families;
    std::map<std::tuple<Term, Role, std::optional<int>, std::optional<std::size_t>>, std::size_t>
        places;
    for (const ChosenOperator& each : operators) {
      const Term family = familyOf(model_.alphabet, choice_.templates[each.source].pattern);
      const auto [place, isNew] = places.try_emplace(
          {family, choice_.roleOf(each), each.unpaired, each.preferred}, families.size());
      families.resize(places.size());
      families[place->second].push_back(each);
    }
    return families;
  }

  void replace(const Operators& operators) {
    std::size_t wanted = chosen_.size();
    for (const Operators& family : familiesIn(operators)) {
      wanted += family.size();
      if (!family[0].preferred) {
        chooseFromSums(family, wanted);
      }
      keepSomeOf(family, wanted);
      choice_.report(static_cast<double>(wanted) / static_cast<double>(first_.size()));
    }
    // One family can have given what a later one was to give, and less of its own.
    keepSomeOf(operators, wanted);
    if (chosen_.size() != wanted) {
      throw std::logic_error("the operators of the style 'literature' span another space");
    }
  }

  /// Until there are `wanted` in all. If the family is known to hold O(4) invariants, so do they.
  void chooseFromSums(const Operators& family, std::size_t wanted) {
    std::map<std::size_t, Proposer> proposers;
    for (const ChosenOperator& each : family) {
      if (!fixesIndex(model_.alphabet, choice_.templates[each.source].pattern)) {
        proposers.try_emplace(each.source, choice_, each.source, termsOfTemplate_.at(each.source));
      }
    }
    const int mostUnpaired = family[0].unpaired.value_or(Contractions::mostDirections);
    for (int unpaired = 0; unpaired <= mostUnpaired && chosen_.size() < wanted; ++unpaired) {
      std::vector<Proposal> longer;
      for (auto& [source, proposer] : proposers) {
        keepSingleTerms(proposer, unpaired, wanted, longer);
      }
      std::ranges::stable_sort(longer, {}, &Proposal::length);
      keepIndependent(std::move(longer), wanted);
    }
  }

  /// Nothing is shorter than one term, so only the longer proposals have to wait for all others.
  void keepSingleTerms(Proposer& proposer, int unpaired, std::size_t wanted,
                       std::vector<Proposal>& longer) {
    const std::vector<IndexedTerm> sums =
        chosen_.size() < wanted ? proposer.sumsWith(unpaired) : std::vector<IndexedTerm>();
    for (std::size_t next = 0; next < sums.size() && chosen_.size() < wanted; next += mostAtOnce) {
      const std::span some =
          std::span(sums).subspan(next, std::min(mostAtOnce, sums.size() - next));
      std::vector<Proposal> single;
      for (Proposal& proposal : proposer.proposalsOf(some, unpaired)) {
        (proposal.isOneTerm() ? single : longer).push_back(std::move(proposal));
      }
      keepIndependent(std::move(single), wanted);
    }
  }

  void keepIndependent(std::vector<Proposal> proposals, std::size_t wanted) {

    for (std::size_t next = 0; next < proposals.size() && chosen_.size() < wanted;) {
      const std::size_t count = std::min(mostAtOnce, proposals.size() - next);
      const auto trialAt = [&](std::size_t k) { return Trial{proposals[next + k].chosen.op}; };
      for (const std::size_t k : independent_.add(count, trialAt)) {
        chosen_.push_back(std::move(proposals[next + k].chosen));
      }
      next += count;
    }
  }

  void keepSomeOf(const Operators& operators, std::size_t wanted) {
    if (chosen_.size() >= wanted) {
      return;
    }
    std::vector<Proposal> proposals(operators.size());
    parallelFor(proposals.size(),
                [&](std::size_t k) { proposals[k] = proposalOf(choice_, operators[k]).value(); });
    keepIndependent(std::move(proposals), wanted);
  }

  const PaperChoice& choice_;
  const Model& model_;
  const std::vector<ChosenOperator>& first_;
  std::map<std::size_t, std::vector<const Term*>> termsOfTemplate_;

  IndependentSet independent_;
  std::vector<ChosenOperator> chosen_;
};

} // namespace

std::vector<ChosenOperator> chooseAsPapersDo(const PaperChoice& choice,
                                             const std::vector<ChosenOperator>& first) {
  return Chooser(choice, first).all();
}

void sortAsPapersDo(const PaperChoice& choice, bool invariantsFirst,
                    std::vector<ChosenOperator>& operators) {
  const auto placeOf = [&](const ChosenOperator& each) {
    const Template& source = choice.templates[each.source];
    if (each.preferred || source.role != Role::Basis) {
      return std::array{each.preferred ? 1 : 0, 0, 0, 0, 0};
    }
    Term masses = source.pattern;
    std::erase_if(masses, [](Letter l) { return !l.isInMiddle(); });
    const int unpaired = each.unpaired.value_or(Contractions::mostDirections);
    return std::array{2, int{invariantsFirst && unpaired > 0}, choice.model.alphabet.units(masses),
                      countOf(source.pattern, Symbol::Quark), unpaired};
  };
  std::ranges::stable_sort(operators, {}, placeOf);
}

} // namespace opbasis
