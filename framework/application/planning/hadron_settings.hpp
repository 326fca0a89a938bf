// The keys of the step `hadrons`.
#pragma once

#include "hadrons/hadron_problem.hpp"
#include "planning/stage.hpp"

namespace opbasis {

/// What the configuration says of a particle. The rest is found from its operator.
struct GivenParticle {
  /// What to blame.
  Setting setting;
  std::string name;
  /// At most one of these two is set: its operator, or the result that holds that.
  std::string text = {};
  std::optional<Setting> result = {};
  std::string irrep = {};
  std::optional<int> twiceIsospin = {};
};

struct HadronSettings {
  std::vector<GivenParticle> particles;
  /// Its own particles are left empty.
  HadronProblem problem;
};

/// `known` are the particles of the plugin.
HadronSettings readHadronSettings(const StageSetup& setup, const std::vector<Hadron>& known);

/// For a problem with its particles. Fails if they cannot have the isospin that it asks for, or if
/// they have too many products.
void checkHadronProblem(const Setting& arguments, const HadronProblem& problem,
                        const std::vector<int>& rows, const Limits& limits);

} // namespace opbasis
