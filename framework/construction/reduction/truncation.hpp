#pragma once

#include "templates/field_content.hpp"

#include <limits>
#include <set>

namespace opbasis {

/// Which monomials a normal form keeps: all, or those with the contents of one part
/// (templates/parts.hpp).
class Truncation {
public:
  static constexpr int unlimited = std::numeric_limits<int>::max() / 2;

  /// Keeps all.
  Truncation() = default;
  /// `possible` are the contents of all parts.
  Truncation(std::set<FieldContent> kept, const std::set<FieldContent>& possible);

  /// How many more field strengths a product of this content may gain. Negative if it is dropped as
  /// it is.
  int spareStrengths(const FieldContent& content) const;
  /// The most that this can be.
  int mostSpareStrengths() const { return mostSpareStrengths_; }
  int mostMasses() const { return mostMasses_; }
  int mostBilinears() const { return mostBilinears_; }
  bool keepsOneContent() const { return kept_.size() == 1; }
  /// Whether it keeps no quarks, and every number of field strengths from two up to all that the
  /// dimension has room for, with one number of masses.
  bool keepsAllGluonsAlone() const { return keepsAllGluonsAlone_; }

private:
  std::set<FieldContent> kept_;
  int mostSpareStrengths_ = unlimited;
  int mostMasses_ = unlimited;
  int mostBilinears_ = unlimited;
  bool keepsAllGluonsAlone_ = false;
};

} // namespace opbasis
