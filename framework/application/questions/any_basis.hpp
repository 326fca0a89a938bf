#pragma once

#include "results/result_data.hpp"

#include <opbasis/basis.hpp>

namespace opbasis {

/// What came of putting an operator to a basis.
struct Placement {
  /// On all its operators, whatever their role. Nothing if they do not span the operator.
  std::optional<Coefficients> coefficients;
  /// In that case: why not, as in "it has the dimension 5, not 6".
  std::string why = {};
  /// Whether the operator has all that the basis asks for, and whether it has a part that does.
  bool isAllowed = false;
  bool projectingHelps = false;
  /// How the operator was changed first. Each continues "the operator …".
  std::vector<std::string> changes = {};
};

/// A finished basis of bilinears or of single fields, ready to be questioned. It needs no plugin.
class AnyBasis {
public:
  /// Throws an InputError unless the result is a reduced basis.
  static std::unique_ptr<AnyBasis> of(const Record& record);
  virtual ~AnyBasis() = default;

  virtual const Record& record() const = 0;
  const Result& result() const { return record().result(); }

  /// For an operator of the basis's own kind, in its letters.
  virtual Placement place(const AnyOperator& op) = 0;
  /// Its part that has the basis's symmetry.
  virtual AnyOperator partWithSymmetry(const AnyOperator& op) = 0;
  /// The operator at a position of another basis. Throws an InputError if this one lacks a letter.
  virtual AnyOperator carriedFrom(const AnyBasis& other, std::size_t position) const = 0;

  Audit audit(const std::vector<Coefficients>& list) const;
};

} // namespace opbasis
