#include "invariants/field_basis.hpp"

#include "fields/flavour_projection.hpp"
#include "fields/static_symmetries.hpp"
#include "fields/tidy.hpp"
#include "invariants/field_normal_form.hpp"
#include "invariants/row_projector.hpp"
#include "numbers/echelon.hpp"
#include "numbers/screened_echelon.hpp"

#include <set>

namespace opbasis {
namespace {

struct FieldOrbit {
  FieldTerm term;
  const FieldTemplate* source = nullptr;
  /// How many terms its flavour projection has. Within a template, the shortest are tried first.
  std::size_t termsInMember = 1;
};

/// One of the operators that an orbit gives.
struct OrbitChoice {
  std::size_t orbit = 0;
  std::size_t seed = 0;
  int column = 0;
};

/// The commutators that this leaves out are terms of other templates.
FieldTerm withAscendingDerivatives(FieldTerm term) {
  for (PlacedField& field : term.fields) {
    MultiIndex directions;
    for (const int mu : field.derivatives.directions()) {
      directions = directions + MultiIndex::unit(mu);
    }
    field.derivatives = DerivativeChain(directions);
  }
  return term;
}

class FieldBasisFinder {
public:
  FieldBasisFinder(const FieldTheory& theory, const FieldProblem& problem,
                   const FieldSymmetry& symmetry)
      : theory_(theory), problem_(problem), symmetry_(symmetry), normalForm_(theory),
        firstRow_(theory, symmetry, unitVector(symmetry.rows(), 0)) {}

  void findOrbits(const std::vector<FieldTemplate>& templates) {
    std::set<FieldTerm> met;
    for (const FieldTemplate& source : templates) {
      const auto first = std::ssize(orbits_);
      forEachTermOf(theory_, problem_, source, [&](const FieldTerm& term) {
        const FieldOperator tidy = tidied(theory_, FieldOperator(term));
        if (!tidy.empty() && !met.contains(tidy.firstTerm())) {
          orbits_.push_back({term, &source, termsInMember(term)});
          addImages(term, met);
        }
      });
      std::ranges::stable_sort(orbits_.begin() + first, orbits_.end(), {},
                               &FieldOrbit::termsInMember);
    }
  }

  bool fitsResidues() const { return firstRow_.fitsResidues(); }

  template <class Scalar, class Span>
  std::vector<OrbitChoice> independentChoices(const std::function<void(double)>& report) {
    constexpr std::size_t orbitsABatch = 64;
    Span span;
    PerThread<Accumulator<Scalar>> sums;
    std::vector<OrbitChoice> kept;
    for (std::size_t first = 0; first < orbits_.size(); first += orbitsABatch) {
      report(static_cast<double>(first) / static_cast<double>(orbits_.size()));
      std::vector<std::vector<SparseVector<Scalar>>> batch(
          std::min(orbitsABatch, orbits_.size() - first));
      parallelFor(batch.size(),
                  [&](std::size_t k) { batch[k] = vectorsOf(orbits_[first + k], sums.local()); });
      std::vector<OrbitChoice> choices;
      std::vector<SparseVector<Scalar>> vectors;
      const std::size_t columns = firstRow_.columns();
      for (std::size_t k = 0; k < batch.size(); ++k) {
        for (std::size_t n = 0; n < batch[k].size(); ++n) {
          choices.push_back({first + k, n / columns, static_cast<int>(n % columns)});
          vectors.push_back(std::move(batch[k][n]));
        }
      }
      span.simplify(vectors);
      const std::vector<bool> areIndependent = span.insertAll(std::move(vectors));
      for (std::size_t k = 0; k < choices.size(); ++k) {
        if (areIndependent[k]) {
          kept.push_back(choices[k]);
        }
      }
    }
    return kept;
  }

