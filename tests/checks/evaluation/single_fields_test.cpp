// Each check of baryons, static quarks and hadrons fails on a result that is wrong in its way.

#include "support/quarks.hpp"

#include "evaluation/single_fields/field_background.hpp"
#include "evaluation/single_fields/verify_fields.hpp"
#include "evaluation/verify_hadrons.hpp"
#include "quarks/field_parser.hpp"
#include "results/result_data.hpp"
#include "support/text.hpp"

namespace opbasis::test {
namespace {

Texts namesOfFailures(const std::vector<Check>& checks) {
  Texts names;
  for (const Check& check : checks) {
    if (!check.passed) {
      names.push_back(check.name);
    }
  }
  return names;
}

/// With this operator in place of the last one.
Texts failuresWith(const Record& record, const std::string& text, Role role = Role::Basis) {
  const ResultData& data = record.data();
  ExplicitFieldBasis basis{{}, {}, true};
  for (std::size_t k = 0; k + 1 < data.result().operators.size(); ++k) {
    basis.operators.push_back(std::get<FieldOperator>(data.anyAt(k)));
    basis.roles.push_back(data.result().operators[k].role);
  }
  basis.operators.push_back(parseFieldOperator(data.model(), data.fieldTheory(), text).at(0).at(0));
  basis.roles.push_back(role);
  return namesOfFailures(
      verifyFieldBasis(data.model(), data.fieldTheory(), data.fieldProblem().value(), basis, 1));
}

TEST(VerifyFields, TheMatricesAreThoseOfTheManual) {
  using evaluation::diracMatrix;
  const auto entriesOf = [](const evaluation::SuperMatrix& matrix) {
    return std::vector(matrix.part(0).begin(), matrix.part(0).end());
  };
  const evaluation::SuperMatrix& c = diracMatrix(diracC);
  EXPECT_EQ(entriesOf(c), entriesOf(diracMatrix(diracGamma(0)) * diracMatrix(diracGamma(2))));
  for (int mu = 0; mu < 4; ++mu) {
    const evaluation::SuperMatrix& gamma = diracMatrix(diracGamma(mu));
    EXPECT_EQ(entriesOf(c * gamma), entriesOf((gamma.transposed() * c).times(-1)));
    for (int nu = 0; nu < 4; ++nu) {
      evaluation::SuperMatrix anticommutator = gamma * diracMatrix(diracGamma(nu));
      anticommutator.addProduct(diracMatrix(diracGamma(nu)), gamma, 1);
      anticommutator.add(evaluation::identity(4), mu == nu ? -2 : 0);
      EXPECT_EQ(entriesOf(anticommutator), std::vector<Residue>(16));
    }
  }
}

TEST(VerifyFields, FindsEachKindOfFault) {
  const Record nucleons = wholeBasis(lightQuarks, localProtons + ", isospin: 1/2");
  EXPECT_EQ(failuresWith(nucleons, nucleons.result().operators.back().text), Texts{});
  EXPECT_EQ(failuresWith(nucleons, "εabc (uᵀ Cγ5 d) u₂"), Texts{"symmetry"});
  EXPECT_EQ(failuresWith(nucleons, "εabc (uᵀ Cγk d) γkγ5 u"), Texts{"flavour"});
  EXPECT_EQ(failuresWith(nucleons, "εabc (uᵀ Cγμ u) γ5γμ d"), Texts{"independence"});
  EXPECT_TRUE(contains(failuresWith(nucleons, "εabc (uᵀ Cγ5 d) s"), "form"));
  EXPECT_EQ(failuresWith(nucleons, nucleons.result().operators.back().text, Role::Eom),
            (Texts{"equations of motion", "count"}));
}

TEST(VerifyFields, KnowsTheEquationAndTheSpinOfAStaticQuark) {
  const Record action = wholeBasis(withStaticQuark, "dimension: 5, spin_symmetry: true");
  EXPECT_EQ(failuresWith(action, "h̄ σij Fij h"), Texts{"spin symmetry"});
  EXPECT_TRUE(contains(failuresWith(action, "h̄ D_0 D_0 h"), "equations of motion"));
}

TEST(VerifyHadrons, FindsEachKindOfFault) {
  const Record record =
      hadronsWith("particles: [N, pi], momenta: [[0,0,1], [0,0,0]], isospin: 1/2");
  const ResultData& data = record.data();
  const HadronDetails& details = *data.details().hadrons;
  const IrrepDetails& irrep = data.details().irreps.value().at(0);
  const auto failuresAfter = [&](const std::function<void(ExplicitHadrons&)>& change) {
    ExplicitHadrons hadrons{
        {std::get<HadronOperator>(data.anyAt(0)), std::get<HadronOperator>(data.anyAt(1))},
        {{irrep.name, 1, irrep.matrices, {0, 1}}},
        {{details.particles[0].matrices, {}}, {details.particles[1].matrices, {}}}};
    change(hadrons);
    return namesOfFailures(
        verifyHadrons(data.model(), data.fieldTheory(), details.problem, hadrons, 1));
  };

  EXPECT_EQ(failuresAfter([](ExplicitHadrons&) {}), Texts{});
  EXPECT_EQ(failuresAfter([](ExplicitHadrons& h) { h.operators[1] = h.operators[1].times(-1); }),
            Texts{"symmetry"});
  EXPECT_EQ(failuresAfter([](ExplicitHadrons& h) {
              for (HadronOperator& row : h.operators) {
                row.add(row.begin()->first, Number(row.begin()->second));
              }
            }),
            Texts{"isospin"});
  EXPECT_EQ(failuresAfter([&](ExplicitHadrons& h) {
              h.particles[1].operators =
                  parseFieldOperator(data.model(), data.fieldTheory(), "d̄ u").at(0);
            }),
            Texts{"particles"});
  EXPECT_EQ(failuresAfter([](ExplicitHadrons& h) { h.operators.push_back(h.operators[0]); }),
            Texts{"independence"});
  EXPECT_EQ(failuresAfter([](ExplicitHadrons& h) { h.multiplets.clear(); }), Texts{"count"});
}

} // namespace
} // namespace opbasis::test
