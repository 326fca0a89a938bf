#include "evaluation/verify_hadrons.hpp"

#include "count/hadron_count.hpp"
#include "evaluation/random_residue.hpp"
#include "evaluation/single_fields/field_evaluator.hpp"
#include "evaluation/value_checks.hpp"
#include "support/stopping.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

using namespace evaluation;

/// The number of an operator of a particle; for a fermion, that with one of the generators.
using HadronFields = std::function<Residue(int particle, const HadronFactor&, int generator)>;

HadronFields randomHadronFields(std::uint64_t seed) {
  return [seed](int particle, const HadronFactor& factor, int generator) {
    const Momentum& p = factor.momentum;
    return randomResidue(seed, {particle, p[0], p[1], p[2], factor.twiceI3, factor.row, generator});
  };
}

class HadronVerifier {
public:
  HadronVerifier(const Model& model, const HadronProblem& problem, const ExplicitHadrons& hadrons,
                 std::uint64_t seed)
      : model_(model), problem_(problem), hadrons_(hadrons), symmetry_(model, problem),
        random_(seed) {
    for (std::size_t k = 0; k < problem.size(); ++k) {
      fermions_ += problem.particleAt(k).isFermion ? 1 : 0;
    }
  }

  Check symmetry() {
    const HadronFields fields = randomHadronFields(random_());
    const std::vector<Residue> before = valuesOn(fields);
    for (std::size_t g = 0; g < symmetry_.group().generators().size(); ++g) {
      const std::vector<Residue> after = valuesOn(movedFields(fields, g));
      for (const ExplicitHadrons::Multiplet& multiplet : hadrons_.multiplets) {
        const std::size_t first = multiplet.rows.at(0);
        const std::size_t rows = multiplet.rows.size();
        if (!mixByMatrix(std::span(before).subspan(first, rows),
                         std::span(after).subspan(first, rows), multiplet.matrices.at(g))) {
          return failure("symmetry", first,
                         "and its partners are not the rows of " + multiplet.irrep);
        }
      }
    }
    return {"symmetry", "the rows of each copy mix by the matrices of their irrep"};
  }

  Check isospin() {
    const HadronFields fields = randomHadronFields(random_());
    for (const ExplicitHadrons::Multiplet& multiplet : hadrons_.multiplets) {
      for (const std::size_t position : multiplet.rows) {
        if (!hasIsospin(hadrons_.operators[position], multiplet.twiceIsospin, fields)) {
          return failure("isospin", position, "does not have the stated isospin");
        }
      }
    }
    return {"isospin", "every operator has the stated I and I₃"};
  }

  Check particles(const FieldTheory& theory) {
    for (std::size_t k = 0; k < hadrons_.particles.size(); ++k) {
      if (!hadrons_.particles[k].operators.empty() &&
          !mixesAsStated(theory, hadrons_.particles[k])) {
        return {"particles",
                "the operators of " + problem_.particles[k].name + " are not the rows of " +
                    problem_.particles[k].irrep,
                false};
      }
    }
    return {"particles", "the quark operators of each particle mix by its matrices"};
  }

  Check independence() {
    const auto values = [this](int /*pairs*/, std::uint64_t seed, bool /*onShell*/) {
      return valuesOn(randomHadronFields(seed));
    };
    const std::vector<Role> roles(hadrons_.operators.size(), Role::Basis);
    return checkIndependence({roles, true, hadrons_.firstNumber, 0, values}, random_, {});
  }

  Check count() const {
    for (const int twice : problem_.listedIsospins()) {
      const std::vector<std::int64_t> copies = countHadronIrreps(problem_, symmetry_, twice);
      for (std::size_t k = 0; k < copies.size(); ++k) {
        const std::string& name = symmetry_.irreps()[k]->name;
        const auto stored = std::ranges::count_if(hadrons_.multiplets, [&](const auto& multiplet) {
          return multiplet.irrep == name && multiplet.twiceIsospin == twice;
        });
        if (stored != copies[k]) {
          return {
              "count",
              fmt::format("{} has {} copies as stored, and {} as counted", name, stored, copies[k]),
              false};
        }
      }
    }
    return {"count", "each irrep has as many copies as its characters give"};
  }

private:
  Check failure(const std::string& name, std::size_t position, const std::string& what) const {
    return {name, fmt::format("operator {} {}", hadrons_.firstNumber + position, what), false};
  }

  /// The factors from this position on, with the generators that are not yet used.
  Residue valueOf(const HadronTerm& term, const HadronFields& fields, std::size_t k = 0,
                  GrassmannProduct used = noGenerators) const {
    if (k == term.size()) {
      return 1;
    }
    if (!problem_.particleAt(k).isFermion) {
      return fields(problem_.kinds[k], term[k], 0) * valueOf(term, fields, k + 1, used);
    }
    Residue sum;
    for (int generator = 0; generator < fermions_; ++generator) {
      if (const GrassmannProduct own = 1U << generator; !shareGenerator(used, own)) {
        sum += fields(problem_.kinds[k], term[k], generator) * reorderingSign(used, own) *
               valueOf(term, fields, k + 1, used | own);
      }
    }
    return sum;
  }

