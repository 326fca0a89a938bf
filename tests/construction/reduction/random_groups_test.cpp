// Construction, count and evaluation must agree on random models with flavour groups.
#include "support/fixtures.hpp"

#include "notation/parser.hpp"
#include "results/result_data.hpp"
#include "support/text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <random>

namespace opbasis::test {
namespace {

class RandomGroups : public testing::TestWithParam<int> {
protected:
  std::string pick(const Texts& choices) { return choices[random_() % choices.size()]; }

  /// Sets `irreps_` to the choices for each SU(n).
  std::string drawGroups() {
    const std::map<std::size_t, Texts> irrepsOf{{2, {"1", "3", "3", "2", "5"}},
                                                {3, {"1", "8", "8", "3", "3bar", "10", "27"}},
                                                {4, {"1", "15", "20'", "45"}}};
    Texts groups;
    for (std::size_t first = 0; first < flavours_.size();) {
      const std::size_t size = 1 + random_() % (flavours_.size() - first);
      const std::string kind = pick({"vector:", "vector:", "chiral:", "axial: true, chiral:"});
      groups.push_back(fmt::format("{{{} [{}]}}", kind,
                                   fmt::join(std::span(flavours_).subspan(first, size), ", ")));
      for (int hand = 0; size > 1 && hand < (kind == "vector:" ? 1 : 2); ++hand) {
        irreps_.push_back(pick(irrepsOf.at(size)));
      }
      first += size;
    }
    return join(groups, ", ");
  }

  std::string drawModel() {
    flavours_.resize(2 + random_() % 3);
    const std::string groups = drawGroups();
    const std::string masses = pick({"matrix", "matrix", "matrix", "degenerate", "none"});
    const std::string motions =
        pick({"P: ++++, H4: ++++++", "P: ----, H4: ++++++", "P: -+++, H4: xxx+++", "H4: ++++++"});
    return fmt::format("flavours: [{}], flavour_symmetry: [{}], masses: {}, identities: [flavour], "
                       "symmetries: {{{}{}}}",
                       join(flavours_, ", "), groups, masses, motions,
                       pick({"", ", C: +", ", C: -"}));
  }

  std::string drawBilinear(const std::string& gamma) {
    const std::string antiquark = pick(flavours_);
    const std::string projector = pick({"", "", "PL.", "PR."});
    return antiquark + "." + gamma + projector + pick(flavours_);
  }

  void expectAgreement(const std::string& model, const std::string& arguments) {
    const std::string step =
        "basis: {dimension: [4, 5], target: " + pick({"action", "field"}) + ", " + arguments + "}";
    EXPECT_TRUE(allThreeLegsAgree(configuration(model, step)));
    for (const Record& record : runWhole(model, replaced(step, "[4, 5]", "[5, 6]"))) {
      EXPECT_TRUE(record.result().certified) << model << "\n" << step;
      for (std::size_t k = 0; k < record.result().operators.size(); ++k) {
        EXPECT_EQ(parseOperator(record.data().model(), record.formula(k)),
                  record.data().operatorAt(k))
            << record.formula(k);
      }
    }
  }

  std::mt19937_64 random_{static_cast<std::uint64_t>(GetParam())};
  Texts flavours_{"u", "d", "s", "c"};
  Texts irreps_;
};

TEST_P(RandomGroups, SlowAgreeInAnIrrep) {
  const std::string model = drawModel();
  expectAgreement(model, "flavour_irrep: \"" + (irreps_.empty() ? "1" : join(irreps_, ",")) + "\"");
}

TEST_P(RandomGroups, SlowAgreeOnTheMembersLikeABilinear) {
  const std::string model = drawModel();
  expectAgreement(
      model,
      "like: '" + drawBilinear(pick({"", "gamma[5].", "gamma[0].", "gamma[1].gamma[5]."})) + "'");
}

INSTANTIATE_TEST_SUITE_P(Draws, RandomGroups, testing::Range(0, 16));

TEST(GroupsWithMore, SlowAgreeWithTastesPhotonsLatticeIrrepsAndExchanges) {
  const std::string taste = "flavours: [u, d], blocks: [Taste], identities: [flavour], symmetries: "
                            "{modP: ++++, modC: +, modH4: ++++++, Shift: ++++}, ";
  const std::string fierz = ", identities: [flavour]";
  for (const auto& [model, arguments] : std::vector<std::pair<std::string, std::string>>{
           {taste + "flavour_symmetry: [{chiral: [u, d], axial: true}]",
            "dimension: [4, 5], flavour_irrep: '(3,1)'"},
           {taste + "flavour_symmetry: [{chiral: [u, d]}], masses: none",
            "dimension: [4, 5], like: 'u.gamma[0].Taste[g5].d'"},
           {taste + "flavour_symmetry: [{vector: [u, d]}]", "dimension: [4, 5], flavour_irrep: 3"},
           {threeFlavours("{chiral: [d, s]}") + ", electric_charges: {u: 2/3, d: -1/3, s: -1/3}",
            "dimension: [4, 5], flavour_irrep: '(2,2)'"},
           {threeFlavours() + fierz,
            "dimension: [4, 5, 6], flavour_irrep: 8, irrep: 'tau_3^(6)', row: 2"},
           {threeFlavours() + fierz,
            "dimension: [4, 5], target: field, flavour_irrep: 8, irrep: E, momentum: [0, 0, 1]"},
           {threeFlavours() + fierz, "dimension: 6, flavour_irrep: 27"},
           {"flavours: [u, d, s, c, b, t], flavour_symmetry: [{vector: [u, d, s, c, b, t]}], " +
                hypercubic,
            "dimension: [4, 5], flavour_irrep: 35"},
           {"flavours: [u, d, s, c], flavour_symmetry: [{vector: [u, d]}, {vector: [c, s]}], "
            "transformations: {X: {flavours: {u: s, s: u, d: c, c: d}}}, "
            "symmetries: {P: ++++, 'C*X': -, H4: ++++++}",
            "dimension: [4, 5], flavour_irrep: '(2,2)', flavour_change: [u, s]"}}) {
    EXPECT_TRUE(allThreeLegsAgree(configuration(model, "basis: {" + arguments + "}")));
  }
}

} // namespace
} // namespace opbasis::test