  std::vector<ListedFieldOperator> writtenDown(const std::vector<OrbitChoice>& kept) const {
    std::optional<RowProjector> otherRow;
    if (problem_.irrep && problem_.irrep->rows != unitVector(symmetry_.rows(), 0)) {
      otherRow.emplace(theory_, symmetry_, problem_.irrep->rows);
    }
    std::vector<ListedFieldOperator> listed(kept.size());
    parallelFor(kept.size(), [&](std::size_t k) {
      const FieldOrbit& orbit = orbits_[kept[k].orbit];
      const FieldOperator seed = seedsOf(orbit.term)[kept[k].seed];
      const int j = kept[k].column;
      FieldOperator op = tidied(theory_, firstRow_.of(seed, j, j + 1)[0]);
      Number factor = normalisingFactor(theory_, op);
      if (otherRow) {
        op = tidied(theory_, otherRow->of(seed, j, j + 1)[0]);
        factor *= otherRow->scale(j) / firstRow_.scale(j);
      }
      listed[k] = {op.times(factor), *orbit.source};
    });
    return listed;
  }

private:
  std::size_t termsInMember(const FieldTerm& term) const {
    const auto own = std::ranges::find(problem_.members, weightOf(theory_, term),
                                       [](const FlavourMember& member) { return member[0]; });
    return tidied(theory_, descended(theory_, *own, FieldOperator(term))).size();
  }

  void addImages(const FieldTerm& term, std::set<FieldTerm>& met) const {
    std::set<FieldTerm> images;
    for (const FieldMove& move : symmetry_.moves()) {
      images.insert(withAscendingDerivatives(movedButForSpinors(theory_, move, term).term));
    }
    for (const FieldTerm& image : images) {
      if (const FieldOperator tidy = tidied(theory_, FieldOperator(image)); !tidy.empty()) {
        met.insert(tidy.firstTerm());
      }
    }
  }

  /// The operators of a term that have the continuous symmetries.
  std::vector<FieldOperator> seedsOf(const FieldTerm& term) const {
    std::vector<FieldOperator> seeds;
    for (const FlavourMember& member : problem_.members) {
      if (member[0] != weightOf(theory_, term)) {
        continue;
      }
      for (const FieldTerm& variant : firstRow_.variantsOf(term)) {
        const FieldOperator seed = descended(theory_, member, FieldOperator(variant));
        seeds.push_back(problem_.hasSpinSymmetry ? spinSinglet(theory_, seed) : seed);
      }
    }
    return seeds;
  }

  /// The operators of one orbit share their terms, so each of those is worked out once.
  template <class Scalar>
  std::vector<SparseVector<Scalar>> vectorsOf(const FieldOrbit& orbit, Accumulator<Scalar>& sum) {
    std::map<FieldTerm, SparseVector<Scalar>> ofTerms;
    const auto vectorOfTerm = [&](const FieldTerm& term) -> const SparseVector<Scalar>& {
      const auto [known, isNew] = ofTerms.try_emplace(term);
      if (isNew) {
        for (const Entry<Number>& entry : normalForm_.of(FieldOperator(term))) {
          known->second.push_back({entry.column, Scalar(entry.value)});
        }
      }
      return known->second;
    };
    std::vector<SparseVector<Scalar>> vectors;
    for (const FieldOperator& seed : seedsOf(orbit.term)) {
      for (const FieldOperator& op : firstRow_.of(seed, 0, firstRow_.columns())) {
        for (const auto& [term, coefficient] : op) {
          const PhasedFieldTerm plain = withPlainComponents(theory_, term);
          const Scalar factor(coefficient * plain.phase);
          for (const Entry<Scalar>& entry : vectorOfTerm(plain.term)) {
            sum.add(entry.column, factor * entry.value);
          }
        }
        vectors.push_back(sum.take());
      }
    }
    return vectors;
  }

  const FieldTheory& theory_;
  const FieldProblem& problem_;
  const FieldSymmetry& symmetry_;
  FieldNormalForm normalForm_;
  RowProjector firstRow_;
  std::vector<FieldOrbit> orbits_;
};

} // namespace

std::vector<ListedFieldOperator> fieldBasis(const FieldTheory& theory, const FieldProblem& problem,
                                            const FieldSymmetry& symmetry,
                                            const std::vector<FieldTemplate>& templates,
                                            Arithmetic arithmetic,
                                            const std::function<void(double)>& report) {
  FieldBasisFinder finder(theory, problem, symmetry);
  finder.findOrbits(templates);
  return finder.writtenDown(arithmetic == Arithmetic::Modular && finder.fitsResidues()
                                ? finder.independentChoices<Residue, ScreenedEchelon>(report)
                                : finder.independentChoices<Number, Echelon<Number>>(report));
}

} // namespace opbasis
