#include "support/fixtures.hpp"

#include "groups/symmetry.hpp"
#include "notation/parser.hpp"
#include "pipeline/configuration.hpp"
#include "results/details.hpp"

namespace opbasis::test {
namespace {

BlockMatrix product(const BlockMatrix& a, const BlockMatrix& b) {
  BlockMatrix c(a.size(), std::vector<Number>(a.size()));
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < a.size(); ++j) {
      for (std::size_t k = 0; k < a.size(); ++k) {
        c[i][j] += a[i][k] * b[k][j];
      }
    }
  }
  return c;
}

struct KnownGroup {
  std::string label;
  std::string model;
  std::optional<std::array<int, 3>> momentum;
  std::string name;
  int order = 0;
  std::size_t irreps = 0;
  Texts someNames = {};
};

using Groups = testing::TestWithParam<KnownGroup>;

TEST_P(Groups, HaveOrthogonalCharactersAndMatricesThatMultiply) {
  const KnownGroup& known = GetParam();
  const Model model = compile(known.model);
  const Symmetry symmetry(model, {known.momentum});
  const FiniteGroup& group = symmetry.group();
  const std::vector<NamedCharacter>& table = symmetry.table().irreps;
  EXPECT_EQ(symmetry.table().groupName, known.name);
  ASSERT_EQ(group.order(), known.order);
  ASSERT_EQ(table.size(), known.irreps);
  for (const std::string& name : known.someNames) {
    EXPECT_EQ(table[symmetry.table().find(name)].name, name);
  }
  for (const NamedCharacter& a : table) {
    for (const NamedCharacter& b : table) {
      Number sum;
      for (std::size_t k = 0; k < group.classes().size(); ++k) {
        sum += a.values[k].conjugate() * b.values[k] * std::ssize(group.classes()[k]);
      }
      ASSERT_EQ(sum, a.name == b.name ? group.order() : 0) << a.name << " " << b.name;
    }
    const Irrep irrep(group, a);
    for (int g = 0; g < group.order(); g += 1 + group.order() / 12) {
      const int h = (7 * g + 3) % group.order();
      const BlockMatrix matrix = irrep.matrix(g);
      ASSERT_EQ(product(matrix, irrep.matrix(h)), irrep.matrix(group.multiply(g, h))) << a.name;
      Number trace;
      for (int k = 0; k < irrep.dimension(); ++k) {
        trace += matrix[k][k];
      }
      ASSERT_EQ(trace, a.values[group.classOf(g)]) << a.name;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(
    Usual, Groups,
    testing::Values(
        KnownGroup{"Hypercubic",
                   wilson,
                   {},
                   "H(4)",
                   384,
                   20,
                   {"tau_4^(1)", "tau_2^(2)", "tau_4^(6)", "tau_2^(8)"}},
        KnownGroup{"Cubic", wilson, {{0, 0, 0}}, "Oh", 48, 10, {"A1+", "A2-", "E+", "T1-", "T2+"}},
        KnownGroup{
            "Rotations", "symmetries: {H4: xxx+++}", {}, "O", 24, 5, {"A1", "A2", "E", "T1", "T2"}},
        KnownGroup{
            "Anisotropic", "symmetries: {P: ++++, H4: xxx+++}", {}, "Oh×T", 96, 20, {"T1-,T+"}},
        KnownGroup{"Axis", wilson, {{0, 0, 2}}, "C4v", 8, 5, {"A1", "A2", "B1", "B2", "E"}},
        KnownGroup{"FaceDiagonal", wilson, {{0, 1, 1}}, "C2v", 4, 4, {"A1", "A2", "B1", "B2"}},
        KnownGroup{"BodyDiagonal", wilson, {{1, -1, 1}}, "C3v", 6, 3, {"A1", "A2", "E"}},
        KnownGroup{"Plane", wilson, {{0, 1, 2}}, "Cs", 2, 2, {"A'", "A''"}},
        KnownGroup{"Generic", wilson, {{1, 2, 3}}, "C1", 1, 1, {"A"}},
        KnownGroup{"ComplexCharacters", "symmetries: {H4: +xxxx+}", {}, "", 16, 16, {"R_16^(1)"}},
        KnownGroup{"SlowStaggered",
                   "flavours: {Psi: [a, b, c, e]}, blocks: [Taste], symmetries: {modP: ++++, "
                   "modH4: ++++++, Shift: ++++}",
                   {},
                   "",
                   6144,
                   105,
                   {"tau_1^(4)"}}),
    [](const auto& each) { return each.param.label; });

TEST(Characters, CanBeThirdRootsOfUnity) {
  const std::string model = "flavours: [u], symmetries: {'H4[3]*H4[5]': +}";
  const std::vector<IrrepDetails> irreps =
      detailsOf(run(model, "group: {}").at(0)).group.value().irreps;
  ASSERT_EQ(irreps.size(), 3U);
  const Number root = Number::rootOfUnity(Rational(1, 3));
  EXPECT_EQ(std::ranges::count(irreps[1].characters, root), 1);
  EXPECT_EQ(irreps[2].characters[1], irreps[1].characters[1].conjugate());

  // Of the 16 bilinears, the four spatial vectors have one operator in each irrep.
  const std::string step = "basis: {dimension: [3, 4], irrep: '" + irreps[1].name + "'}";
  EXPECT_EQ(run(model, step).at(0).size, 4);
  EXPECT_TRUE(allThreeLegsAgree(configuration(model, step)));
}

TEST(Characters, TheDoubleCoversHaveTheirUsualIrreps) {
  for (const auto& [choice, expected] :
       {std::pair{"group: cubic", "96: G1+ G2+ H+ G1- G2- H-"},
        {"momentum: [0, 0, 1]", "16: G1 G2"},
        {"momentum: [0, 1, 1]", "8: G"},
        {"momentum: [1, 1, 1]", "12: F1 F2 G"},
        {"momentum: [0, 1, 2]", "4: F1 F2"},
        {"group: hypercubic", "768: tau_1^(4) tau_2^(4) tau^(8) tau_1^(12) tau_2^(12)"}}) {
    const GroupDetails group =
        detailsOf(run(hypercubic, std::string("group: {double_cover: true, ") + choice + "}").at(0))
            .group.value();
    std::string names = std::to_string(group.order) + ":";
    std::int64_t squares = 0;
    for (const IrrepDetails& irrep : group.irreps) {
      // The irreps of the group itself come first, and fill half of the order.
      names += 2 * squares >= group.order ? " " + irrep.name : "";
      squares += std::int64_t{irrep.dimension} * irrep.dimension;
    }
    EXPECT_EQ(names, expected);
    EXPECT_EQ(squares, group.order);
  }
}

/// The number of copies of each irrep, with both charge parities added up.
std::map<std::string, std::size_t> content(const Result& result,
                                           const std::optional<Rational>& isospin = {}) {
  std::map<std::string, std::size_t> copies;
  const Details details = detailsOf(result);
  for (const IrrepDetails& irrep : details.irreps.value()) {
    if (irrep.isospin == isospin) {
      copies[irrep.name] += irrep.copies.size();
    }
  }
  return copies;
}

using Content = std::map<std::string, std::size_t>;

TEST(Decompose, TwistTwoOperators) {
  const std::vector<Result> results = shipped("twist-two");
  EXPECT_EQ(content(results[0]),
            (Content{{"tau_1^(1)", 1}, {"tau_1^(3)", 1}, {"tau_1^(6)", 1}, {"tau_3^(6)", 1}}));
  EXPECT_EQ(content(results[1]), (Content{{"tau_1^(4)", 4},
                                          {"tau_2^(4)", 1},
                                          {"tau_4^(4)", 1},
                                          {"tau_1^(8)", 3},
                                          {"tau_2^(8)", 2}}));
  EXPECT_EQ(results[2].operators.size(), 256U);
  EXPECT_EQ(detailsOf(results[3]).group->order, 384);
  EXPECT_EQ(detailsOf(results[3]).group->irreps.size(), 20U);
  const std::vector<IrrepDetails> irreps = detailsOf(results[1]).irreps.value();
  for (const IrrepDetails& irrep : irreps) {
    // The symmetric tensor O{012} is odd under C, and the antisymmetric one even.
    if (irrep.name == "tau_2^(4)" || irrep.name == "tau_4^(4)") {
      EXPECT_EQ(irrep.cParity, irrep.name == "tau_2^(4)" ? -1 : 1);
    }
  }
}

TEST(Decompose, TwoPionsAtRest) {
  const std::vector<Result> results = shipped("two-pions");
  ASSERT_EQ(results.size(), 3U);
  EXPECT_EQ(content(results[0]), (Content{{"A1+", 1}, {"E+", 1}, {"T1-", 1}}));
  EXPECT_EQ(content(results[1]),
            (Content{{"A1+", 1}, {"E+", 1}, {"T2+", 1}, {"T1-", 1}, {"T2-", 1}}));
  EXPECT_EQ(content(results[2]), (Content{{"A1+", 1}, {"T2+", 1}, {"T1-", 1}, {"A2-", 1}}));

  const std::vector<Result> withIsospin = shipped("pions-isospin");
  for (std::size_t shell = 0; shell < 3; ++shell) {
    for (const int isospin : {0, 1, 2}) {
      Content expected = content(results[shell]);
      std::erase_if(expected, [&](const auto& irrep) {
        return irrep.first.ends_with('-') != (isospin == 1);
      });
      EXPECT_EQ(content(withIsospin[shell], isospin), expected) << shell << " " << isospin;
    }
  }
  // Three pions with I = 3 are identical, and with I = 0 totally antisymmetric.
  EXPECT_EQ(content(withIsospin[4], 3), (Content{{"A1-", 1}, {"E-", 1}}));
  EXPECT_EQ(content(withIsospin[4], 0), (Content{{"T1+", 1}}));
}

TEST(Decompose, BStarPiHoldsThePapersInterpolator) {
  const Result result = shipped("bstar-pi-irreps").at(0);
  EXPECT_EQ(content(result),
            (Content{{"T1+", 2}, {"T2+", 1}, {"A1-", 1}, {"E-", 1}, {"T1-", 1}, {"T2-", 1}}));
  const auto pseudoscalar =
      std::find_if(result.operators.begin(), result.operators.end(),
                   [](const ResultOperator& op) { return op.note.starts_with("A1-"); });
  EXPECT_EQ(pseudoscalar->text, shipped("bstar-pi").back().operators.at(0).text);
}

std::vector<Result> mesons(const std::string& steps) {
  return runText("plugins: [mesons]\nmodel: {flavours: [u, d, b], blocks: [Boost], symmetries: {P: "
                 "x+++, H4: xxx+++}}\n"
                 "pipeline: [operators: {text: 'd.Gamma[g5].u', as: pi, quiet: true}, " +
                 steps + "]");
}

TEST(Decompose, IdenticalParticlesHaveOnlyEvenIrreps) {
  EXPECT_EQ(
      content(mesons("mesons: {of: [pi, pi], shell: [0, 0, 3], as: pair}, decompose: {of: pair}")
                  .at(1)),
      (Content{{"A1+", 1}, {"E+", 1}}));
}

TEST(Decompose, AHeavyMesonAndAPionHaveHalfIntegerIsospin) {
  const Result result = mesons("operators: {text: ['b.Gamma[g5].u', 'b.Gamma[g5].d'], as: B}, "
                               "mesons: {of: [B, pi], shell: [0, 0, 0], as: pair}, decompose: {of: "
                               "pair, isospin: [u, d]}")
                            .back();
  EXPECT_EQ(content(result, Rational(1, 2)), (Content{{"A1+", 1}}));
  EXPECT_EQ(content(result, Rational(3, 2)), (Content{{"A1+", 1}}));
}

TEST(Decompose, RemarksOnAForgottenMomentum) {
  const std::string moving =
      "mesons: {of: [pi], shell: [0, 0, 1], total: [0, 0, 1], as: p}, decompose: {of: p";
  EXPECT_TRUE(
      holds(detailsOf(mesons(moving + "}").back()).remarks.at(0), {"1 of these 6", "momentum"}));
  EXPECT_EQ(detailsOf(mesons(moving + ", momentum: [0, 0, 1]}").back()).remarks, Texts{});
}

TEST(Decompose, MesonsRefusesMomentaThatCannotAddUp) {
  EXPECT_TRUE(
      holds(refusal([] { mesons("mesons: {of: [pi, pi], shells: [[0, 0, 1], [0, 1, 1]]}"); }),
            {"add up"}));
}

TEST(Decompose, CountsOnlyWhatBianchisIdentityLeaves) {
  // DμFνρ has 24 components, of which the totally antisymmetric tau_4^(4) vanishes.
  const Result result =
      run("flavours: [u], " + hypercubic, "decompose: {templates: [u.D.F.u]}").at(0);
  EXPECT_EQ(content(result), (Content{{"tau_1^(4)", 1}, {"tau_1^(8)", 1}, {"tau_2^(8)", 1}}));
}

TEST(CharacterTable, IsBuiltOnceForAModelAndAChoiceOfGroup) {
  const Model model = compile(wilson);
  const Symmetry first(model, {});
  const Symmetry again(model, {});
  const Symmetry moving(model, GroupChoice{{{0, 0, 1}}});
  EXPECT_EQ(&first.table(), &again.table());
  EXPECT_EQ(first.table().irreps.size(), 20U);
  EXPECT_EQ(moving.table().irreps.size(), 5U);
}

TEST(Decompose, EachRowTransformsAsItsMatricesSay) {
  for (const std::string name : {"twist-two", "pions-isospin", "bstar-pi-irreps"}) {
    const Configuration compiled(readFile(source("configs/" + name + ".yaml")), name, {});
    const Model& model = compiled.models()[0].model;
    for (const Result& result : shipped(name)) {
      const Details details = detailsOf(result);
      const Symmetry symmetry(model, details.group->name == "C4v" ? GroupChoice{{{0, 0, 1}}}
                                                                  : GroupChoice());
      for (const IrrepDetails& irrep : details.irreps.value_or(std::vector<IrrepDetails>())) {
        for (const std::vector<std::size_t>& copy : irrep.copies) {
          std::vector<Operator> rows;
          rows.reserve(copy.size());
          for (const std::size_t position : copy) {
            rows.push_back(parseOperator(model, result.operators[position].text));
          }
          for (std::size_t n = 0; n < irrep.matrices.size() * rows.size(); ++n) {
            const std::size_t g = n / rows.size();
            const std::size_t j = n % rows.size();
            Operator rest =
                transform(model.alphabet, symmetry.group().generators()[g].action, rows[j]);
            for (std::size_t i = 0; i < rows.size(); ++i) {
              rest.add(rows[i], -irrep.matrices[g][i][j]);
            }
            ASSERT_TRUE(rest.isZero()) << result.name << " " << irrep.name;
          }
        }
      }
    }
  }
}

} // namespace
} // namespace opbasis::test
