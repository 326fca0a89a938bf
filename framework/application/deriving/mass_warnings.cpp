#include "deriving/mass_warnings.hpp"

#include "deriving/caveats.hpp"
#include "groups/symmetry.hpp"
#include "model/flavours.hpp"
#include "model/projection.hpp"
#include "notation/index_forms.hpp"
#include "notation/printer.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

constexpr std::string_view remedy = "The key 'flavour_symmetry' in the model lists them; for equal "
                                    "masses, write 'masses: degenerate'.";

bool isDiagonal(const BlockMatrix& matrix) {
  for (std::size_t row = 0; row < matrix.size(); ++row) {
    for (std::size_t column = 0; column < matrix.size(); ++column) {
      if (row != column && !matrix[row][column].isZero()) {
        return false;
      }
    }
  }
  return true;
}

/// The values of a Block that tell unequal masses apart. A copy of the Dirac algebra has none:
/// tastes share their mass.
std::vector<Letter> diagonalValues(const Alphabet& alphabet, Symbol algebra) {
  const BlockTable& table = alphabet.block(algebra);
  std::vector<Letter> values;
  for (int value = 0; value < std::ssize(table.matrices); ++value) {
    if (value != table.identity && isDiagonal(table.matrices[value]) &&
        alphabet.indexForm(algebra) != IndexForm::Dirac) {
      values.emplace_back(algebra, value);
    }
  }
  return values;
}

std::optional<Term> lowestAllowedTrace(const Model& model, Letter weight, int highestUnits) {
  Term trace{Symbol::MassTrace, Symbol::Mass, weight};
  for (; model.alphabet.units(trace) <= highestUnits;
       trace.insert(trace.begin() + 1, Symbol::Mass)) {
    if (model.balancesSpurions(trace)) {
      return trace;
    }
  }
  return std::nullopt;
}

/// The character of tr(X Mⁿ), where X runs over these values and their images.
std::function<Number(const Action&)> characterOf(const Model& model,
                                                 const std::vector<Letter>& values, int masses) {
  std::set<Letter> weights;
  for (const Action& coset : model.group.cosets()) {
    for (const Letter value : values) {
      weights.insert(transform(model.alphabet, coset, value).letter);
    }
  }
  return [&alphabet = model.alphabet, weights, masses](const Action& g) {
    Number trace;
    for (const Letter weight : weights) {
      const PhasedLetter image = transform(alphabet, g, weight);
      trace += image.letter == weight ? Number(image.phase) : 0;
    }
    const Phase ofMass = transform(alphabet, g, Letter(Symbol::Mass)).phase;
    return trace * Phase::powerOfI(ofMass.exponent() * masses);
  };
}

/// In a bilinear of a single flavour, M is that flavour's mass. If a term with a trace leaves two
/// flavours or more whose masses it cannot write so, the trace cannot tell them apart.
bool hidesSingleMasses(const Model& model, const Term& term) {
  bool hasTrace = false;
  std::set<int> written;
  for (const Factor& factor : factorsOf(term)) {
    hasTrace = hasTrace ||
               (factor.head() == Symbol::MassTrace && countOf(factor.blocks, Symbol::Mass) > 0);
    for (const int f : factor.isBilinear() ? std::vector{factor.antiquark(), factor.quark()}
                                           : std::vector<int>()) {
      if (!isFlavourVector(model, model.alphabet.flavours()[f])) {
        written.insert(f);
      }
    }
  }
  return hasTrace && model.alphabet.flavourCount() - std::ssize(written) >= 2;
}

bool hidesSingleMasses(const Model& model, const Listing& listing) {
  for (std::size_t k = 0; k < listing.operators.size(); ++k) {
    const Operator& op = listing.operators[k];
    const auto hides = [&](const auto& entry) { return hidesSingleMasses(model, entry.first); };
    if (listing.roles[k] == Role::Basis && std::all_of(op.begin(), op.end(), hides)) {
      return true;
    }
  }
  return false;
}

