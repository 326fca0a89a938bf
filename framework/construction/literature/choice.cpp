#include "literature/choice.hpp"

#include "indexed/both_ways.hpp"
#include "indexed/contractions.hpp"
#include "indexed/written_terms.hpp"
#include "model/by_parts.hpp"
#include "model/projection.hpp"
#include "support/parallel.hpp"
#include "terms/crossed_colours.hpp"

namespace opbasis {
namespace {

struct Proposal {
  ChosenOperator chosen;
  bool isRestricted = false;
  /// As it is printed.
  std::size_t terms = 0;
};

/// Whether the group turns the axis 1 into every one from `first` on.
bool permutesAxesFrom(const Model& model, int first) {
  std::array<bool, 4> isReached{};
  for (const Action& coset : model.group.cosets()) {
    isReached.at(transform(model.alphabet, coset, Letter(Symbol::TotalD, 1)).letter.value) = true;
  }
  return std::all_of(isReached.begin() + first, isReached.end(), std::identity());
}

class Chooser {
public:
  Chooser(const PaperChoice& choice, const std::vector<ChosenOperator>& first)
      : choice_(choice), model_(choice.model), first_(first),
        independent_(model_, choice.arithmetic) {
    for (const Candidate& candidate : choice.candidates) {
      termsOfTemplate_[candidate.source].push_back(&candidate.term);
    }
    for (const int axis : {1, 0}) {
      firstPermutedAxis_ = permutesAxesFrom(model_, axis) ? axis : firstPermutedAxis_;
    }
  }

  std::vector<ChosenOperator> all() {
    const auto isZero = [this](const ChosenOperator& each) { return roleOf(each) != Role::Basis; };
    const std::size_t zeros = std::ranges::count_if(first_, isZero);
    chooseAll(0, zeros);
    chooseAll(zeros, first_.size());
    return std::move(chosen_);
  }

private:
  /// With more, the sums would take long to write out, and no paper would list them.
  static constexpr std::size_t mostPatterns = 5000;

  Role roleOf(const ChosenOperator& each) const {
    return each.preferred ? Role::Basis : choice_.templates[each.source].role;
  }

  /// Replaces these positions of the first basis.
  void chooseAll(std::size_t begin, std::size_t end) {
    for (std::size_t start = begin, next = begin; start < end; start = next) {
      const ChosenOperator& head = first_[start];
      const auto isAlike = [&](const ChosenOperator& each) {
        return !head.preferred && each.source == head.source && each.unpaired == head.unpaired;
      };
      for (++next; next < end && isAlike(first_[next]);) {
        ++next;
      }
      if (!head.preferred) {
        chooseFromPatterns(head, next);
      }
      keepOfFirst(start, next);
      choice_.report(static_cast<double>(next) / static_cast<double>(first_.size()));
    }
    keepOfFirst(begin, end);
    if (chosen_.size() != end) {
      throw std::logic_error("the operators of the style 'literature' span another space");
    }
  }

  /// Until there are `wanted` in all. If `like` is known to be an O(4) invariant, so are they.
  void chooseFromPatterns(const ChosenOperator& like, std::size_t wanted) {
    const Term& pattern = choice_.templates[like.source].pattern;
    const auto isFixed = [](Letter l) { return l.hasIndex() && l.value != Letter::open; };
    const auto isFixedDirection = [&](Letter l) {
      return isFixed(l) && !componentsOf(model_.alphabet, l).indices.empty();
    };
    if (std::ranges::any_of(pattern, isFixedDirection)) {
      return;
    }
    std::vector<Proposal> restricted;
    const int mostUnpaired = like.unpaired.value_or(Contractions::mostDirections);
    for (int unpaired = 0; unpaired <= mostUnpaired && chosen_.size() < wanted; ++unpaired) {
      std::vector<Proposal> proposals = proposalsFor(like.source, unpaired);
      const auto later =
          std::ranges::stable_partition(proposals, std::not_fn(&Proposal::isRestricted));
      std::ranges::move(later, std::back_inserter(restricted));
      proposals.erase(later.begin(), later.end());
      keepIndependent(std::move(proposals), wanted);
    }
    keepIndependent(std::move(restricted), wanted);
  }

  std::vector<IndexedTerm> patternsFor(std::size_t source, int unpaired) const {
    Contractions contractions(model_.alphabet);
    std::vector<IndexedTerm> patterns;
    for (const Term* term : termsOfTemplate_.at(source)) {
      if (!contractions.canPairAll(*term) || patterns.size() > mostPatterns) {
        return {};
      }
      for (IndexedTerm& pattern : contractions.through(*term, unpaired)) {
        // The group sums a fixed direction over all axes, and two of them over those that differ.
        std::optional<IndexedTerm> summed =
            firstPermutedAxis_ ? withFixedDirectionsSummed(pattern, *firstPermutedAxis_, 2)
                               : std::nullopt;
        patterns.push_back(std::move(pattern));
        if (summed && unpaired > 0) {
          patterns.push_back(std::move(*summed));
        }
      }
    }
    return patterns;
  }

