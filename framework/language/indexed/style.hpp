#pragma once

#include "flavour/paper_forms.hpp"

#include <cstddef>
#include <string>

namespace opbasis {

/// How a configuration asks for its operators to be chosen, written and numbered.
struct Style {
  /// `style: literature`
  bool literature = false;
  /// `colour: crossed`: (s̄_a u_b)(ū_b d_a) in place of (s̄ Tᵃ u)(ū Tᵃ d).
  bool crossedColours = false;

  Projectors projectors() const {
    return literature ? Projectors::InProducts : Projectors::WhereShorter;
  }
  /// What a reader calls the operator at this position. Papers count from 1.
  std::size_t numberOf(std::size_t position) const { return literature ? position + 1 : position; }
  /// "O₄" or "[3]"
  std::string labelOf(std::size_t position) const;

  friend bool operator==(const Style&, const Style&) = default;
};

} // namespace opbasis
