// Reading undoes printing: in every style, in Unicode and in LaTeX.

#include "support/fixtures.hpp"

#include "indexed/contractions.hpp"
#include "indexed/formula.hpp"
#include "notation/parser.hpp"
#include "output/summary.hpp"
#include "results/result_data.hpp"
#include "support/text.hpp"

#include <random>

namespace opbasis::test {
namespace {

/// Sums of contractions and of single components, with random coefficients.
class RandomOperators {
public:
  RandomOperators(const Model& model, std::vector<Term> terms, std::uint64_t seed)
      : alphabet_(model.alphabet), terms_(std::move(terms)), random_(seed) {}

  Operator next() {
    Operator op;
    for (std::size_t parts = 1 + below(3); parts > 0; --parts) {
      const Number coefficient{
          Rational(static_cast<int>(below(7)) - 3, 1 + static_cast<int>(below(3))),
          static_cast<int>(below(4) / 3)};
      op.add(part(), coefficient);
    }
    return op;
  }

private:
  std::size_t below(std::size_t end) { return random_() % end; }

  Operator part() {
    const Term& term = terms_[below(terms_.size())];
    const std::vector<IndexedTerm> contractions =
        Contractions(alphabet_).through(term, static_cast<int>(below(5)));
    if (contractions.empty()) {
      return Operator(term);
    }
    const std::vector<IndexedTerm> sums = sumsAround(contractions[below(contractions.size())]);
    return sums.empty() ? Operator(term) : sumOf(alphabet_, sums[below(sums.size())]);
  }

  const Alphabet& alphabet_;
  std::vector<Term> terms_;
  std::mt19937_64 random_;
};

void expectInverse(const Model& model, const Operator& op) {
  for (const Style style : {Style{false, false}, {true, false}, {false, true}, {true, true}}) {
    for (const Markup* markup : {&unicodeMarkup(), &latexMarkup()}) {
      const std::string text = join(FormulaWriter(model, *markup, style).terms(op), " ");
      std::string why = refusal([&] { EXPECT_TRUE(parseOperator(model, text) == op) << text; });
      EXPECT_EQ(why, "accepted") << text;
    }
  }
}

using ModelAndStep = std::pair<std::string, std::string>;
using RoundTrip = testing::TestWithParam<ModelAndStep>;

TEST_P(RoundTrip, SlowRandomOperatorsAreReadAsTheyWerePrinted) {
  const std::vector<Record> records = runWhole(GetParam().first, GetParam().second);
  std::vector<Term> terms;
  for (const Record& record : records) {
    for (std::size_t k = 0; k < record.result().operators.size(); ++k) {
      terms.push_back(finestTerm(record.data().model().alphabet, record.data().operatorAt(k)));
    }
  }
  ASSERT_GT(terms.size(), 20U);
  const Model& model = records[0].data().model();
  RandomOperators operators(model, terms, terms.size());
  for (int trial = 0; trial < 120 && !HasFailure(); ++trial) {
    if (const Operator op = operators.next(); !op.isZero()) {
      expectInverse(model, op);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(
    Models, RoundTrip,
    testing::Values(
        ModelAndStep{wilson, "overcomplete: {dimension: [5, 7], factor_derivatives: true}"},
        ModelAndStep{"symmetries: {P: ----, H4: ++++++}", "overcomplete: {dimension: [6, 8]}"},
        ModelAndStep{"flavours: [d, my_quark], blocks: [SU2], masses: none, "
                     "electric_charges: {d: 1, my_quark: 2}, symmetries: {H4: ++++++}",
                     "overcomplete: {dimension: [5, 6]}"},
        ModelAndStep{"flavours: {Psi: [a, b, c, e]}, blocks: [Taste], symmetries: {modH4: ++++++}",
                     "overcomplete: {dimension: [5, 6]}"},
        ModelAndStep{"flavours: [u, s], blocks: [B, V], symmetries: {P: +---}",
                     "overcomplete: {dimension: [4, 5]}"},
        ModelAndStep{threeFlavours("{chiral: [u, d, s]}"),
                     "basis: {dimension: [5, 6], flavour_irrep: '(8,1)', target: field}"},
        ModelAndStep{threeFlavours("{vector: [u, d]}"),
                     "basis: {dimension: [5, 6], like: 'u.gamma[0].s', target: field}"}),
    [](const auto& each) { return std::to_string(each.index); });

TEST(LatexOutput, SlowEveryShippedResultIsReadBackFromBothFormats) {
  for (const fs::path& file : shippedFilesOfBilinears()) {
    for (const Record& record : Pipeline::fromFile(file, testOptions()).run()) {
      const ResultData& data = record.data();
      std::vector<Operator> listed;
      for (const Role role : {Role::Basis, Role::Eom, Role::TotalDerivative}) {
        for (std::size_t k = 0; k < record.result().operators.size(); ++k) {
          if (record.result().operators[k].role == role && listsRole(record, role)) {
            listed.push_back(data.operatorAt(k));
          }
        }
      }
      for (const char* format : {"latex", "latex-fragment"}) {
        std::ostringstream out;
        writeRecords(out, {record}, format);
        EXPECT_TRUE(listed.empty() || parseOperators(data.model(), out.str()) == listed)
            << record.title() << ' ' << format;
      }
    }
  }
}

} // namespace
} // namespace opbasis::test
