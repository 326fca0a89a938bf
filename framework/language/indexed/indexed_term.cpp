#include "indexed/indexed_term.hpp"

#include "support/text.hpp"

#include <bit>

namespace opbasis {
namespace {

class Enumerator {
public:
  Enumerator(const Alphabet& alphabet, const IndexedTerm& indexed,
             const std::function<bool(const Term&, Phase)>& visit)
      : alphabet_(alphabet), indexed_(indexed), visit_(visit) {}

  bool assignAll(int axes) {
    axes_ = axes;
    variables_ = indexed_.variables();
    return assignFrom(0);
  }

  bool assign(const AxesOfIndices& values) {
    values_ = values;
    return component();
  }

private:
  bool assignFrom(std::size_t k) {
    if (k == variables_.size()) {
      return component();
    }
    const int variable = variables_[k];
    for (int value = variable < firstLatin ? 0 : 1; value < axes_; ++value) {
      const bool isTriplet = variable >= firstTriplet;
      const bool taken = std::any_of(variables_.data(), variables_.data() + k, [&](int other) {
        return values_[other] == value && (other >= firstTriplet) == isTriplet;
      });
      const bool ruledOut =
          isTriplet ? taken : indexed_.distinct && (taken || contains(indexed_.excluded, value));
      values_[variable] = value;
      if (!ruledOut && !assignFrom(k + 1)) {
        return false;
      }
    }
    return true;
  }

  void fillIn(const std::vector<int>& indices) {
    concrete_.indices.clear();
    for (const int index : indices) {
      concrete_.indices.push_back(values_[index]);
    }
  }

  bool component() {
    fillIn(indexed_.epsilon);
    const int sign = permutationSign(concrete_.indices);
    if (sign == 0) {
      return true;
    }
    Phase phase = Phase::minusIf(sign < 0);
    term_.clear();
    for (const auto& [letter, form, components, isDual] : indexed_.letters) {
      if (components.indices.empty()) {
        term_.push_back(letter);
        continue;
      }
      fillIn(components.indices);
      concrete_.five = components.five;
      const auto value = valueOf(alphabet_, letter.symbol, form, concrete_);
      if (!value) {
        return true;
      }
      term_.emplace_back(letter.symbol, value->value);
      phase *= value->phase *
               (letter.is(Symbol::Gamma) && components.indices.size() == 2 ? Phase::i() : Phase());
    }
    canonicalise(alphabet_, term_);
    return visit_(term_, phase);
  }

