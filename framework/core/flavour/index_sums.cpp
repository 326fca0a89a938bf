#include "flavour/index_sums.hpp"

namespace opbasis {

std::vector<IndexChoice> entriesOfWord(const Alphabet& alphabet, const FlavourGroup& group,
                                       Letters word, bool diagonal) {
  std::vector<IndexChoice> choices;
  choices.reserve(group.flavours.size());
  for (const int flavour : group.flavours) {
    choices.push_back({{flavour, flavour}, {}});
  }

  for (const Letter letter : word) {
    std::vector<IndexChoice> longer;
    for (const IndexChoice& choice : choices) {
      const int row = choice.ends.column;
      if (letter.is(Symbol::Source)) {
        if (const MatrixEntry source = entryOfSource(alphabet, letter); source.row == row) {
          longer.emplace_back(choice).ends.column = source.column;
        }
        continue;
      }
      for (const int column : alphabet.groupOf(row).flavours) {
        if (!diagonal || column == row) {
          IndexChoice& next = longer.emplace_back(choice);
          next.ends.column = column;
          next.masses.push_back({letter, {row, column}});
        }
      }
    }
    choices = std::move(longer);
  }
  return choices;
}

std::vector<IndexChoice> termsOfTrace(const Alphabet& alphabet, const Factor& trace,
                                      bool diagonal) {
  const FlavourGroup& group = alphabet.groupOf(rangeOfTrace(trace.letters[0]).value());
  std::vector<IndexChoice> choices = entriesOfWord(alphabet, group, trace.word, diagonal);
  std::erase_if(choices,
                [](const IndexChoice& choice) { return choice.ends.row != choice.ends.column; });
  return choices;
}

} // namespace opbasis
