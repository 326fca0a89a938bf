#include "indexed/indexed_term.hpp"

#include "support/text.hpp"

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
    for (const auto& [letter, form, components] : indexed_.letters) {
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
    if (contains(epsilon, variable) ||
        std::any_of(letters.begin(), letters.end(), [&](const IndexedLetter& l) {
          return contains(l.components.indices, variable);
        })) {
      all.push_back(variable);
    }
  }
  return all;
}

bool forEachComponent(const Alphabet& alphabet, const IndexedTerm& indexed,
                      const std::function<bool(const Term&, Phase)>& visit) {
  return Enumerator(alphabet, indexed, visit).assignFrom(0);
}

} // namespace opbasis
