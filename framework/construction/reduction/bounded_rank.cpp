#include "reduction/bounded_rank.hpp"

#include "numbers/echelon.hpp"
#include "reduction/identity_finder.hpp"
#include "support/count.hpp"
#include "support/text.hpp"

#include <map>
#include <numeric>

namespace opbasis {
namespace {

/// n (n − 1) ⋯ with k factors: the terms of all antisymmetrisers on k of n lines.
Count antisymmetriserTerms(int n, int k) {
  Count terms = 1;
  for (int factor = n; factor > n - k; --factor) {
    terms = terms * std::max(factor, 0);
  }
  return terms;
}

/// The products of this degree in so many masses.
Count massMonomials(int masses, int degree) {
  std::vector<Count> ofDegree(degree + 1, 1);
  for (int n = 1; n < masses; ++n) {
    std::partial_sum(ofDegree.begin(), ofDegree.end(), ofDegree.begin());
  }
  return ofDegree.back();
}

/// About how many terms the largest single step on this term writes, which cannot be stopped.
Count termsInOneStep(const Model& model, const Term& term) {
  const Alphabet& alphabet = model.alphabet;
  const int bilinears = countOf(term, Symbol::Quark);
  const auto isColouredField = [](Letter l) {
    return l.isGaugeField() && l.kind().colour == Colour::Adjoint;
  };
  const int colourMatrices =
      bilinears + static_cast<int>(std::count_if(term.begin(), term.end(), isColouredField));
  Count most = antisymmetriserTerms(colourMatrices, model.colours + 1);
  if (!model.flavourIdentities) {
    return most;
  }
  int masses = 0;
  int tracedMasses = 0;
  for (const Factor& factor : factorsOf(term)) {
    const int own = model.masses == Masses::Matrix ? countOf(factor.blocks, Symbol::Mass) : 0;
    masses += own;
    tracedMasses += factor.isBilinear() ? 0 : own;
  }
  most = std::max(most, massMonomials(alphabet.flavourCount(), tracedMasses));
  for (int f = 0; f < alphabet.flavourCount(); ++f) {
    const int copies = model.copies(f);
    Count terms = antisymmetriserTerms(bilinears + (copies > 1 ? masses : 0), copies + 1);
    for (int exchange = 0; exchange < std::min(copies, bilinears - 1); ++exchange) {
      for (const Symbol algebra : alphabet.blockSymbols(BlockKind::Algebra)) {
        terms = terms * alphabet.block(algebra).size();
      }
    }
    most = std::max(most, terms);
  }
  return most;
}

/// Many choices of lines give one and the same identity.
std::vector<SparseVector<Number>> withoutRepeats(std::vector<SparseVector<Number>> vectors) {
  std::map<std::vector<Column>, std::vector<SparseVector<Number>>> byColumns;
  for (SparseVector<Number>& vector : vectors) {
    std::vector<Column> columns;
    for (const Entry<Number>& entry : vector) {
      columns.push_back(entry.column);
    }
    std::vector<SparseVector<Number>>& alike = byColumns[columns];
    if (!contains(alike, vector)) {
      alike.push_back(std::move(vector));
    }
  }
  std::vector<SparseVector<Number>> distinct;
  for (auto& [columns, alike] : byColumns) {
    std::move(alike.begin(), alike.end(), std::back_inserter(distinct));
  }
  return distinct;
}

} // namespace

std::optional<std::vector<bool>> independenceIfQuick(const Model& model,
                                                     const TotalDerivatives& derivatives,
                                                     const std::vector<Operator>& operators) {
  const std::size_t mostSteps = 5'000'000 + 1'000 * operators.size();
  constexpr int mostTermsAtOnce = 300'000;

  for (const Operator& op : operators) {
    for (const auto& [term, coefficient] : op) {
      if (termsInOneStep(model, term) > mostTermsAtOnce) {
        return std::nullopt;
      }
    }
  }

  Columns columns(model);
  IdentityFinder identities(columns, derivatives);
  NormalForm<Number> normalForm(columns);
  Echelon<Number> rows;
  std::vector<bool> independent;
  // Writing a term out takes about as long as this many steps of the elimination.
  constexpr std::size_t stepsToWriteATerm = 10;
  std::size_t termsWritten = 0;
  const auto insert = [&](const SparseVector<Number>& vector) {
    termsWritten += vector.size();
    return rows.insert(vector);
  };
  const auto isTooLong = [&] {
    return rows.steps() + stepsToWriteATerm * termsWritten > mostSteps;
  };
  for (const Operator& op : operators) {
    const SparseVector<Number> vector = normalForm.of(op);
    std::vector<SparseVector<Number>> zeros;
    if (isTooLong() || !identities.find(vector, normalForm, zeros, mostTermsAtOnce)) {
      return std::nullopt;
    }
    for (const SparseVector<Number>& zero : withoutRepeats(std::move(zeros))) {
      insert(zero);
      if (isTooLong()) {
        return std::nullopt;
      }
    }
    independent.push_back(insert(vector));
  }
  return independent;
}

} // namespace opbasis
