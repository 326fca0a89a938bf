#include "terms/alphabet.hpp"

#include "support/text.hpp"
#include "terms/flavour_letters.hpp"

#include <algorithm>
#include <numeric>

namespace opbasis {
namespace {

Symbol symbolOfBlock(std::size_t position) {
  return static_cast<Symbol>(static_cast<std::size_t>(firstBlock) + position);
}

int valueCountOf(const Alphabet& alphabet, Symbol symbol) {
  switch (kindOf(symbol).values) {
  case Values::None:
    return 1;
  case Values::Flavour:
    return alphabet.flavourCount();
  case Values::ColourPair:
    return mostColourPairs;
  case Values::TraceRange:
    return alphabet.hasFlavourGroups() ? 1 + alphabet.flavourCount() : 1;
  case Values::OfFlavourLetter:
    return alphabet.hasFlavourGroups() ? flavourLetterValues(symbol, alphabet.namedFlavourCount())
                                       : 0;
  case Values::Direction:
    return 4;
  case Values::Plane:
    return static_cast<int>(planes.size());
  case Values::OfBlock:
    break;
  }
  return alphabet.block(symbol).size();
}

bool takesDirections(const BlockTable& table) {
  const std::size_t rank = table.indicesOf(0).size();
  const auto areDirections = [&](const auto& spelling) {
    return spelling.first.size() + 1 == 2 * rank &&
           spelling.first.find_first_not_of("0123,") == std::string::npos;
  };
  return rank > 0 && rank < 8 && table.spellings.size() == std::size_t{1} << (2 * rank) &&
         std::all_of(table.spellings.begin(), table.spellings.end(), areDirections);
}

IndexForm indexFormOf(const Alphabet& alphabet, Symbol symbol) {
  if (!Letter(symbol).isBlock()) {
    return Letter(symbol).hasIndex() ? IndexForm::Tensor : IndexForm::Plain;
  }
  const BlockTable& table = alphabet.block(symbol);
  const BlockTable& gamma = alphabet.block(Symbol::Gamma);
  if (table.values == gamma.values && table.products == gamma.products) {
    return IndexForm::Dirac;
  }
  if (table.kind == BlockKind::Algebra) {
    // Numbers as names must stay what they are, so they rule out writing the values as 1, 2, 3.
    const bool named = std::none_of(table.values.begin(), table.values.end(),
                                    [](const std::string& v) { return v.size() == 1; });
    return table.size() == 4 && table.identity == 0 && named ? IndexForm::Triplet
                                                             : IndexForm::Plain;
  }
  return takesDirections(table) ? IndexForm::Tensor : IndexForm::Plain;
}

} // namespace

std::vector<std::string> BlockTable::indicesOf(int value) const {
  return values[value].empty() ? std::vector<std::string>() : split(values[value], ',');
}

std::optional<PhasedValue> BlockTable::product(PhasedValue left, PhasedValue right) const {
  auto result = products[left.value * size() + right.value];
  if (result) {
    result->phase *= left.phase * right.phase;
  }
  return result;
}

std::optional<PhasedValue> BlockTable::inverse(int value) const {
  // In the usual algebras each value is its own inverse, so the search starts there.
  for (int step = 0; step < size(); ++step) {
    const int other = (value + step) % size();
    const auto result = product({value}, {other});
    if (result && result->value == identity) {
      return PhasedValue{other, result->phase.inverse()};
    }
  }
  return std::nullopt;
}

int BlockTable::fullMatrixSize() const {
  if (matrices.empty() || matrices[0].size() * matrices[0].size() != values.size()) {
    return 0;
  }
  // Invertible matrices that are traceless, the identity aside, are orthogonal under tr(A⁻¹B).
  for (int value = 0; value < size(); ++value) {
    Number trace;
    for (std::size_t k = 0; k < matrices[value].size(); ++k) {
      trace += matrices[value][k][k];
    }
    if (!inverse(value) || trace.isZero() == (value == identity)) {
      return 0;
    }
  }
  return static_cast<int>(matrices[0].size());
}

Alphabet::Alphabet(std::vector<Flavour> flavours, std::vector<BlockTable> blocks,
                   std::vector<FlavourGroup> groups, Chirality chirality)
    : flavours_(std::move(flavours)), blocks_(std::move(blocks)), groups_(std::move(groups)),
      chirality_(std::move(chirality)), groupNumbers_(flavours_.size()),
      namedFlavourCount_(flavourCount()) {
  for (int number = 0; number < std::ssize(groups_); ++number) {
    const FlavourGroup& group = groups_[number];
    groupNumbers_.at(group.multiplet) = number;
    for (const int flavour : group.flavours) {
      groupNumbers_.at(flavour) = number;
    }
    namedFlavourCount_ -= group.size() > 1 ? 1 : 0;
  }
  for (const BlockTable& table : blocks_) {
    units_ =
        std::lcm(units_, static_cast<int>(table.massDimension.denominator().toInteger().value()));
  }
  for (int number = 0; number < static_cast<int>(symbolOfBlock(blocks_.size())); ++number) {
    const auto symbol = static_cast<Symbol>(number);
    offsets_.push_back(size());
    for (int value = 0; value < valueCountOf(*this, symbol); ++value) {
      letters_.emplace_back(symbol, value);
    }
    const Rational dimension =
        Letter(symbol).isBlock() ? block(symbol).massDimension : kindOf(symbol).dimension;
    unitsOfSymbol_.push_back(toUnits(dimension).value());
    forms_.push_back(indexFormOf(*this, symbol));
  }
  offsets_.push_back(size());
  for (const Symbol algebra : blockSymbols(BlockKind::Algebra)) {
    flavourBlockSize_ *= algebra == Symbol::Gamma ? 1 : block(algebra).fullMatrixSize();
  }
}

std::optional<int> Alphabet::findFlavour(std::string_view name) const {
  for (int f = 0; f < flavourCount(); ++f) {
    if (flavours_[f].name == name) {
      return f;
    }
  }
  return std::nullopt;
}

std::vector<int> Alphabet::multiplets() const {
  std::vector<int> all(hasFlavourGroups() ? groups_.size() : flavours_.size());
  for (int k = 0; k < std::ssize(all); ++k) {
    all[k] = hasFlavourGroups() ? groups_[k].multiplet : k;
  }
  return all;
}

bool Alphabet::hasPhoton() const {
  return std::any_of(flavours_.begin(), flavours_.end(),
                     [](const Flavour& f) { return !f.electricCharge.isZero(); });
}

bool Alphabet::hasMomenta() const {
  return std::any_of(blocks_.begin(), blocks_.end(),
                     [](const BlockTable& table) { return !table.momenta.empty(); });
}

std::optional<Symbol> Alphabet::findBlock(std::string_view name) const {
  for (const Symbol symbol : blockSymbols()) {
    if (block(symbol).name == name) {
      return symbol;
    }
  }
  return std::nullopt;
}

std::vector<Symbol> Alphabet::blockSymbols() const {
  std::vector<Symbol> symbols;
  for (std::size_t k = 0; k < blocks_.size(); ++k) {
    symbols.push_back(symbolOfBlock(k));
  }
  return symbols;
}

std::vector<Symbol> Alphabet::blockSymbols(BlockKind kind) const {
  std::vector<Symbol> symbols = blockSymbols();
  std::erase_if(symbols, [&](Symbol symbol) { return block(symbol).kind != kind; });
  return symbols;
}

int Alphabet::units(std::span<const Letter> letters) const {
  return std::accumulate(letters.begin(), letters.end(), 0,
                         [&](int sum, Letter letter) { return sum + units(letter.symbol); });
}

std::optional<int> Alphabet::toUnits(const Rational& dimension) const {
  const auto whole = (dimension * units_).toInteger();
  return whole ? std::optional(static_cast<int>(*whole)) : std::nullopt;
}

std::optional<Phase> Alphabet::multiplyOut(std::vector<Letter>& blocks) const {
  std::vector<Letter> ordered;
  ordered.reserve(blocks.size() + blocks_.size());
  Phase phase;
  for (std::size_t k = 0; k < blocks_.size(); ++k) {
    const Symbol symbol = symbolOfBlock(k);
    const BlockTable& table = blocks_[k];
    const auto start = std::ssize(ordered);
    std::copy_if(blocks.begin(), blocks.end(), std::back_inserter(ordered),
                 [symbol](Letter letter) { return letter.is(symbol); });
    if (table.commutes()) {
      std::sort(ordered.begin() + start, ordered.end());
    } else if (table.kind == BlockKind::Algebra && std::ssize(ordered) != start + 1) {
      std::optional<PhasedValue> product = PhasedValue{table.identity};
      for (auto factor = ordered.begin() + start; product && factor != ordered.end(); ++factor) {
        product = table.product(*product, {factor->value});
      }
      if (!product) {
        return std::nullopt;
      }
      phase *= product->phase;
      ordered.resize(start);
      ordered.emplace_back(symbol, product->value);
    }
  }
  blocks = std::move(ordered);
  return phase;
}

} // namespace opbasis
