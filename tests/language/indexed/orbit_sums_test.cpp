#include "support/fixtures.hpp"

#include "indexed/formula.hpp"
#include "indexed/orbit_sums.hpp"
#include "model/projection.hpp"
#include "results/result_data.hpp"
#include "support/random_model.hpp"

namespace opbasis::test {
namespace {

/// Compares each orbit with the whole operator, and returns how many of them could be compared.
std::size_t compareWithWholeOperators(const ResultData& data) {
  const Model& model = data.model();
  const FormulaWriter writer(model, unicodeMarkup());
  OrbitSums orbits(model);
  TermImages images(model);
  std::size_t compared = 0;
  for (std::size_t k = 0; k < data.result().operators.size() && data.dataAt(k).isOrbit; ++k) {
    const auto [term, coefficient] = *data.dataAt(k).terms.begin();
    if (const auto sums = orbits.of(term, coefficient)) {
      EXPECT_EQ(writer.terms(*sums), writer.terms(data.operatorAt(k)));
      ++compared;
    }
    images.prepareFor(term);
    for (std::size_t coset = 0; coset < model.group.cosets().size(); ++coset) {
      Term quick;
      Term plain;
      EXPECT_EQ(images.of(coset, term, quick),
                transform(model.alphabet, model.group.cosets()[coset], term, plain));
      EXPECT_EQ(quick, plain);
    }
  }
  return compared;
}

TEST(OrbitSums, AreThoseOfTheWholeOperator) {
  const std::string staggered =
      "flavours: {Psi: [u1, u2, u3, u4]}, blocks: [Taste], spurions: [remnantChiral], "
      "symmetries: {modP: ++++, modC: +, modH4: ++++++, Shift: ++++}";
  for (const std::string& model :
       {wilson, staggered, std::string("flavours: [u], symmetries: {P: ----, C: -, H4: ++++++}"),
        std::string("flavours: [u], symmetries: {P: ++++, H4: ------}")}) {
    const Record record = runWhole(model, "basis: {dimension: 8}").at(0);
    EXPECT_GT(compareWithWholeOperators(record.data()), record.result().operators.size() * 3 / 4)
        << model;
  }
}

TEST(OrbitSums, SlowAreThoseOfTheWholeOperatorInRandomModels) {
  for (int seed = 800; seed < 830; ++seed) {
    const RandomProblem drawn = randomProblem(seed, 200);
    SCOPED_TRACE(drawn.model);
    compareWithWholeOperators(
        runWhole(drawn.model, "basis: {" + drawn.arguments + "}").at(0).data());
  }
}

} // namespace
} // namespace opbasis::test