/// Whether the problem has an operator tr(Mⁿ) tr(F F). That never counts as zero, and has no
/// bilinear to write a single mass in.
bool hasMassesBesideGluons(const Model& model, const Problem& problem) {
  const Alphabet& alphabet = model.alphabet;
  const int masses = (problem.units - 2 * alphabet.units(Symbol::F)) / alphabet.units(Symbol::Mass);
  if (masses <= 0 || problem.irrep || !problem.flavourChange.empty()) {
    return false;
  }
  Term term{Symbol::MassTrace};
  term.insert(term.end(), masses, Symbol::Mass);
  append(term, Term{Symbol::Trace, Symbol::F, Symbol::F});
  canonicalise(alphabet, term);
  return alphabet.units(term) == problem.units && model.balancesSpurions(term) &&
         !symmetrise(model, Operator(term)).isZero();
}

} // namespace

MassWarnings::MassWarnings(const Model& model, int highestUnits)
    : model_(model), withSingleMasses_(model, highestUnits, {MassTraces::OfEachFlavour}) {
  if (model.masses != Masses::Matrix || model.alphabet.flavours().empty() ||
      model.alphabet.hasFlavourGroups()) {
    return;
  }
  for (const Symbol algebra : model.alphabet.blockSymbols(BlockKind::Algebra)) {
    const std::vector<Letter> values = diagonalValues(model.alphabet, algebra);
    if (const auto trace =
            values.empty() ? std::nullopt : lowestAllowedTrace(model, values[0], highestUnits)) {
      const CountVariant variant{.factor =
                                     characterOf(model, values, countOf(*trace, Symbol::Mass))};
      weighted_.push_back({*trace, {model, highestUnits - model.alphabet.units(*trace), variant}});
    }
  }
}

std::optional<std::string> MassWarnings::onSingleMasses(const Subject& subject) {
  if (model_.masses != Masses::Matrix || model_.alphabet.flavourCount() < 2) {
    return std::nullopt;
  }
  const auto sentence = [&](const std::string& operators) {
    return fmt::format("The symmetries allow {} with the mass of one flavour in place of a trace "
                       "over all. {}",
                       operators, remedy);
  };
  const bool canCount = subject.complete && model_.flavourIdentities;
  if (const auto all = canCount ? withSingleMasses_.sizes(subject.problem) : std::nullopt) {
    const std::int64_t missing = all->onShell - subject.independent;
    if (missing > 0) {
      return sentence((subject.isExact ? "" : "at least ") + counted(missing, "more operator"));
    }
    if (subject.isExact) {
      return std::nullopt;
    }
  }
  // Without a number one operator can show it, unless a symmetry restores the sum over flavours.
  if (!permutesFlavours(model_) &&
      (subject.listing != nullptr ? hidesSingleMasses(model_, *subject.listing)
                                  : hasMassesBesideGluons(model_, subject.problem))) {
    return sentence("more operators");
  }
  return std::nullopt;
}

/// Whether internal symmetries leave the weight only its partner in a bilinear. The two then make
/// what ψ̄Mψ stands for, as in tr(τ³M) ψ̄τ³ψ.
bool MassWarnings::isSinglet(const Problem& problem, Letter weight) const {
  bool weightIsCharged = false;
  for (const Generator& generator :
       problem.irrep ? signedGenerators(model_, *problem.irrep) : model_.group.generators()) {
    const Action& action = generator.action;
    if (Motion(model_.alphabet, action).isIdentity() && !action.conjugates()) {
      const PhasedLetter image = transform(model_.alphabet, action, weight);
      weightIsCharged = weightIsCharged || image.letter != weight || !image.phase.isOne();
      if (!action.target().isOne()) {
        return false;
      }
    }
  }
  return weightIsCharged;
}

std::vector<std::string> MassWarnings::on(const Subject& subject, bool massesAreResolved) {
  std::vector<std::string> warnings;
  if (std::optional<std::string> warning = onSingleMasses(subject)) {
    warnings.push_back(std::move(*warning));
  }
  for (WeightedTrace& trace : weighted_) {
    const Letter weight = trace.example.back();
    Problem rest = subject.problem;
    rest.units -= model_.alphabet.units(trace.example);
    if (!subject.complete || rest.units <= 0 || (!massesAreResolved && isSinglet(rest, weight))) {
      continue;
    }
    if (trace.count.sizes(rest).value_or(Sizes()).onShell > 0) {
      warnings.push_back(fmt::format(
          "If the flavours that {} mixes differ in mass, the symmetries allow more operators, with "
          "the factor {}. {}",
          model_.alphabet.block(weight.symbol).name, templateText(model_.alphabet, trace.example),
          remedy));
    }
  }
  return warnings;
}

} // namespace opbasis
