#include "literature/normalisation.hpp"

#include "indexed/written_terms.hpp"
#include "model/by_parts.hpp"

namespace opbasis {
namespace {

Phase phaseThatMakesReal(const IndexedTerm& term) {
  const auto bringsI = [](const IndexedLetter& each) {
    const bool isSigma = each.letter.is(Symbol::Gamma) && each.components.indices.size() == 2;
    return isSigma || (each.letter.isGaugeField() && each.letter.field() == Field::Photon);
  };
  return std::ranges::count_if(term.letters, bringsI) % 2 == 1 ? Phase::i() : Phase();
}

bool hasFixedDirection(const IndexedTerm& term) {
  return !fixedDirectionsOf(term).empty();
}

} // namespace

PaperNormalisation::PaperNormalisation(const Model& model, const Problem& problem, Style style)
    : model_(model), problem_(problem), style_(style), reflection_(model.alphabet) {}

Number PaperNormalisation::factorFor(const Operator& op) const {
  const std::vector<IndexedTerm> written = writtenTerms(model_, op, style_);
  const Number toOne = written.at(0).coefficient.inverse();
  const std::optional<Phase> phase =
      isTermOfAction(written) ? phaseByReflection(op.times(toOne)) : std::nullopt;
  return toOne * phase.value_or(phaseThatMakesReal(written[0]));
}

/// The target `action` also serves for a boundary in time, and to drop total derivatives from a
/// component of a tensor.
bool PaperNormalisation::isTermOfAction(const std::vector<IndexedTerm>& written) const {
  const auto isEven = [](const Generator& generator) { return generator.action.target().isOne(); };
  const bool isInvariant =
      !problem_.irrep && std::ranges::all_of(model_.group.generators(), isEven);
  return problem_.dropsDerivative(0) &&
         (isInvariant || std::ranges::none_of(written, hasFixedDirection));
}

/// Nothing if Θ takes the operator to another one, as it does if that changes flavour.
std::optional<Phase> PaperNormalisation::phaseByReflection(const Operator& op) const {
  const Alphabet& alphabet = model_.alphabet;
  const Operator reflected = reflection_.of(op);
  std::optional<Number> sign = reflected.ratioTo(op);
  if (!sign) {
    sign = actingToTheRight(alphabet, problem_, reflected)
               .ratioTo(actingToTheRight(alphabet, problem_, op));
  }
  if (sign == Number(1)) {
    return Phase();
  }
  return sign == Number(-1) ? std::optional(Phase::i()) : std::nullopt;
}

} // namespace opbasis
