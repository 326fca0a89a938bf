#include "tables.hpp"

#include <fmt/format.h>

#include <iostream>
#include <iterator>
#include <map>
#include <sstream>

namespace opbasis::benchmark {
namespace {

namespace fs = std::filesystem;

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

/// The job stays valid until the next one is made.
Job jobOf(const Runner& runner, const std::string& model, const std::string& steps,
          const Words& flags = {}, const std::string& firstLine = "") {
  Job job{{runner.writeConfiguration(firstLine + '\n' + models.at(model) + "\npipeline: [" + steps +
                                     "]\n")}};
  job.arguments.insert(job.arguments.end(), flags.begin(), flags.end());
  return job;
}

std::string basisAt(int dimension, const std::string& keys = "") {
  return fmt::format("basis: {{dimension: {}{}}}", dimension, keys);
}

Job onStored(Words arguments) {
  return {std::move(arguments), false};
}

/// Any other build gets the last two columns.
void printHead(const Runner& runner, const std::string& label, Words columns = {"Time", "Memory"}) {
  if (runner.hasOther()) {
    columns.insert(columns.end(), {"The other build", "Faster by"});
  }
  std::string names = "| " + label + " |";
  std::string rule = "|---|";
  for (const std::string& column : columns) {
    names += " " + column + " |";
    rule += "--:|";
  }
  std::cout << '\n' << names << '\n' << rule << '\n';
}

/// `before` and `after` are further cells, each with the bar behind it.
void printRow(const Runner& runner, const std::string& label, const Timing& timing,
              const std::string& before = "", const std::string& after = "") {
  std::cout << fmt::format("| {} |{} {:.3g} s | {:.0f} MB |{}", label, before, timing.own.seconds,
                           timing.own.megabytes, after);
  if (timing.other) {
    std::cout << fmt::format(" {:.3g} s | {:.2f} × |", timing.other->seconds,
                             timing.other->seconds / timing.own.seconds);
  } else if (runner.hasOther()) {
    std::cout << " – | – |";
  }
  std::cout << std::endl;
}

void timeRow(const Runner& runner, const std::string& label, const Job& job) {
  printRow(runner, label, runner.time(job));
}

void timeShipped(const Runner& runner, const Words& names) {
  for (const std::string& name : names) {
    timeRow(runner, fmt::format("`configs/{}.yaml`", name),
            {{fmt::format(CONFIGS "/{}.yaml", name)}});
  }
}

using Ladders = std::vector<std::pair<std::string, std::vector<int>>>;

void timeBasis(const Runner& runner, const std::string& label, Job job) {
  const Timing timing = runner.time(job);
  const Printed printed = runner.printedByOwn();
  job.arguments.insert(job.arguments.end(), {"--threads", "1"});
  const Usage onOneThread = runner.timeOwn(job);

  std::istringstream line(printed.lastLine);
  const Words cells{std::istream_iterator<std::string>(line), {}};
  if (runner.printedByOwn() != printed || cells.back() != "yes") {
    throw std::runtime_error("the output depends on the threads, or is not certified");
  }
  const std::string& size = cells.end()[-3];
  const std::string& offShell = cells.end()[-2];
  printRow(runner, label, timing, fmt::format(" {} ({}) |", size, offShell),
           fmt::format(" {:.3f} ms | {:.2f} × |", 1000 * timing.own.seconds / std::stod(offShell),
                       onOneThread.seconds / timing.own.seconds));
}

void timeLadders(const Runner& runner, const Settings& settings, const Ladders& ladders,
                 const std::string& keys, const Words& flags) {
  printHead(runner, "Basis",
            {"Size (off shell)", "Time", "Memory", "For each operator", "One thread takes"});
  for (const auto& [model, dimensions] : ladders) {
    for (const int dimension : dimensions) {
      if (!settings.isQuick || dimension <= 6) {
        timeBasis(runner, fmt::format("{} {}", model, dimension),
                  jobOf(runner, model, basisAt(dimension, keys), flags));
      }
    }
  }
}

void bases(const Runner& runner, const Settings& settings) {
  timeLadders(runner, settings,
              {{"Wilson", {6, 7, 8, 9, 10}},
               {"SU(3)", {6, 8, 10}},
               {"staggered", {6, 8, 10}},
               {"pure gauge", {6, 8, 10, 12}}},
              "", {});
}

void largeBases(const Runner& runner, const Settings& settings) {
  timeLadders(runner, settings,
              {{"Wilson", {8, 10, 12}}, {"pure gauge", {10, 12, 14}}, {"staggered", {8, 10, 12}}},
              ", list_zeros: false", {"--brief", "--max-basis-size", "3000000"});
}

void commands(const Runner& runner, const Settings& settings) {
  printHead(runner, "Command");
  timeShipped(runner, {"staggered", "twist-two", "three-masses", "kaon-mixing"});
  if (settings.isQuick) {
    return;
  }
  for (const std::string model : {"Wilson", "staggered"}) {
    timeRow(runner, "`count`, " + model + ", dimension 14",
            jobOf(runner, model, "count: {dimension: 14}"));
  }
  for (const auto& [model, dimension, op] : std::vector<std::tuple<std::string, int, std::string>>{
           {"Wilson", 8, "tr(D[mu].D[nu].F[rho,sigma].D[nu].D[mu].F[rho,sigma])"},
           {"staggered", 8, "(Psi.gamma[mu].Dlr[nu].Psi)^2"},
           {"staggered", 10, "(Psi.gamma[mu].Dlr[nu].Dlr[rho].Psi)^2"}}) {
    runner.run(jobOf(runner, model, basisAt(dimension), {"--brief"}));
    timeRow(runner, fmt::format("`reduce`, {}, dimension {}", model, dimension),
            onStored({"reduce", fmt::format("basis:{}", dimension), op}));
  }
  timeRow(runner, "`list`, the same", onStored({"list"}));
  timeRow(runner, "`show --brief`, the same", onStored({"show", "basis:10", "--brief"}));
  timeRow(runner, "`show --format text`, the same",
          onStored({"show", "basis:10", "--format", "text"}));
  timeRow(runner, "`show`, the same", onStored({"show", "basis:10"}));
  runner.run(jobOf(runner, "Wilson", basisAt(8)));
  timeRow(runner, "`verify`, Wilson, dimension 8", onStored({"verify", "basis:8"}));
}

/// With another build, it also checks that the two have stored the same operators.
void brief(const Runner& runner, const Settings& settings) {
  if (settings.isQuick) {
    return;
  }
  printHead(runner, "With `--brief`");
  for (const auto& [model, dimension] :
       {std::pair{"staggered", 10}, {"Wilson", 11}, {"pure gauge", 12}}) {
    const std::string label = fmt::format("{} {}", model, dimension);
    const Timing timing = runner.time(jobOf(runner, model, basisAt(dimension), {"--brief"}));
    printRow(runner, label, timing);
    if (timing.other) {
      runner.run(onStored({"show", fmt::format("basis:{}", dimension), "--format", "text"}));
      if (runner.printedByOwn() != runner.printedByOther()) {
        throw std::runtime_error("the other build has other operators for " + label);
      }
    }
  }
}

void literature(const Runner& runner, const Settings& settings) {
  printHead(runner, "With `style: literature`");
  timeShipped(runner, {"staggered-literature"});
  if (settings.isQuick) {
    return;
  }
  for (const auto& [model, dimension] :
       {std::pair{"Wilson", 8}, {"Wilson", 9}, {"staggered", 8}, {"pure gauge", 10}}) {
    timeRow(runner, fmt::format("{} {}", model, dimension),
            jobOf(runner, model, basisAt(dimension), {}, "style: literature"));
  }
}

void oneLoop(const Runner& runner, const Settings& settings) {
  printHead(runner, "Basis with its exponents");
  for (const auto& [model, dimension] : {std::pair{"Wilson", 6},
                                         {"staggered", 6},
                                         {"pure gauge", 8},
                                         {"Wilson", 7},
                                         {"Wilson", 8}}) {
    if (!settings.isQuick || dimension <= 6) {
      timeRow(runner, fmt::format("{} {}", model, dimension),
              jobOf(runner, model, basisAt(dimension, ", as: B") + ", anomalous: {of: B}"));
    }
  }
}

void actions(const Runner& runner, const Settings& settings) {
  printHead(runner, "From an action to the form to fit");
  timeShipped(runner, {"plaquette-action", "luescher-weisz-action", "clover-action"});
  printHead(runner, "Expansion");
  for (const auto& [loops, dimension] :
       {std::pair{"plaquettes", 6}, {"plaquettes", 16}, {"chairs", 8}, {"chairs", 12}}) {
    if (!settings.isQuick || dimension <= 6) {
      const std::string step =
          fmt::format("expand: {{operator: {}, dimension: {}}}", loops, dimension);
      timeRow(runner, fmt::format("`{}`, dimension {}", loops, dimension),
              jobOf(runner, "links", step));
    }
  }
}

void quarks(const Runner& runner, const Settings& settings) {
  printHead(runner, "Baryons, static quarks and hadrons");
  timeShipped(runner, {"nucleon-delta", "three-quark", "nucleon-pion", "two-nucleons",
                       "static-axial", "static-action", "bstar-pi-static"});
  if (settings.isQuick) {
    return;
  }
  for (const auto& [flavours, irrep] :
       {std::pair{"u, u, d", "G1+"}, {"u, d, s", "H+"}, {"u, d, s", "tau_1^(12)"}}) {
    const std::string step =
        fmt::format("basis: {{quarks: [{}], group: {}, irrep: {}, dimension: 15/2, target: field}}",
                    flavours, irrep[0] == 't' ? "hypercubic" : "cubic", irrep);
    timeRow(runner, fmt::format("`[{}]` in `{}`, dimension 15/2", flavours, irrep),
            jobOf(runner, "baryons", step));
  }
  std::string steps;
  for (const char* momenta :
       {"[0,0,0], [0,0,0]", "[0,0,1], [0,0,-1]", "[0,0,1], [0,0,0]", "[0,1,1], [0,0,0]"}) {
    for (const char* channel :
         {"[N, pi], isospin: 3/2", "[N, N], isospin: 1", "[N, N], isospin: 0"}) {
      steps += fmt::format("hadrons: {{momenta: [{}], particles: {}}}, ", momenta, channel);
    }
  }
  timeRow(runner, "Nπ and NN, in twelve steps", jobOf(runner, "hadrons", steps));
}

/// The package keeps what it has found next to its script, so it gets a copy without that.
double cpuSecondsOfPython(const fs::path& package, const fs::path& copy, const std::string& model,
                          int dimension) {
  fs::create_directory(copy);
  for (const char* part : {"findBasis.py", "models", "transformations"}) {
    fs::copy(package / "examples" / part, copy / part, fs::copy_options::recursive);
  }
  return measure({"env", "PYTHONDONTWRITEBYTECODE=1", "PYTHONPATH=" + package.string(), "python3",
                  "findBasis.py", model == "Wilson" ? model : "Staggered",
                  std::to_string(dimension)},
                 copy)
      .cpuSeconds;
}

void againstPython(const Runner& runner, const Settings& settings) {
  if (settings.python.empty()) {
    return;
  }
  std::cout << "\n| Basis | Python package, CPU time | Host on one thread | Ratio | Host on all "
               "| Ratio |\n|---|--:|--:|--:|--:|--:|\n";
  for (const int dimension : {5, 6}) {
    for (const std::string model : {"Wilson", "staggered"}) {
      const fs::path copy = runner.directory() / fmt::format("{}{}", model, dimension);
      const double theirs = cpuSecondsOfPython(settings.python, copy, model, dimension);
      const std::string step = basisAt(dimension);
      const double one = runner.timeOwn(jobOf(runner, model, step, {"--threads", "1"})).seconds;
      const double all = runner.timeOwn(jobOf(runner, model, step)).seconds;
      std::cout << fmt::format("| {} {} | {:.0f} s | {:.3g} s | {:.0f} | {:.3g} s | {:.0f} |",
                               model, dimension, theirs, one, theirs / one, all, theirs / all)
                << std::endl;
    }
  }
}

} // namespace

const std::vector<Table>& tables() {
  static const std::vector<Table> all{
      {"bases", true, bases},           {"brief", true, brief},
      {"large", false, largeBases},     {"commands", true, commands},
      {"literature", true, literature}, {"one-loop", true, oneLoop},
      {"actions", true, actions},       {"quarks", true, quarks},
      {"python", true, againstPython}};
  return all;
}

} // namespace opbasis::benchmark
