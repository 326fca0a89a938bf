#include "invariants/field_contents.hpp"

#include "invariants/colour_coordinates.hpp"
#include "numbers/linear_span.hpp"

#include <numeric>

namespace opbasis {
namespace {

class ContentSearch {
public:
  ContentSearch(const FieldTheory& theory, Weight weight,
                const std::function<void(const std::vector<int>&)>& visit)
      : theory_(theory), missing_(std::move(weight)), visit_(visit) {}

  /// Adds species from this number on.
  void extend(int first, int halvesLeft, bool hasEquation) {
    stopIfAsked();
    const auto addSize = [](int sum, int entry) { return sum + std::abs(entry); };
    // No field changes the weight by more than its dimension in halves.
    const int distance = std::accumulate(missing_.begin(), missing_.end(), 0, addSize);
    if (distance > halvesLeft) {
      return;
    }
    if (distance == 0 && halvesLeft % 2 == 0 && !content_.empty() &&
        !theory_[content_.back()].isMass()) {
      visit_(content_);
    }
    for (int number = first; number < std::ssize(theory_.species()); ++number) {
      const Species& species = theory_[number];
      if (species.halves <= halvesLeft && !(species.isEquation && hasEquation)) {
        content_.push_back(number);
        shift(species, -1);
        extend(number, halvesLeft - species.halves, hasEquation || species.isEquation);
        shift(species, 1);
        content_.pop_back();
      }
    }
  }

private:
  void shift(const Species& species, int sign) {
    if (species.quarkSlot != noSlot) {
      missing_[species.quarkSlot] += sign;
    }
    if (species.antiquarkSlot != noSlot) {
      missing_[species.antiquarkSlot] -= sign;
    }
  }

