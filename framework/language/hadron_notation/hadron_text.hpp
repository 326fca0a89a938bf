// Products of hadrons in writing. Each factor shows I₃ if its particle has isospin, the row if it
// has several, and the momentum:
//
//     +1*<N[1/2,1].p[0,0,1] pi[1,1].p[0,0,-1]>          N[1/2]₁(0,0,1) π[1](0,0,−1)
//
// The text notation, on the left, always has both indices.
#pragma once

#include "hadrons/hadron_operator.hpp"
#include "indexed/markup.hpp"

#include <opbasis/result.hpp>

namespace opbasis {

std::vector<TermData> hadronTermData(const HadronProblem& problem, const HadronOperator& op);

/// Reads what the text notation prints, and nothing else. Throws an InputError for any other text.
HadronOperator parseHadronOperator(const HadronProblem& problem, std::string_view text);

/// One text for each term. All but the first start with their sign.
std::vector<std::string> hadronFormula(const HadronProblem& problem, const Markup& markup,
                                       const HadronOperator& op);

/// "N[1/2]₁", without a momentum.
std::string particleFormula(const Particle& particle, const Markup& markup, int twiceI3, int row);

/// "N.p[0,0,1] pi.p[0,0,-1]"
std::string hadronTemplateText(const HadronProblem& problem);

} // namespace opbasis
