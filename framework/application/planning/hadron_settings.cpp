#include "planning/hadron_settings.hpp"

#include "config/keywords.hpp"
#include "planning/irrep_settings.hpp"
#include "planning/quark_content.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

constexpr std::size_t mostHadrons = 6;

GivenParticle readOwnParticle(const Setting& item) {
  const Setting keys = withKeywords(item, {"name", "operator", "of", "irrep", "isospin"});
  GivenParticle particle{item, keys.at("name").text()};
  if (!isName(particle.name)) {
    keys.at("name").fail("a particle needs a name of letters, digits and underscores");
  }
  if (const Setting* text = keys.find("operator")) {
    particle.text = text->text();
  }
  if (const Setting* result = keys.find("of")) {
    particle.result = *result;
  }
  if (const Setting* irrep = keys.find("irrep")) {
    particle.irrep = irrep->text();
  }
  if (const Setting* isospin = keys.find("isospin")) {
    particle.twiceIsospin = readTwice(*isospin, 0);
  }
  if (!particle.text.empty() && particle.result) {
    item.fail("a particle has an 'operator', or takes one with 'of', but not both");
  }
  if (particle.text.empty() && !particle.result && particle.irrep.empty()) {
    item.fail("a particle needs an 'operator', an earlier result in 'of', or just its 'irrep'");
  }
  return particle;
}

/// An earlier result takes the place of a known particle of the same name.
GivenParticle readNamedParticle(const StageSetup& setup, const Setting& item,
                                const std::vector<Hadron>& known) {
  const std::string& name = item.text();
  if (setup.earlier(item)) {
    if (!isName(name)) {
      item.fail("give this particle a name of letters and digits, as in '{name: X, of: " + name +
                "}'");
    }
    return {item, name, "", item};
  }
  std::vector<std::string> names;
  for (const Hadron& hadron : known) {
    if (contains(hadron.names, name)) {
      return {item,         hadron.names[0],
              hadron.text,  std::nullopt,
              hadron.irrep, static_cast<int>((hadron.isospin * 2).toInteger().value())};
    }
    names.push_back(hadron.names.at(0));
  }
  if (contains(std::array{"p", "n", "proton", "neutron"}, name) || name.ends_with('+') ||
      name.ends_with('-')) {
    item.fail("a particle is a whole isospin multiplet, such as N or pi; 'isospin' and 'isospin_z' "
              "choose the charges");
  }
  item.fail(unknownName("particle", name, names) +
            " (one of your own is written '{name: X, operator: …}')");
}

/// Equal names mean identical particles.
int kindOfParticle(const StageSetup& setup, const Setting& item, const std::vector<Hadron>& known,
                   std::vector<GivenParticle>& particles) {
  const auto named = [&](const std::string& name) {
    return static_cast<int>(std::ranges::find(particles, name, &GivenParticle::name) -
                            particles.begin());
  };
  const bool isOwn = item.kind() == Setting::Kind::Map;
  if (!isOwn && named(item.text()) < std::ssize(particles)) {
    return named(item.text());
  }
  GivenParticle particle = isOwn ? readOwnParticle(item) : readNamedParticle(setup, item, known);
  const int kind = named(particle.name);
  if (kind == std::ssize(particles)) {
    particles.push_back(std::move(particle));
    return kind;
  }
  const auto definition = [](const GivenParticle& any) {
    return std::tuple(any.text, any.result ? any.result->text() : "", any.irrep, any.twiceIsospin);
  };
  if (definition(particle) != definition(particles[kind])) {
    item.fail("two different particles are called " + particle.name);
  }
  return kind;
}

} // namespace

HadronSettings readHadronSettings(const StageSetup& setup, const std::vector<Hadron>& known) {
  const Setting& arguments = setup.arguments;
  HadronSettings settings;
  HadronProblem& problem = settings.problem;
  for (const Setting& item : arguments.at("particles").items()) {
    problem.kinds.push_back(kindOfParticle(setup, item, known, settings.particles));
  }
  if (problem.kinds.empty() || problem.size() > mostHadrons) {
    arguments.at("particles").fail(fmt::format("particles: expected from 1 to {}", mostHadrons));
  }

  const Setting* momenta = arguments.find("momenta");
  if (momenta == nullptr) {
    problem.momenta.resize(problem.size());
  }
  for (const Setting& item : itemsOf(arguments, "momenta")) {
    problem.momenta.push_back(readMomentum(item));
  }
  if (momenta != nullptr && problem.momenta.size() != problem.size()) {
    momenta->fail(fmt::format("momenta: expected one for each of the {}, and there are {}",
                              counted(std::ssize(problem.kinds), "particle"),
                              problem.momenta.size()));
  }

  if (const Setting* isospin = arguments.find("isospin")) {
    problem.twiceIsospin = readTwice(*isospin, 0);
  }
  if (const Setting* component = arguments.find("isospin_z")) {
    problem.twiceI3 = readTwice(*component, -12);
  }
  if (const Setting* irrep = arguments.find("irrep")) {
    problem.irrep = irrep->text();
  }
  return settings;
}

void checkHadronProblem(const Setting& arguments, const HadronProblem& problem,
                        const std::vector<int>& rows, const Limits& limits) {
  const std::vector<int> possible = problem.possibleIsospins();
  if (problem.twiceIsospin && !contains(possible, *problem.twiceIsospin)) {
    std::vector<std::string> values;
    values.reserve(possible.size());
    for (const int twice : possible) {
      values.push_back(Rational(twice, 2).text());
    }
    arguments.at("isospin").fail("these particles can only have the isospin " +
                                 join(values, " or "));
  }
  if (problem.twiceI3 &&
      (problem.listedIsospins().empty() || (*problem.twiceI3 - possible[0]) % 2 != 0)) {
    arguments.at("isospin_z").fail("isospin_z must be one of I, I − 1, …, −I for the isospin I");
  }

  // Each choice of rows and of I₃'s is projected, and can then have a term for each choice.
  Count choices = 1;
  for (const int kind : problem.kinds) {
    choices = choices * rows[kind] * (problem.particles[kind].twiceIsospin + 1);
  }
  if (choices * choices > Count(limits.basisSize) * 10) {
    arguments.fail(
        "these particles have too many spins and isospins for the limit on the size of a "
        "result; --max-basis-size raises it");
  }
}

} // namespace opbasis
