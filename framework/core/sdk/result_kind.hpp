#pragma once

#include <opbasis/result.hpp>

#include <string_view>

namespace opbasis {

/// What a result is, as far as that changes how it is stored and printed.
enum class ResultKind {
  Basis,
  /// The basis that an operator mixes with.
  Mixing,
  /// Sizes without operators.
  Count,
  CharacterTable,
  Decomposition,
  /// A basis with its mixing at one loop.
  Anomalous,
  /// Any other operators.
  List,
};

/// Whether it is a basis modulo the equations of motion.
inline bool isReduced(ResultKind kind) {
  return kind == ResultKind::Basis || kind == ResultKind::Mixing;
}

/// For a result of which only the step's name is kept, as in the catalogue.
ResultKind kindOfStep(std::string_view step);

/// The inverse of roleName.
std::optional<Role> roleNamed(std::string_view name);

} // namespace opbasis
