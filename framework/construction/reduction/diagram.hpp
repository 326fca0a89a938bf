// The first half of the normal form: equations of motion are written out, derivatives of a factor
// go to its fields, and Colour pairs become colour lines by
//
//     Tᵃ_ij Tᵃ_kl = −½ (δ_il δ_kj − δ_ij δ_kl / Nc).
//
// A bilinear is read as the colour matrix ψψ̄, so that ψ̄Xψ = tr(ψψ̄ X), and every term becomes a
// product of colour traces.
#pragma once

#include "model/model.hpp"
#include "reduction/fields.hpp"
#include "reduction/truncation.hpp"

#include <absl/container/inlined_vector.h>

#include <tuple>

namespace opbasis {

/// One colour matrix, or one end of ψψ̄.
struct Piece {
  enum class Kind : std::uint8_t { Field, GaugeEquation, Generator, Identity };

  Kind kind = Kind::Identity;
  Field field = Field::None;
  /// The number of the bilinear, a plane, a direction, or the label of a Colour pair.
  int value = 0;
  DerivativeWord derivatives;
  /// The piece to its right in the trace.
  int next = 0;
  /// In a finished diagram, the number of the field with all that acts on it.
  std::uint32_t expression = 0;

  bool isField() const { return field != Field::None; }
};

/// A product of masses, traced over one flavour or over all.
struct MassFactor {
  static constexpr int allFlavours = -1;

  Term blocks;
  int flavour = allFlavours;

  friend bool operator<(const MassFactor& a, const MassFactor& b) {
    return std::tie(a.flavour, a.blocks) < std::tie(b.flavour, b.blocks);
  }
};

struct Middle {
  int antiquark = 0;
  int quark = 0;
  Term blocks;
};

struct Diagram {
  Number coefficient;
  std::vector<Piece> pieces;
  std::vector<Middle> bilinears;
  std::vector<MassFactor> masses;
  /// The coefficient holds the model's number of colours to this power.
  int powerOfColours = 0;

  FieldContent content(const Alphabet& alphabet) const;

  /// Calls `visit(piece)` for the fields of each trace in their order, and then `endOfTrace()`.
  template <class Visit, class End>
  void forEachField(Visit visit, End endOfTrace) const {
    absl::InlinedVector<bool, 32> done(pieces.size());
    for (std::size_t start = 0; start < done.size(); ++start) {
      if (done[start] || !pieces[start].isField()) {
        continue;
      }
      for (std::size_t k = start; !done[k]; k = pieces[k].next) {
        done[k] = true;
        if (pieces[k].isField()) {
          visit(pieces[k]);
        }
      }
      endOfTrace();
    }
  }
};

/// The term without its total derivatives, as diagrams of quarks, field strengths and identities.
/// With `commutators`, neighbouring derivatives DμDν with μ > ν on a field strength become [Dμ,Dν].
/// Diagrams of which `truncation` keeps nothing are left out.
std::vector<Diagram> writeOut(const Model& model, FieldExpressions& fields, const Term& term,
                              bool commutators, const Truncation& truncation = {});

} // namespace opbasis
