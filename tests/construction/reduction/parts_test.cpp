#include "support/fixtures.hpp"

#include "pipeline/journal_file.hpp"
#include "projection/standard_words.hpp"
#include "reduction/large_span.hpp"
#include "reduction/minimal_basis.hpp"
#include "reduction/operator_span.hpp"
#include "results/result_data.hpp"
#include "support/random_model.hpp"
#include "templates/generate.hpp"
#include "templates/order.hpp"
#include "templates/parts.hpp"
#include "templates/redundancy.hpp"

namespace opbasis::test {
namespace {

/// The construction by itself. A step would hide a fault of the parts, since it starts again
/// without them if the count disagrees.
class Construction {
public:
  Construction(Model model, const Problem& problem) : model_(std::move(model)) {
    std::set<Term> patterns;
    generatePatterns(model_, problem.units, problem.flavourChange, {},
                     [&](const Term& pattern) { patterns.insert(pattern); });
    templates_ = withRoles({patterns.begin(), patterns.end()}, problem);
    orderGenerated(model_, problem.target, presetOrder(model_.alphabet, problem.target), true,
                   templates_);
    assignParts(model_, templates_);
    dropImagesOfEarlier(model_, templates_);
    candidates_ = overcompleteBasis(model_, problem, templates_);
  }

  std::vector<PartOfList> parts(Zeros zeros = Zeros::ByPriority) const {
    return partsOf(model_.alphabet, templates_, candidates_, zeros);
  }
  std::vector<PartOfList> whole() const { return undivided(candidates_.size()); }

  std::vector<std::size_t> kept(const std::vector<PartOfList>& parts,
                                const Onlookers& onlookers = {}) const {
    const auto trialAt = [this](std::size_t k) {
      return Trial{Operator(candidates_[k].term), true};
    };
    return independentAmong(model_, parts, trialAt, Arithmetic::Modular, onlookers);
  }

  /// With any zeros, only their number and the basis must be the same.
  void expectSameAsWhole() const {
    const std::vector<std::size_t> expected = kept(whole());
    EXPECT_EQ(kept(parts()), expected);
    const std::vector<std::size_t> withAnyZeros = kept(parts(Zeros::Any));
    EXPECT_EQ(withAnyZeros.size(), expected.size());
    EXPECT_EQ(basisAmong(withAnyZeros), basisAmong(expected));
  }

  /// About `count` candidates get the same coefficients from both spans.
  void expectSameCoefficients(std::size_t count) const {
    const std::vector<std::size_t> list = kept(parts(Zeros::Any));
    const auto operatorAt = [&](std::size_t k) { return Operator(candidates_[list[k]].term); };
    OperatorSpan exact(model_);
    exact.add(list.size(), operatorAt);

    std::vector<std::set<FieldContent>> contentsOfParts;
    for (const PartOfTemplates& part : templatesByPart(model_.alphabet, templates_)) {
      contentsOfParts.push_back(part.contents);
    }
    std::vector<FieldContent> contents;
    contents.reserve(list.size());
    for (const std::size_t position : list) {
      contents.push_back(contentOf(model_.alphabet, candidates_[position].term));
    }
    LargeSpan large(model_, contentsOfParts, contents, operatorAt);

    const Number factor(Rational(-3, 7), Rational(123456789012345, 11));
    for (std::size_t k = 0; k < candidates_.size(); k += candidates_.size() / count + 1) {
      Operator op = Operator(candidates_[k].term).times(factor);
      op.add(candidates_[k / 2].term, 1);
      EXPECT_EQ(large.coefficients(op), exact.coefficients(op).value()) << "candidate " << k;
    }
  }

