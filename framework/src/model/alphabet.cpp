#include "model/alphabet.hpp"

#include <algorithm>
#include <numeric>

namespace opbasis {
namespace {

constexpr int firstBlock = static_cast<int>(Symbol::MassDifference);

int builtInValueCount(Symbol symbol, int flavours) {
  switch (symbol) {
  case Symbol::Antiquark:
  case Symbol::Quark:
  case Symbol::LeftEom:
  case Symbol::RightEom:
    return flavours;
  case Symbol::Trace:
  case Symbol::Photon:
  case Symbol::MassTrace:
    return 1;
  case Symbol::Colour:
    return mostColourPairs;
  case Symbol::F:
  case Symbol::PhotonF:
    return static_cast<int>(planes.size());
  default:
    return 4;
  }
}

int builtInDimension(Symbol symbol) {
  switch (symbol) {
  case Symbol::Trace:
  case Symbol::Photon:
  case Symbol::MassTrace:
  case Symbol::Quark:
  case Symbol::Colour:
    return 0;
  case Symbol::F:
  case Symbol::PhotonF:
    return 2;
  case Symbol::Antiquark:
  case Symbol::DF:
  case Symbol::PhotonDF:
    return 3;
  default:
    return 1;
  }
}

} // namespace

std::optional<PhasedValue> BlockTable::product(PhasedValue left, PhasedValue right) const {
  auto result = products[left.value * size() + right.value];
  if (result) {
    result->phase *= left.phase * right.phase;
  }
  return result;
}

std::optional<PhasedValue> BlockTable::inverse(int value) const {
  for (int other = 0; other < size(); ++other) {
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

Alphabet::Alphabet(std::vector<Flavour> flavours, std::vector<BlockTable> blocks)
    : flavours_(std::move(flavours)), blocks_(std::move(blocks)) {
  for (int s = 0; s < firstBlock + static_cast<int>(blocks_.size()); ++s) {
    const auto symbol = static_cast<Symbol>(s);
    offsets_.push_back(size());
    const int count =
        s < firstBlock ? builtInValueCount(symbol, flavourCount()) : block(symbol).size();
    for (int value = 0; value < count; ++value) {
      letters_.emplace_back(symbol, value);
    }
  }
  offsets_.push_back(size());
  for (const BlockTable& table : blocks_) {
    units_ =
        std::lcm(units_, static_cast<int>(table.massDimension.denominator().toInteger().value()));
  }
  for (const BlockTable& table : blocks_) {
    blockUnits_.push_back(toUnits(table.massDimension).value());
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
    symbols.push_back(static_cast<Symbol>(firstBlock + k));
  }
  return symbols;
}

std::vector<Symbol> Alphabet::blockSymbols(BlockKind kind) const {
  std::vector<Symbol> symbols = blockSymbols();
  std::erase_if(symbols, [&](Symbol symbol) { return block(symbol).kind != kind; });
  return symbols;
}

int Alphabet::units(Symbol symbol) const {
  return Letter(symbol).isBlock() ? blockUnits_[static_cast<int>(symbol) - firstBlock]
                                  : units_ * builtInDimension(symbol);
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
    const auto symbol = static_cast<Symbol>(firstBlock + k);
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
