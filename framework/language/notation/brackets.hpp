// The brackets that a model with flavour groups can have within a term, and how they are multiplied
// out: a sum of masses, (m_u + m_s), and in index notation {λ,M} and [λ,M].
#pragma once

#include "notation/syntax.hpp"

namespace opbasis {

/// Whether m_u or m[u] comes next.
bool atSingleMass(const Alphabet& alphabet, Scanner& scanner);

/// Reads it, with any power. Appends the factors.
void readSingleMass(const Alphabet& alphabet, Scanner& scanner, std::vector<FactorSyntax>& factors);

/// The flavour or multiplet whose name or symbol comes next, as in m_u and tr_Ψ.
Token readSubscript(const Alphabet& alphabet, Scanner& scanner);

/// Whether a sum of products of such masses comes next, in round brackets.
bool atMassSum(const Alphabet& alphabet, Scanner& scanner);

/// Reads it, with any power.
void readMassSum(const Alphabet& alphabet, Scanner& scanner, TermSyntax& term);

/// Reads one of `{ [ , ] }` as a token of a bilinear, if one comes next.
bool readBracketSign(const Alphabet& alphabet, Scanner& scanner, std::vector<Token>& tokens);

/// Appends the terms without brackets that this one stands for.
void multiplyOutBrackets(const Scanner& scanner, TermSyntax term, OperatorSyntax& terms);

} // namespace opbasis
