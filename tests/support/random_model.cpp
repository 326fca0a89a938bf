#include "support/random_model.hpp"

#include "support/fixtures.hpp"
#include "support/text.hpp"

#include <random>

namespace opbasis::test {
namespace {

struct Content {
  std::string keys;
  /// Reflections, charge conjugation and rotations are called this, followed by P, C and H4.
  std::string prefix = {};
  Texts internal = {};
  Texts spurions = {"chiral"};
  Texts flavourChanges = {};
};

const std::vector<Content>& contents() {
  static const std::vector<Content> all{
      {"colours: 2", "", {}, {}},
      {"flavours: {Psi: [up, dn]}"},
      {"flavours: {Psi: [up]}, colours: 2"},
      {"flavours: {Psi: [up, dn]}, blocks: [SU2]", "", {"tau[0]", "tau[1]", "tau[2]"}},
      {"flavours: {Psi: [u1, u2, u3, u4]}, blocks: [Taste]",
       "mod",
       {"Shift[0]", "Shift[1]", "Shift[2]", "Shift[3]"},
       {"remnantChiral"}},
      {"flavours: [u, d], transformations: {swap: {flavours: {u: d, d: u}}}",
       "",
       {"swap"},
       {"chiral"},
       {"[u, d]", "[[u, d], [u, d]]"}},
      {"flavours: [u, d, s]", "", {"phaseU"}, {"chiral"}, {"[u, d]", "[[u, d], [s, d]]"}},
      {"flavours: {L: [u, d], S: [s]}",
       "",
       {},
       {"chiral", "{chiral: {flavours: [L]}}"},
       {"[L, S]"}},
      {"flavours: [u, d], electric_charges: {u: 2/3, d: -1/3}"},
      {"flavours: [d, s], electric_charges: {d: -1/3, s: -1/3}", "", {}, {"chiral"}, {"[s, d]"}},
      {"flavours: {Psi: [up, dn]}, blocks: [V], transformations: {flipV: {flip: [V]}}",
       "",
       {"flipV"}},
      {"flavours: {Psi: [up, dn]}, blocks: [B, H]"},
      {"flavours: {Psi: [up, dn]}, blocks: [W], transformations: {flipW: {flip: [W]}}",
       "",
       {"flipW"},
       {"chiral", "triality"}}};
  return all;
}

class Dice {
public:
  explicit Dice(std::uint64_t seed) : random_(seed) {}

  int below(int n) { return static_cast<int>(random_() % n); }
  std::string oneOf(const Texts& texts) { return texts[below(static_cast<int>(texts.size()))]; }

  std::string generator(const Content& content) {
    Texts factors;
    for (int n = 1 + below(3) / 2 + below(4) / 3; n > 0; --n) {
      const int kind = below(content.internal.empty() ? 7 : 9);
      factors.push_back(kind < 3   ? content.prefix + "P[" + std::to_string(below(4)) + "]"
                        : kind < 6 ? content.prefix + "H4[" + std::to_string(below(6)) + "]"
                        : kind < 7 ? content.prefix + "C"
                                   : oneOf(content.internal));
    }
    return "'" + join(factors, "*") + "': '" + oneOf({"+", "+", "+", "+", "-", "-", "+i", "-i"}) +
           "'";
  }

  RandomProblem problem(const Content& content) {
    Texts generators;
    for (int n = 2 + below(6); n > 0; --n) {
      generators.push_back(generator(content));
    }
    RandomProblem p{content.keys + ", symmetries: {" + join(generators, ", ") + "}", "dimension: "};
    p.model += ", masses: " + oneOf({"matrix", "matrix", "degenerate", "none"});
    p.model += ", identities: [" + oneOf({"", "", "colour", "flavour", "colour, flavour"}) + "]";
    if (!content.spurions.empty() && below(3) == 0) {
      p.model += ", spurions: [" + oneOf(content.spurions) + "]";
    }
    p.arguments += oneOf({"4", "9/2", "5", "5", "6", "6", "6", "7", "7", "8"});
    p.arguments += oneOf({", target: action", ", target: action", ", target: field",
                          ", integrate_over: [1, 2, 3]", ", integrate_over: [0, 1]"});
    if (!content.flavourChanges.empty() && below(2) == 0) {
      p.arguments += ", flavour_change: " + oneOf(content.flavourChanges);
    }
    return p;
  }

private:
  std::mt19937_64 random_;
};

/// Each with a part of its message.
std::string causeOf(const std::string& refusal, const RandomProblem& problem) {
  const std::map<std::string, std::string> known{
      {"contradictory signs", "no operator can have the signs"},
      {"a generator twice", "is given twice"},
      {"no such dimension", "no operator of this model has the dimension"},
      {"a symmetry mixes the directions", "which is integrated over, into"},
      {"no flavour identities for these Blocks", "Fierz identities need"},
      {"no flavour identities for this flavour change", "needs single flavours"},
      {"equations of motion", "of motion"},
      {"no count", "cannot be counted"}};
  for (const auto& [cause, part] : known) {
    if (holds(refusal, {part})) {
      return cause;
    }
  }
  throw std::logic_error("unexpected refusal: " + refusal + "\n" + problem.model + "\n" +
                         problem.arguments);
}

} // namespace

RandomProblem randomProblem(std::uint64_t seed, int mostOperators) {
  Dice dice(seed);
  std::map<std::string, int> refused;
  while (true) {
    RandomProblem p = dice.problem(contents()[seed % contents().size()]);
    std::int64_t size = 0;
    const std::string why =
        refusal([&] { size = run(p.model, "count: {" + p.arguments + "}")[0].offShellSize; });
    if (why != "accepted") {
      ++refused[causeOf(why, p)];
    } else if (size > 0 && size <= mostOperators) {
      p.refused = refused;
      return p;
    }
  }
}

} // namespace opbasis::test
