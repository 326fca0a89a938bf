#include "indexed/indexed_term.hpp"

#include "support/text.hpp"
#include <bit>

namespace opbasis {
namespace {

class Enumerator {
public:
  Enumerator(const Alphabet& alphabet, const IndexedTerm& indexed,
             const std::function<bool(const Term&, Phase)>& visit)
      : alphabet_(alphabet), indexed_(indexed), visit_(visit), variables_(indexed.variables()) {}

  bool assignFrom(std::size_t k) {
    if (k == variables_.size()) {
      return component();
    }
    const int variable = variables_[k];
    for (int value = variable < firstLatin ? 0 : 1; value < 4; ++value) {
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

private:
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
  std::array<int, endOfVariables> values_{0, 1, 2, 3};
  Components concrete_;
  Term term_;
};

} // namespace

IndexedTerm::IndexedTerm(const Alphabet& alphabet, const Term& term) {
  letters.reserve(term.size());
  for (const Letter letter : term) {
    letters.push_back({letter, alphabet.indexForm(letter.symbol), componentsOf(alphabet, letter)});
  }
}

std::vector<int> IndexedTerm::variables() const {
  std::vector<int> all;
  for (int variable = firstGreek; variable < endOfVariables; ++variable) {
    if (usesOf(variable) > 0) {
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
  return Enumerator(alphabet, indexed, visit).assignFrom(0);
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

std::optional<IndexedTerm> withFixedDirectionsSummed(IndexedTerm term, int firstAxis, int least) {
  const int taken = static_cast<int>(term.variables().size());
  const int start = firstAxis == 0 ? firstGreek + taken : firstLatin;
  std::map<int, int> names;
  for (IndexedLetter& letter : term.letters) {
    for (int& index : letter.components.indices) {
      if (letter.form != IndexForm::Triplet && index >= firstAxis && index < firstGreek) {
        index = names.emplace(index, start + std::ssize(names)).first->second;
      }
    }
  }
  const bool fits = std::ssize(names) >= least && taken + std::ssize(names) <= mostGreekVariables;
  return fits ? std::optional(std::move(term)) : std::nullopt;
}

} // namespace opbasis
