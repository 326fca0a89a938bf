#include "templates/redundancy.hpp"

#include "support/stopping.hpp"

#include <absl/container/flat_hash_map.h>

#include <set>

namespace opbasis {
namespace {

class Images {
public:
  /// What an element does to a template depends only on where it sends the antiquarks.
  explicit Images(const Model& model) : alphabet_(model.alphabet) {
    for (const Action& coset : model.group.cosets()) {
      std::vector<int> effect{int{coset.conjugates()}};
      for (int f = 0; f < alphabet_.flavourCount(); ++f) {
        effect.push_back(coset.image(alphabet_.number({Symbol::Antiquark, f})));
      }
      distinct_.emplace(effect, &coset);
    }
  }

  /// None, unless every index of the pattern is open.
  std::vector<Term> of(const Term& pattern) const {
    std::vector<Term> images;
    if (pattern == shapeOf(pattern)) {
      for (const auto& [effect, coset] : distinct_) {
        transform(alphabet_, *coset, pattern, images.emplace_back());
      }
    }
    return images;
  }

private:
  const Alphabet& alphabet_;
  std::map<std::vector<int>, const Action*> distinct_;
};

/// The patterns with the first total derivative moved to each field in turn, where it is the
/// outermost. Nothing, if a factor has derivatives of its own outside of that.
std::vector<Term> differentiated(const Alphabet& alphabet, const Term& pattern) {
  const Term rest(pattern.begin() + 1, pattern.end());
  std::vector<Term> terms;
  for (const Factor& factor : factorsOf(rest)) {
    // On a field without colour, the factor's derivatives are the field's own.
    if (!factor.derivatives.empty() &&
        kindOf(factor.letters[0].field()).colour != Colour::Singlet) {
      return {};
    }
    for (const auto& [before, derivative] : derivativePlaces(factor)) {
      Term& term = terms.emplace_back(rest);
      term.insert(term.begin() + (before - rest.data()), openLetter(derivative));
      tidy(alphabet, term);
    }
  }
  return terms;
}

/// The patterns that are spanned so far, with all that follows by the product rule.
class SpannedPatterns {
public:
  SpannedPatterns(const Model& model, const std::vector<Template>& templates) : images_(model) {
    for (const Template& t : templates) {
      if (t.pattern[0] != Letter(Symbol::TotalD, Letter::open) || t.pattern != shapeOf(t.pattern)) {
        continue;
      }
      if (std::vector<Term> members = differentiated(model.alphabet, t.pattern); !members.empty()) {
        members.push_back(t.pattern);
        for (const Term& member : members) {
          patterns_[member].relations.push_back(relations_.size());
        }
        relations_.push_back(std::move(members));
      }
    }
  }

  /// Returns whether the pattern was not yet spanned.
  bool add(const Term& pattern) {
    if (patterns_[pattern].spanned) {
      return false;
    }
    for (std::vector<Term> pending{pattern}; !pending.empty();) {
      const Term next = std::move(pending.back());
      pending.pop_back();
      for (const Term& image : images_.of(next)) {
        if (!std::exchange(patterns_[image].spanned, true)) {
          findConsequences(image, pending);
        }
      }
    }
    return true;
  }

private:
  void findConsequences(const Term& pattern, std::vector<Term>& found) const {
    const auto isOpen = [this](const Term& member) { return !patterns_.at(member).spanned; };
    for (const std::size_t relation : patterns_.at(pattern).relations) {
      const std::vector<Term>& members = relations_[relation];
      if (std::count_if(members.begin(), members.end(), isOpen) == 1) {
        found.push_back(*std::find_if(members.begin(), members.end(), isOpen));
      }
    }
  }

  struct State {
    bool spanned = false;
    std::vector<std::size_t> relations;
  };

  Images images_;
  absl::flat_hash_map<Term, State> patterns_;
  std::vector<std::vector<Term>> relations_;
};

} // namespace

void dropImagesOfEarlier(const Model& model, std::vector<Template>& templates) {
  const Images images(model);
  std::set<std::pair<Role, Term>> covered;
  std::vector<Template> kept;
  for (Template& t : templates) {
    stopIfAsked();
    if (covered.emplace(t.role, t.pattern).second) {
      for (Term& image : images.of(t.pattern)) {
        covered.emplace(t.role, std::move(image));
      }
      kept.push_back(std::move(t));
    }
  }
  templates = std::move(kept);
}

void dropByProductRule(const Model& model, std::vector<Template>& templates) {
  SpannedPatterns spanned(model, templates);
  std::vector<Template> kept;
  for (Template& t : templates) {
    stopIfAsked();
    if (spanned.add(t.pattern)) {
      kept.push_back(std::move(t));
    }
  }
  templates = std::move(kept);
}

} // namespace opbasis