  const FieldTheory& theory_;
  Weight missing_;
  const std::function<void(const std::vector<int>&)>& visit_;
  std::vector<int> content_;
};

int flavourOfSpinor(const FieldTheory& theory, int species) {
  return flavourOfSlot(theory[species].slot());
}

int takenFrom(std::vector<int>& list, std::vector<int>::iterator position) {
  const int taken = *position;
  list.erase(position);
  return taken;
}

/// Each antiquark takes a quark of its own flavour, and failing that the last one.
std::vector<std::pair<int, int>> takeBilinears(const FieldTheory& theory,
                                               const std::vector<int>& antiquarks,
                                               std::vector<int>& quarks) {
  std::vector<std::pair<int, int>> bilinears;
  std::vector<int> changing;
  for (const int antiquark : antiquarks) {
    const auto own = std::ranges::find(quarks, flavourOfSpinor(theory, antiquark),
                                       [&](int quark) { return flavourOfSpinor(theory, quark); });
    if (own == quarks.end()) {
      changing.push_back(antiquark);
    } else {
      bilinears.emplace_back(antiquark, takenFrom(quarks, own));
    }
  }
  for (const int antiquark : changing) {
    bilinears.emplace_back(antiquark, takenFrom(quarks, quarks.end() - 1));
  }
  return bilinears;
}

/// As in (uᵀCΓd) u, (uᵀCΓd) s and (uᵀCΓu) h: a static quark, a repeated flavour, or the last.
int takeSingleQuark(const FieldTheory& theory, std::vector<int>& quarks) {
  const auto isStatic = [&](int quark) { return theory[quark].isStatic(); };
  const bool staticIsLeftOver = std::ranges::count_if(quarks, isStatic) % 2 == 1;
  const auto claim = [&](int quark) {
    const auto copies = std::ranges::count(quarks, flavourOfSpinor(theory, quark),
                                           [&](int any) { return flavourOfSpinor(theory, any); });
    return std::tuple(isStatic(quark) == staticIsLeftOver, copies, quark);
  };
  return takenFrom(quarks, std::ranges::max_element(quarks, {}, claim));
}

/// Where the row indices can go. All places of an ε have the link of its first.
std::vector<int> colourTargets(const FieldTheory& theory, const FieldTerm& paired) {
  std::vector<int> targets;
  int rows = 0;
  for (int k = 0; k < paired.size(); ++k) {
    rows += theory[paired.fields[k].species].hasRow() ? 1 : 0;
    if (theory[paired.fields[k].species].hasColumn()) {
      targets.push_back(k);
    }
  }
  for (int place = 0; std::ssize(targets) < rows; ++place) {
    targets.push_back(epsilonPlace(place / theory.colours() * theory.colours()));
  }
  std::ranges::sort(targets);
  return targets;
}

/// Nothing if a gluon is traced by itself.
std::optional<FieldTerm> wiredTo(const FieldTheory& theory, FieldTerm term,
                                 const std::vector<int>& targets) {
  std::map<int, int> placesTaken;
  auto target = targets.begin();
  for (int k = 0; k < term.size(); ++k) {
    if (theory[term.fields[k].species].hasRow()) {
      if (*target == k) {
        return std::nullopt;
      }
      term.fields[k].colour = static_cast<std::int8_t>(*target - placesTaken[*target]++);
      ++target;
    }
  }
  return term;
}

/// How many quarks end elsewhere than their pairing suggests, and then how many traces there are.
std::pair<int, std::size_t> awkwardness(const FieldTheory& theory, const FieldTerm& term) {
  int strays = 0;
  int inEpsilons = 0;
  for (int k = 0; k < term.size(); ++k) {
    if (theory[term.fields[k].species].field != Field::Quark) {
      continue;
    }
    const int end = term.endOfColourLine(theory, k);
    if (term.closesPair(k) && theory[term.fields[k - 1].species].field == Field::Antiquark) {
      strays += end == k - 1 ? 0 : 1;
    } else {
      const int epsilon = inEpsilons++ / theory.colours();
      strays += end < 0 && epsilonPlace(end) / theory.colours() == epsilon ? 0 : 1;
    }
  }
  return {strays, term.traces(theory).size()};
}

} // namespace

void forEachContent(const FieldTheory& theory, const Weight& weight, int halves,
                    const std::function<void(const std::vector<int>&)>& visit) {
  ContentSearch(theory, weight, visit).extend(0, halves, false);
}

std::optional<FieldTerm> pairedFields(const FieldTheory& theory, const std::vector<int>& content) {
  std::map<Field, std::vector<int>> byField;
  for (const int species : content) {
    byField[theory[species].field].push_back(species);
  }
  std::vector<int>& quarks = byField[Field::Quark];
  if (quarks.size() < byField[Field::Antiquark].size()) {
    return std::nullopt;
  }
  std::ranges::sort(quarks, {}, [&](int quark) { return std::pair(theory[quark].slot(), quark); });
  const auto bilinears = takeBilinears(theory, byField[Field::Antiquark], quarks);
  const std::optional<int> single =
      quarks.size() % 2 == 1 ? std::optional(takeSingleQuark(theory, quarks)) : std::nullopt;

  FieldTerm term;
  const auto addPair = [&term](int first, int second) {
    term.fields[term.add(first)].opensPair = true;
    term.add(second);
  };
  for (std::size_t k = 0; k < quarks.size() / 2; ++k) {
    addPair(quarks[k], quarks[k + quarks.size() / 2]);
  }
  if (single) {
    term.add(*single);
  }
  for (const auto& [antiquark, quark] : bilinears) {
    addPair(antiquark, quark);
  }
  for (const Field field : {Field::Gluon, Field::None}) {
    for (const int species : byField[field]) {
      term.add(species);
    }
  }
  return term;
}

Count wiringCount(const FieldTheory& theory, const FieldTerm& paired) {
  Rational arrangements = 1;
  std::map<int, int> copies;
  int placed = 0;
  for (const int target : colourTargets(theory, paired)) {
    arrangements = arrangements * Rational(++placed, ++copies[target]);
  }
  return arrangements.toInteger().value_or(Count::most);
}

std::vector<FieldTerm> independentWirings(const FieldTheory& theory, const FieldTerm& paired) {
  std::multimap<std::pair<int, std::size_t>, FieldTerm> all;
  std::vector<int> targets = colourTargets(theory, paired);
  do {
    if (std::optional<FieldTerm> wired = wiredTo(theory, paired, targets)) {
      const auto rank = awkwardness(theory, *wired);
      all.emplace(rank, std::move(*wired));
    }
  } while (std::next_permutation(targets.begin(), targets.end()));

  ColourCoordinates coordinates(theory.colours());
  LinearSpan span;
  std::vector<FieldTerm> independent;
  for (const auto& [rank, wired] : all) {
    ColourShape shape;
    for (const PlacedField& field : wired.fields) {
      if (!theory[field.species].isMass()) {
        shape.links.push_back(field.colour);
        shape.kinds.push_back(theory[field.species].colour);
        shape.repeats.push_back(false);
      }
    }
    if (span.addAsZero(vectorOf(coordinates.of(shape)))) {
      independent.push_back(wired);
    }
  }
  return independent;
}

} // namespace opbasis
