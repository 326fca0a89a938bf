#include "questions/flavour_list.hpp"

#include "flavour/covariant_form.hpp"
#include "flavour/irrep_names.hpp"
#include "flavour/ladders.hpp"
#include "flavour/problem_model.hpp"
#include "planning/member_parts.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

bool hasFlavourMatrices(const Operator& op) {
  return std::any_of(op.begin(), op.end(), [](const auto& entry) {
    return countOf(entry.first, Nature::FlavourMatrix) > 0;
  });
}

/// "27, tau_4^(1), C: -"
std::string quantumNumbers(const Alphabet& alphabet, const Problem& problem) {
  std::vector<std::string> parts{flavourIrrepName(alphabet, problem.flavour->irreps.at(0)),
                                 problem.irrep->name};
  for (const auto& [generator, exponent] : problem.irrep->signs) {
    parts.push_back(generator + ": " + Phase::powerOfI(exponent).text());
  }
  return join(parts, ", ");
}

std::string flavoursOfWeight(const Alphabet& alphabet, const Weight& weight) {
  std::vector<std::string> antiquarks;
  std::vector<std::string> quarks;
  for (int slot = 0; slot < std::ssize(weight); ++slot) {
    std::vector<std::string>& ends = weight[slot] < 0 ? antiquarks : quarks;
    ends.insert(ends.end(), std::abs(weight[slot]), alphabet.flavours()[flavourOfSlot(slot)].name);
  }
  return fmt::format("the antiquarks [{}] and the quarks [{}]", join(antiquarks, ", "),
                     join(quarks, ", "));
}

} // namespace

struct FlavourList::Span {
  Span(Model comparing, const TotalDerivatives& dropped)
      : model(std::move(comparing)), span(model, dropped) {}

  Model model;
  OperatorSpan span;
};

FlavourList::FlavourList(const ResultData& data, const Model& projecting, TotalDerivatives dropped)
    : data_(data), problem_(data.problem().value()), projecting_(projecting), dropped_(dropped) {}

FlavourList::~FlavourList() = default;

std::string FlavourList::whyOtherMember(const Operator& op) const {
  const Alphabet& alphabet = projecting_.alphabet;
  const FlavourTarget& target = problem_.flavour.value();
  // Once real masses are put in, a term no longer shows which hands their indices had.
  if (op.isZero() || target.irreps.empty() || listsMembers(data_.model(), problem_) ||
      !termsWithWeightOf(alphabet, target.irreps, covariantForm(alphabet, op)).isZero()) {
    return {};
  }
  if (sourceCount(target.irreps[0]) == 0) {
    return "it is not a singlet of the flavour groups";
  }
  return fmt::format("of each multiplet in the flavour irrep {}, this basis lists only the member "
                     "with {}, or with lambda if it "
                     "is an adjoint; write the operator so, or derive a basis 'like' it",
                     flavourIrrepName(alphabet, target.irreps[0]),
                     flavoursOfWeight(alphabet, target.irreps[0]));
}

std::vector<FlavourList::Allowance> FlavourList::allowancesFor(const Operator& op) const {
  const bool listIsReal = listsMembers(data_.model(), problem_);
  std::vector<Allowance> all;
  for (const bool realMasses : {false, true}) {
    for (const bool totalDerivatives : {false, true}) {
      for (const bool fierz : {false, true}) {
        if ((!realMasses || (!listIsReal && !hasFlavourMatrices(op))) &&
            (!totalDerivatives || problem_.target == Target::Action) &&
            (!fierz || !projecting_.flavourIdentities)) {
          all.push_back({realMasses, totalDerivatives, fierz});
        }
      }
    }
  }
  return all;
}

std::string FlavourList::whyNotInIrrep(const Operator& op) const {
  const Alphabet& alphabet = projecting_.alphabet;
  const std::string irrep = join(data_.details().flavourIrreps, " + ");
  if (problem_.flavour->member.empty()) {
    const bool isSinglet =
        !problem_.flavour->irreps.empty() && sourceCount(problem_.flavour->irreps[0]) == 0;
    return (isSinglet ? "it is not a singlet of the flavour groups"
                      : "it is not in the flavour irrep " + irrep) +
           (problem_.irrep ? ", or not in this row of the irrep " + problem_.irrep->name : "");
  }

  Problem anyIrrep = problem_;
  anyIrrep.flavour.reset();
  anyIrrep.irrep = {{problem_.irrep->group.momentum, problem_.irrep->group.internal}, {}, {}, {}};
  const std::string wanted = quantumNumbers(alphabet, problem_);
  for (const MixingPart& part : memberParts(data_.model(), op, anyIrrep)) {
    if (const std::string own = quantumNumbers(alphabet, part.problem); own != wanted) {
      return fmt::format(
          "it has a part with the quantum numbers ({}), and those of the basis are ({})", own,
          wanted);
    }
  }
  return "it is another member of the flavour irrep " + irrep + ", or another row of the irrep " +
         problem_.irrep->name;
}

void FlavourList::admit(Admission& admission) {
  for (const Allowance allowance : allowancesFor(admission.op)) {
    std::unique_ptr<Span>& known = spans_[allowance];
    if (!known) {
      Model model = allowance.fierz ? withFierzIdentities(projecting_) : projecting_;
      model.massEntries = allowance.realMasses || listsMembers(data_.model(), problem_)
                              ? MassEntries::RealDiagonal
                              : MassEntries::All;
      known = std::make_unique<Span>(std::move(model),
                                     allowance.totalDerivatives ? dropped_ : TotalDerivatives());
      known->span.add(data_.sizeWithUnlisted(),
                      [this](std::size_t k) { return data_.symmetricAt(k); });
    }
    if (const std::optional<Coefficients> coefficients = known->span.coefficients(admission.op)) {
      admission.op = {};
      for (const auto& [position, coefficient] : *coefficients) {
        admission.op.add(data_.symmetricAt(position), coefficient);
      }
      admission.isFierzTransformed = allowance.fierz;
      admission.lostTotalDerivative = admission.lostTotalDerivative || allowance.totalDerivatives;
      admission.needsRealMasses = allowance.realMasses;
      return;
    }
  }
  const std::string why = whyNotInIrrep(admission.op);
  admission = {Admission::Fault::Symmetry,
               data_.result().certified ? why : why + ", or it is not among the templates"};
}

} // namespace opbasis
