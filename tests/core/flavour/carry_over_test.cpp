#include "support/fixtures.hpp"

#include "flavour/carry_over.hpp"
#include "notation/parser.hpp"

namespace opbasis::test {
namespace {

TEST(CarryOver, GivesWhatTheOtherModelReadsFromTheSameText) {
  const Model from = compile("flavours: [u, s], blocks: [V], electric_charges: {u: 2, s: -1}");
  // Other numbers for the flavours and for V, and an Algebra that the first lacks.
  const Model to = compile("flavours: [s, c, u], blocks: [SU2, B, V], "
                           "electric_charges: {u: 2, s: -1, c: 2}");
  for (const char* text :
       {"u.V[1].gamma[5].dM.s", "s.D0l.u - 2*u.gamma[mu].D0.u*s.gamma[mu].s",
        "d[0].u.Colour.s*s.Dl[1].Colour.u", "tr(M.M)*tr(D[0].F[1,2].DF[3])", "Fem[0,1]*u.M.u"}) {
    EXPECT_TRUE(carryOver(from.alphabet, parseOperator(from, text), to) == parseOperator(to, text))
        << text;
  }
}

TEST(CarryOver, NamesWhatTheOtherModelLacks) {
  const Model from = compile("flavours: [u, s], blocks: [V], electric_charges: {u: 2, s: -1}");
  const Model to = compile("flavours: [u], masses: none");
  for (const auto& [text, lacking] : std::map<std::string, std::string>{{"u.s", "flavour s"},
                                                                        {"u.V[0].u", "Block V"},
                                                                        {"u.M.u", "masses: none"},
                                                                        {"Fem[0,1]", "photon"}}) {
    const Operator op = parseOperator(from, text);
    EXPECT_TRUE(holds(refusal([&] { carryOver(from.alphabet, op, to); }), {lacking}));
  }
}

} // namespace
} // namespace opbasis::test
