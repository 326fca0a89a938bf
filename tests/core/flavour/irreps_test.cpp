#include "support/fixtures.hpp"

#include "flavour/components.hpp"
#include "flavour/covariant_form.hpp"
#include "flavour/irrep_names.hpp"
#include "notation/parser.hpp"

namespace opbasis::test {
namespace {

/// The entries of the first unitary group.
std::vector<int> highestWeight(const Model& model, const std::string& name) {
  return unitaryGroups(model.alphabet)[0].entriesOf(
      findFlavourIrrep(model.alphabet, name, {}).value());
}

TEST(FlavourIrreps, AreNamedByTheirDimensions) {
  const Model three = compile(threeFlavours());
  EXPECT_EQ(highestWeight(three, "8"), (std::vector{1, 0, -1}));
  EXPECT_EQ(highestWeight(three, "10"), (std::vector{2, -1, -1}));
  EXPECT_EQ(highestWeight(three, "10bar"), (std::vector{1, 1, -2}));
  EXPECT_EQ(highestWeight(three, "27"), (std::vector{2, 0, -2}));
  EXPECT_EQ(highestWeight(three, "adjoint"), highestWeight(three, "8bar"));
  EXPECT_EQ(findFlavourIrrep(three.alphabet, "6bar", {}), std::nullopt);

  const Model four = compile("flavours: {Psi: [u, d, s, c]}, flavour_symmetry: []");
  EXPECT_EQ(highestWeight(four, "20'"), (std::vector{1, 1, -1, -1}));
  EXPECT_EQ(highestWeight(four, "84"), (std::vector{2, 0, 0, -2}));
}

TEST(FlavourIrreps, NamesReadBack) {
  const Model model = compile(threeFlavours("{chiral: [u, d, s]}"));
  for (const char* name : {"(1,1)", "(8,1)", "(1,27)", "(3,3bar)", "(3bar,3)", "(6,6bar)",
                           "(15,3bar)", "(15',3bar)"}) {
    EXPECT_EQ(flavourIrrepName(model.alphabet, findFlavourIrrep(model.alphabet, name, {}).value()),
              name);
  }
  EXPECT_EQ(findFlavourIrrep(model.alphabet, "(3, 3\u0304)", {}),
            findFlavourIrrep(model.alphabet, "3,3*", {}));
}

/// Also checks that the components are highest weights, and that they add up to the operator.
std::set<std::string> irrepsIn(const std::string& groups, const std::string& text) {
  const Model model = compile(threeFlavours(groups));
  const Alphabet& alphabet = model.alphabet;
  Operator rest = covariantForm(alphabet, parseOperator(model, text));
  std::set<std::string> names;
  for (const auto& [descent, highest] : flavourComponents(alphabet, rest)) {
    EXPECT_EQ(highestWeightPart(alphabet, highest), highest) << text;
    rest.add(descend(alphabet, descent, highest), -1);
    names.insert(flavourIrrepName(alphabet, descent.irrep));
  }
  EXPECT_TRUE(rest.isZero()) << text;
  return names;
}

TEST(FlavourIrreps, AnOperatorIsTheSumOfItsComponents) {
  using Names = std::set<std::string>;
  const std::string vector = "{vector: [u, d, s]}";
  EXPECT_EQ(irrepsIn(vector, "u.s"), Names{"8"});
  EXPECT_EQ(irrepsIn(vector, "u.u"), (Names{"1", "8"}));
  EXPECT_EQ(irrepsIn(vector, "u.u + d.d + s.s"), Names{"1"});
  EXPECT_EQ(irrepsIn(vector, "u.M.M.dM.s"), Names{"8"});
  EXPECT_EQ(irrepsIn(vector, "(s.d)^2"), Names{"27"});
  EXPECT_EQ(irrepsIn(vector, "u.u * d.gamma[5].d"), (Names{"1", "8", "10", "10bar", "27"}));

  const std::string chiral = "{chiral: [u, d, s]}";
  EXPECT_EQ(irrepsIn(chiral, "u.gamma[0].PL.s"), Names{"(8,1)"});
  EXPECT_EQ(irrepsIn(chiral, "Psi.Psi"), (Names{"(3,3bar)", "(3bar,3)"}));
  EXPECT_EQ(irrepsIn(chiral, "Psi.M.Psi + Psi.D0.Psi + tr(M.Mdag) * Psi.gamma[0].Psi"),
            Names{"(1,1)"});
  // This is M where M† belongs.
  EXPECT_EQ(irrepsIn(chiral, "Psi.M.PL.Psi"), (Names{"(6,6bar)", "(3bar,3)"}));
}

} // namespace
} // namespace opbasis::test
