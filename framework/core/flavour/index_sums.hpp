// The sums over flavour indices that a word in covariant form stands for:
//
//     (M E[a,b] M†)ᵢⱼ = Mᵢₐ M†ᵦⱼ,     (M M)ᵢⱼ = Σₖ Mᵢₖ Mₖⱼ.
#pragma once

#include "terms/flavour_letters.hpp"
#include "terms/term.hpp"

namespace opbasis {

/// One entry of M or M†.
struct MassEntry {
  Letter matrix;
  MatrixEntry at;
};

/// One term of one entry of a word.
struct IndexChoice {
  MatrixEntry ends;
  std::vector<MassEntry> masses;
};

/// All terms of all entries of a word that starts in this group. With `diagonal`, only those that
/// are left if the mass matrices are diagonal.
std::vector<IndexChoice> entriesOfWord(const Alphabet& alphabet, const FlavourGroup& group,
                                       Letters word, bool diagonal);

/// The terms of a mass trace.
std::vector<IndexChoice> termsOfTrace(const Alphabet& alphabet, const Factor& trace, bool diagonal);

} // namespace opbasis