  std::vector<Residue> valuesOn(const HadronFields& fields) const {
    std::vector<Residue> values;
    for (const HadronOperator& op : hadrons_.operators) {
      stopIfAsked();
      Residue& sum = values.emplace_back();
      for (const auto& [term, coefficient] : op) {
        sum += Residue(coefficient) * valueOf(term, fields);
      }
    }
    return values;
  }

  HadronFields movedFields(const HadronFields& fields, std::size_t g) const {
    return [this, &fields, g](int particle, HadronFactor factor, int generator) {
      const FiniteGroup& group = symmetry_.group();
      const BlockMatrix& matrix = hadrons_.particles.at(particle).matrices.at(g);
      const int column = factor.row;
      factor.momentum = imageOfMomentum(group.motion(group.generatorElement(g)), factor.momentum);
      Residue sum;
      for (factor.row = 0; factor.row < std::ssize(matrix); ++factor.row) {
        sum += fields(particle, factor, generator) * Residue(matrix[factor.row].at(column));
      }
      return sum;
    };
  }

  /// Changes I₃ of one factor by this step, and returns the matrix element of that.
  Residue stepped(HadronTerm& term, std::size_t k, int step) const {
    const std::int64_t twice = problem_.particleAt(k).twiceIsospin;
    const std::int64_t before = std::exchange(term[k].twiceI3, term[k].twiceI3 + 2 * step);
    const Rational square((twice - step * before) * (twice + step * before + 2), 4);
    return square.sign() > 0 ? Residue(Number::squareRoot(square)) : Residue();
  }

  bool hasIsospin(const HadronOperator& op, std::int64_t twice, const HadronFields& fields) const {
    const std::int64_t twiceI3 = problem_.twiceI3.value_or(twice);
    const Residue expected(Number(Rational(twice * (twice + 2) - twiceI3 * (twiceI3 + 2), 4)));
    Residue difference;
    for (const auto& [term, coefficient] : op) {
      std::int64_t ownI3 = 0;
      Residue image = -expected * valueOf(term, fields);
      for (std::size_t raised = 0; raised < term.size(); ++raised) {
        ownI3 += term[raised].twiceI3;
        for (std::size_t lowered = 0; lowered < term.size(); ++lowered) {
          HadronTerm changed = term;
          const Residue up = stepped(changed, raised, 1);
          const Residue down = stepped(changed, lowered, -1);
          image += up * down * valueOf(changed, fields);
        }
      }
      if (ownI3 != twiceI3) {
        return false;
      }
      difference += Residue(coefficient) * image;
    }
    return difference.isZero();
  }

  bool mixesAsStated(const FieldTheory& theory, const ExplicitHadrons::Quarks& particle) {
    const FiniteGroup& group = symmetry_.group();
    const FieldEvaluator evaluator(theory, particle.operators);
    const FieldTerm& first = particle.operators[0].firstTerm();
    const auto fieldsOf = [&](Field kind) {
      return static_cast<int>(std::ranges::count_if(first.fields, [&](const PlacedField& field) {
        return theory[field.species].field == kind;
      }));
    };
    const FieldBackground fields(theory, fieldsOf(Field::Quark), fieldsOf(Field::Antiquark),
                                 random_());
    const std::vector<Residue> before = evaluator.valuesOn(fields);
    for (std::size_t g = 0; g < group.generators().size(); ++g) {
      const int element = group.generatorElement(g);
      const SpinLift lift =
          group.isDouble() ? group.lift(element) : SpinLift(group.motion(element));
      const std::vector<Residue> after =
          evaluator.valuesOn(fields.movedBy({model_.alphabet, group.action(element), lift}));
      const BlockMatrix& matrix = particle.matrices.at(g);
      for (std::size_t k = 0; k < before.size(); k += matrix.size()) {
        if (!mixByMatrix(std::span(before).subspan(k, matrix.size()),
                         std::span(after).subspan(k, matrix.size()), matrix)) {
          return false;
        }
      }
    }
    return true;
  }

  const Model& model_;
  const HadronProblem& problem_;
  const ExplicitHadrons& hadrons_;
  HadronSymmetry symmetry_;
  std::mt19937_64 random_;
  int fermions_ = 0;
};

} // namespace

std::vector<Check> verifyHadrons(const Model& model, const FieldTheory& theory,
                                 const HadronProblem& problem, const ExplicitHadrons& hadrons,
                                 std::uint64_t seed) {
  HadronVerifier verifier(model, problem, hadrons, seed);
  return {verifier.symmetry(), verifier.isospin(), verifier.particles(theory),
          verifier.independence(), verifier.count()};
}

} // namespace opbasis
