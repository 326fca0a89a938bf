// One orbit of momenta, and the C- and G-parity of mesons.
#include "support/fixtures.hpp"

#include "results/details.hpp"
#include "results/result_data.hpp"

#include <opbasis/pipeline.hpp>

namespace opbasis::test {
namespace {

/// The steps can read the mesons pi+, pi-, K+ and K-.
std::vector<Record> withMesons(const std::string& steps) {
  return Pipeline::fromText(R"(
plugins: [mesons]
model: {flavours: [u, d, s], blocks: [Boost], symmetries: {P: x+++, H4: xxx+++}}
pipeline: [
  operators: {text: "d.gamma[5].u", as: pi+, quiet: true}, operators: {text: "u.gamma[5].d", as: pi-, quiet: true},
  operators: {text: "s.gamma[5].u", as: K+, quiet: true}, operators: {text: "u.gamma[5].s", as: K-, quiet: true}, )" +
                                steps + "]",
                            testOptions())
      .run();
}

Texts irrepLabels(const std::string& steps) {
  const Record record = withMesons(steps).back();
  Texts labels;
  for (const IrrepDetails& irrep : record.data().details().irreps.value()) {
    labels.insert(labels.end(), irrep.copies.size(), irrepLabel(irrep));
  }
  return labels;
}

TEST(Mesons, OneOrbitIsPartOfWhatTheShellsGive) {
  const std::string rest = ", as: p}, decompose: {of: p, momentum: [0, 0, 1]}";
  EXPECT_EQ(irrepLabels("mesons: {of: [pi+, pi-, K+], momenta: [[0, 0, 1], [0, 1, 0], [0, -1, 0]]" +
                        rest),
            (Texts{"A2", "B2", "E"}));
  EXPECT_GT(irrepLabels("mesons: {of: [pi+, pi-, K+], shells: [[0, 0, 1], [0, 1, 0], [0, -1, 0]], "
                        "total: [0, 0, 1]" +
                        rest)
                .size(),
            3U);
}

TEST(Mesons, MomentaThatDoNotFitAreRefused) {
  const auto refusalOf = [](const std::string& keys) {
    return refusal([&] { withMesons("mesons: {of: [pi+, pi-], " + keys + "}"); });
  };
  EXPECT_TRUE(holds(refusalOf("momenta: [[0, 0, 1]]"), {"one for each meson"}));
  EXPECT_TRUE(
      holds(refusalOf("momenta: [[0, 0, 1], [0, 0, 0]], total: [0, 0, 0]"), {"do not add up"}));
  EXPECT_TRUE(
      holds(refusalOf("momenta: [[0, 0, 1], [0, 0, 0]], shell: [0, 0, 1]"), {"either 'momenta'"}));
}

TEST(Parity, SingleMesonsHaveThoseOfTheParticleTables) {
  const auto ofMeson = [](const std::string& text) {
    return irrepLabels("decompose: {text: '" + text + "', isospin: [u, d], parity: G}");
  };
  EXPECT_EQ(ofMeson("d.gamma[5].u"), Texts{"A1- (C = +, I = 1, G = -)"});                // π
  EXPECT_EQ(ofMeson("d.gamma[i].u"), Texts{"T1- (C = -, I = 1, G = +)"});                // ρ
  EXPECT_EQ(ofMeson("u.gamma[i].u + d.gamma[i].d"), Texts{"T1- (C = -, I = 0, G = -)"}); // ω
  EXPECT_EQ(ofMeson("s.gamma[5].s"), Texts{"A1- (C = +, I = 0, G = +)"});                // η
}

TEST(Parity, TwoPionsAreEvenUnderGAndAKaonPairHasBothSigns) {
  EXPECT_EQ(irrepLabels(
                "mesons: {of: [pi+, pi-], shell: [0, 0, 1], as: p}, decompose: {of: p, parity: C}"),
            (Texts{"A1+ (C = +)", "E+ (C = +)", "T1- (C = -)"}));
  for (const std::string& label : irrepLabels("mesons: {of: [pi+, pi-], shell: [0, 0, 1], as: p}, "
                                              "decompose: {of: p, isospin: [u, d], parity: G}")) {
    EXPECT_TRUE(holds(label, {"G = +"}));
  }
  EXPECT_EQ(irrepLabels("mesons: {of: [K+, K-], momenta: [[0, 0, 1], [0, 0, 0]], as: p}, "
                        "decompose: {of: p, momentum: [0, 0, 1], isospin: [u, d], parity: G}"),
            (Texts{"A1 (C = +, I = 0, G = +)", "A1 (C = -, I = 0, G = -)",
                   "A1 (C = -, I = 1, G = +)", "A1 (C = +, I = 1, G = -)"}));
}

TEST(Parity, GNeedsAWholeIsospin) {
  EXPECT_TRUE(holds(refusal([] { withMesons("decompose: {of: K+, isospin: [u, d], parity: G}"); }),
                    {"half-odd isospin"}));
  EXPECT_TRUE(
      holds(refusal([] { withMesons("decompose: {of: pi+, parity: G}"); }), {"needs the doublet"}));
}

} // namespace
} // namespace opbasis::test
