// Times the host as a user runs it: the whole process, from an empty catalogue, certified, stored
// and printed in the default format. It prints the tables of docs/reference/performance.md.

#include "process.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <functional>
#include <iostream>
#include <iterator>
#include <map>
#include <sstream>

namespace opbasis::benchmark {
namespace {

namespace fs = std::filesystem;
using Words = std::vector<std::string>;

const std::string hypercubic = "symmetries: {P: ++++, C: +, H4: ++++++}";
const std::string wilson = "flavours: {Psi: [up, dn]}, " + hypercubic;
const std::map<std::string, std::string> models{
    {"Wilson", "plugins: [wilson]\nmodel: {" + wilson + "}"},
    {"SU(3)", "plugins: [wilson]\nmodel: {flavours: [u, d, s], flavour_symmetry: [{vector: [u, d, "
              "s]}], identities: [colour, flavour], " +
                  hypercubic + "}"},
    {"pure gauge", "plugins: [wilson]\nmodel: {" + hypercubic + "}"},
    {"baryons",
     "plugins: [wilson]\nmodel: {flavours: [u, d, s], symmetries: {P: ++++, H4: ++++++}}"},
    {"hadrons", "plugins: [mesons]"},
    {"links", "plugins: [lattice]\nmodel: {}"},
    {"staggered",
     "plugins: [staggered]\nmodel: {flavours: {Psi: [u1, u2, u3, u4]}, blocks: [Taste], "
     "spurions: [remnantChiral], symmetries: {modP: ++++, modC: +, modH4: ++++++, Shift: ++++}}"}};

class Benchmark {
public:
  Benchmark(bool quick, fs::path python) : quick_(quick), python_(std::move(python)) {
    std::string pattern = (fs::temp_directory_path() / "opbasis-benchmark-XXXXXX").string();
    if (mkdtemp(pattern.data()) == nullptr) {
      throw std::runtime_error("cannot make a temporary directory");
    }
    directory_ = pattern;
  }
  Benchmark(const Benchmark&) = delete;
  Benchmark& operator=(const Benchmark&) = delete;
  ~Benchmark() {
    std::error_code ignored;
    fs::remove_all(directory_, ignored);
  }

  void ladders() {
    std::cout << "| Basis | Size (off shell) | Time | Memory | For each operator | One thread "
                 "takes |\n|---|--:|--:|--:|--:|--:|\n";
    for (const auto& [model, dimensions] :
         std::vector<std::pair<std::string, std::vector<int>>>{{"Wilson", {6, 7, 8, 9, 10}},
                                                               {"SU(3)", {6, 8, 10}},
                                                               {"staggered", {6, 8, 10}},
                                                               {"pure gauge", {6, 8, 10, 12}}}) {
      for (const int dimension : dimensions) {
        if (!quick_ || dimension <= 6) {
          ladderRow(model, dimension);
        }
      }
    }
  }

  void commands() {
    std::cout << "\n| Command | Time | Memory |\n|---|--:|--:|\n";
    row("`configs/staggered.yaml`", fresh({CONFIGS "/staggered.yaml"}));
    row("`configs/twist-two.yaml`, up to three derivatives", fresh({CONFIGS "/twist-two.yaml"}));
    row("`configs/three-masses.yaml`", fresh({CONFIGS "/three-masses.yaml"}));
    row("`configs/kaon-mixing.yaml`", fresh({CONFIGS "/kaon-mixing.yaml"}));
    if (quick_) {
      return;
    }
    for (const std::string model : {"Wilson", "staggered"}) {
      row("`count`, " + model + ", dimension 14",
          fresh({configure(model, "count: {dimension: 14}")}));
    }
    for (const auto& [model, op] : std::map<std::string, std::string>{
             {"Wilson", "tr(D[mu].D[nu].F[rho,sigma].D[nu].D[mu].F[rho,sigma])"},
             {"staggered", "(Psi.gamma[mu].Dlr[nu].Psi)^2"}}) {
      host({configure(model, "basis: {dimension: 8}")});
      row("`reduce`, " + model + ", dimension 8", median([&, &text = op] {
            return host({"reduce", "basis:8", text});
          }));
    }
    fs::copy_file(directory_ / "staggered10.db", directory_ / "opbasis.db",
                  fs::copy_options::overwrite_existing);
    row("`list`, staggered, dimension 10", median([&] { return host({"list"}); }));
    row("`show --brief`, the same", median([&] { return host({"show", "basis:10", "--brief"}); }));
    row("`show --format text`, the same", median([&] {
          return host({"show", "basis:10", "--format", "text"});
        }));
    row("`show`, the same", median([&] { return host({"show", "basis:10"}); }));
  }

