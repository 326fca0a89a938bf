#include "flavour/ladders.hpp"

#include "flavour/covariant_form.hpp"
#include "support/text.hpp"
#include "terms/formal_span.hpp"

namespace opbasis {
namespace {

/// Σ e†e, over the raising generators of one unitary group.
Operator raisedAndLowered(const Alphabet& alphabet, const UnitaryGroup& group, const Operator& op) {
  Operator sum;
  for (std::size_t lower = 1; lower < group.slots.size(); ++lower) {
    for (std::size_t higher = 0; higher < lower; ++higher) {
      const Ladder up{group.slots[lower], group.slots[higher]};
      sum.add(applyLadder(alphabet, {up.to, up.from}, applyLadder(alphabet, up, op)), 1);
    }
  }
  return sum;
}

bool hasSources(const Operator& op) {
  return std::any_of(op.begin(), op.end(),
                     [](const auto& entry) { return countOf(entry.first, Symbol::Source) > 0; });
}

} // namespace

std::vector<SourceSlots> sourcesIn(const Alphabet& alphabet, const Term& term) {
  std::vector<SourceSlots> sources;
  for (const Factor& factor : factorsOf(term)) {
    const Letters word = factor.word;
    const auto source =
        std::find_if(word.begin(), word.end(), [](Letter l) { return l.is(Symbol::Source); });
    if (source == word.end()) {
      continue;
    }
    // In a trace, the two ends of the word are each other's neighbours.
    const HandsOfEnds ends =
        factor.isBilinear() ? handsOfEnds(alphabet, Bilinear(factor))
                            : HandsOfEnds{handOfColumns(word.back()), handOfRows(word.front())};
    const Hand before = source == word.begin() ? ends.left : handOfColumns(*(source - 1));
    const Hand after = source + 1 == word.end() ? ends.right : handOfRows(*(source + 1));
    const auto [row, column] = entryOfSource(alphabet, *source);
    sources.push_back({static_cast<std::size_t>(&*source - term.data()), slotOf(row, before),
                       slotOf(column, after)});
  }
  return sources;
}

Weight weightOf(const Alphabet& alphabet, const Term& term) {
  Weight weight = zeroWeight(alphabet);
  for (const SourceSlots& source : sourcesIn(alphabet, term)) {
    --weight[source.antiquark];
    ++weight[source.quark];
  }
  return weight;
}

Operator applyLadder(const Alphabet& alphabet, Ladder ladder, const Operator& op) {
  Operator image;
  for (const auto& entry : op) {
    const auto addWith = [&](const SourceSlots& source, int sign) {
      Term term = entry.first;
      term[source.position] =
          sourceAt(alphabet, {flavourOfSlot(source.antiquark), flavourOfSlot(source.quark)});
      canonicalise(alphabet, term);
      image.add(std::move(term), entry.second * sign);
    };
    for (const SourceSlots& source : sourcesIn(alphabet, entry.first)) {
      if (source.quark == ladder.from) {
        addWith({source.position, source.antiquark, ladder.to}, 1);
      }
      if (source.antiquark == ladder.to) {
        addWith({source.position, ladder.from, source.quark}, -1);
      }
    }
  }
  return image;
}

Operator highestWeightPart(const Alphabet& alphabet, const Operator& op) {
  if (!hasSources(op)) {
    return op;
  }
  // The unitary groups commute, so they can be taken in turn.
  Operator part = op;
  for (const UnitaryGroup& group : unitaryGroups(alphabet)) {
    part = partInKernel(
        [&](const Operator& each) { return raisedAndLowered(alphabet, group, each); }, part);
  }
  return part;
}

Operator termsWithWeightOf(const Alphabet& alphabet, const std::vector<Weight>& irreps,
                           const Operator& op) {
  Operator part;
  for (const auto& [term, coefficient] : op) {
    if (contains(irreps, irrepOf(alphabet, weightOf(alphabet, term)))) {
      part.add(term, coefficient);
    }
  }
  return part;
}

Operator descend(const Alphabet& alphabet, const Descent& descent, const Operator& op) {
  Operator image = termsWithWeightOf(alphabet, {descent.irrep}, op);
  for (const Ladder step : descent.steps) {
    image = applyLadder(alphabet, step, image);
  }
  return image;
}

} // namespace opbasis
