// A model compiled to tables. Nothing here calls a plugin, the vetoes aside.
#pragma once

#include "model/flavour_target.hpp"
#include "model/group.hpp"

#include <opbasis/spurion.hpp>

#include <functional>

namespace opbasis {

enum class Masses { Matrix, Degenerate, None };

/// Which entries of the mass matrix of a flavour group are taken as independent numbers when
/// operators are compared. All others are zero.
enum class MassEntries {
  All,
  /// That is enough to tell singlets apart, since the group can make M diagonal.
  Diagonal,
  /// The masses of a simulation: diagonal, and with M† = M.
  RealDiagonal,
};

struct SpurionTable {
  std::string name;
  int modulus = 2;
  int bilinearCharge = 0;
  /// By the letters' numbers.
  std::vector<int> charges;
  /// Whether it binds the bilinears of each flavour. It binds mass traces if it binds all.
  std::vector<bool> binds;

  bool bindsTraces() const { return std::find(binds.begin(), binds.end(), false) == binds.end(); }
};

struct NamedVeto {
  std::string name;
  std::function<bool(const Alphabet&, const Term&)> forbids;
};

/// A generator of a continuous symmetry that a plugin declares; see flavour/continuous.hpp.
struct ContinuousGenerator {
  /// Of the symmetry.
  std::string name;
  Operator matrix;
};

struct EquationsOfMotion {
  /// `f.D0.f` for each flavour f.
  std::vector<Operator> quark;
  /// `DF[mu]`, its colour index carried by one Colour.
  std::array<Operator, 4> gluon;
  /// `DFem[mu]`
  std::array<Operator, 4> photon;

  /// The sum of those of all flavours.
  Operator quarkAction() const {
    Operator sum;
    for (const Operator& ofFlavour : quark) {
      sum.add(ofFlavour, 1);
    }
    return sum;
  }

  const std::array<Operator, 4>& of(Field gauge) const {
    if (gauge != Field::Gluon && gauge != Field::Photon) {
      throw std::logic_error("no equation of motion is kept for this gauge field");
    }
    return gauge == Field::Gluon ? gluon : photon;
  }
};

struct Model {
  Alphabet alphabet;
  Masses masses = Masses::Matrix;
  MassEntries massEntries = MassEntries::RealDiagonal;
  int colours = 3;
  bool colourIdentities = false;
  bool flavourIdentities = false;
  /// False leaves, of the flavour identities, just those of the mass matrix. No configuration asks
  /// for that, so it is not stored.
  bool exchangesQuarks = true;
  EquationsOfMotion eom;
  Group group;
  std::vector<ContinuousGenerator> continuous;
  std::vector<SpurionTable> spurions;
  std::vector<NamedVeto> vetoes;
  /// The flavours that are static quarks. Only the construction of fields/theory.hpp knows those.
  std::vector<int> staticFlavours;

  /// Whether the two flavours can differ in mass, so that their bilinear can hold dM.
  bool massesDiffer(int antiquark, int quark) const {
    return antiquark != quark && masses == Masses::Matrix;
  }
  /// Whether a template's bilinear of these flavours can hold the Block: all but dM and M can.
  bool canHold(Symbol block, int antiquark, int quark) const;
  /// The Blocks that may occur in a mass trace.
  std::vector<Symbol> tracedBlocks() const;
  /// How many copies of the alphabet's flavour block a flavour has: 1 for four flavours with a
  /// Taste.
  int copies(int flavour) const;
  /// The first spurion that forbids the term, or null.
  const SpurionTable* unbalancedSpurion(const Term& term) const;
  bool balancesSpurions(const Term& term) const { return unbalancedSpurion(term) == nullptr; }

  /// The same fields with another group.
  Model withGenerators(std::vector<Generator> generators) const;
};

enum class Target { Action, Field };

Pairing imageOfPairs(const Alphabet& alphabet, const Action& action, Pairing pairs);

struct IrrepTarget {
  GroupChoice group;
  std::string name;
  /// The coefficient of each row.
  std::vector<Number> rows;
  /// For generators outside that group, their target as a power of i.
  std::map<std::string, int> signs;

  friend bool operator==(const IrrepTarget&, const IrrepTarget&) = default;
};

/// What a basis is a basis of.
struct Problem {
  /// The mass dimension, in the alphabet's units.
  int units = 0;
  Target target = Target::Action;
  /// For an action, the directions in which total derivatives are dropped.
  std::array<bool, 4> integrated{true, true, true, true};
  /// The flavour-changing bilinears that every term holds, up to the symmetries. With flavour
  /// groups, those that lead from one multiplet to another.
  Pairing flavourChange;
  /// If set, it takes the place of the model's targets.
  std::optional<IrrepTarget> irrep;
  /// Set exactly if the model has flavour groups.
  std::optional<FlavourTarget> flavour;
  /// Only for a count: whether the operators must be invariant under all rotations too.
  bool underAllRotations = false;

  /// Whether a certain member of each flavour multiplet is to be listed, in named flavours.
  bool asksForMember() const { return flavour && !flavour->member.empty(); }
  bool dropsDerivative(int mu) const { return target == Target::Action && integrated.at(mu); }
  /// Whether the term has a total derivative that is dropped.
  bool drops(const Term& term) const;

  friend bool operator==(const Problem&, const Problem&) = default;
};

/// Flavour groups, or one that a plugin declares.
inline bool hasContinuousSymmetry(const Model& model, const Problem& problem) {
  return problem.flavour || !model.continuous.empty();
}

} // namespace opbasis