  void literature() {
    std::cout << "\n| With `style: literature` | Time | Memory |\n|---|--:|--:|\n";
    row("`configs/staggered-literature.yaml`", fresh({CONFIGS "/staggered-literature.yaml"}));
    if (quick_) {
      return;
    }
    for (const auto& [model, dimension] :
         {std::pair{"Wilson", 8}, {"Wilson", 9}, {"staggered", 8}, {"pure gauge", 10}}) {
      const std::string step = fmt::format("basis: {{dimension: {}}}", dimension);
      row(fmt::format("{} {}", model, dimension), fresh({configure(model, step, "literature")}));
    }
  }

  void oneLoop() {
    std::cout << "\n| Basis with its exponents | Time | Memory |\n|---|--:|--:|\n";
    for (const auto& [model, dimension] : {std::pair{"Wilson", 6},
                                           {"staggered", 6},
                                           {"pure gauge", 8},
                                           {"Wilson", 7},
                                           {"Wilson", 8}}) {
      if (!quick_ || dimension <= 6) {
        const std::string steps =
            fmt::format("basis: {{dimension: {}, as: B}}, anomalous: {{of: B}}", dimension);
        row(fmt::format("{} {}", model, dimension), fresh({configure(model, steps)}));
      }
    }
  }

  void actions() {
    std::cout << "\n| From an action to the form to fit | Time | Memory |\n|---|--:|--:|\n";
    for (const char* name : {"plaquette-action", "luescher-weisz-action", "clover-action"}) {
      row(fmt::format("`configs/{}.yaml`", name), fresh({fmt::format(CONFIGS "/{}.yaml", name)}));
    }
    std::cout << "\n| Expansion | Time | Memory |\n|---|--:|--:|\n";
    for (const auto& [loops, dimension] :
         {std::pair{"plaquettes", 6}, {"plaquettes", 16}, {"chairs", 8}, {"chairs", 12}}) {
      if (!quick_ || dimension <= 6) {
        const std::string step =
            fmt::format("expand: {{operator: {}, dimension: {}}}", loops, dimension);
        row(fmt::format("`{}`, dimension {}", loops, dimension), fresh({configure("links", step)}));
      }
    }
  }

  void quarks() {
    std::cout << "\n| Baryons, static quarks and hadrons | Time | Memory |\n|---|--:|--:|\n";
    for (const char* name : {"nucleon-delta", "three-quark", "nucleon-pion", "two-nucleons",
                             "static-axial", "static-action", "bstar-pi-static"}) {
      row(fmt::format("`configs/{}.yaml`", name), fresh({fmt::format(CONFIGS "/{}.yaml", name)}));
    }
    if (quick_) {
      return;
    }
    for (const auto& [quarks, irrep] :
         {std::pair{"u, u, d", "G1+"}, {"u, d, s", "H+"}, {"u, d, s", "tau_1^(12)"}}) {
      const std::string step = fmt::format(
          "basis: {{quarks: [{}], group: {}, irrep: {}, dimension: 15/2, target: field}}", quarks,
          irrep[0] == 't' ? "hypercubic" : "cubic", irrep);
      row(fmt::format("`[{}]` in `{}`, dimension 15/2", quarks, irrep),
          fresh({configure("baryons", step)}));
    }
    std::string steps;
    for (const char* momenta :
         {"[0,0,0], [0,0,0]", "[0,0,1], [0,0,-1]", "[0,0,1], [0,0,0]", "[0,1,1], [0,0,0]"}) {
      for (const char* channel :
           {"[N, pi], isospin: 3/2", "[N, N], isospin: 1", "[N, N], isospin: 0"}) {
        steps += fmt::format("hadrons: {{momenta: [{}], particles: {}}}, ", momenta, channel);
      }
    }
    row("Nπ and NN, in twelve steps", fresh({configure("hadrons", steps)}));
  }