  std::vector<std::size_t> basisAmong(std::vector<std::size_t> positions) const {
    std::erase_if(positions, [this](std::size_t k) {
      return templates_[candidates_[k].source].role != Role::Basis;
    });
    return positions;
  }

private:
  Model model_;
  std::vector<Template> templates_;
  std::vector<Candidate> candidates_;
};

Construction constructionOf(const std::string& settings, int dimension,
                            Target target = Target::Action) {
  const Model model = compile(settings);
  Problem problem;
  problem.units = model.alphabet.toUnits(dimension).value();
  problem.target = target;
  return {model, problem};
}

TEST(Parts, KeepTheOperatorsOfTheWholeReduction) {
  const std::string charged = "flavours: [u, d], electric_charges: {u: 2/3, d: -1/3}, ";
  // The signs of a vector bring in the energy–momentum tensor, and those of a pseudoscalar the
  // divergence of the axial current.
  const std::string vector = "symmetries: {P: -+++, C: +, H4: xxx+++}";
  const std::string pseudoscalar = "symmetries: {P: ----, H4: ++++++}";
  for (const auto& [model, dimensions] : std::vector<std::pair<std::string, std::vector<int>>>{
           {wilson, {6, 7, 8}},
           {hypercubic, {8, 10}},
           {"flavours: {Psi: [u, d]}, " + vector, {4, 5, 6, 7}},
           {"flavours: {Psi: [u, d]}, " + pseudoscalar, {4, 5, 6, 7}},
           {vector, {5, 7, 9}},
           {charged + vector, {4, 5, 6}},
           {charged + pseudoscalar, {4, 6}},
           {"colours: 2, identities: [colour], " + pseudoscalar, {8, 10}}}) {
    for (const int dimension : dimensions) {
      for (const Target target : {Target::Action, Target::Field}) {
        SCOPED_TRACE(model + ", dimension " + std::to_string(dimension));
        constructionOf(model, dimension, target).expectSameAsWhole();
      }
    }
  }
}

TEST(Parts, GiveTheCoefficientsOfAnExactElimination) {
  for (const auto& [model, dimension] : std::vector<std::pair<std::string, int>>{
           {wilson, 8},
           {hypercubic, 10},
           {"flavours: [u, d], electric_charges: {u: 2/3, d: -1/3}, symmetries: {P: ++++}", 5},
           {"colours: 2, identities: [colour], " + std::string(hypercubic), 10}}) {
    for (const Target target : {Target::Action, Target::Field}) {
      SCOPED_TRACE(model);
      constructionOf(model, dimension, target).expectSameCoefficients(25);
    }
  }
}

TEST(Parts, GoOnFromAJournalWhereverTheyWereStopped) {
  const Construction construction = constructionOf(wilson, 8);
  const std::vector<std::size_t> expected = construction.kept(construction.whole());
  for (const Zeros zeros : {Zeros::ByPriority, Zeros::Any}) {
    const Scratch scratch;
    const std::vector<PartOfList> parts = construction.parts(zeros);
    for (const double stop : {0.1, 0.3, 0.5, 0.7, 0.9}) {
      JournalFile journal(scratch / "journal", {});
      const auto report = [stop](double done) {
        if (done > stop) {
          throw InputError("stopped");
        }
      };
      EXPECT_EQ(refusal([&] { construction.kept(parts, {report, &journal}); }), "stopped");
    }
    JournalFile journal(scratch / "journal", {});
    EXPECT_TRUE(journal.hasEarlierWork());
    const std::vector<std::size_t> kept = construction.kept(parts, {{}, &journal});
    EXPECT_EQ(kept.size(), expected.size());
    EXPECT_EQ(construction.basisAmong(kept), construction.basisAmong(expected));
  }
}

TEST(Parts, AreManyWithQuarks) {
  const Construction construction = constructionOf(wilson, 8);
  const std::vector<PartOfList> parts = construction.parts();
  EXPECT_GE(parts.size(), 8U);
  std::vector<std::size_t> positions;
  for (const PartOfList& part : parts) {
    positions.insert(positions.end(), part.positions.begin(), part.positions.end());
  }
  std::ranges::sort(positions);
  EXPECT_EQ(positions, construction.whole()[0].positions);
}

TEST(Parts, SlowKeepTheSameInRandomModels) {
  for (int seed = 700; seed < 740; ++seed) {
    const RandomProblem drawn = randomProblem(seed, 600);
    const Record record = runWhole(drawn.model, "basis: {" + drawn.arguments + "}").at(0);
    Problem problem = record.data().problem().value();
    problem.irrep.reset();
    const Construction construction(record.data().model(), problem);
    SCOPED_TRACE(drawn.model + '\n' + drawn.arguments);
    construction.expectSameAsWhole();
    construction.expectSameCoefficients(10);
  }
}

TEST(Parts, SlowAndTheOtherShortcutsChangeNoGluonOperator) {
  EXPECT_EQ(basis(hypercubic, "dimension: 10").operators,
            basis(hypercubic, "dimension: 10, shortcuts: false").operators);
}

/// The free Lie algebra on four letters has (1/n) Σ μ(d) 4^(n/d) elements of the degree n.
TEST(StandardWords, AreAsManyAsWittsFormulaSays) {
  const std::array witt{6, 20, 60, 204, 670, 2340, 8160};
  for (int length = 0; length < std::ssize(witt); ++length) {
    int standard = 0;
    for (int word = 0; word < 6 << (2 * length); ++word) {
      // The longest table serves only words that are longer still.
      Term term(length == 6 ? 2 : 0, Letter(Symbol::AdjointD));
      for (int k = 0; k < length; ++k) {
        term.emplace_back(Symbol::AdjointD, word / 6 >> (2 * k) & 3);
      }
      term.emplace_back(Symbol::F, word % 6);
      standard += hasReducibleWord(term) ? 0 : 1;
    }
    EXPECT_EQ(standard, witt[length]) << length;
  }
}

} // namespace
} // namespace opbasis::test
