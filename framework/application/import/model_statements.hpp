// What a `.in` model file of the Python package opbasis says. It has one statement to a line:
//
//     Transf: MODULE
//     Flavours: up dn = Psi
//     Block: NAME
//     Discrete: NAME SIGNS
//     Spurion: NAME
#pragma once

#include <opbasis/number.hpp>

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace opbasis {

/// Something that a plugin has to provide.
struct Need {
  enum class Kind { Transformation, Block, Spurion };

  Kind kind = Kind::Block;
  std::string name;
  /// `file:line`
  std::string place;
  /// Of a transformation. Nothing stands for x.
  std::vector<std::optional<Phase>> signs = {};
};

struct FlavourVector {
  std::string name;
  std::vector<std::string> members;
  std::string place;
};

struct ModelStatements {
  /// The Python module of the transformations, in lower case.
  std::string module;
  std::vector<FlavourVector> flavours;
  /// In the order written, and each once.
  std::vector<Need> needs;

  const Need* find(Need::Kind kind, const std::string& name) const;
  /// Throws an InputError for a transformation that is there already.
  void add(Need need);
};

/// Mistakes throw an InputError with the line.
ModelStatements readModelStatements(const std::string& text, const std::filesystem::path& file);

} // namespace opbasis
