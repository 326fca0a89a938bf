// What the two notations call the letters of terms/flavour_letters.hpp. These names have a meaning
// only in a model with flavour groups.
#pragma once

#include "terms/flavour_letters.hpp"
#include "terms/term.hpp"

namespace opbasis {

struct FlavourName {
  /// In the text notation, and in index notation.
  std::string_view text;
  std::string_view printed;
};

inline constexpr FlavourName lambdaName{"lambda", "λ"};
inline constexpr FlavourName sourceName{"E", "E"};
inline constexpr FlavourName massName{"M", "M"};
inline constexpr FlavourName adjointMassName{"Mdag", "M†"};
inline constexpr FlavourName leftProjectorName{"PL", "P_L"};
inline constexpr FlavourName rightProjectorName{"PR", "P_R"};
/// As in m[u] and m_u.
inline constexpr FlavourName singleMassName{"m", "m"};

/// Those that stand in a bilinear and that other models do not have.
inline constexpr std::array flavourLetterNames{lambdaName, sourceName, adjointMassName,
                                               leftProjectorName, rightProjectorName};

/// For a flavour matrix or a projector.
FlavourName nameOfFlavourLetter(Letter letter);

/// Whether a model with flavour groups gives this name a meaning of its own.
bool isReservedForFlavourGroups(std::string_view name);

/// f, if these letters are the factor m_f.
std::optional<int> flavourOfSingleMass(const Alphabet& alphabet, Letters factor);

/// The multiplet or flavour that is written on a trace. A trace of flavour matrices needs none if
/// the model has just one group.
std::optional<int> writtenRange(const Alphabet& alphabet, Letters trace);

} // namespace opbasis
