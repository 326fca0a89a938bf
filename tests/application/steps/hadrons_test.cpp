#include "support/quarks.hpp"

#include "results/result_data.hpp"
#include "support/text.hpp"

#include <opbasis/plugin.hpp>

namespace opbasis::test {
namespace {

/// Each copy's irrep, sorted.
std::string irrepsOfHadrons(const Record& record) {
  Texts names;
  for (const IrrepDetails& irrep : record.data().details().irreps.value()) {
    names.insert(names.end(), irrep.copies.size(), irrep.name);
  }
  std::ranges::sort(names);
  return join(names, " ");
}

/// The table comes from the characters of the double cover.
TEST(Hadrons, GiveTheTableOfTwo) {
  const std::vector<std::array<std::string, 4>> table{
      {"[[0,0,0], [0,0,0]]", "G1-", "A1+", "T1+"},
      {"[[0,0,1], [0,0,-1]]", "G1+ G1- H+ H-", "A1+ A1- E+ E- T1- T2-", "T1+ T1+ T1- T2+"},
      {"[[0,0,1], [0,0,0]]", "G1", "A1 A2 E", "A1 A2 E"},
      {"[[0,1,1], [0,0,0]]", "G", "A1 A2 B1 B2", "A1 A2 B1 B2"}};
  const Texts channels{"[N, pi], isospin: 3/2", "[N, N], isospin: 1", "[N, N], isospin: 0"};
  for (const std::array<std::string, 4>& row : table) {
    for (std::size_t k = 0; k < channels.size(); ++k) {
      const Record record = hadronsWith("momenta: " + row[0] + ", particles: " + channels[k]);
      EXPECT_EQ(irrepsOfHadrons(record), row[k + 1]) << row[0] << channels[k];
      EXPECT_TRUE(record.result().certified);
      EXPECT_EQ(failedChecks(record), Texts{});
    }
  }
}

TEST(Hadrons, IdenticalPionsHaveOnlyTheWavesThatBoseAllows) {
  const auto withIsospin = [](const std::string& isospin) {
    return irrepsOfHadrons(
        hadronsWith("particles: [pi, π], momenta: [[0,0,1], [0,0,-1]], isospin: " + isospin));
  };
  EXPECT_EQ(withIsospin("0"), "A1+ E+");
  EXPECT_EQ(withIsospin("1"), "T1-");
  EXPECT_EQ(withIsospin("2"), "A1+ E+");
  EXPECT_EQ(hadronsWith("particles: [pi, pi], isospin: 1").result().size, 0);
}

TEST(Hadrons, CanListOneIrrep) {
  const Record record = hadronsWith("particles: [N, N], momenta: [[0,0,1], [0,0,-1]], irrep: T1g");
  EXPECT_EQ(irrepsOfHadrons(record), "T1+ T1+");
  EXPECT_EQ(failedChecks(record), Texts{});
}

TEST(Hadrons, ThreeNucleonsAtRestAreATriton) {
  const Record record = hadronsWith("particles: [N, N, N]");
  EXPECT_EQ(irrepLabel(record.data().details().irreps.value().at(0)), "G1+ (I = 1/2)");
  EXPECT_EQ(record.result().size, 2);
  EXPECT_EQ(failedChecks(record), Texts{});
}

TEST(Hadrons, HaveTheCoefficientsOfClebschAndGordan) {
  EXPECT_EQ(hadronsWith("particles: [pi, N], isospin: 1/2").formula(0),
            "1/3 √6 π[1](0,0,0) N[−1/2]₁(0,0,0) − 1/3 √3 π[0](0,0,0) N[1/2]₁(0,0,0)");
  const Record lowered = hadronsWith("particles: [pi, N], isospin: 3/2, isospin_z: 1/2");
  EXPECT_EQ(lowered.formula(0),
            "1/3 √3 π[1](0,0,0) N[−1/2]₁(0,0,0) + 1/3 √6 π[0](0,0,0) N[1/2]₁(0,0,0)");
  EXPECT_EQ(failedChecks(lowered), Texts{});
}

TEST(Hadrons, CopiesOfOneIrrepAreOrthogonal) {
  const Record record =
      hadronsWith("particles: [rho, N], momenta: [[0,1,1], [0,-1,-1]], isospin: 1/2");
  const ResultData& data = record.data();
  const auto rowAt = [&](std::size_t k) { return std::get<HadronOperator>(data.anyAt(k)); };
  const std::vector<std::vector<std::size_t>>& copies = data.details().irreps.value().at(0).copies;
  ASSERT_GT(copies.size(), 1U);
  const HadronProblem& problem = data.details().hadrons->problem;
  EXPECT_EQ(scalarProduct(problem, rowAt(copies[0][0]), rowAt(copies[1][0])), 0);
  EXPECT_EQ(scalarProduct(problem, rowAt(copies[0][0]), rowAt(copies[0][0])),
            scalarProduct(problem, rowAt(copies[0][1]), rowAt(copies[0][1])));
}

TEST(Hadrons, SlowEveryNamedParticleIsItsIrrep) {
  for (const auto& [name, irrep] : {std::pair{"pi", "A1-"},
                                    {"K", "A1-"},
                                    {"Kbar", "A1-"},
                                    {"eta", "A1-"},
                                    {"sigma", "A1+"},
                                    {"rho", "T1-"},
                                    {"omega", "T1-"},
                                    {"Kstar", "T1-"},
                                    {"D", "A1-"},
                                    {"Dstar", "T1-"},
                                    {"B", "A1-"},
                                    {"Bstar", "T1-"},
                                    {"N", "G1+"},
                                    {"Delta", "H+"},
                                    {"Lambda", "G1+"},
                                    {"Sigma", "G1+"},
                                    {"Xi", "G1+"},
                                    {"Omega", "H+"}}) {
    const Record record = hadronsWith(std::string("particles: ") + name);
    EXPECT_EQ(irrepsOfHadrons(record), irrep) << name;
    EXPECT_EQ(failedChecks(record), Texts{}) << name;
  }
}

TEST(Hadrons, TakeAGlueballAndATetraquark) {
  const Record glueballs = hadronsWith(
      "particles: [{name: G, operator: 'tr(Fij Fij)'}, G], momenta: [[0,0,1], [0,0,-1]]");
  EXPECT_EQ(irrepsOfHadrons(glueballs), "A1+ E+");

  const Record tetraquark = hadronsWith(
      "particles: [{name: T, operator: 'εabc εade (u_bᵀ Cγ5 d_c) (b̄_d γk C b̄_eᵀ)'}, pi]");
  EXPECT_EQ(tetraquark.data().details().hadrons->problem.particles.at(0),
            (Particle{"T", "T1+", 0, false}));
  EXPECT_EQ(irrepsOfHadrons(tetraquark), "T1-");
  EXPECT_EQ(failedChecks(tetraquark), Texts{});
}

TEST(Hadrons, TakeAnEarlierResultOrJustQuantumNumbers) {
  const std::vector<Record> records =
      Pipeline::fromText("plugins: [mesons]\nmodel: {" + lightQuarks +
                             "}\npipeline: [basis: {quarks: [u, u, d], "
                             "isospin: 1/2, irrep: H-, dimension: 9/2, as: R}, "
                             "hadrons: {particles: [R, {name: X, irrep: E+}]}]",
                         testOptions())
          .run();
  EXPECT_EQ(irrepsOfHadrons(records.at(1)), "G1- G2- H-");
}

TEST(Hadrons, AStaticBGivesTheIrrepsOfBstarPi) {
  const Record record = Pipeline::fromFile(source("configs/bstar-pi-static.yaml")).run().at(0);
  EXPECT_EQ(irrepsOfHadrons(record), irrepsOfHadrons(Record(shipped("bstar-pi-irreps").at(0))));
  EXPECT_TRUE(contains(record.assumptions(), "b is static."));
}

/// A plugin may have had a step of this name before the plugin mesons did.
class OwnHadronsStep : public Step {
public:
  std::string name() const override { return "hadrons"; }
  Texts keys() const override { return {}; }
  Texts reads(const Setting& /*arguments*/) const override { return {}; }
  Texts run(const Setting& /*arguments*/,
            const std::vector<std::vector<ResultOperator>>& /*inputs*/) const override {
    return {"u.u"};
  }
};

TEST(Hadrons, GiveWayToAnotherPluginsStepOfThatName) {
  const OwnPlugin own{"own", "1", [](Registry& registry) { registry.add(OwnHadronsStep()); }};
  for (const std::string plugins : {"[mesons, own]", "[own, mesons]"}) {
    const std::string yaml =
        "plugins: " + plugins + "\nmodel: {flavours: [u]}\npipeline: [hadrons: {}]";
    EXPECT_EQ(formulasOf(Pipeline::fromText(yaml, testOptions(), {own}).run().at(0)),
              Texts{"u\u0304 u"});
  }
}

TEST(Hadrons, RefuseWhatCannotBeAndSayWhy) {
  for (const auto& [arguments, cause] :
       {std::pair{"particles: [N, pie]", "unknown particle 'pie'"},
        {"particles: [p, n]", "whole isospin multiplet"},
        {"particles: [N, pi], irrep: T1+", "T1+ has integer spin"},
        {"particles: []", "from 1 to 6"},
        {"particles: [N, pi], momenta: [[0,0,1]]", "one for each of the 2 particles"},
        {"particles: [N, pi], momenta: [[0,1], [0,0,0]]", "three whole numbers"},
        {"particles: [N, pi], isospin: 1", "only have the isospin 1/2 or 3/2"},
        {"particles: [N, pi], isospin: 1/2, isospin_z: 3/2", "isospin_z must be"},
        {"particles: [{name: X}]", "needs an 'operator'"},
        {"particles: [N, {name: N, irrep: H+}]", "two different particles"},
        {"particles: [{name: X, operator: '(uᵀ C d)'}]", "colour"},
        {"particles: [{name: X, operator: 'tr(F01 F01)'}]", "choose one with 'irrep'"},
        {"particles: [{name: X, operator: 'ū γ5 s', irrep: G1+}]", "none has the given spin"},
        {"particles: [Delta, Delta, Delta, Delta]", "--max-basis-size"}}) {
    EXPECT_TRUE(holds(refusal([typed = arguments] { hadronsWith(typed); }), {cause})) << arguments;
  }
  EXPECT_TRUE(
      holds(refusal([] { run(lightQuarks, "hadrons: {particles: N}"); }), {"the plugin mesons"}));
}

} // namespace
} // namespace opbasis::test
