// The fields of a model, as data. This is what baryons and static quarks are built from.
//
// A species is one field with all that the construction and the count need to know of it: its
// statistics, dimension, spin, colour and flavour. An entry of the mass matrix is a constant field.
// The left side of an equation of motion is a species too, with the sum that it stands for:
//
//     quark           (γμDμ + M) ψ                   static quark        D0 h
//     antiquark       Dμψ̄ γμ − ψ̄ M                   static antiquark    D0 h̄
//     gluon           DνFνμ − Tᵃ Σ ψ̄γμTᵃψ,  where a static quark has a current only for μ = 0.
#pragma once

#include "flavour/weights.hpp"
#include "model/spin.hpp"

namespace opbasis {

/// How the components of a field transform.
enum class Spin : std::uint8_t { Scalar, Spinor, ConjugateSpinor, Vector, Plane };

/// The components that a spinor has: those with Γψ = sign · ψ, or ψ̄Γ = sign · ψ̄. Γ is γ0 for a
/// static quark, γ5 for one hand of a chiral one, and otherwise the identity.
struct SpinorPart {
  int gamma = diracIdentity;
  int sign = 1;

  /// A component as one of those that are independent. Nothing if it is zero.
  std::optional<PhasedValue> independent(int component) const;
};

/// factor · mass · Dμ field, where the mass and the derivative can be absent.
struct LinearTerm {
  Phase factor;
  int species = 0;
  int component = 0;
  std::optional<int> derivative = {};
  std::optional<int> mass = {};
};

inline constexpr int noSlot = -1;

struct Species {
  /// Field::None for a mass.
  Field field = Field::None;
  bool isEquation = false;
  /// The slots of flavour/weights.hpp to which it adds 1, and from which it takes 1. A mass has
  /// both, or neither if several flavours share it.
  int quarkSlot = noSlot;
  int antiquarkSlot = noSlot;

  Statistics statistics = Statistics::Bose;
  /// Twice the mass dimension.
  int halves = 2;
  Spin spin = Spin::Scalar;
  Colour colour = Colour::Singlet;
  SpinorPart part = {};
  /// For each component of an equation, the terms that are linear in the fields.
  std::vector<std::vector<LinearTerm>> linearTerms = {};

  bool isMass() const { return field == Field::None; }
  bool isFermion() const { return statistics == Statistics::Fermi; }
  bool isStatic() const { return part.gamma == diracGamma(0); }
  /// Of a quark or an antiquark.
  int slot() const { return field == Field::Quark ? quarkSlot : antiquarkSlot; }
  int components() const { return spin == Spin::Scalar ? 1 : spin == Spin::Plane ? 6 : 4; }
  /// A quark has the row index of a colour matrix, an antiquark the column index, and a gluon both.
  bool hasRow() const { return colour == Colour::Triplet || colour == Colour::Adjoint; }
  bool hasColumn() const { return colour == Colour::Antitriplet || colour == Colour::Adjoint; }
};

/// One term M ψ of a quark's equation of motion, or ψ̄ M of an antiquark's.
struct MassTerm {
  int mass = 0;
  int slot = 0;
};

/// Why the model's operators cannot be built from single fields; empty if they can.
std::string whyNoFieldTheory(const Model& model);

class FieldTheory {
public:
  /// In a model without flavour groups, `doublet` can name two flavours that have isospin symmetry,
  /// and so one mass. Throws an InputError unless `whyNoFieldTheory` is empty.
  FieldTheory(const Model& model, std::optional<FlavourPair> doublet);

  int colours() const { return colours_; }
  Masses masses() const { return masses_; }
  const std::optional<FlavourPair>& doublet() const { return doublet_; }

  const std::vector<std::string>& flavours() const { return flavours_; }
  /// Each flavour is in one, which can be of that flavour alone.
  const std::vector<FlavourGroup>& groups() const { return groups_; }
  const FlavourGroup& groupOf(int flavour) const;
  const std::vector<UnitaryGroup>& unitaryGroups() const { return unitaryGroups_; }
  /// Two if the flavour is in a chiral group, and otherwise one.
  std::vector<int> slotsOf(int flavour) const;
  Hand handOf(int slot) const;
  bool isStatic(int flavour) const;
  bool hasStaticQuarks() const { return !static_.empty(); }
  Weight zeroWeight() const { return Weight(2 * flavours_.size()); }

  const std::vector<Species>& species() const { return species_; }
  const Species& operator[](int species) const { return species_[species]; }
  int quark(int slot, bool isEquation = false) const;
  int antiquark(int slot, bool isEquation = false) const;
  int gluon(bool isEquation = false) const;
  /// The species that differs from this one only in its slots.
  int withSlots(int species, int quarkSlot, int antiquarkSlot) const;
  /// The entry of the mass matrix between two slots. Nothing if it is zero.
  std::optional<int> massBetween(int row, int column) const;
  /// Of the equation of the quark or the antiquark in this slot.
  std::vector<MassTerm> massTerms(Field field, int slot) const;

private:
  using Key = std::tuple<Field, bool, int, int>;

  void addGroups(const Model& model);
  int add(Species species);
  void addMasses();
  void addSpinor(Field field, int slot);
  void addSpinorEquation(Field field, int slot);
  void addGluon();

  int colours_;
  Masses masses_;
  std::optional<FlavourPair> doublet_;
  std::vector<std::string> flavours_;
  std::vector<int> static_;
  std::vector<FlavourGroup> groups_;
  std::vector<UnitaryGroup> unitaryGroups_;
  std::vector<Species> species_;
  std::map<Key, int> numbers_;
};

} // namespace opbasis
