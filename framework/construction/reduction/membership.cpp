#include "reduction/membership.hpp"

#include "flavour/continuous.hpp"
#include "flavour/weights.hpp"
#include "groups/symmetry.hpp"
#include "model/by_parts.hpp"
#include "model/projection.hpp"
#include "reduction/fierz_order.hpp"
#include "reduction/operator_span.hpp"
#include "support/stopping.hpp"

namespace opbasis {
namespace {

using Fault = Admission::Fault;

/// One that forbids a term of the operator; null if none does.
const SpurionTable* offendedSpurion(const Model& model, const Operator& op) {
  for (const auto& [term, coefficient] : op) {
    if (const SpurionTable* spurion = model.unbalancedSpurion(term)) {
      return spurion;
    }
  }
  return nullptr;
}

} // namespace

std::vector<std::string> Admission::changes() const {
  std::vector<std::string> sentences;
  if (isFierzTransformed) {
    sentences.emplace_back("is taken in the Fierz order of this basis");
  }
  if (lostTotalDerivative) {
    sentences.emplace_back("has the symmetry only up to a total derivative, which is left out");
  }
  if (needsRealMasses) {
    sentences.emplace_back("is taken with a real diagonal mass matrix");
  }
  return sentences;
}

/// Empty spans, which hold just the operators that are zero.
struct Membership::Unprojected {
  Unprojected(const Model& original, const Problem& problem)
      : model(original.withGenerators({})), identities(model),
        totalDerivatives(model, droppedIn(problem)) {}

  Model model;
  OperatorSpan identities;
  OperatorSpan totalDerivatives;
};

Membership::Membership(const Model& model, Problem problem)
    : model_(model), problem_(std::move(problem)), pairings_(pairingsOf(model, problem_)),
      generators_(problem_.irrep ? signedGenerators(model, *problem_.irrep)
                                 : model.group.generators()) {}

Membership::~Membership() = default;

TotalDerivatives Membership::droppedIn(const Problem& problem) {
  return problem.target == Target::Field ? TotalDerivatives()
                                         : TotalDerivatives{.integrated = problem.integrated};
}

Membership::Unprojected& Membership::unprojected() {
  if (!unprojected_) {
    unprojected_ = std::make_unique<Unprojected>(model_, problem_);
  }
  return *unprojected_;
}

bool Membership::vanishes(const Operator& op) {
  return op.isZero() || unprojected().identities.coefficients(op);
}

bool Membership::countsAsZero(const Operator& op) {
  if (problem_.target == Target::Field) {
    return vanishes(op);
  }
  // Integration by parts often leaves nothing, and is far quicker than the elimination.
  const Operator byParts = actingToTheRight(model_.alphabet, problem_, op);
  return byParts.isZero() || unprojected().totalDerivatives.coefficients(byParts);
}

/// With flavour groups, by multiplet.
NetFlavours Membership::netFlavoursOf(const Term& term) const {
  const NetFlavours net = netFlavours(pairingOf(term));
  return problem_.flavour ? netFlavours(pairingOfMultiplets(model_.alphabet, net)) : net;
}

Admission Membership::admit(const Operator& op) {
  stopIfAsked();
  const Alphabet& alphabet = model_.alphabet;
  std::set<NetFlavours> flavours;
  for (const Pairing& pairing : pairings_) {
    flavours.insert(netFlavours(pairing));
  }
  for (const auto& [term, coefficient] : op) {
    if (alphabet.units(term) != problem_.units) {
      return {Fault::Dimension, "it has the dimension " +
                                    alphabet.dimension(alphabet.units(term)).text() + ", not " +
                                    alphabet.dimension(problem_.units).text()};
    }
    if (!flavours.contains(netFlavoursOf(term))) {
      return {Fault::Flavours, problem_.flavourChange.empty()
                                   ? "it changes flavour"
                                   : "it does not have the flavour change asked for"};
    }
  }
  Admission admission{.op = op};
  // A flavour group mixes the pairings, so that none is the one of the list.
  const bool isInOrder = hasContinuousSymmetry(model_, problem_) ||
                         std::all_of(op.begin(), op.end(), [&](const auto& entry) {
                           return pairings_.contains(pairingOf(entry.first));
                         });
  if (!isInOrder) {
    putInFierzOrder(admission);
  }
  if (admission.fault == Fault::None) {
    checkSigns(admission);
  }
  if (admission.fault == Fault::None) {
    checkContinuousSymmetries(admission);
  }
  // A spurion binds each bilinear, so it is the list's own Fierz order that must obey it.
  const SpurionTable* spurion = offendedSpurion(model_, op);
  if (spurion != nullptr &&
      admission.fault == (isInOrder ? Fault::None : Fault::SpurionInFierzOrder)) {
    return {Fault::Spurion, "the spurion " + spurion->name + " forbids it"};
  }
  return admission;
}

void Membership::putInFierzOrder(Admission& admission) {
  const std::optional<Operator> ordered = inFierzOrder(model_, admission.op, pairings_);
  if (!ordered) {
    admission = {Fault::Flavours,
                 "it pairs the flavours differently, which a Fierz identity can "
                 "undo only for single flavours without a Label or an ordered Block"};
    return;
  }
  Operator forbidden;
  for (const auto& [term, coefficient] : *ordered) {
    if (model_.unbalancedSpurion(term) != nullptr) {
      forbidden.add(term, coefficient);
    }
  }
  if (!vanishes(forbidden)) {
    admission = {Fault::SpurionInFierzOrder, "it pairs the flavours differently, and the spurion " +
                                                 offendedSpurion(model_, forbidden)->name +
                                                 " forbids its Fierz transform"};
    return;
  }
  // With flavour identities the normal form knows both orders, so an allowed one can stay.
  if (!model_.flavourIdentities || offendedSpurion(model_, admission.op) != nullptr) {
    admission.op = *ordered;
    admission.op.add(forbidden, -1);
    admission.isFierzTransformed = true;
  }
}

void Membership::checkContinuousSymmetries(Admission& admission) {
  for (const ContinuousGenerator& generator : model_.continuous) {
    const Operator change = variation(model_.alphabet, generator.matrix, admission.op);
    if (vanishes(change)) {
      continue;
    }
    if (!countsAsZero(change)) {
      admission = {Fault::Symmetry, "it is not invariant under " + generator.name};
      return;
    }
    admission.lostTotalDerivative = true;
    admission.op = invariantPart(model_, admission.op);
  }
}

void Membership::checkSigns(Admission& admission) {
  for (const Generator& generator : generators_) {
    const Action& action = generator.action;
    Operator difference = transform(model_.alphabet, action, admission.op);
    difference.add(admission.op, -Number(action.target()));
    if (vanishes(difference)) {
      continue;
    }
    if (!countsAsZero(difference)) {
      admission = {Fault::Symmetry, "it does not have the sign " + action.target().text() +
                                        " under " + generator.name};
      return;
    }
    admission.lostTotalDerivative = true;
  }
  if (admission.lostTotalDerivative) {
    admission.op = symmetrise(model_.withGenerators(generators_), admission.op);
  }
}

} // namespace opbasis
