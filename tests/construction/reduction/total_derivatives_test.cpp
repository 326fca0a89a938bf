#include "support/fixtures.hpp"

#include "notation/parser.hpp"
#include "reduction/operator_span.hpp"
#include "results/details.hpp"
#include "support/random_model.hpp"

#include <nlohmann/json.hpp>

#include <set>

namespace opbasis::test {
namespace {

const std::string cubeOfD = "Psi.gamma[mu].D[mu].D[mu].D[mu].Psi";

/// The relations are found from the monomials alone, and the construction finds the same total
/// derivatives from templates.
TEST(TotalDerivatives, SlowVanishJustAsInTheConstruction) {
  for (int seed = 0; seed < 13; ++seed) {
    const RandomProblem problem = randomProblem(seed + 700, 150);
    if (!holds(problem.arguments, {"target: action"})) {
      continue;
    }
    const Model model = compile(problem.model);
    OperatorSpan span(model, {.integrated = {true, true, true, true}});
    for (const ResultOperator& op : basis(problem.model, problem.arguments).operators) {
      ASSERT_EQ(span.add(parseOperator(model, op.text)), op.role != Role::TotalDerivative)
          << problem.model << "\n"
          << op.text;
    }
  }
}

TEST(UpToATotalDerivative, APreferredOperatorNeedsTheSymmetry) {
  const std::string arguments = "dimension: 6, prefer: ['" + cubeOfD + "']";
  const Result result = basis(wilson + ", masses: none", arguments);
  EXPECT_EQ(result.size, 13);
  EXPECT_TRUE(holds(textsOf(result).at(0), {"D[0].D[0].D[0].Psi", "Psi.Dl[0].Dl[0].Dl[0]"}));
  EXPECT_TRUE(holds(detailsOf(result).remarks.at(0), {"only up to a total derivative"}));
  EXPECT_TRUE(allThreeLegsAgree(configuration(wilson, "basis: {" + arguments + "}")));
  EXPECT_TRUE(holds(refusal([&] { basis(wilson, arguments + ", target: field"); }), {"under C"}));
}

TEST(UpToATotalDerivative, OnlyTheDirectionsThatAreIntegratedOverCount) {
  const auto why = [](const std::string& op) {
    return refusal([&] {
      basis("flavours: [q], symmetries: {P: x+++, C: +, H4: xxx+++}",
            "dimension: 4, integrate_over: [1, 2, 3], prefer: ['" + op + "']");
    });
  };
  EXPECT_EQ(why("q.gamma[i].D[i].q"), "accepted");
  EXPECT_TRUE(holds(why("q.gamma[0].D[0].q"), {"under C"}));
}

TEST(UpToATotalDerivative, ReduceAndSearchTakeAnOperatorOfAnAction) {
  const Scratch scratch;
  scratch.write("c.yaml", configuration(wilson, "basis: {dimension: [5, 6]}, basis: {dimension: 5, "
                                                "target: field, as: field}, basis: {dimension: 4, "
                                                "irrep: tau_3^(6), as: row}"));
  scratch.host("c.yaml");
  const auto reduced = [&](const std::string& arguments) {
    return nlohmann::json::parse(
        scratch.host("reduce --format json " + arguments).out)["coefficients"];
  };
  const std::string laplacian = " 'Psi.D[mu].D[mu].Psi'";
  EXPECT_EQ(reduced("c:5" + laplacian),
            reduced("c:5 '1/2*Psi.D[mu].D[mu].Psi + 1/2*Psi.Dl[mu].Dl[mu].Psi'"));
  EXPECT_TRUE(holds(scratch.host("reduce c:5" + laplacian).out, {"only up to a total derivative"}));
  EXPECT_EQ(scratch.host("reduce field" + laplacian).status, 2);

  const std::string moment = "Psi.gamma[0].D[1].Psi + Psi.gamma[1].D[0].Psi";
  EXPECT_EQ(reduced("row '" + moment + " + d[2].Psi.Psi'"), reduced("row '" + moment + "'"));
  EXPECT_TRUE(holds(scratch.host("reduce row 'Psi.gamma[0].D[1].Psi'").err, {"not in this row"}));

  EXPECT_TRUE(holds(scratch.host("search --operator '" + cubeOfD + "'").out,
                    {"c, dimension 6", "Found at"}));
}

std::vector<Result> atMomentum(const std::string& texts, const std::string& p) {
  return runText("plugins: [mesons]\n"
                 "model: {flavours: [u, d], blocks: [Boost], symmetries: {P: x+++, H4: xxx+++}}\n"
                 "pipeline: [operators: {text: [" +
                 texts +
                 "], as: a, quiet: true}, "
                 "mesons: {of: [a], total: " +
                 p + ", as: b}, decompose: {of: b, momentum: " + p + "}]");
}

const std::string bothDerivatives = "'d.gamma[5].D[i].u', 'd.Dl[i].gamma[5].u'";

TEST(DefiniteMomentum, AtRestASpatialTotalDerivativeVanishes) {
  const std::vector<Result> results = atMomentum(bothDerivatives, "[0, 0, 0]");
  EXPECT_EQ(sizesOf(results), (Sizes{3, 3}));
  EXPECT_EQ(detailsOf(results[1]).irreps->at(0).name, "T1+");
  EXPECT_EQ(sizesOf(atMomentum("'d[mu].d.gamma[5].u'", "[0, 0, 0]")), (Sizes{1, 1})); // ∂0 stays.
}

TEST(DefiniteMomentum, InFlightItIsAMultipleOfTheMeson) {
  // D↔ has three components, and the derivative along the momentum stands in for d̄γ5u.
  EXPECT_EQ(sizesOf(atMomentum(bothDerivatives, "[0, 0, 1]")), (Sizes{4, 4}));
  EXPECT_EQ(sizesOf(atMomentum("'d.gamma[5].u', " + bothDerivatives, "[0, 0, 1]")), (Sizes{4, 4}));
  EXPECT_EQ(sizesOf(atMomentum("'d.gamma[5].u', " + bothDerivatives, "[1, 1, 1]")), (Sizes{4, 4}));
}

TEST(DefiniteMomentum, EachMesonOfAProductHasItsOwn) {
  const std::vector<Result> results =
      runText("plugins: [mesons]\n"
              "model: {flavours: [u, d], blocks: [Boost], symmetries: {P: x+++, H4: xxx+++}}\n"
              "pipeline: [operators: {text: [" +
              bothDerivatives +
              "], as: a, quiet: true}, "
              "operators: {text: 'u.gamma[5].d', as: pi, quiet: true}, "
              "mesons: {of: [a, pi], shell: [0, 0, 1], as: b}, decompose: {of: b}, "
              "mesons: {of: [pi, pi], shell: [0, 0, 1]}]");
  EXPECT_EQ(sizesOf(results), (Sizes{6 * 4, 6 * 4, 3}));
}

TEST(DefiniteMomentum, TheKeyMomentumGivesOneToOperatorsWithoutABoost) {
  const auto size = [](const std::string& keys) {
    return run("flavours: [u, d], " + hypercubic,
               "decompose: {text: [" + bothDerivatives + "], " + keys + "}")[0]
        .size;
  };
  EXPECT_EQ(size("group: cubic"), 6);
  EXPECT_EQ(size("momentum: [0, 0, 0]"), 3);
}

TEST(Labels, TellAllOperatorsOfADecompositionApart) {
  for (const char* name : {"twist-two", "pions-isospin"}) {
    for (const Result& result : shipped(name)) {
      std::set<std::string> notes;
      for (const ResultOperator& op : result.operators) {
        EXPECT_TRUE(notes.insert(op.note).second) << result.name << ": " << op.note;
      }
    }
  }
  EXPECT_EQ(shipped("pions-isospin")[0].operators[0].note, "A1+ (I = 0), copy 1, row 1");
}

} // namespace
} // namespace opbasis::test
