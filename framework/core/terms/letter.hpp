// A term is a sentence of letters, in the order of the text notation:
//
//     TotalD…  factor  factor …
//
//     bilinear    Antiquark FactorD… (LeftD|LeftEom)… middle chain (RightD|RightEom)… Quark
//     trace       Trace FactorD… chain
//     mass trace  MassTrace middle
//     photon      Photon FactorD… (PhotonF|PhotonDF)
//
// A chain is a product of colour matrices, each `Colour` or `AdjointD… (F|DF)`. A middle is
// `Blocks…`, and with flavour groups `word Blocks… [Projector]`, where the word is a product of
// flavour matrices. A template is a term whose indices are left open.
#pragma once

#include "terms/letter_table.hpp"

#include <array>
#include <compare>
#include <cstdint>
#include <vector>

namespace opbasis {

struct Letter {
  /// The value of an index that a template leaves open.
  static constexpr std::uint16_t open = 0xFFFF;

  Symbol symbol = Symbol::Antiquark;
  std::uint16_t value = 0;

  constexpr Letter() = default;
  constexpr Letter(Symbol s, int v = 0) : symbol(s), value(static_cast<std::uint16_t>(v)) {}

  constexpr bool is(Symbol other) const { return symbol == other; }
  constexpr const LetterKind& kind() const { return kindOf(symbol); }
  constexpr bool is(Nature nature) const { return kind().nature == nature; }
  constexpr Field field() const { return kind().field; }

  constexpr bool startsFactor() const { return kind().startsFactor; }
  /// Any factor but a mass trace.
  constexpr bool startsFactorWithFields() const { return startsFactor() && field() != Field::None; }
  constexpr bool hasIndex() const { return kind().values >= Values::Direction; }
  constexpr bool isBlock() const { return symbol >= firstBlock; }
  constexpr bool isFlavourMatrix() const {
    return symbol >= Symbol::Lambda && symbol <= Symbol::MassMatrix;
  }
  /// A flavour matrix, a projector or a Block.
  constexpr bool isInMiddle() const { return symbol >= Symbol::Lambda; }
  /// M or dM.
  constexpr bool isQuarkMass() const { return is(Symbol::Mass) || is(Symbol::MassDifference); }
  constexpr bool isEquation() const {
    return is(Nature::SpinorEquation) || is(Nature::GaugeEquation);
  }
  /// A field strength or its equation of motion.
  constexpr bool isGaugeField() const {
    return is(Nature::FieldStrength) || is(Nature::GaugeEquation);
  }
  /// A derivative of one field, and not of a factor or of the whole term.
  constexpr bool isCovariantDerivative() const {
    return is(Nature::Derivative) && field() != Field::None;
  }
  /// Whether it is a derivative or an equation's operator that acts on this field.
  constexpr bool actsOn(Field other) const {
    return field() == other && (is(Nature::Derivative) || is(Nature::SpinorEquation));
  }
  /// What a template keeps of the letter.
  constexpr Letter shape() const { return hasIndex() ? Letter(symbol, open) : *this; }

  constexpr std::uint32_t code() const { return static_cast<std::uint32_t>(symbol) << 16U | value; }
  friend constexpr bool operator==(Letter a, Letter b) { return a.code() == b.code(); }
  friend constexpr std::strong_ordering operator<=>(Letter a, Letter b) {
    return a.code() <=> b.code();
  }
  template <class Hash>
  friend Hash AbslHashValue(Hash hash, Letter letter) {
    return Hash::combine(std::move(hash), letter.code());
  }
};

/// As a template has it.
constexpr Letter openLetter(Symbol symbol) {
  return {symbol, Letter::open};
}

using Term = std::vector<Letter>;

inline constexpr int mostColourPairs = 6;

/// The position of the plane {mu, nu} in `planes`; mu and nu differ.
constexpr int planeOf(int mu, int nu) {
  return mu == 0 || nu == 0 ? mu + nu - 1 : mu + nu;
}

} // namespace opbasis