  const Alphabet& alphabet_;
  const IndexedTerm& indexed_;
  const std::function<bool(const Term&, Phase)>& visit_;
  std::vector<int> variables_;
  int axes_ = 4;
  AxesOfIndices values_{0, 1, 2, 3};
  Components concrete_;
  Term term_;
};

/// With the variables from `first` on in place of these directions.
IndexedTerm withVariablesFor(IndexedTerm term, const std::set<int>& directions, int first) {
  const auto replace = [&](int& index) {
    if (directions.contains(index)) {
      index = first + static_cast<int>(std::distance(directions.begin(), directions.find(index)));
    }
  };
  for (IndexedLetter& each : term.letters) {
    if (each.form != IndexForm::Triplet) {
      std::ranges::for_each(each.components.indices, replace);
    }
  }
  std::ranges::for_each(term.epsilon, replace);
  return term;
}

} // namespace

IndexedTerm::IndexedTerm(const Alphabet& alphabet, const Term& term) {
  letters.reserve(term.size());
  for (const Letter letter : term) {
    letters.push_back({letter, alphabet.indexForm(letter.symbol), componentsOf(alphabet, letter)});
  }
}

std::vector<int> IndexedTerm::variables() const {
  std::array<bool, endOfVariables> occurs{};
  const auto note = [&](int index) { occurs[index] = true; };
  std::ranges::for_each(epsilon, note);
  for (const IndexedLetter& each : letters) {
    std::ranges::for_each(each.components.indices, note);
  }
  std::vector<int> all;
  all.reserve(mostGreekVariables);
  for (int variable = firstGreek; variable < endOfVariables; ++variable) {
    if (occurs[variable]) {
      all.push_back(variable);
    }
  }
  return all;
}

int IndexedTerm::usesOf(int index) const {
  auto uses = std::ranges::count(epsilon, index);
  for (const IndexedLetter& each : letters) {
    uses += std::ranges::count(each.components.indices, index);
  }
  return static_cast<int>(uses);
}

bool forEachComponent(const Alphabet& alphabet, const IndexedTerm& indexed,
                      const std::function<bool(const Term&, Phase)>& visit) {
  return forEachComponentWithin(alphabet, indexed, 4, visit);
}

bool forEachComponentWithin(const Alphabet& alphabet, const IndexedTerm& indexed, int axes,
                            const std::function<bool(const Term&, Phase)>& visit) {
  return Enumerator(alphabet, indexed, visit).assignAll(axes);
}

Phase phaseOfComponent(const Alphabet& alphabet, const IndexedTerm& indexed,
                       const AxesOfIndices& values) {
  std::optional<Phase> found;
  const std::function<bool(const Term&, Phase)> keep = [&](const Term& /*term*/, Phase phase) {
    found = phase;
    return true;
  };
  Enumerator(alphabet, indexed, keep).assign(values);
  return found.value();
}

Operator sumOf(const Alphabet& alphabet, const IndexedTerm& indexed) {
  Operator sum;
  forEachComponent(alphabet, indexed, [&](const Term& term, Phase phase) {
    sum.add(term, phase);
    return true;
  });
  return sum;
}

Term finestTerm(const Alphabet& alphabet, const Operator& op) {
  std::pair<int, const Term*> finest{-1, nullptr};
  for (auto entry = op.begin(); entry != op.end() && finest.first < 4; ++entry) {
    unsigned directions = 0;
    for (const IndexedLetter& letter : IndexedTerm(alphabet, entry->first).letters) {
      for (const int index : letter.components.indices) {
        directions |= letter.form == IndexForm::Triplet ? 0 : 1U << index;
      }
    }
    if (std::popcount(directions) > finest.first) {
      finest = {std::popcount(directions), &entry->first};
    }
  }
  return finest.second != nullptr ? *finest.second : Term();
}

SumThrough summedOverAxes(IndexedTerm term, unsigned axes, bool withEpsilon) {
  constexpr unsigned space = 0b1110;
  AxesOfIndices values{0, 1, 2, 3};
  std::array<int, 4> names{0, 1, 2, 3};
  int next = axes == space ? firstLatin : firstGreek;
  const auto rename = [&](int& index) {
    if ((axes >> index & 1U) != 0 && names[index] == index) {
      values[next] = index;
      names[index] = next++;
    }
    index = names[index];
  };
  for (auto& [letter, form, components, isDual] : term.letters) {
    if (form != IndexForm::Triplet) {
      std::for_each(components.indices.begin(), components.indices.end(), rename);
    }
    if (form == IndexForm::Dirac || !letter.isBlock()) {
      std::sort(components.indices.begin(), components.indices.end());
    }
  }
  for (int axis = axes == space ? 1 : 0; axis < 4; ++axis) {
    if (withEpsilon) {
      rename(term.epsilon.emplace_back(axis));
    } else if ((axes >> axis & 1U) == 0) {
      term.excluded.push_back(axis);
    }
  }
  std::sort(term.epsilon.begin(), term.epsilon.end());
  term.distinct = true;
  return {std::move(term), values};
}

IndexedTerm summedOverTriplets(IndexedTerm term) {
  std::array<int, 4> names{};
  int next = firstTriplet;
  for (IndexedLetter& letter : term.letters) {
    if (letter.form == IndexForm::Triplet && !letter.components.indices.empty()) {
      int& index = letter.components.indices[0];
      names[index] = names[index] == 0 ? next++ : names[index];
      index = names[index];
    }
  }
  return term;
}

std::set<int> fixedDirectionsOf(const IndexedTerm& term) {
  std::set<int> indices(term.epsilon.begin(), term.epsilon.end());
  for (const IndexedLetter& each : term.letters) {
    if (each.form != IndexForm::Triplet) {
      indices.insert(each.components.indices.begin(), each.components.indices.end());
    }
  }
  return {indices.begin(), indices.lower_bound(firstGreek)};
}

std::vector<int> keyOf(const IndexedTerm& term) {
  std::vector<int> key;
  std::map<int, int> names;
  const auto add = [&](int index) {
    const int kind = index < firstLatin     ? firstGreek
                     : index < firstTriplet ? firstLatin
                                            : firstTriplet;
    const int name = kind + endOfVariables * static_cast<int>(names.size());
    key.push_back(index < firstGreek ? index : names.emplace(index, name).first->second);
  };
  for (const auto& [letter, form, components, isDual] : term.letters) {
    const Letter shape = components.indices.empty() ? letter : letter.shape();
    key.push_back(-1 - static_cast<int>(shape.code()));
    key.push_back(int{components.five});
    std::ranges::for_each(components.indices, add);
  }
  const auto epsilon = std::ssize(key);
  std::ranges::for_each(term.epsilon, add);
  std::sort(key.begin() + epsilon, key.end());
  return key;
}

std::vector<IndexedTerm> sumsAround(const IndexedTerm& term) {
  const std::set<int> fixed = fixedDirectionsOf(term);
  const std::set spatial(fixed.lower_bound(1), fixed.end());
  const std::vector<int> variables = term.variables();
  const int unusedGreek = variables.empty() ? firstGreek : variables.back() + 1;
  std::vector<IndexedTerm> sums;
  if (!fixed.empty()) {
    sums.push_back(withVariablesFor(term, fixed, unusedGreek));
  }
  if (spatial.size() > 1) {
    sums.push_back(withVariablesFor(term, spatial, firstLatin));
  }
  for (const int direction : fixed) {
    // A direction that occurs twice would make a pair, which is a contraction of its own.
    if (fixed.size() > 1 && term.usesOf(direction) > 2) {
      sums.push_back(withVariablesFor(term, {direction}, unusedGreek));
    }
  }
  if (spatial.size() == 1) {
    sums.push_back(withVariablesFor(term, spatial, firstLatin));
  }
  sums.push_back(term);
  std::erase_if(sums, [](const IndexedTerm& sum) {
    return std::ssize(sum.variables()) > mostGreekVariables;
  });

  std::vector<IndexedTerm> all;
  for (IndexedTerm& sum : sums) {
    if (IndexedTerm wider = summedOverTriplets(sum); wider.variables() != sum.variables()) {
      all.push_back(std::move(wider));
    }
    all.push_back(std::move(sum));
  }
  return all;
}

} // namespace opbasis
