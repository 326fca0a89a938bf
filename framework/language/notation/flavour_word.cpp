#include "notation/flavour_word.hpp"

#include "notation/flavour_names.hpp"
#include "support/text.hpp"

#include <opbasis/messages.hpp>

#include <fmt/format.h>

namespace opbasis {
namespace {

std::vector<std::string> firstFlavourNames(const Alphabet& alphabet, int count) {
  std::vector<std::string> names(count);
  for (int f = 0; f < count; ++f) {
    names[f] = alphabet.flavours()[f].name;
  }
  return names;
}

} // namespace

bool isFlavourMatrix(const Alphabet& alphabet, const Token& token) {
  return alphabet.hasFlavourGroups() &&
         (token.name == lambdaName.text || token.name == sourceName.text ||
          token.name == adjointMassName.text);
}

std::optional<Hand> handOfToken(const Alphabet& alphabet, const Token& token) {
  if (!alphabet.hasFlavourGroups() ||
      (token.name != leftProjectorName.text && token.name != rightProjectorName.text)) {
    return std::nullopt;
  }
  return token.name == leftProjectorName.text ? Hand::Left : Hand::Right;
}

MatrixEntry FlavourWordReader::entryOf(const Token& source) const {
  const std::vector<std::string> known =
      firstFlavourNames(alphabet_, alphabet_.namedFlavourCount());
  const std::vector<std::string> names = split(source.indices.value_or(""), ',');
  if (names.size() != 2) {
    scanner_.fail(source.position,
                  fmt::format("E takes two flavours, as in E[{},{}]", known.front(), known.back()));
  }
  for (const std::string& name : names) {
    if (!contains(known, name)) {
      scanner_.fail(source.position, unknownName("flavour", name, known));
    }
  }
  return {alphabet_.findFlavour(names[0]).value(), alphabet_.findFlavour(names[1]).value()};
}

Letter FlavourWordReader::letter(const Token& token, const FlavourGroup*& group) const {
  const std::string& multiplet = nameOf(group->multiplet);
  if (token.name == sourceName.text) {
    const MatrixEntry entry = entryOf(token);
    if (alphabet_.groupOf(entry.row) != *group) {
      scanner_.fail(token.position, "the first flavour of this E must be one of " + multiplet);
    }
    group = &alphabet_.groupOf(entry.column);
    return sourceAt(alphabet_, entry);
  }
  if (token.indices) {
    scanner_.fail(token.position + token.name.size(), token.name + " takes no index");
  }
  if (token.name == lambdaName.text) {
    if (group->size() == 1) {
      scanner_.fail(token.position,
                    multiplet + " is a single flavour, so it has no traceless matrix lambda");
    }
    return Symbol::Lambda;
  }
  if (model_.masses == Masses::None) {
    scanner_.fail(token.position, "the model has 'masses: none', so no " + token.name);
  }
  const bool isAdjoint = token.name == adjointMassName.text;
  if (isAdjoint && !group->chiral) {
    scanner_.fail(token.position, "only a chiral group has an Mdag apart from M, and that of " +
                                      multiplet + " is not");
  }
  return massMatrix(group->chiral ? oppositeIf(isAdjoint, Hand::Left) : Hand::Both);
}

Term FlavourWordReader::takeWord(std::vector<Token>& tokens, FlavourPair ends) const {
  const auto [antiquark, quark] = ends;
  const auto isMatrix = [this](const Token& t) { return isFlavourMatrix(alphabet_, t); };
  const auto isProjector = [this](const Token& t) { return handOfToken(alphabet_, t).has_value(); };
  const FlavourGroup* group = &alphabet_.groupOf(antiquark);
  const bool areMultiplets =
      antiquark == group->multiplet && quark == alphabet_.groupOf(quark).multiplet;
  const auto firstMatrix = std::find_if(tokens.begin(), tokens.end(), isMatrix);
  const bool hasMatrix = firstMatrix != tokens.end();
  if (hasMatrix && !areMultiplets) {
    const int multiplet =
        antiquark != group->multiplet ? group->multiplet : alphabet_.groupOf(quark).multiplet;
    scanner_.fail(firstMatrix->position,
                  fmt::format("{} stands between multiplets such as {}, not between their flavours",
                              firstMatrix->name, nameOf(multiplet)));
  }
  const bool hasHand = areMultiplets && antiquark == quark && group->chiral &&
                       std::any_of(tokens.begin(), tokens.end(), isProjector);
  const bool massIsMatrix = (hasMatrix || hasHand) && model_.masses != Masses::Degenerate;

  Term word;
  std::vector<Token> others;
  bool isPastEquation = false;
  for (const Token& token : tokens) {
    if (!isMatrix(token) && !(massIsMatrix && token.name == massName.text)) {
      isPastEquation = isPastEquation || token.is(Symbol::RightEom);
      if (token.is(Symbol::LeftEom) && !word.empty()) {
        scanner_.fail(token.position, token.name + " must stand next to the antiquark");
      }
      others.push_back(token);
      continue;
    }
    if (isPastEquation) {
      scanner_.fail(token.position, token.name + " must stand left of D0");
    }
    word.push_back(letter(token, group));
  }

  const bool namesFlavours =
      word.empty() && std::max(antiquark, quark) < alphabet_.namedFlavourCount();
  if (!namesFlavours && (!areMultiplets || quark != group->multiplet)) {
    scanner_.fail(tokens.back().position,
                  fmt::format("the flavour index that starts at {} cannot end at {}; name a single "
                              "flavour at both ends, or "
                              "join two multiplets by a matrix E[a,b]",
                              nameOf(antiquark), nameOf(quark)));
  }
  tokens = std::move(others);
  return word;
}

int FlavourWordReader::rangeOf(const Token& range) const {
  if (!alphabet_.hasFlavourGroups()) {
    scanner_.fail(range.position,
                  "a trace over some of the flavours needs 'flavour_symmetry' in the model");
  }
  const std::optional<int> flavour = alphabet_.findFlavour(range.name);
  if (!flavour) {
    scanner_.fail(
        range.position,
        unknownName("flavour", range.name, firstFlavourNames(alphabet_, alphabet_.flavourCount())));
  }
  return *flavour;
}

const FlavourGroup& FlavourWordReader::groupOfTrace(const std::optional<Token>& range,
                                                    Tokens inside) const {
  if (range) {
    const int flavour = rangeOf(*range);
    if (flavour != alphabet_.groupOf(flavour).multiplet) {
      scanner_.fail(range->position,
                    "a trace of flavour matrices runs over a whole multiplet, such as " +
                        nameOf(alphabet_.groupOf(flavour).multiplet));
    }
    return alphabet_.groupOf(flavour);
  }
  const auto source = std::find_if(inside.begin(), inside.end(),
                                   [](const Token& t) { return t.name == sourceName.text; });
  if (source != inside.end()) {
    return alphabet_.groupOf(entryOf(*source).row);
  }
  if (alphabet_.flavourGroups().size() > 1) {
    scanner_.fail(
        inside[0].position,
        fmt::format("the model has several flavour groups, so say which one this trace runs over, "
                    "as in tr[{}](…)",
                    nameOf(alphabet_.flavourGroups()[0].multiplet)));
  }
  return alphabet_.flavourGroups()[0];
}

Term FlavourWordReader::trace(const std::optional<Token>& range, Tokens inside) const {
  const FlavourGroup& start = groupOfTrace(range, inside);
  const FlavourGroup* group = &start;
  Term letters{traceOver(start.multiplet)};
  for (const Token& token : inside) {
    if (!isFlavourMatrix(alphabet_, token) && token.name != massName.text) {
      scanner_.fail(token.position, token.name + " cannot stand in a trace of flavour matrices");
    }
    letters.push_back(letter(token, group));
  }
  if (*group != start) {
    scanner_.fail(inside.back().position, "a trace must end in the flavours of " +
                                              nameOf(start.multiplet) + ", where it starts");
  }
  return letters;
}

} // namespace opbasis
