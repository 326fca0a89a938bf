#include "projection/flavour_structures.hpp"

#include "flavour/covariant_form.hpp"
#include "notation/index_forms.hpp"

#include <absl/container/flat_hash_set.h>

#include <utility>

namespace opbasis {
namespace {

bool holdsGamma5(const Alphabet& alphabet, Letter letter) {
  return letter.is(Symbol::Gamma) && componentsOf(alphabet, letter).five;
}

/// Whether one term of an orbit tells if all have a γ5.
bool groupKeepsGamma5Apart(const Model& model) {
  const Alphabet& alphabet = model.alphabet;
  for (const Generator& generator : model.group.generators()) {
    for (int value = 0; value < alphabet.valueCount(Symbol::Gamma); ++value) {
      const Letter gamma(Symbol::Gamma, value);
      if (holdsGamma5(alphabet, gamma) !=
          holdsGamma5(alphabet, transform(alphabet, generator.action, gamma).letter)) {
        return false;
      }
    }
  }
  return true;
}

/// Adds the lattice words that start with `word`, in which each k occurs lengths[k] times.
void addLatticeWords(const std::vector<int>& lengths, std::vector<int>& word,
                     std::vector<std::vector<int>>& words) {
  const auto uses = [&](int k) { return std::count(word.begin(), word.end(), k); };
  bool isComplete = true;
  for (int k = 0; k < std::ssize(lengths); ++k) {
    isComplete = isComplete && uses(k) == lengths[k];
    if (uses(k) < lengths[k] && (k == 0 || uses(k) < uses(k - 1))) {
      word.push_back(k);
      addLatticeWords(lengths, word, words);
      word.pop_back();
    }
  }
  if (isComplete) {
    words.push_back(word);
  }
}

/// The lattice words for the quarks or the antiquarks of a highest weight, as lists of flavours.
std::vector<std::vector<int>> flavoursOfEnds(const UnitaryGroup& group, const Weight& weight,
                                             Field end) {
  std::vector<int> slots = group.slots;
  if (end == Field::Antiquark) {
    std::reverse(slots.begin(), slots.end());
  }
  std::vector<int> lengths(slots.size());
  for (std::size_t k = 0; k < slots.size(); ++k) {
    lengths[k] = std::max(end == Field::Quark ? weight[slots[k]] : -weight[slots[k]], 0);
  }
  std::vector<std::vector<int>> words;
  std::vector<int> start;
  addLatticeWords(lengths, start, words);
  for (std::vector<int>& word : words) {
    std::transform(word.begin(), word.end(), word.begin(),
                   [&](int k) { return flavourOfSlot(slots[k]); });
  }
  return words;
}

/// Choices 3 and 4 for one weight: the entry of each source. `sources` has their unitary groups.
std::vector<std::vector<MatrixEntry>>
entriesOfSources(const std::vector<UnitaryGroup>& groups, const Weight& weight,
                 const std::vector<std::pair<int, int>>& sources) {
  std::vector<std::vector<MatrixEntry>> all{std::vector<MatrixEntry>(sources.size())};
  for (int group = 0; group < std::ssize(groups); ++group) {
    for (const Field end : {Field::Quark, Field::Antiquark}) {
      std::vector<std::size_t> positions;
      for (std::size_t k = 0; k < sources.size(); ++k) {
        if ((end == Field::Quark ? sources[k].second : sources[k].first) == group) {
          positions.push_back(k);
        }
      }
      const std::vector<std::vector<int>> words = flavoursOfEnds(groups[group], weight, end);
      if (words[0].size() != positions.size()) {
        return {};
      }
      for (std::vector<MatrixEntry> entries : std::exchange(all, {})) {
        for (const std::vector<int>& word : words) {
          for (std::size_t k = 0; k < word.size(); ++k) {
            MatrixEntry& entry = entries[positions[k]];
            (end == Field::Quark ? entry.column : entry.row) = word[k];
          }
          all.push_back(entries);
        }
      }
    }
  }
  return all;
}

} // namespace

FlavourStructures::FlavourStructures(const Model& model, const Problem& problem)
    : model_(model), groups_(unitaryGroups(model.alphabet)),
      leavesOutGamma5_(groupKeepsGamma5Apart(model)) {
  const int mostFactors = problem.units / model.alphabet.units(Symbol::Mass);
  for (const Weight& irrep : problem.flavour.value().irreps) {
    for (Weight& weight : highestWeightsOf(model.alphabet, irrep, mostFactors)) {
      mostSources_ = std::max(mostSources_, sourceCount(weight));
      weights_.push_back(std::move(weight));
    }
  }
}

int FlavourStructures::unitaryGroupOf(int multiplet, Hand hand) const {
  const auto isIt = [&](const UnitaryGroup& group) {
    return group.multiplet == multiplet && group.hand == hand;
  };
  return static_cast<int>(std::find_if(groups_.begin(), groups_.end(), isIt) - groups_.begin());
}

std::vector<FlavourStructures::Choice>
FlavourStructures::choicesForBilinear(const Factor& factor) const {
  const Alphabet& alphabet = model_.alphabet;
  Bilinear bilinear(factor);
  const int masses = static_cast<int>(std::erase(bilinear.blocks, Letter(Symbol::Mass)));
  const FlavourGroup& ofQuark = alphabet.groupOf(bilinear.quark);
  const FlavourGroup& chiralIfAny = ofQuark.chiral ? ofQuark : alphabet.groupOf(bilinear.antiquark);
  if (chiralIfAny.chiral && leavesOutGamma5_ && holdsGamma5(alphabet, bilinear.blocks[0])) {
    return {};
  }

  std::vector<Choice> choices;
  for (const Hand hand : handsOf(chiralIfAny)) {
    bilinear.hand = hand;
    const HandsOfEnds ends = handsOfEnds(alphabet, bilinear);
    for (int before = 0; before <= masses && mostSources_ > 0; ++before) {
      const Hand left = oppositeIf(before % 2 == 1, ends.left);
      const Hand right = oppositeIf((masses - before) % 2 == 1, ends.right);
      bilinear.word = alternatingMasses(ends.left, before);
      bilinear.word.emplace_back(Symbol::Source);
      append(bilinear.word, alternatingMasses(right, masses - before));
      choices.push_back({bilinear.letters(), std::pair(unitaryGroupOf(bilinear.antiquark, left),
                                                       unitaryGroupOf(bilinear.quark, right))});
    }
    if (bilinear.antiquark == bilinear.quark &&
        ends.right == oppositeIf(masses % 2 == 1, ends.left)) {
      bilinear.word = alternatingMasses(ends.left, masses);
      choices.push_back({bilinear.letters(), std::nullopt});
    }
  }
  return choices;
}

std::vector<FlavourStructures::Choice>
FlavourStructures::choicesForTrace(const Factor& factor) const {
  const int masses = static_cast<int>(factor.blocks.size());
  std::vector<Choice> choices;
  for (const UnitaryGroup& group : groups_) {
    const Term word = alternatingMasses(group.hand, masses);
    const Hand last = handOfColumns(word.back());
    if (last == group.hand && group.hand != Hand::Right) {
      choices.push_back({massTrace(group.multiplet, word), std::nullopt});
    }
    if (mostSources_ > 0) {
      choices.push_back({massTrace(group.multiplet, joined(Term{Symbol::Source}, word)),
                         std::pair(unitaryGroupOf(group.multiplet, last),
                                   unitaryGroupOf(group.multiplet, group.hand))});
    }
  }
  return choices;
}

void FlavourStructures::addCombinations(const Term& plain,
                                        const std::vector<std::vector<Choice>>& choices,
                                        std::vector<const Choice*>& chosen,
                                        std::vector<Term>& terms) const {
  const std::size_t next = chosen.size();
  if (next == choices.size()) {
    addWithFlavours(plain, chosen, terms);
    return;
  }
  const auto sources = std::count_if(chosen.begin(), chosen.end(),
                                     [](const Choice* c) { return c->source.has_value(); });
  // Equal factors have equal lists of choices, and need them in only one order.
  const bool repeats = next > 0 && !choices[next].empty() &&
                       choices[next][0].letters == choices[next - 1][0].letters;
  const auto first = repeats ? chosen.back() - choices[next - 1].data() : 0;
  for (const Choice& choice : std::span(choices[next]).subspan(first)) {
    if (!choice.source || sources < mostSources_) {
      chosen.push_back(&choice);
      addCombinations(plain, choices, chosen, terms);
      chosen.pop_back();
    }
  }
}

void FlavourStructures::addWithFlavours(const Term& plain, const std::vector<const Choice*>& chosen,
                                        std::vector<Term>& terms) const {
  Term open(totalDerivatives(plain).begin(), totalDerivatives(plain).end());
  std::vector<std::pair<int, int>> sources;
  for (const Choice* choice : chosen) {
    append(open, choice->letters);
    if (choice->source) {
      sources.push_back(*choice->source);
    }
  }
  for (const Weight& weight : weights_) {
    if (sourceCount(weight) != std::ssize(sources)) {
      continue;
    }
    for (const std::vector<MatrixEntry>& entries : entriesOfSources(groups_, weight, sources)) {
      Term& term = terms.emplace_back(open);
      auto entry = entries.begin();
      for (Letter& letter : term) {
        letter = letter.is(Symbol::Source) ? sourceAt(model_.alphabet, *entry++) : letter;
      }
      canonicalise(model_.alphabet, term);
    }
  }
}

std::vector<Term> FlavourStructures::oneOfEachOrbit(const std::vector<Term>& terms) const {
  std::vector<Term> kept;
  absl::flat_hash_set<Term> seen;
  Term image;
  for (const Term& term : terms) {
    if (seen.contains(term)) {
      continue;
    }
    bool vanishes = false;
    for (const Action& coset : model_.group.cosets()) {
      const Phase phase = transform(model_.alphabet, coset, term, image);
      vanishes = vanishes || (image == term && phase != coset.target());
      seen.insert(image);
    }
    if (!vanishes) {
      kept.push_back(term);
    }
  }
  return kept;
}

std::vector<Term> FlavourStructures::of(const Term& plain) const {
  std::vector<std::vector<Choice>> choices;
  for (const Factor& factor : factorsOf(plain)) {
    if (factor.isBilinear()) {
      choices.push_back(choicesForBilinear(factor));
    } else if (factor.holdsFields()) {
      choices.push_back({{Term(factor.letters.begin(), factor.letters.end()), std::nullopt}});
    } else {
      choices.push_back(choicesForTrace(factor));
    }
  }
  std::vector<Term> terms;
  std::vector<const Choice*> chosen;
  addCombinations(plain, choices, chosen, terms);
  std::stable_sort(terms.begin(), terms.end(), [](const Term& a, const Term& b) {
    return countOf(a, Symbol::Source) < countOf(b, Symbol::Source);
  });
  return oneOfEachOrbit(terms);
}

} // namespace opbasis
