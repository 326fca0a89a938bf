// Models and questions that the tests of baryons, static quarks and hadrons share.
#pragma once

#include "support/fixtures.hpp"

#include <opbasis/basis.hpp>

namespace opbasis::test {

inline const std::string ofSpace = "symmetries: {P: x+++, H4: xxx+++}";
inline const std::string lightQuarks = "flavours: [u, d, s], " + ofSpace;
inline const std::string withStaticQuark = "flavours: [l, h], static: [h], " + ofSpace;
inline const std::string localProtons =
    "quarks: [u, u, d], irrep: G1+, dimension: 9/2, target: field";

/// The first result of a basis step with these arguments.
inline Record wholeBasis(const std::string& model, const std::string& arguments) {
  return runWhole(model, "basis: {" + arguments + "}").at(0);
}

/// The result of a step `hadrons` with these arguments, in a configuration without a model.
inline Record hadronsWith(const std::string& arguments) {
  return Pipeline::fromText("plugins: [mesons]\npipeline: [hadrons: {" + arguments + "}]",
                            testOptions())
      .run()
      .at(0);
}

/// The names of the checks of `verify` that fail.
inline Texts failedChecks(const Record& record) {
  Texts names;
  for (const Check& check : verify(record)) {
    if (!check.passed) {
      names.push_back(check.name);
    }
  }
  return names;
}

} // namespace opbasis::test
