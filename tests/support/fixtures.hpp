#pragma once

#include <opbasis/error.hpp>
#include <opbasis/pipeline.hpp>
#include <opbasis/run.hpp>

#include <gtest/gtest.h>

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace opbasis {
struct Details;
struct ExplicitBasis;
struct Model;
} // namespace opbasis

namespace opbasis::test {

namespace fs = std::filesystem;
using Sizes = std::vector<std::int64_t>;
using Texts = std::vector<std::string>;

/// Pieces of a model, in YAML's flow style.
inline const std::string hypercubic = "symmetries: {P: ++++, C: +, H4: ++++++}";
inline const std::string wilson = "flavours: {Psi: [up, dn]}, " + hypercubic;

/// Wilson quarks u, d and s with these flavour groups.
inline std::string threeFlavours(const std::string& groups = "{vector: [u, d, s]}") {
  return "flavours: [u, d, s], flavour_symmetry: [" + groups + "], " + hypercubic;
}

/// Goes before a shell command. Root may read and write anywhere, unless it gives that up.
inline const std::string asPlainUser =
    "$( ((EUID == 0)) && echo setpriv --bounding-set=-dac_override,-dac_read_search) ";

fs::path source(const fs::path& relative);
fs::path built(const fs::path& relative);
std::string readFile(const fs::path& file);

/// No catalogue, and the test plugins on the path.
RunOptions testOptions();
/// A configuration with the plugins wilson, staggered and exotic. `steps` is the inside of a list.
std::string configuration(const std::string& model, const std::string& steps);
std::vector<Result> run(const std::string& model, const std::string& steps);
/// The same with all that is known of each result.
std::vector<Record> runWhole(const std::string& model, const std::string& steps);
/// The one result of a basis step with these arguments.
Result basis(const std::string& model, const std::string& arguments);
/// Runs configs/NAME.yaml.
std::vector<Result> shipped(const std::string& name);
/// It takes so long that only its own test runs it.
inline const std::string longestShipped = "wilson-8-exponents";
/// The other files in configs/, sorted.
std::vector<fs::path> shippedFiles();
/// Those of them whose operators are products of bilinears.
std::vector<fs::path> shippedFilesOfBilinears();
Model compile(const std::string& model);

Details detailsOf(const Result& result);
Sizes sizesOf(const std::vector<Result>& results);
Sizes offShellSizesOf(const std::vector<Result>& results);
Texts textsOf(const Result& result, Role role = Role::Basis);
Texts templatesOf(const Result& result, Role role = Role::Basis);
/// The operators with the role `basis`, in index notation.
Texts formulasOf(const Record& record);
/// How many operators with the role `basis` have this in their template.
std::int64_t countWith(const Result& result, const std::string& part);

/// The message of the InputError that `work` throws; "accepted" if there is none.
std::string refusal(const std::function<void()>& work);
testing::AssertionResult holds(const std::string& text, const Texts& parts);

/// What a reader of the result's text gets.
ExplicitBasis readBack(const Model& model, const Result& result);

/// Runs a configuration, and checks that each of its bases is certified and passes evaluation.
testing::AssertionResult allThreeLegsAgree(const std::string& yaml);

/// Gives each stored result the time of 1234 seconds, by which it is known when it comes back.
void markAsStored(const fs::path& catalogue);

struct Outcome {
  int status = 0;
  std::string out;
  std::string err;
};

/// A temporary directory to run the host in.
class Scratch {
public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  fs::path operator/(const fs::path& name) const { return directory_ / name; }
  fs::path write(const fs::path& name, const std::string& text) const;
  /// A shell command, with opbasis-host and the test plugins on their paths, and $CONFIGS set.
  Outcome shell(const std::string& command) const;
  Outcome host(const std::string& arguments) const { return shell("opbasis-host " + arguments); }
  /// What such a run prints. The test fails unless it succeeds.
  std::string printed(const std::string& arguments) const {
    const Outcome outcome = host(arguments);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return outcome.out;
  }
  /// The ids in its catalogue, oldest first.
  Texts ids(const std::string& catalogue = "opbasis.db") const;

private:
  fs::path directory_;
};

} // namespace opbasis::test
