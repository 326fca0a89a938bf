#include "support/fixtures.hpp"

#include <opbasis/basis.hpp>

#include <nlohmann/json.hpp>

namespace opbasis::test {
namespace {

TEST(ListZeros, LeavesTheBasisAsItIs) {
  for (const auto& [model, keys] : std::vector<std::pair<std::string, std::string>>{
           {wilson, "dimension: 7"},
           {wilson, "dimension: 5, target: field, irrep: T1-, group: cubic"},
           {hypercubic, "dimension: 8, continuum: true"},
           {threeFlavours(), "dimension: 5, like: 'u.gamma[0].s'"}}) {
    const Result all = basis(model, keys);
    const Record record = runWhole(model, "basis: {list_zeros: false, " + keys + "}").at(0);
    const Result& listed = record.result();
    EXPECT_EQ(textsOf(listed), textsOf(all)) << keys;
    EXPECT_EQ(std::ssize(listed.operators), all.size);
    EXPECT_EQ(listed.offShellSize, all.offShellSize);
    EXPECT_TRUE(listed.certified);
    EXPECT_TRUE(allPassed(verify(record))) << keys;
  }
}

TEST(ListZeros, KeepsTheCommandsOfTheCatalogueWorking) {
  const Scratch scratch;
  scratch.write("c.yaml",
                configuration(wilson, "basis: {dimension: 5, as: all}, "
                                      "basis: {dimension: 5, list_zeros: false, as: few}"));
  scratch.printed("c.yaml");
  const std::string op = " 'Psi.D[mu].D[mu].Psi'";
  const std::string onFew = scratch.printed("reduce few" + op);
  EXPECT_TRUE(holds(onFew, {"Ψ̄ M² Ψ", "σμν Fμν", "does not list"}));
  EXPECT_FALSE(holds(onFew, {"Total derivatives"}));
  const auto coefficients = [](const std::string& text) {
    Texts found;
    std::istringstream lines(text.substr(0, text.find("Vanishing")));
    for (std::string line; std::getline(lines, line);) {
      if (const std::size_t times = line.find(" × ["); times != std::string::npos) {
        found.push_back(line.substr(0, times) + line.substr(line.find(']')));
      }
    }
    return found;
  };
  EXPECT_EQ(coefficients(onFew), coefficients(scratch.printed("reduce all" + op)));
  EXPECT_TRUE(holds(scratch.printed("compare all few"),
                    {"0 operators beyond few", "0 operators beyond all"}));
  EXPECT_TRUE(holds(scratch.printed("verify few"), {"\nverified"}));
  EXPECT_TRUE(holds(scratch.printed("show few --format json"), {"\"list_zeros\""}));

  scratch.printed("merge opbasis.db --catalogue other.db");
  EXPECT_EQ(scratch.printed("reduce few --catalogue other.db" + op), onFew);
}

/// Only a basis of this size is stored with its parts.
TEST(ListZeros, SlowLargeBasesReduceAsAnExactEliminationDoes) {
  const Scratch scratch;
  scratch.write("c.yaml",
                configuration(wilson, "basis: {dimension: 10, list_zeros: false, as: few},"
                                      "basis: {dimension: 10, as: all}"));
  scratch.printed("c.yaml --brief");
  EXPECT_TRUE(holds(scratch.printed("show few --brief --format json"), {"\"reduced_in_parts\""}));

  using Values = std::map<std::size_t, Number>;
  const auto reduced = [&](const std::string& name, const std::string& op, const Number& factor) {
    Values values;
    const nlohmann::json printed = nlohmann::json::parse(
        scratch.printed("reduce " + name + " '" + op + "' --symmetrise --format json"));
    for (const nlohmann::json& entry : printed.at("coefficients")) {
      values[entry.at("index").get<std::size_t>()] =
          Number::parse(entry.at("value").get<std::string>()).value() * factor;
    }
    return values;
  };
  const std::string op = "Psi.gamma[0].D[1].D[0].D[2].D[2].D[1].D[3].D[3].Psi";
  const Values onAll = reduced("all", op, 1);
  EXPECT_GT(onAll.size(), 1000U);
  EXPECT_EQ(reduced("all", "sqrt(2) * " + op, Number(1) / Number::squareRoot(2)), onAll);

  // A √2 that is no common factor leaves the work to the exact elimination.
  const std::string other = "sqrt(2) * Psi.M^7.Psi";
  Values sum = onAll;
  for (const auto& [position, value] : reduced("all", other, 1)) {
    sum[position] = sum[position] + value;
  }
  EXPECT_EQ(reduced("all", op + " + " + other, 1), sum);

  // The operators that count as zero have the lowest numbers.
  constexpr std::size_t zeros = 9532 - 2207;
  Values onBasis;
  for (auto entry = onAll.lower_bound(zeros); entry != onAll.end(); ++entry) {
    onBasis[entry->first - zeros] = entry->second;
  }
  EXPECT_EQ(reduced("few", op, 1), onBasis);
}

TEST(ListZeros, IsRefusedByStepsThatNeedTheZeros) {
  const std::string steps = "basis: {dimension: 5, list_zeros: false, as: B}, anomalous: {of: B}";
  EXPECT_TRUE(holds(refusal([&] { run(wilson, steps); }), {"list_zeros: false", "anomalous"}));
}

} // namespace
} // namespace opbasis::test
