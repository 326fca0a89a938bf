#include "results/field_json.hpp"

#include "algebra/roots.hpp"

#include <complex>
#include <numbers>

namespace opbasis {
namespace {

OrderedJson halfToJson(int twice) {
  return toJson(Rational(twice, 2));
}

int twiceFrom(const OrderedJson& json) {
  return static_cast<int>((rationalFrom(json) * 2).toInteger().value());
}

OrderedJson particleToJson(const Particle& particle, const ParticleDetails& details) {
  OrderedJson json{{"name", particle.name},
                   {"irrep", particle.irrep},
                   {"isospin", halfToJson(particle.twiceIsospin)},
                   {"fermion", particle.isFermion},
                   {"matrices", matricesToJson(details.matrices)},
                   {"operators", OrderedJson::array()}};
  for (const ParticleOperator& op : details.operators) {
    json["operators"].push_back({{"isospin_z", halfToJson(op.twiceI3)},
                                 {"row", op.row + 1},
                                 {"text", op.text},
                                 {"formula", op.formula},
                                 {"latex", op.latex}});
  }
  return json;
}

/// The exact number stands beside it.
std::complex<double> roughValueOf(const Number& number) {
  std::complex<double> sum;
  for (const auto& [factor, radicand, turn] : number.parts()) {
    sum += std::complex(nearestDouble(factor.real()), nearestDouble(factor.imaginary())) *
           std::polar(std::sqrt(static_cast<double>(radicand)),
                      2 * std::numbers::pi * nearestDouble(turn));
  }
  return sum;
}

} // namespace

OrderedJson fieldDetailsToJson(const FieldDetails& details) {
  OrderedJson json{{"quarks", details.quarks}, {"antiquarks", details.antiquarks}};
  if (!details.doublet.empty()) {
    json["doublet"] = details.doublet;
  }
  if (details.isospin) {
    json["isospin"] = toJson(*details.isospin);
  }
  return json;
}

FieldDetails fieldDetailsFrom(const OrderedJson& json) {
  FieldDetails details{json.at("quarks"), json.at("antiquarks")};
  details.doublet = json.value("doublet", details.doublet);
  if (json.contains("isospin")) {
    details.isospin = rationalFrom(json["isospin"]);
  }
  return details;
}

OrderedJson hadronDetailsToJson(const HadronDetails& details) {
  const HadronProblem& problem = details.problem;
  OrderedJson json{{"names", OrderedJson::array()},
                   {"momenta", problem.momenta},
                   {"total_momentum", problem.totalMomentum()},
                   {"rotations", details.rotations}};
  for (std::size_t k = 0; k < problem.size(); ++k) {
    json["names"].push_back(problem.particleAt(k).name);
  }
  if (problem.twiceIsospin) {
    json["isospin"] = halfToJson(*problem.twiceIsospin);
  }
  if (problem.twiceI3) {
    json["isospin_z"] = halfToJson(*problem.twiceI3);
  }
  if (!problem.irrep.empty()) {
    json["irrep"] = problem.irrep;
  }
  for (std::size_t k = 0; k < details.particles.size(); ++k) {
    json["particles"].push_back(particleToJson(problem.particles[k], details.particles[k]));
  }
  return json;
}

HadronDetails hadronDetailsFrom(const OrderedJson& json) {
  HadronDetails details;
  HadronProblem& problem = details.problem;
  std::map<std::string, int> kinds;
  for (const OrderedJson& particle : json.at("particles")) {
    kinds[particle.at("name")] = static_cast<int>(problem.particles.size());
    problem.particles.push_back({particle.at("name"), particle.at("irrep"),
                                 twiceFrom(particle.at("isospin")), particle.at("fermion")});
    ParticleDetails& own = details.particles.emplace_back();
    own.matrices = matricesFrom(particle.at("matrices"));
    for (const OrderedJson& op : particle.at("operators")) {
      own.operators.push_back({twiceFrom(op.at("isospin_z")), op.at("row").get<int>() - 1,
                               op.at("text"), op.at("formula"), op.at("latex")});
    }
  }
  for (const OrderedJson& name : json.at("names")) {
    problem.kinds.push_back(kinds.at(name));
  }
  json.at("momenta").get_to(problem.momenta);
  problem.irrep = json.value("irrep", "");
  json.at("rotations").get_to(details.rotations);
  if (json.contains("isospin")) {
    problem.twiceIsospin = twiceFrom(json["isospin"]);
  }
  if (json.contains("isospin_z")) {
    problem.twiceI3 = twiceFrom(json["isospin_z"]);
  }
  return details;
}

OrderedJson hadronRowToJson(const HadronProblem& problem, const HadronOperator& row) {
  OrderedJson json{{"norm_squared", plainText(scalarProduct(problem, row, row))},
                   {"products", OrderedJson::array()}};
  for (const auto& [term, coefficient] : row) {
    OrderedJson factors = OrderedJson::array();
    for (std::size_t k = 0; k < term.size(); ++k) {
      factors.push_back({{"particle", problem.particleAt(k).name},
                         {"momentum", term[k].momentum},
                         {"isospin_z", halfToJson(term[k].twiceI3)},
                         {"row", term[k].row + 1}});
    }
    const std::complex<double> value = roughValueOf(coefficient);
    json["products"].push_back({{"coefficient", plainText(coefficient)},
                                {"real", value.real()},
                                {"imaginary", value.imag()},
                                {"factors", std::move(factors)}});
  }
  return json;
}

} // namespace opbasis