  /// The shortest first.
  std::vector<Proposal> proposalsFor(std::size_t source, int unpaired) const {
    const std::vector<IndexedTerm> patterns = patternsFor(source, unpaired);
    std::vector<std::vector<Proposal>> ofPattern(patterns.size());
    parallelFor(patterns.size(), [&](std::size_t k) {
      for (const Operator& form : formsOf(patterns[k], choice_.templates[source].role)) {
        if (std::optional<Proposal> proposal = proposalOf({form, source, {}, unpaired})) {
          ofPattern[k].push_back(std::move(*proposal));
        }
      }
    });
    std::vector<Proposal> proposals;
    for (std::vector<Proposal>& some : ofPattern) {
      std::ranges::move(some, std::back_inserter(proposals));
    }
    std::ranges::stable_sort(proposals, {}, &Proposal::terms);
    return proposals;
  }

  /// The sum itself, and the same with D↔ for each D on a quark.
  std::vector<Operator> formsOf(const IndexedTerm& pattern, Role role) const {
    const Alphabet& alphabet = model_.alphabet;
    Operator sum = sumOf(alphabet, pattern);
    const auto hasRole = [&](const auto& entry) {
      return choice_.problem.drops(entry.first) == (role == Role::TotalDerivative);
    };
    if (sum.isZero() || !std::ranges::all_of(sum, hasRole)) {
      return {};
    }
    if (choice_.isComplete && choice_.style.crossedColours) {
      sum = withGenerators(alphabet, model_.colours, sum);
    }
    std::vector<Operator> forms{sum};
    const Term& term = sum.begin()->first;
    if (choice_.isComplete && role == Role::Basis && countOf(term, Symbol::RightD) > 0 &&
        countOf(term, Symbol::LeftD) == 0) {
      forms.push_back(withBothWays(alphabet, sum));
    }
    return forms;
  }

  Proposal rated(ChosenOperator chosen, const Operator& listed) const {
    const std::vector<IndexedTerm> written = writtenTerms(model_, listed, choice_.style);
    return {std::move(chosen), std::ranges::any_of(written, &IndexedTerm::distinct),
            written.size()};
  }

  /// Nothing if the projection vanishes.
  std::optional<Proposal> proposalOf(ChosenOperator chosen) const {
    if (!chosen.preferred) {
      chosen.op = choice_.projection(chosen.op);
    }
    if (chosen.op.isZero()) {
      return std::nullopt;
    }
    Proposal plain = rated(chosen, chosen.op);
    if (roleOf(chosen) != Role::Basis) {
      return plain;
    }
    // What integrating by parts adds must lie outside the basis, or else it would be another
    // operator.
    const Operator right = actingToTheRight(model_.alphabet, choice_.problem, chosen.op);
    if (right == chosen.op || right.isZero() ||
        choice_.projection(right) != choice_.projection(chosen.op)) {
      return plain;
    }
    chosen.isByParts = true;
    Proposal byParts = rated(std::move(chosen), right);
    return byParts.terms <= plain.terms ? byParts : plain;
  }

  void keepIndependent(std::vector<Proposal> proposals, std::size_t wanted) {
    constexpr std::size_t mostAtOnce = 32;
    for (std::size_t next = 0; next < proposals.size() && chosen_.size() < wanted;) {
      const std::size_t count =
          std::min({mostAtOnce, proposals.size() - next, 2 * (wanted - chosen_.size())});
      const auto trialAt = [&](std::size_t k) { return Trial{proposals[next + k].chosen.op}; };
      for (const std::size_t k : independent_.add(count, trialAt)) {
        chosen_.push_back(std::move(proposals[next + k].chosen));
      }
      next += count;
    }
  }

  void keepOfFirst(std::size_t begin, std::size_t end) {
    if (chosen_.size() >= end) {
      return;
    }
    std::vector<Proposal> proposals(end - begin);
    parallelFor(proposals.size(),
                [&](std::size_t k) { proposals[k] = proposalOf(first_[begin + k]).value(); });
    keepIndependent(std::move(proposals), end);
  }

  const PaperChoice& choice_;
  const Model& model_;
  const std::vector<ChosenOperator>& first_;
  std::map<std::size_t, std::vector<const Term*>> termsOfTemplate_;
  /// 0 if the group permutes all axes, and 1 if it permutes those of space.
  std::optional<int> firstPermutedAxis_;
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
