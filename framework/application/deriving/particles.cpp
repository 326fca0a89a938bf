#include "deriving/particles.hpp"

#include "fields/field_symmetry.hpp"
#include "fields/flavour_projection.hpp"
#include "fields/tidy.hpp"
#include "hadrons/hadron_symmetry.hpp"
#include "invariants/field_normal_form.hpp"
#include "planning/field_mixing.hpp"
#include "quarks/field_formula.hpp"
#include "quarks/field_text.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <numeric>

namespace opbasis {
namespace {

class ParticleFinder {
public:
  ParticleFinder(const Model& model, const FieldTheory& theory, const GivenParticle& given)
      : model_(model), theory_(theory), given_(given), atRest_(symmetryAtRest(model)),
        normalForm_(theory) {}

  /// `only` is empty, or the one irrep to look for.
  void addParts(const FieldOperator& op, const std::string& only) {
    for (const FlavourMember& member : possibleMembersOf(theory_, op)) {
      const int twice = twiceIsospinOf(theory_, member, theory_.doublet().value());
      const bool isFermion = std::reduce(member[0].begin(), member[0].end()) % 2 != 0;
      const FieldOperator highest = ascended(theory_, member, op);
      for (const NamedCharacter& irrep : atRest_.table().irreps) {
        if (irrep.hasHalfIntegerSpin == isFermion && (only.empty() || only == irrep.name) &&
            !highest.empty() && !parts_.contains({irrep.name, twice})) {
          addPartIn(irrep, twice, highest);
        }
      }
    }
  }

  /// Those with the given irrep and isospin.
  std::vector<FoundParticle> matches(const std::string& irrep) const {
    std::vector<FoundParticle> found;
    for (const auto& [key, rows] : parts_) {
      const auto& [name, twice] = key;
      if ((irrep.empty() || irrep == name) && twice == given_.twiceIsospin.value_or(twice)) {
        const bool isFermion =
            atRest_.table().irreps[atRest_.table().find(name)].hasHalfIntegerSpin;
        found.push_back({{given_.name, name, twice, isFermion},
                         static_cast<int>(rows.size()),
                         allMembers(rows, twice)});
      }
    }
    return found;
  }

  std::string partsText() const {
    std::vector<std::string> texts;
    texts.reserve(parts_.size());
    for (const auto& [key, rows] : parts_) {
      texts.push_back(key.first + " with isospin " + Rational(key.second, 2).text());
    }
    return join(texts, ", ");
  }

private:
  void addPartIn(const NamedCharacter& irrep, int twiceIsospin, const FieldOperator& highest) {
    const FieldSymmetry symmetry(model_.alphabet, theory_, atRest_.group(), irrep);
    const auto inRow = [&](int row, int j) {
      return tidied(theory_, symmetry.projected(highest, unitVector(symmetry.rows(), row), j));
    };
    for (int j = 0; j < symmetry.rows(); ++j) {
      if (const FieldOperator first = inRow(0, j); !normalForm_.vanishes(first)) {
        std::vector<FieldOperator>& rows = parts_[{irrep.name, twiceIsospin}];
        for (int row = 0; row < symmetry.rows(); ++row) {
          rows.push_back(inRow(row, j).times(normalisingFactor(theory_, first)));
        }
        return;
      }
    }
  }

  /// N(I₃ − 1) = I₋ N(I₃) / √((I + I₃)(I − I₃ + 1))
  std::vector<ParticleOperator> allMembers(std::vector<FieldOperator> rows, int twice) const {
    const auto [up, down] = theory_.doublet().value();
    const Ladder lowering{slotOf(up, Hand::Both), slotOf(down, Hand::Both)};
    std::vector<ParticleOperator> all;
    for (int twiceI3 = twice; twiceI3 >= -twice; twiceI3 -= 2) {
      const Rational square(std::int64_t{twice + twiceI3} * (twice - twiceI3 + 2), 4);
      for (int row = 0; row < std::ssize(rows); ++row) {
        FieldOperator& op = rows[row];
        all.push_back({twiceI3, row, fieldOperatorText(theory_, op),
                       join(fieldFormula(theory_, unicodeMarkup(), op), " "),
                       join(fieldFormula(theory_, latexMarkup(), op), " ")});
        if (twiceI3 > -twice) {
          op = tidied(theory_, applied(theory_, lowering, op))
                   .times(Number::squareRoot(square).inverse());
        }
      }
    }
    return all;
  }

  const Model& model_;
  const FieldTheory& theory_;
  const GivenParticle& given_;
  Symmetry atRest_;
  FieldNormalForm normalForm_;
  /// The rows with I₃ = I, by the irrep and twice the isospin.
  std::map<std::pair<std::string, int>, std::vector<FieldOperator>> parts_;
};

} // namespace

FoundParticle particleWithoutOperator(const Model& model, const GivenParticle& given) {
  const Symmetry atRest = symmetryAtRest(model);
  const NamedCharacter& irrep = atRest.table().irreps[atRest.table().find(given.irrep)];
  return {{given.name, irrep.name, given.twiceIsospin.value_or(0), irrep.hasHalfIntegerSpin},
          irrep.dimension()};
}

FoundParticle findParticle(const Model& model, const FieldTheory& theory,
                           const GivenParticle& given,
                           const std::vector<FieldOperator>& operators) {
  const std::string irrep =
      given.irrep.empty() ? "" : particleWithoutOperator(model, given).particle.irrep;
  ParticleFinder finder(model, theory, given);
  for (const FieldOperator& op : operators) {
    finder.addParts(op, irrep);
  }
  std::vector<FoundParticle> found = finder.matches(irrep);
  if (found.size() == 1) {
    return std::move(found[0]);
  }

  for (const FieldOperator& op : operators) {
    finder.addParts(op, "");
  }
  const std::string parts = finder.partsText();
  if (parts.empty()) {
    throw InputError("the operator of " + given.name + " vanishes identically");
  }
  throw InputError(fmt::format("the operator of {} has parts in {}; {}", given.name, parts,
                               found.empty() ? "none has the given spin, parity and isospin"
                                             : "choose one with 'irrep' and 'isospin'"));
}

} // namespace opbasis
