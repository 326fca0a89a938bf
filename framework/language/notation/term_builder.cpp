#include "notation/term_builder.hpp"

#include "notation/flavour_names.hpp"
#include "notation/flavour_word.hpp"
#include "notation/index_forms.hpp"
#include "notation/index_names.hpp"
#include "notation/parser.hpp"
#include "support/text.hpp"
#include "terms/term_limits.hpp"

namespace opbasis {

void refuseAsFlavour(const Alphabet& alphabet, const Scanner& scanner, const Token& token) {
  std::vector<std::string> names;
  for (const Flavour& f : alphabet.flavours()) {
    if (contains(f.members, token.name)) {
      scanner.fail(token.position, token.name + " is a component of the flavour vector " + f.name +
                                       "; to name single flavours, write 'flavours: [" +
                                       join(f.members, ", ") + "]'");
    }
    names.push_back(f.name);
  }
  scanner.fail(token.position, names.empty() ? "the model has no flavours, so no bilinears"
                                             : "a bilinear starts and ends with a flavour: " +
                                                   unknownName("flavour", token.name, names));
}

bool isFlavourLetter(const Alphabet& alphabet, const Token& token) {
  return isFlavourMatrix(alphabet, token) || handOfToken(alphabet, token);
}

bool startsMassTrace(const Alphabet& alphabet, const Token& token) {
  return alphabet.findBlock(token.name) || isFlavourMatrix(alphabet, token);
}

int TermBuilder::index(const Token& token, const std::vector<std::string>& spellings) const {
  if (!token.indices) {
    if (!isTemplate_) {
      scanner_.fail(token.position, token.name + " needs an index, as in " + token.name + "[" +
                                        spellings[1 % spellings.size()] + "]");
    }
    return Letter::open;
  }
  const auto found = std::find(spellings.begin(), spellings.end(), *token.indices);
  if (found == spellings.end()) {
    const auto block = model_.alphabet.findBlock(token.name);
    const IndexForm form = block ? model_.alphabet.indexForm(*block) : IndexForm::Tensor;
    if ((form == IndexForm::Tensor || form == IndexForm::Dirac) &&
        contains(split(*token.indices, ','), "4")) {
      scanner_.fail(token.position + token.name.size() + 1,
                    token.name + " has no index '4'" + std::string(directionsHint));
    }
    scanner_.fail(token.position + token.name.size() + 1,
                  token.name + " has no index '" + *token.indices + "'; it takes " +
                      (spellings.size() <= 16
                           ? join(spellings, " ")
                           : "indices from " + spellings.front() + " to " + spellings.back() +
                                 ", unless its options under 'blocks' allow more"));
  }
  return static_cast<int>(found - spellings.begin());
}

Letter TermBuilder::direction(Symbol symbol, const Token& token) const {
  return {symbol, index(token, {"0", "1", "2", "3"})};
}

Letter TermBuilder::plane(Symbol symbol, const Token& token) {
  const int pair = index(token, {"0,0", "0,1", "0,2", "0,3", "1,0", "1,1", "1,2", "1,3", "2,0",
                                 "2,1", "2,2", "2,3", "3,0", "3,1", "3,2", "3,3"});
  if (pair == Letter::open) {
    return {symbol, pair};
  }
  const int mu = pair / 4;
  const int nu = pair % 4;
  coefficient_ *= int{mu < nu} - int{mu > nu};
  return {symbol, mu == nu ? 0 : planeOf(mu, nu)};
}

Letter TermBuilder::gaugeField(Symbol symbol, const Token& token) {
  return kindOf(symbol).values == Values::Plane ? plane(symbol, token) : direction(symbol, token);
}

Letter TermBuilder::colour(const Token& token) {
  const std::string label = token.indices.value_or("");
  if (!contains(colourLabels_, label)) {
    colourLabels_.push_back(label);
  }
  if (colourLabels_.size() > mostColourPairs) {
    scanner_.fail(token.position, whyTooLong({.colourPairs = mostColourPairs + 1}));
  }
  const auto found = std::find(colourLabels_.begin(), colourLabels_.end(), label);
  return {Symbol::Colour, static_cast<int>(found - colourLabels_.begin())};
}

void TermBuilder::refuseIndices(const Token& token) const {
  if (token.indices) {
    scanner_.fail(token.position + token.name.size(), token.name + " takes no index");
  }
}

Letter TermBuilder::block(const Token& token) {
  const auto symbol = model_.alphabet.findBlock(token.name);
  if (!symbol) {
    std::vector<std::string> names;
    for (const LetterKind& kind : letterTable) {
      const bool canStandInside = kind.nature != Nature::Opening && kind.field != Field::Photon &&
                                  (kind.nature != Nature::Derivative || kind.field != Field::None);
      if (canStandInside && !kind.name.empty() && !contains(names, kind.name)) {
        names.emplace_back(kind.name);
      }
    }
    for (const BlockTable& table : model_.alphabet.blocks()) {
      names.push_back(table.name);
    }
    names.insert(names.end(), shorthandNames.begin(), shorthandNames.end());
    names.insert(names.end(), {"Ftilde", "Dslash"});
    for (const FlavourName name : flavourLetterNames) {
      if (model_.alphabet.hasFlavourGroups() || name.printed.starts_with("P_")) {
        names.emplace_back(name.text);
      } else if (token.name == name.text) {
        scanner_.fail(token.position, token.name + " needs 'flavour_symmetry' in the model");
      }
    }
    scanner_.fail(token.position, isReservedName(token.name) || contains(names, token.name)
                                      ? token.name + " cannot stand here"
                                      : unknownName("Block", token.name, names));
  }
  if (Letter(*symbol).isQuarkMass() && model_.masses == Masses::None) {
    scanner_.fail(token.position, "the model has 'masses: none', so no " + token.name);
  }
  const BlockTable& table = model_.alphabet.block(*symbol);
  if (table.values[0].empty()) {
    refuseIndices(token);
    return {*symbol, isTemplate_ ? Letter::open : 0};
  }
  const auto found = table.spellings.find(token.indices.value_or(""));
  if (found == table.spellings.end()) {
    return {*symbol, index(token, table.values)};
  }
  coefficient_ *= found->second ? Number(found->second->phase) : Number();
  return {*symbol, found->second ? found->second->value : 0};
}

void TermBuilder::addTotalDerivatives(Tokens derivatives) {
  for (const Token& token : derivatives) {

    term_.insert(term_.begin(), direction(Symbol::TotalD, token));
  }
}

void TermBuilder::addHead(Letter head, Tokens derivatives) {
  term_.push_back(head);
  for (const Token& token : derivatives) {

    term_.push_back(direction(Symbol::FactorD, token));
  }
}

/// Handles a colour matrix, or a D that acts on one. False for other tokens.
bool TermBuilder::addToChain(const Token& token, Term& chain) {
  if (token.reach == Token::Reach::NextField) {
    chain.push_back(direction(Symbol::AdjointD, token));
    return true;
  }
  const std::optional<Symbol> field = token.gaugeField(Colour::Adjoint);
  if (!field && !token.is(Symbol::Colour)) {
    return false;
  }
  chain.push_back(field ? gaugeField(*field, token) : colour(token));
  return true;
}

void TermBuilder::addMassTrace(Tokens derivatives, const std::optional<Token>& range,
                               Tokens inside) {
  const FlavourWordReader reader(model_, scanner_);
  const auto isMatrix = [this](const Token& t) { return isFlavourMatrix(model_.alphabet, t); };
  if (std::any_of(inside.begin(), inside.end(), isMatrix)) {
    const Term letters = reader.trace(range, inside);
    addHead(letters[0], derivatives);
    append(term_, std::span(letters).subspan(1));
    return;
  }
  addHead(range ? traceOver(reader.rangeOf(*range)) : Symbol::MassTrace, derivatives);
  for (const Token& token : inside) {
    term_.push_back(block(token));
    if (!contains(model_.tracedBlocks(), term_.back().symbol) ||
        model_.alphabet.flavours().empty()) {
      scanner_.fail(token.position, token.name + " cannot stand in a trace in this model");
    }
  }
}

void TermBuilder::addTrace(Tokens derivatives, const std::optional<Token>& range, Tokens inside) {
  if (startsMassTrace(model_.alphabet, inside[0])) {
    addMassTrace(derivatives, range, inside);
    return;
  }
  if (range) {
    scanner_.fail(range->position, "only a trace of masses can run over flavours");
  }
  addHead(Symbol::Trace, derivatives);
  for (const Token& token : inside) {
    if (!addToChain(token, term_)) {
      scanner_.fail(token.position,
                    token.is(Symbol::RightD)
                        ? "this D has nothing to act on; in a trace it stands directly left of an F"
                        : "a trace holds either masses, or F, DF, their D, and Colour");
    }
  }
}

void TermBuilder::addPhoton(Tokens derivatives, const Token& field) {
  if (!model_.alphabet.hasPhoton()) {
    scanner_.fail(field.position, "the model has no 'electric_charges', so no photon");
  }
  const Symbol symbol = field.gaugeField(Colour::Singlet).value();
  addHead(symbolFor(kindOf(symbol).field, Nature::Opening), derivatives);
  term_.push_back(gaugeField(symbol, field));
}

/// `hand` is that of the projectors so far, once they are moved right of the Blocks so far.
void TermBuilder::addProjector(const Token& token, Hand& hand) {
  refuseIndices(token);
  const Hand own = handOfToken(model_.alphabet, token).value();
  coefficient_ *= hand == opposite(own) ? 0 : 1;
  hand = own;
}

void TermBuilder::addBilinear(Tokens derivatives, Tokens tokens) {
  const int antiquark = model_.alphabet.findFlavour(tokens.front().name).value();
  const int quark = model_.alphabet.findFlavour(tokens.back().name).value();
  addHead({Symbol::Antiquark, antiquark}, derivatives);
  Term word;
  std::vector<Token> withoutWord;
  if (model_.alphabet.hasFlavourGroups()) {
    withoutWord.assign(tokens.begin(), tokens.end());
    word = FlavourWordReader(model_, scanner_).takeWord(withoutWord, {antiquark, quark});
    tokens = withoutWord;
  }

  Term blocks;
  Hand hand = Hand::Both;
  Term chain;
  Term right;
  for (const Token& token : tokens.subspan(1, tokens.size() - 2)) {
    if (token.is(Symbol::RightEom) || token.is(Symbol::LeftEom)) {
      refuseIndices(token);
    }
    if (token.is(Symbol::LeftD)) {
      term_.push_back(direction(Symbol::LeftD, token));
    } else if (token.is(Symbol::LeftEom)) {
      if (!chain.empty() || !right.empty() || !blocks.empty() || hand != Hand::Both) {
        scanner_.fail(token.position, token.name + " must stand next to the antiquark");
      }
      term_.emplace_back(Symbol::LeftEom, antiquark);
    } else if (token.is(Symbol::RightEom)) {
      right.emplace_back(Symbol::RightEom, quark);
    } else if (token.is(Symbol::RightD) && token.reach != Token::Reach::NextField) {
      right.push_back(direction(Symbol::RightD, token));
    } else if (countOf(right, Symbol::RightEom) > 0) {
      scanner_.fail(token.position, token.name + " must stand left of D0");
    } else if (handOfToken(model_.alphabet, token)) {
      addProjector(token, hand);
    } else if (!addToChain(token, chain)) {
      blocks.push_back(block(token));
      hand = oppositeIf(hand != Hand::Both && !isTemplate_ &&
                            flipsHand(model_.alphabet, std::span(blocks).last(1)),
                        hand);
    }
  }
  append(term_, word);
  addBlocks(std::move(blocks), tokens.front(), antiquark == quark);
  if (hand != Hand::Both) {
    term_.push_back(projectorOn(hand));
  }
  append(term_, chain);
  append(term_, right);
  term_.emplace_back(Symbol::Quark, quark);
}

void TermBuilder::addBlocks(Term blocks, const Token& blamed, bool sameFlavour) {
  for (const Letter letter : blocks) {
    const BlockTable& table = model_.alphabet.block(letter.symbol);
    const bool once = table.kind == BlockKind::Label ||
                      (table.kind == BlockKind::Algebra && letter.value == Letter::open);
    if (once && countOf(blocks, letter.symbol) > 1) {
      scanner_.fail(blamed.position, "this bilinear can hold only one " + table.name);
    }
  }
  const auto phase = model_.alphabet.multiplyOut(blocks);
  const bool equalMasses = sameFlavour || model_.masses == Masses::Degenerate;
  const bool vanishes = !phase || (equalMasses && countOf(blocks, Symbol::MassDifference) > 0);
  coefficient_ *= vanishes ? Number() : Number(*phase);
  append(term_, blocks);
}

Term TermBuilder::finish(std::size_t position, int unpairedColours) {
  for (int label = 0; label < std::ssize(colourLabels_); ++label) {
    const auto uses = std::count(term_.begin(), term_.end(), Letter(Symbol::Colour, label));
    if (uses != 2 && unpairedColours == 0) {
      scanner_.fail(position, "each Colour must occur exactly twice in a term; tell several pairs "
                              "apart as Colour[a], Colour[b]");
    }
  }
  if (unpairedColours != 0 && countOf(term_, Symbol::Colour) != unpairedColours) {
    scanner_.fail(position, "this term needs exactly one Colour");
  }
  if (countOf(term_, Symbol::Lambda) > 1) {
    scanner_.fail(position,
                  "a term can hold only one lambda; for a sum over generators, name the flavours");
  }
  const auto isOfFlavourGroup = [](Letter l) {
    return l.isFlavourMatrix() || l.is(Symbol::Projector) ||
           (l.is(Symbol::MassTrace) && rangeOfTrace(l));
  };
  if (isTemplate_ && std::any_of(term_.begin(), term_.end(), isOfFlavourGroup)) {
    scanner_.fail(
        position,
        "a template has only M and tr(M) for its masses, and no flavour matrix or projector; "
        "these are put in in every possible way");
  }
  const TermLength length = lengthOf(term_);
  if (const std::string why = whyTooLong(length); !why.empty()) {
    scanner_.fail(position, why);
  }
  if (length.fields == 0) {
    scanner_.fail(position, "a term needs a bilinear or a field strength");
  }
  tidy(model_.alphabet, term_);
  return term_;
}

} // namespace opbasis
