#include "support/fixtures.hpp"

#include "notation/parser.hpp"
#include "notation/printer.hpp"
#include "results/result_data.hpp"

#include <opbasis/basis.hpp>
#include <opbasis/catalogue.hpp>

#include <sstream>

namespace opbasis::test {
namespace {

void expectDataToMatchText(const ResultData& data) {
  const Model& model = data.model();
  EXPECT_EQ(data.kind(), kindOfStep(data.result().step));
  for (std::size_t k = 0; k < data.result().operators.size(); ++k) {
    const ResultOperator& op = data.result().operators[k];
    ASSERT_TRUE(data.hasOperatorData());
    ASSERT_TRUE(data.operatorAt(k) == parseOperator(model, op.text)) << op.text;
    ASSERT_EQ(templateText(model.alphabet, data.templateAt(k)), op.templateText);
  }
}

TEST(ResultData, SlowIsWhatTheTextSaysBeforeAndAfterTheCatalogue) {
  for (const fs::path& file : shippedFilesOfBilinears()) {
    SCOPED_TRACE(file.string());
    const Scratch scratch;
    RunOptions options;
    options.catalogue = scratch / "opbasis.db";
    for (const Record& computed : Pipeline::fromFile(file, options).run()) {
      const Record stored = Catalogue(options.catalogue).get(computed.result().id);
      expectDataToMatchText(computed.data());
      expectDataToMatchText(stored.data());
      EXPECT_EQ(stored.data().problem(), computed.data().problem());
      EXPECT_EQ(detailsJson(stored.data().details()), computed.result().details);
    }
  }
}

/// The same record, with texts that no parser could read.
Record withoutText(const Record& record) {
  const ResultData& data = record.data();
  StoredResult stored{data.result(), data.provenance(), data.storedOperatorData()};
  for (ResultOperator& op : stored.result.operators) {
    op.text = "?";
  }
  return makeRecord(std::move(stored), StoredModel(data.result().model));
}

TEST(ResultData, NoFormatOrQuestionReadsTheText) {
  const Record whole = runWhole(wilson, "basis: {dimension: 5}").at(0);
  const Record blind = withoutText(whole);
  for (const char* format : {"readable", "components", "index", "latex", "latex-fragment", "html",
                             "form", "mathematica"}) {
    std::ostringstream expected;
    std::ostringstream found;
    writeRecords(expected, {whole}, format);
    writeRecords(found, {blind}, format);
    EXPECT_EQ(found.str(), expected.str()) << format;
  }
  Basis first(whole);
  Basis second(blind);
  EXPECT_EQ(second.reduce("Psi.Dl[mu].D[mu].Psi"), first.reduce("Psi.Dl[mu].D[mu].Psi"));
  const Comparison comparison = first.compare(second);
  EXPECT_EQ(comparison.onlyInFirst.size() + comparison.onlyInSecond.size(), 0U);
}

} // namespace
} // namespace opbasis::test
