#include "support/fixtures.hpp"

namespace opbasis::test {
namespace {

Sizes invariantsOf(const std::string& model, const std::string& dimensions) {
  return sizesOf(run(model, "count: {continuum: true, dimension: [" + dimensions + "]}"));
}

/// Without P and C. The numbers are from an average over the torus in a program of its own.
TEST(AllRotations, SlowGiveTheKnownNumbersOfInvariants) {
  const std::string even = "6, 8, 10, 12, 14, 16";
  EXPECT_EQ(invariantsOf("colours: 2, identities: [colour]", even),
            (Sizes{2, 6, 13, 50, 187, 868}));
  EXPECT_EQ(invariantsOf("colours: 3, identities: [colour]", even),
            (Sizes{2, 9, 24, 158, 1033, 7764}));
  EXPECT_EQ(invariantsOf("flavours: [q], masses: none, identities: [colour, flavour]",
                         "5, 6, 7, 8, 9, 10, 11, 12"),
            (Sizes{2, 10, 14, 51, 130, 437, 1320, 4546}));
}

TEST(AllRotations, CountTheInvariantsThatABasisPutsFirst) {
  const auto isInvariant = [](const ResultOperator& op) { return op.note == "O(4) invariant"; };
  for (const std::string& model :
       {wilson, wilson + ", identities: [colour, flavour]", wilson + ", spurions: [chiral]",
        threeFlavours() + ", identities: [colour, flavour]",
        "flavours: [u, d], electric_charges: {u: 2/3, d: -1/3}, " + hypercubic,
        std::string("flavours: [u], identities: [flavour], "
                    "symmetries: {P: ----, C: +, H4: ++++++}"),
        std::string("flavours: {Psi: [u, d]}, symmetries: {C: -, H4: ++++++}"),
        std::string("flavours: {Psi: [u1, u2, u3, u4]}, blocks: [Taste], "
                    "spurions: [remnantChiral], "
                    "symmetries: {modP: ++++, modC: +, modH4: ++++++, Shift: ++++}")}) {
    Sizes built;
    for (const Result& result : run(model, "basis: {continuum: true, dimension: [4, 5, 6]}")) {
      built.push_back(std::ranges::count_if(result.operators, isInvariant));
    }
    EXPECT_EQ(invariantsOf(model, "4, 5, 6"), built) << model;
  }
}

TEST(AllRotations, AreRefusedWhereTheyCannotAct) {
  const auto refusalOf = [](const std::string& keys) {
    return refusal([&] { run(wilson, "count: {continuum: true, dimension: 5, " + keys + "}"); });
  };
  EXPECT_TRUE(holds(refusalOf("irrep: T1+, group: cubic"), {"no other irrep"}));
  EXPECT_TRUE(holds(refusalOf("integrate_over: [1, 2, 3]"), {"integrate_over"}));
}

} // namespace
} // namespace opbasis::test
