// Hands a finished basis to the checks of evaluation/verify.hpp.

#include "evaluation/verify.hpp"

#include "evaluation/single_fields/verify_fields.hpp"
#include "evaluation/verify_hadrons.hpp"
#include "quarks/field_parser.hpp"
#include "questions/stored_basis.hpp"
#include "results/operator_forms.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

/// The checks evaluate terms, but users copy text. So the two must be the same operator.
std::optional<Check> misprint(const ResultData& data) {
  const std::vector<ResultOperator>& operators = data.result().operators;
  for (std::size_t k = 0; k < operators.size() && data.hasOperatorData(); ++k) {
    if (textOf(data, data.anyAt(k)) != operators[k].text) {
      return Check{
          "form",
          fmt::format("the text of {} is not that of its stored terms", data.style().labelOf(k)),
          false};
    }
  }
  return std::nullopt;
}

using VerifyProgress = std::function<void(double)>;

std::vector<Check> checksOfBilinears(const ResultData& data, std::uint64_t seed,
                                     const VerifyProgress& progress) {
  const Result& result = data.result();
  ExplicitBasis basis{{}, {}, result.certified};
  for (std::size_t k = 0; k < data.sizeWithUnlisted(); ++k) {
    basis.operators.push_back(data.symmetricAt(k));
    basis.roles.push_back(data.roleAt(k));
    if (data.details().multiplets) {
      basis.highestWeights.push_back(data.dataAt(k).highestWeight);
    }
  }
  basis.firstNumber = data.style().numberOf(0);
  basis.multiplets = data.details().multiplets.value_or(Sizes());
  return verifyBasis(data.model(), data.problem().value(), basis, seed, progress);
}

std::vector<Check> checksOfFields(const ResultData& data, std::uint64_t seed,
                                  const VerifyProgress& progress) {
  const Result& result = data.result();
  ExplicitFieldBasis basis{{}, {}, result.certified, data.style().numberOf(0)};
  for (std::size_t k = 0; k < result.operators.size(); ++k) {
    basis.operators.push_back(std::get<FieldOperator>(data.anyAt(k)));
    basis.roles.push_back(result.operators[k].role);
  }
  return verifyFieldBasis(data.model(), data.fieldTheory(), data.fieldProblem().value(), basis,
                          seed, progress);
}

std::vector<Check> checksOfHadrons(const ResultData& data, std::uint64_t seed) {
  const Details& details = data.details();
  ExplicitHadrons hadrons{{}, {}, {}, data.style().numberOf(0)};
  for (std::size_t k = 0; k < data.result().operators.size(); ++k) {
    hadrons.operators.push_back(std::get<HadronOperator>(data.anyAt(k)));
  }
  for (const IrrepDetails& irrep : details.irreps.value()) {
    const auto twice = static_cast<int>((irrep.isospin.value() * 2).toInteger().value());
    for (const std::vector<std::size_t>& rows : irrep.copies) {
      hadrons.multiplets.push_back({irrep.name, twice, irrep.matrices, rows});
    }
  }
  for (const ParticleDetails& particle : details.hadrons->particles) {
    hadrons.particles.push_back({particle.matrices, {}});
    for (const ParticleOperator& op : particle.operators) {
      hadrons.particles.back().operators.push_back(
          parseFieldOperator(data.model(), data.fieldTheory(), op.text).at(0).at(0));
    }
  }
  return verifyHadrons(data.model(), data.fieldTheory(), details.hadrons->problem, hadrons, seed);
}

} // namespace

std::vector<Check> verify(const Record& record, std::uint64_t seed,
                          const std::function<void(double)>& progress) {
  requireWhole(record);
  const ResultData& data = record.data();
  const Result& result = data.result();
  if (data.details().hadrons) {
    data.requireOperators();
  } else if (!data.problem() && !data.fieldProblem()) {
    throw InputError("only the result of a basis step can be verified, or that of hadrons, and " +
                     result.id + " comes from the step " + result.step);
  }
  if (const auto& oneLoop = data.details().oneLoop) {
    throw InputError(fmt::format("{} holds exponents, and only their basis {} can be verified; the "
                                 "step checks its matrix itself if it says 'off_shell: true'",
                                 result.id, oneLoop->basis));
  }
  if (const std::vector<std::string> bases = data.details().repeatedBases(); !bases.empty()) {
    throw InputError(fmt::format("{} holds coefficients, and only their basis {} can be verified",
                                 result.id, bases[0]));
  }

  try {
    std::vector<Check> checks = data.details().hadrons ? checksOfHadrons(data, seed)
                                : data.fieldProblem()  ? checksOfFields(data, seed, progress)
                                                       : checksOfBilinears(data, seed, progress);
    if (const std::optional<Check> fault = misprint(data)) {
      checks.push_back(*fault);
    }
    return checks;
  } catch (const InputError& error) {
    return {{"form", std::string("a stored operator does not parse: ") + error.what(), false}};
  }
}

} // namespace opbasis
