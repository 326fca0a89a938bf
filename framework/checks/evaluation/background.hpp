// Explicit fields near x = 0, in no particular gauge: Taylor coefficients of the potentials and the
// quarks, and a matrix for each value of each Block.
//
// A quark is a K × Nc matrix and an antiquark an Nc × K one. K runs over the spaces of the Blocks
// and over some copies of each flavour, in which the masses are diagonal.
#pragma once

#include "evaluation/grassmann.hpp"
#include "model/model.hpp"
#include "numbers/multi_index.hpp"

#include <memory>

namespace opbasis::evaluation {

class Background {
public:
  virtual ~Background() = default;

  const Model& model() const { return model_; }
  int colours() const { return colours_; }
  /// How many pairs of Grassmann generators the quarks are made of.
  int quarkPairs() const { return quarkPairs_; }
  /// The product of them all. The antiquarks hold θ₀, θ₂, … and the quarks θ₁, θ₃, ….
  GrassmannProduct allGenerators() const { return (1U << (2 * quarkPairs_)) - 1; }
  int copies(int flavour) const;
  /// The size of the space that a Block has to itself; 1 for those that are diagonal in the copies.
  int spaceSize(Symbol block) const;
  /// K
  int quarkComponents(int flavour) const;
  /// Zero, in the shape that `field` has.
  SuperMatrix zeroField(Field kind, int index) const;

  /// ∂ᵅ of a quark or antiquark of the flavour `index`, or of a potential in the direction `index`.
  /// The photon's is a multiple of the identity.
  virtual SuperMatrix field(Field kind, int index, MultiIndex alpha) const = 0;
  /// A Block's value in its own space.
  virtual SuperMatrix blockMatrix(Letter block) const = 0;
  /// The value of a Block without a space of its own, on one copy of a flavour. Copies past
  /// `copies` are flavours that only the mass traces see.
  virtual Residue blockEigenvalue(Letter block, int flavour, int copy) const = 0;
  int spectatorCopies() const { return spectators_; }

protected:
  /// Unless the model has their identities, there are so many colours and flavours that none holds
  /// among operators of this dimension.
  Background(const Model& model, int units, int quarkPairs);
  Background(const Background&) = default;

private:
  const Model& model_;
  int units_;
  int quarkPairs_;
  int colours_;
  int spectators_;
};

enum class MassValues { Random, Zero };

std::unique_ptr<Background> randomBackground(const Model& model, int units, int quarkPairs,
                                             std::uint64_t seed,
                                             MassValues masses = MassValues::Random);

/// Whether each term holds a mass, so that it vanishes with MassValues::Zero.
bool isProportionalToMasses(const Alphabet& alphabet, const Operator& op);

/// The fields on which an operator takes the value that its image under `action` takes on
/// `original`.
std::unique_ptr<Background> transformedBackground(const Background& original, const Action& action);

} // namespace opbasis::evaluation
