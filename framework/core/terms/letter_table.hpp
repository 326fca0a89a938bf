// What the program knows of each kind of letter. Parser, printer, construction, count and
// evaluation all read it here. docs/architecture.md says how to add a field.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <stdexcept>
#include <string_view>

namespace opbasis {

/// Canonical terms are sorted by this order, so a new symbol may go anywhere before the Blocks, but
/// no two may change places.
enum class Symbol : std::uint16_t {
  Antiquark,
  Trace,
  Photon,
  MassTrace,
  Quark,
  LeftEom,
  RightEom,
  Colour,
  TotalD,
  FactorD,
  LeftD,
  RightD,
  AdjointD,
  F,
  DF,
  PhotonF,
  PhotonDF,
  // Only a model with flavour groups has these four; see flavour_letters.hpp.
  Lambda,
  Source,
  MassMatrix,
  Projector,
  // The Blocks, in the order in which they are printed. The model's own follow Gamma.
  MassDifference,
  Mass,
  Gamma,
};

inline constexpr Symbol firstBlock = Symbol::MassDifference;

/// The Blocks that every model has, from firstBlock on.
inline constexpr std::array<std::string_view, 3> builtInBlockNames{"dM", "M", "Gamma"};

enum class Field : std::uint8_t { Quark, Antiquark, Gluon, Photon, None };

enum class Nature : std::uint8_t {
  /// Opens a factor, and is nothing by itself.
  Opening,
  Spinor,
  FieldStrength,
  /// The left side of a gauge field's equation of motion. It stands where a field strength can.
  GaugeEquation,
  /// The operator in a spinor's equation of motion. It stands where a derivative can.
  SpinorEquation,
  Derivative,
  /// Tᵃ
  Generator,
  /// A matrix in the flavours of a group. These keep their order.
  FlavourMatrix,
  /// On left-handed or right-handed quarks.
  Projector,
  Block,
};

/// What the value of a letter means.
enum class Values : std::uint8_t {
  // These belong to a template.
  None,
  Flavour,
  ColourPair,
  /// 0 for a trace over all flavours, and otherwise 1 + the flavour or multiplet that it runs over.
  TraceRange,
  /// As flavour_letters.hpp says.
  OfFlavourLetter,
  // These are indices, which a template leaves open.
  Direction,
  Plane,
  OfBlock,
};

/// The representation of the gauge group.
enum class Colour : std::uint8_t { Singlet, Triplet, Antitriplet, Adjoint };

enum class Statistics : std::uint8_t { Bose, Fermi };

struct LetterKind {
  Symbol symbol;
  /// What a stored model calls it. This never changes.
  std::string_view key;
  /// In the text notation, and in index notation. A flavour or a Block brings its own.
  std::string_view name;
  std::string_view printed;
  Nature nature;
  /// The field that it is, acts on, or opens a factor of.
  Field field;
  bool startsFactor;
  Values values;
  /// The mass dimension. An antiquark carries that of its bilinear, which keeps these whole.
  int dimension;
  Colour colour;
  Statistics statistics;
  /// Charge conjugation writes a factor backwards, and turns this letter into signUnderC times
  /// underC. The sign of an equation is derived from the model's equations, and a Block has its
  /// own.
  Symbol underC;
  int signUnderC;
};

/// One row for each symbol. The Blocks share the last, and their BlockTable has the rest.
inline constexpr auto letterTable = [] {
  using S = Symbol;
  using N = Nature;
  using F = Field;
  using V = Values;
  using C = Colour;
  constexpr Statistics bose = Statistics::Bose;
  constexpr Statistics fermi = Statistics::Fermi;
  // clang-format off
  return std::to_array<LetterKind>({
    // symbol      key          name      printed   nature             field         starts values       dim  colour          statistics  under C
    {S::Antiquark, "Antiquark", "",       "",       N::Spinor,         F::Antiquark, true,  V::Flavour,    3, C::Antitriplet, fermi, S::Quark,     +1},
    {S::Trace,     "Trace",     "tr",     "tr",     N::Opening,        F::Gluon,     true,  V::None,       0, C::Singlet,     bose,  S::Trace,     +1},
    {S::Photon,    "Photon",    "",       "",       N::Opening,        F::Photon,    true,  V::None,       0, C::Singlet,     bose,  S::Photon,    +1},
    {S::MassTrace, "MassTrace", "tr",     "tr",     N::Opening,        F::None,      true,  V::TraceRange, 0, C::Singlet,     bose,  S::MassTrace, +1},
    {S::Quark,     "Quark",     "",       "",       N::Spinor,         F::Quark,     false, V::Flavour,    0, C::Triplet,     fermi, S::Antiquark, +1},
    {S::LeftEom,   "LeftEom",   "D0l",    "",       N::SpinorEquation, F::Antiquark, false, V::Flavour,    1, C::Singlet,     bose,  S::RightEom,  +1},
    {S::RightEom,  "RightEom",  "D0",     "",       N::SpinorEquation, F::Quark,     false, V::Flavour,    1, C::Singlet,     bose,  S::LeftEom,   +1},
    {S::Colour,    "Colour",    "Colour", "T",      N::Generator,      F::None,      false, V::ColourPair, 0, C::Adjoint,     bose,  S::Colour,    +1},
    {S::TotalD,    "TotalD",    "d",      "∂",      N::Derivative,     F::None,      false, V::Direction,  1, C::Singlet,     bose,  S::TotalD,    +1},
    {S::FactorD,   "FactorD",   "d",      "∂",      N::Derivative,     F::None,      false, V::Direction,  1, C::Singlet,     bose,  S::FactorD,   +1},
    {S::LeftD,     "LeftD",     "Dl",     "D←",     N::Derivative,     F::Antiquark, false, V::Direction,  1, C::Singlet,     bose,  S::RightD,    +1},
    {S::RightD,    "RightD",    "D",      "D",      N::Derivative,     F::Quark,     false, V::Direction,  1, C::Singlet,     bose,  S::LeftD,     +1},
    {S::AdjointD,  "AdjointD",  "D",      "D",      N::Derivative,     F::Gluon,     false, V::Direction,  1, C::Singlet,     bose,  S::AdjointD,  +1},
    {S::F,         "F",         "F",      "F",      N::FieldStrength,  F::Gluon,     false, V::Plane,      2, C::Adjoint,     bose,  S::F,         -1},
    {S::DF,        "DF",        "DF",     "(DF)",   N::GaugeEquation,  F::Gluon,     false, V::Direction,  3, C::Adjoint,     bose,  S::DF,        +1},
    {S::PhotonF,   "PhotonF",   "Fem",    "Fem",    N::FieldStrength,  F::Photon,    false, V::Plane,      2, C::Singlet,     bose,  S::PhotonF,   -1},
    {S::PhotonDF,  "PhotonDF",  "DFem",   "(DFem)", N::GaugeEquation,  F::Photon,    false, V::Direction,  3, C::Singlet,     bose,  S::PhotonDF,  +1},
    {S::Lambda,    "Lambda",    "",       "",       N::FlavourMatrix,  F::None,      false, V::OfFlavourLetter, 0, C::Singlet, bose, S::Lambda,    +1},
    {S::Source,    "Source",    "",       "",       N::FlavourMatrix,  F::None,      false, V::OfFlavourLetter, 0, C::Singlet, bose, S::Source,    +1},
    {S::MassMatrix, "MassMatrix", "",     "",       N::FlavourMatrix,  F::None,      false, V::OfFlavourLetter, 1, C::Singlet, bose, S::MassMatrix, +1},
    {S::Projector, "Projector", "",       "",       N::Projector,      F::None,      false, V::OfFlavourLetter, 0, C::Singlet, bose, S::Projector, +1},
    {firstBlock,   "Block",     "",       "",       N::Block,          F::None,      false, V::OfBlock,    0, C::Singlet,     bose,  firstBlock,   +1},
  });
  // clang-format on
}();

constexpr const LetterKind& kindOf(Symbol symbol) {
  return letterTable[static_cast<std::size_t>(std::min(symbol, firstBlock))];
}

static_assert(letterTable.size() == static_cast<std::size_t>(firstBlock) + 1,
              "each symbol needs a row");
static_assert(std::all_of(letterTable.begin(), letterTable.end(),
                          [](const LetterKind& row) { return &kindOf(row.symbol) == &row; }),
              "the rows must be in the order of the symbols");

/// The letter of this nature that belongs to a field.
constexpr Symbol symbolFor(Field field, Nature nature) {
  for (const LetterKind& row : letterTable) {
    if (row.field == field && row.nature == nature) {
      return row.symbol;
    }
  }
  throw std::logic_error("the table of letters lacks a row for this field");
}

/// The row of the letter that stands for a field itself: its spinor, or its field strength.
constexpr const LetterKind& kindOf(Field field) {
  for (const LetterKind& row : letterTable) {
    if (row.field == field &&
        (row.nature == Nature::Spinor || row.nature == Nature::FieldStrength)) {
      return row;
    }
  }
  throw std::logic_error("the table of letters lacks a row for this field");
}

/// A field without colour is a factor by itself, so it takes the derivative of a factor.
constexpr Symbol derivativeOn(Field field) {
  return kindOf(field).colour == Colour::Singlet ? Symbol::FactorD
                                                 : symbolFor(field, Nature::Derivative);
}

} // namespace opbasis
