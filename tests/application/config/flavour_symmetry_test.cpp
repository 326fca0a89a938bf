#include "support/fixtures.hpp"

#include "model/model.hpp"

#include <opbasis/pipeline.hpp>

namespace opbasis::test {
namespace {

/// With each group on a line of its own, from line 5 on, and then the step.
std::string refusalWithGroups(const Texts& groups, const std::string& rest = "",
                              const std::string& arguments = "dimension: 4") {
  std::string text =
      "plugins: [wilson, twisted]\nmodel:\n  flavours: [u, d, s]\n  flavour_symmetry:\n";
  for (const std::string& group : groups) {
    text.append("    - ").append(group).append("\n");
  }
  text += "  " + rest + "\npipeline:\n  - basis: {" + arguments + "}\n";
  return refusal([&] { Pipeline::fromText(text, testOptions()); });
}

TEST(FlavourSymmetry, AFlavourInTwoGroupsIsRefused) {
  EXPECT_TRUE(holds(refusalWithGroups({"vector: [u, d]", "chiral: [d]"}),
                    {":6: the flavour d is in two groups", "in no group so far: s"}));
  EXPECT_TRUE(holds(refusalWithGroups({"vector: [u, u]"}), {":5:", "listed twice"}));
  EXPECT_TRUE(holds(refusalWithGroups({"vector: [u, c]"}), {":5:", "unknown flavour 'c'"}));
}

TEST(FlavourSymmetry, AGroupOfNoKnownFormIsRefused) {
  for (const char* group : {"[u, d]", "u", "{vector: [u], chiral: [d]}", "{vector: []}",
                            "{vector: [u, d], axial: true}"}) {
    EXPECT_TRUE(holds(refusalWithGroups({group}), {":5:", "{vector: [u, d]}, {chiral: [u, d]} or"}))
        << group;
  }
  EXPECT_TRUE(
      holds(refusalWithGroups({"{vector: [u, d], name: s}"}), {":5:", "cannot be called 's'"}));
}

TEST(FlavourSymmetry, AGroupThatTheModelBreaksIsRefused) {
  EXPECT_TRUE(holds(refusalWithGroups({"vector: [s]", "vector: [u, d]"},
                                      "electric_charges: {u: 2/3, d: -1/3, s: -1/3}"),
                    {":6: the electric charges break this group", "u has 2/3 and d has -1/3",
                     "group of its own"}));
  EXPECT_TRUE(holds(refusalWithGroups({"vector: [u, d]"}, "eom: {mass_term: 2*u.M.u}"),
                    {":5: the equations of motion break", "u and d"}));
  EXPECT_TRUE(
      holds(refusalWithGroups({"chiral: [u]"}, "eom: {quark: 'u.gamma[mu].D[mu].u + u.D[0].u'}"),
            {":5:", "break the chiral symmetry", "'vector'"}));
  EXPECT_TRUE(holds(refusalWithGroups({"vector: [u]"}, "eom: {mass_term: 'u.M.gamma[5].u'}"),
                    {"mass term other than u.M.u"}));
  EXPECT_TRUE(holds(refusalWithGroups({"vector: [u, d]"}, "blocks: [Mu]"), {"further mass Mu"}));
  EXPECT_TRUE(holds(refusalWithGroups({"vector: [u, d]"}, "spurions: [{chiral: {flavours: [u]}}]"),
                    {":5:", "binds only some"}));
}

TEST(FlavourSymmetry, FiniteSymmetriesMustFitTheGroups) {
  const auto exchanging = [](const std::string& flavours, const std::string& sign) {
    return refusalWithGroups({"vector: [u, d]"}, "transformations: {X: {flavours: {" + flavours +
                                                     "}}}\n  symmetries: {X: " + sign + "}");
  };
  EXPECT_EQ(exchanging("u: d, d: u", "+"), "accepted");
  EXPECT_TRUE(
      holds(exchanging("u: d, d: u", "-"), {"X is part of a flavour group", "flavour_irrep"}));
  EXPECT_TRUE(holds(exchanging("u: s, s: u", "+"), {"X does not fit", "U(2) of u, d"}));
}

TEST(FlavourSymmetry, AnIrrepThatTheGroupLacksIsRefusedWithTheChoices) {
  const auto asking = [](const std::string& group, const std::string& irrep) {
    return refusalWithGroups({group}, "", "dimension: 4, flavour_irrep: " + irrep);
  };
  EXPECT_TRUE(holds(asking("vector: [u, d, s]", "7"),
                    {":8: SU(3) has no irrep '7'", "1, 3, 3bar, 6, 6bar, 8, 10, 10bar, 15"}));
  EXPECT_TRUE(holds(asking("vector: [u, d, s]", "octet"), {"no irrep 'octet'"}));
  EXPECT_TRUE(
      holds(asking("chiral: [u, d, s]", "8"), {"SU(3)_L × SU(3)_R", "2 dimensions", "\"(8,1)\""}));
  EXPECT_TRUE(holds(asking("vector: [u]", "3"), {"the only irrep is 1"}));
  EXPECT_EQ(asking("chiral: [u, d, s]", "[8, 1]"), "accepted");
  EXPECT_TRUE(holds(refusal([] { basis(wilson, "dimension: 4, flavour_irrep: 3"); }),
                    {"needs a group in the model"}));
}

TEST(FlavourSymmetry, KeysThatContradictItAreRefused) {
  const auto with = [](const std::string& arguments) {
    return refusalWithGroups({"vector: [u, d]"}, "", "dimension: 4, " + arguments);
  };
  EXPECT_TRUE(
      holds(with("flavour_change: [u, d]"), {"does not say which irrep", "like: u.gamma[0].d"}));
  EXPECT_TRUE(holds(with("flavour_change: [u, s]"), {"add a 'flavour_irrep'"}));
  EXPECT_TRUE(holds(with("like: u.d, flavour_irrep: 3"), {"cannot be combined with 'like'"}));
  EXPECT_TRUE(holds(with("templates: [u.M.u]"), {"write Psi"}));
  EXPECT_TRUE(holds(with("like: u.d + u.M.d"), {"different dimensions"}));
}

TEST(FlavourSymmetry, MultipletsGetNames) {
  const auto names = [](const std::string& text) {
    const Model model = compile(text);
    Texts all;
    for (const int multiplet : model.alphabet.multiplets()) {
      all.push_back(model.alphabet.flavours()[multiplet].name);
    }
    return all;
  };
  EXPECT_EQ(
      names("flavours: [u, d, s, c, b], flavour_symmetry: [{vector: [u, d]}, {chiral: [c, s]}]"),
      (Texts{"Psi", "chi", "b"}));
  EXPECT_EQ(names("flavours: {Sea: [u, d], Psi: [s, c, b]}, flavour_symmetry: [{vector: [b]}]"),
            (Texts{"b", "Sea", "chi"}));
  EXPECT_EQ(names(threeFlavours("{vector: [u, d], name: l}")), (Texts{"l", "s"}));
}

TEST(FlavourSymmetry, AJobThatIsTooLargeIsRefusedBeforeItRuns) {
  const std::string six =
      "flavours: {Psi: [u, d, s, c, b, t]}, flavour_symmetry: [], " + hypercubic;
  EXPECT_TRUE(holds(refusal([&] { basis(six, "dimension: 12, flavour_irrep: 35"); }),
                    {"more than the limit"}));
  EXPECT_TRUE(holds(refusal([&] { basis(threeFlavours(), "dimension: 13"); }),
                    {"operators off shell, more than the limit"}));
}

} // namespace
} // namespace opbasis::test
