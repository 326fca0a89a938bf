#include "support/fixtures.hpp"

#include "support/text.hpp"

namespace opbasis::test {
namespace {

std::string repeated(const std::string& text, std::size_t times) {
  std::string result;
  result.reserve(text.size() * times);
  for (std::size_t k = 0; k < times; ++k) {
    result += text;
  }
  return result;
}

std::string withMomenta(const std::string& more, const std::string& steps) {
  return "plugins: [mesons]\nmodel: {flavours: [u, d, s, c], blocks: [{Boost: {range: 19}}], " +
         more + "}\npipeline: [" + steps + "]";
}

struct Excess {
  std::string name;
  /// Made on demand, since some are large.
  std::function<std::string()> yaml;
  std::string cause;
};

Excess excess(const std::string& name, const std::string& model, const std::string& steps,
              const std::string& cause = "--max-basis-size") {
  return {name, [=] { return configuration(model, steps); }, cause};
}

using PastALimit = testing::TestWithParam<Excess>;

/// The bound on memory is what shows that no work was started.
TEST_P(PastALimit, SlowCheckRefusesInAFewLinesAndLittleMemory) {
  const Scratch scratch;
  scratch.write("c.yaml", GetParam().yaml());
  const Outcome outcome = scratch.shell("ulimit -d 200000; opbasis-host check c.yaml");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(holds(outcome.err, {"c.yaml:", GetParam().cause}));
  EXPECT_LE(split(outcome.err, '\n').size(), 4U);
  EXPECT_LT(outcome.err.size(), 800U);
}

const std::string cubic = "symmetries: {P: x+++, H4: xxx+++}";
const std::string twelveDerivatives = repeated("D[0].D[1].D[2].", 4);

INSTANTIATE_TEST_SUITE_P(
    Limits, PastALimit,
    testing::Values(
        excess("LowDimension",
               "flavours: [u, d, s, c], blocks: [Taste], symmetries: {modP: ++++, modC: +, modH4: "
               "xxx+++}",
               "basis: {dimension: 8}", "1165431 operators"),
        excess("WeakFilter", wilson, "basis: {dimension: 16, filter: {F: {max: 3}}}"),
        excess("Veto", wilson + ", spurions: [noMassTraces]", "basis: {dimension: 14}"),
        excess("Template", wilson, "basis: {templates: [Psi.Gamma." + repeated("D.", 13) + "Psi]}"),
        excess("Overcomplete", wilson,
               "overcomplete: {templates: [Psi.Gamma." + repeated("D.", 12) + "Psi]}"),
        excess("Mixing", wilson, "mixing: {operator: 'Psi." + twelveDerivatives + "Psi'}"),
        excess("DecomposedTemplate", wilson,
               "decompose: {templates: [Psi.Gamma." + repeated("D.", 8) + "Psi]}"),
        excess("DecomposedTerm", wilson, "decompose: {text: 'Psi." + twelveDerivatives + "Psi'}"),
        excess("DecomposedList", wilson, "decompose: {text: 'Ψ̄ Dμ Dν Dρ Dσ Dλ Dκ D0 D1 D2 D3 Ψ'}"),
        excess("FilterOnAFlavour", "flavours: [u, d, s, c, b], " + hypercubic,
               "basis: {dimension: 16, filter: {u: 8}}"),
        excess("Product", wilson, "basis: {dimension: 9, as: a}, product: {of: [a, a]}"),
        excess("FreeIndices", wilson, "operators: {text: [&a 'Ψ̄ DμDνDρDσDλDκDαDβ Ψ', *a]}"),
        excess("LongProduct", wilson, "operators: {text: 'Ψ̄ D0⁸ Ψ', as: a}, product: {of: [a, a]}",
               "at most 14 derivatives"),
        excess("LongTerm", wilson, "operators: {text: 'Psi." + repeated("D[0].", 10'000) + "Psi'}",
               "at most 256 letters"),
        Excess{"Mesons",
               [] {
                 return withMomenta(cubic, "operators: {text: 'd.gamma[i].u', as: v}, "
                                           "mesons: {of: [v, v, v, v], shell: [1, 2, 3]}");
               },
               "--max-basis-size"},
        Excess{"GroupOfALargeBlock",
               [] {
                 return withMomenta(
                     "transformations: {A: {flavours: {u: d, d: u}}, B: {flavours: {u: d, "
                     "d: s, s: c, c: u}}}, symmetries: {P: x+++, H4: xxx+++, A: +, B: +}",
                     "count: {dimension: 3}");
               },
               "--max-group-order"},
        Excess{"DeepNesting", [] { return "pipeline: " + repeated("[", 8'000'000); },
               "nested more than 32"},
        Excess{"LongList", [] { return "pipeline: [" + repeated("1,", 7'000'000) + "]"; },
               "--max-file-size"},
        Excess{"LongValue",
               [] {
                 return configuration(wilson, "operators: {text: '(Psi." +
                                                  repeated("M.", 3'000'000) + "Psi)^9'}");
               },
               "--max-file-size"}),
    [](const auto& each) { return each.param.name; });

TEST(Limits, AJobThatItsFilterMakesSmallRuns) {
  // M^k in the bilinear, times a partition of 11 − k into traces.
  EXPECT_EQ(basis(wilson, "dimension: 14, filter: {F: 0, D: 0, Dl: 0, bilinears: 1, "
                          "total_derivative: 0, eom: 0}")
                .size,
            195);
}

TEST(Limits, SlowLookingForWarningsLeavesASmallJobSmall) {
  const Scratch scratch;
  for (const std::string flavours : {"[u, d, s, c, b]", "{q: [u, d, s, c, b, t]}",
                                     "[u, d, s, c, b, t, a, e, f, g, h, p, q, r, v, w]"}) {
    std::string pattern = repeated("tr(M)*", 12);
    pattern += flavours[0] == '{' ? "tr(M)*q.Gamma.q" : "tr(M)*u.Gamma.u";
    scratch.write("c.yaml", configuration(join({"flavours: " + flavours, hypercubic}, ", "),
                                          "basis: {templates: [" + pattern + "]}"));
    EXPECT_TRUE(holds(scratch.shell("ulimit -d 300000; opbasis-host c.yaml --threads 1").out,
                      {"1 operator"}))
        << flavours;
  }
}

TEST(Limits, LeavingOutTemplatesEarlyChangesNoFilter) {
  // A filter that a plugin's takes part in cannot be foreseen, so every template is made for it.
  for (const std::string filter :
       {"{F: 0}", "{not: {eom: {min: 1}}}", "{any: [{M: 2}, {bilinears: 2}]}",
        "{total_derivative: 1, Dl: [0, 2]}", "{field_strengths: {min: 2}}", "{Colour: 2, Psi: 4}",
        "{not: {traces: 0, masses: {max: 1}}}", "{Psi: 2}", "{Gamma: 2}", "{traces: 1}",
        "{mass_traces: 3}", "{not: {Psi: {max: 3}}}", "{F.F.F: 1}", "{D.F.D.F: 1}",
        "{Psi.Dl.Gamma: 1}", "{not: {D.F: 0}}", "{signed_field_strengths: [-3, 1]}",
        "{Colour: {min: 1}}"}) {
    const auto operators = [](const std::string& condition) {
      return run(wilson, "overcomplete: {dimension: 6, filter: " + condition + "}")[0].operators;
    };
    const std::string never = "{plugin: fourQuark, not: {plugin: fourQuark}}";
    EXPECT_FALSE(operators(filter).empty());
    EXPECT_EQ(operators(filter), operators(join({"{any: [", filter, ",", never, "]}"}, "")))
        << filter;
  }
}

TEST(Limits, EachCommandAcceptsTheOptionsThatItNames) {
  const Scratch scratch;
  scratch.host("\"$CONFIGS/wilson.yaml\" --dimension 4");
  scratch.write("list.txt", "Psi.M.Psi\ntr(M)*Psi.Psi\n");
  for (const auto& [command, option] : std::vector<std::pair<std::string, std::string>>{
           {"reduce wilson:4 list.txt ", "--max-file-size"},
           {"reduce wilson:4 list.txt ", "--max-basis-size"},
           {"check \"$CONFIGS/wilson.yaml\" ", "--max-basis-size"}}) {
    EXPECT_TRUE(holds(scratch.host(command + option + " 1").err, {option + " raises"}));
    EXPECT_EQ(scratch.host(command + option + " 1000").status, 0);
  }
}

TEST(Limits, NoStepStoresATermThatCannotBeReadBack) {
  const Scratch scratch;
  scratch.write(
      "c.yaml",
      configuration(wilson, "operators: {text: 'Ψ̄ M⁶⁰ M⁶⁰ M⁶⁰ M⁶⁰ Ψ', as: a}, insert: {of: a, "
                            "block: " +
                                repeated("M.", 20) + "M}"));
  EXPECT_TRUE(holds(scratch.host("c.yaml").err, {"at most 256 letters"}));
  ASSERT_EQ(scratch.ids().size(), 1U);
  EXPECT_EQ(scratch.host("show a").status, 0);
}

} // namespace
} // namespace opbasis::test