  void againstPython() {
    if (python_.empty()) {
      return;
    }
    std::cout << "\n| Basis | Python package, CPU time | Host on one thread | Ratio | Host on all "
                 "| Ratio |\n|---|--:|--:|--:|--:|--:|\n";
    for (const int dimension : {5, 6}) {
      for (const std::string model : {"Wilson", "staggered"}) {
        // The package keeps what it has found next to its script, so it gets a copy without that.
        const fs::path copy = directory_ / fmt::format("{}{}", model, dimension);
        fs::create_directory(copy);
        for (const char* part : {"findBasis.py", "models", "transformations"}) {
          fs::copy(python_ / "examples" / part, copy / part, fs::copy_options::recursive);
        }
        const double theirs =
            measure({"env", "PYTHONDONTWRITEBYTECODE=1", "PYTHONPATH=" + python_.string(),
                     "python3", "findBasis.py", model == "Wilson" ? model : "Staggered",
                     std::to_string(dimension)},
                    copy)
                .cpuSeconds;
        const std::string file =
            configure(model, fmt::format("basis: {{dimension: {}}}", dimension));
        const double one = fresh({file, "--threads", "1"}).seconds;
        const double all = fresh({file}).seconds;
        std::cout << fmt::format("| {} {} | {:.0f} s | {:.3g} s | {:.0f} | {:.3g} s | {:.0f} |",
                                 model, dimension, theirs, one, theirs / one, all, theirs / all)
                  << std::endl;
      }
    }
  }

private:
  std::string configure(const std::string& model, const std::string& step,
                        const std::string& style = "plain") const {
    std::ofstream(directory_ / "basis.yaml")
        << "style: " << style << '\n'
        << models.at(model) << "\npipeline: [" << step << "]\n";
    return "basis.yaml";
  }

  Usage host(Words arguments) const {
    arguments.insert(arguments.begin(), HOST);
    arguments.insert(arguments.end(), {"--catalogue", "opbasis.db"});
    return measure(arguments, directory_);
  }

  /// Of up to 21 runs, or as many as fit into a few seconds.
  Usage median(const std::function<Usage()>& once) const {
    std::vector<Usage> runs;
    for (double total = 0; runs.size() < (quick_ ? 1 : 21) && total < 5;
         total += runs.back().seconds) {
      runs.push_back(once());
    }
    std::sort(runs.begin(), runs.end(),
              [](const Usage& a, const Usage& b) { return a.seconds < b.seconds; });
    return runs[runs.size() / 2];
  }

  Usage fresh(const Words& arguments) const {
    return median([&] {
      fs::remove(directory_ / "opbasis.db");
      return host(arguments);
    });
  }

  /// The last line of the output, and a hash of all of it.
  std::pair<std::string, std::size_t> output() const {
    std::ifstream in(directory_ / "output");
    std::pair<std::string, std::size_t> result;
    for (std::string line; std::getline(in, line);) {
      result = {line, result.second * 31 + std::hash<std::string>()(line)};
    }
    return result;
  }

  void ladderRow(const std::string& model, int dimension) {
    const std::string file = configure(model, fmt::format("basis: {{dimension: {}}}", dimension));
    const Usage all = fresh({file});
    const auto printed = output();
    const Usage one = fresh({file, "--threads", "1"});
    std::istringstream line(printed.first);
    const Words cells{std::istream_iterator<std::string>(line), {}};
    if (output() != printed || cells.back() != "yes") {
      throw std::runtime_error("the output depends on the threads, or is not certified");
    }
    fs::rename(directory_ / "opbasis.db", directory_ / fmt::format("{}{}.db", model, dimension));
    const std::string& offShell = cells.end()[-2];
    std::cout << fmt::format("| {} {} | {} ({}) | {:.3g} s | {:.0f} MB | {:.2f} ms | {:.2f} × |",
                             model, dimension, cells.end()[-3], offShell, all.seconds,
                             all.megabytes, 1000 * all.seconds / std::stod(offShell),
                             one.seconds / all.seconds)
              << std::endl;
  }

  static void row(const std::string& label, const Usage& usage) {
    std::cout << fmt::format("| {} | {:.3g} s | {:.0f} MB |", label, usage.seconds, usage.megabytes)
              << std::endl;
  }

  bool quick_;
  fs::path python_;
  fs::path directory_;
};

} // namespace
} // namespace opbasis::benchmark

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv + 1, argv + argc);
  const bool quick = !words.empty() && words[0] == "--quick";
  const std::string python = words.size() > (quick ? 1 : 0) ? words.back() : "";
  if (words.size() > (quick ? 2 : 1) ||
      (!python.empty() && !std::filesystem::exists(python + "/examples/findBasis.py"))) {
    std::cerr << "usage: benchmark [--quick] [DIRECTORY of the Python package, with "
                 "examples/findBasis.py]\n";
    return 2;
  }
  opbasis::benchmark::Benchmark benchmark(
      quick, python.empty() ? std::filesystem::path() : std::filesystem::absolute(python));
  benchmark.ladders();
  benchmark.commands();
  benchmark.literature();
  benchmark.oneLoop();
  benchmark.actions();
  benchmark.quarks();
  benchmark.againstPython();
} catch (const std::exception& error) {
  std::cerr << "benchmark: " << error.what() << '\n';
  return 1;
}
