#include "deriving/decomposition.hpp"

#include "deriving/caveats.hpp"
#include "literature/normalisation.hpp"
#include "model/flavours.hpp"
#include "model/projection.hpp"
#include "notation/printer.hpp"
#include "planning/irrep_settings.hpp"
#include "reduction/bounded_rank.hpp"
#include "results/assumptions.hpp"

#include <opbasis/error.hpp>

#include <fmt/format.h>

namespace opbasis {

Decomposition::Decomposition(const Symmetry& symmetry, const std::optional<Isospin>& isospin,
                             const std::optional<Action>& conjugation,
                             const TotalDerivatives& derivatives, const Limits& limits,
                             std::vector<Operator> pending)
    : symmetry_(symmetry), alphabet_(symmetry.model().alphabet), isospin_(isospin),
      conjugation_(conjugation), derivatives_(derivatives),
      unprojected_(symmetry.model().withGenerators({})), span_(unprojected_, derivatives) {
  const std::size_t given = pending.size();
  for (std::size_t next = 0; next < pending.size(); ++next) {
    givenRank_ = next == given ? members_.size() : givenRank_;
    if (!met_.insert(pending[next]) || !span_.add(pending[next])) {
      continue;
    }
    const Operator& op = members_.emplace_back(std::move(pending[next]));
    checkExtent({std::ssize(members_), 0}, limits, "with its images, the list to decompose");
    for (const Generator& generator : symmetry.group().generators()) {
      pending.push_back(transform(alphabet_, generator.action, op));
    }
    if (conjugation) {
      pending.push_back(transform(alphabet_, *conjugation, op));
    }
    if (isospin) {
      pending.push_back(isospin->raised(op));
      pending.push_back(isospin->lowered(op));
    }
  }
}

std::map<Decomposition::Sector, std::vector<Operator>> Decomposition::membersBySector() const {
  std::map<Sector, std::vector<Operator>> bySector;
  for (const Operator& op : members_) {
    for (auto& [twice, part] :
         isospin_ ? isospin_->highestWeights(op) : std::map<int, Operator>{{0, op}}) {
      if (!conjugation_) {
        bySector[{twice, std::nullopt}].push_back(std::move(part));
        continue;
      }
      if (twice % 2 == 1) {
        throw InputError(
            "only operators of whole isospin have a C- or G-parity, and one of these has "
            "half-odd isospin");
      }
      const Operator conjugate = transform(alphabet_, *conjugation_, part);
      const Operator image = isospin_ ? isospin_->turnedOver(conjugate) : conjugate;
      for (const bool isOdd : {false, true}) {
        bySector[{twice, isOdd}].emplace_back(part).add(image, isOdd ? -1 : 1);
      }
    }
  }
  return bySector;
}

StepResult Decomposition::result(Style style) {
  const std::vector<std::vector<Generator>> parities = chargeParities();
  details_.group = describeGroup(symmetry_);
  details_.irreps.emplace();
  for (const auto& [sector, operators] : membersBySector()) {
    for (std::size_t irrep = 0; irrep < symmetry_.table().irreps.size(); ++irrep) {
      for (std::size_t k = 0; k < parities.size() && accounted_ < members_.size(); ++k) {
        addCopies(Multiplets(symmetry_, irrep, parities[k]), operators, sector, style);
      }
    }
  }
  if (accounted_ != members_.size()) {
    throw std::logic_error(fmt::format("the irreps account for {} operators, and there are {}",
                                       accounted_, members_.size()));
  }
  if (givenRank_ > 0 && givenRank_ < members_.size()) {
    const bool isMoving =
        derivatives_.momentum.value_or(std::array{0, 0, 0}) != std::array{0, 0, 0};
    details_.remarks = {fmt::format(
        "The given operators span {} of these {} dimensions; the rest are their images.{}",
        givenRank_, members_.size(),
        isMoving || conjugation_ ? ""
                                 : " For a moving frame, set 'momentum' to its total momentum.")};
  }
  labelRows(*details_.irreps, made_.result.operators);
  addCaveats();
  made_.kind = ResultKind::Decomposition;
  made_.result.whyUncertified = noCountApplies;
  made_.details = std::move(details_);
  return std::move(made_);
}

std::vector<std::vector<Generator>> Decomposition::chargeParities() {
  for (Generator c : symmetry_.others()) {
    c.action.setTarget({});
    const auto staysInside = [&](const Operator& op) {
      const Operator image = transform(alphabet_, c.action, op);
      return met_.contains(image) || span_.coefficients(image);
    };
    if (!isospin_ && !conjugation_ && c.action.conjugates() && c.action == c.action.inverse() &&
        std::all_of(members_.begin(), members_.end(), staysInside)) {
      Generator odd = c;
      odd.action.setTarget(Phase::minus());
      return {{c}, {odd}};
    }
  }
  return {{}};
}

Operator Decomposition::normalisedIn(Style style, const Operator& op) const {
  if (!style.literature) {
    return normalised(alphabet_, op);
  }
  Problem ofField;
  ofField.target = Target::Field;
  return op.times(PaperNormalisation(unprojected_, ofField, style).factorFor(op));
}

void Decomposition::addCopies(const Multiplets& multiplets, const std::vector<Operator>& operators,
                              Sector sector, Style style) {
  const Model& model = multiplets.model();
  OperatorSpan copies(model, derivatives_);
  std::vector<std::vector<std::size_t>> positions;
  for (const Operator& op : operators) {
    const Operator seed = oneTermAnOrbit(model, op).isZero() ? Operator() : multiplets.seed(op);
    if (seed.isZero() || !copies.add(seed)) {
      continue;
    }
    const Operator first = normalisedIn(style, symmetrise(model, seed));
    positions.emplace_back();
    for (int row = 0; row < multiplets.irrep().dimension(); ++row) {
      positions.back().push_back(rows_.size());
      made_.add(alphabet_, rows_.emplace_back(multiplets.partner(first, row)));
      accounted_ += sector.twiceIsospin + 1;
    }
  }
  if (!positions.empty()) {
    IrrepDetails& irrep = details_.irreps->emplace_back(describeIrrep(multiplets));
    irrep.copies = std::move(positions);
    irrep.isospin = isospin_ ? std::optional(Rational(sector.twiceIsospin, 2)) : std::nullopt;
    if (sector.isOdd) {
      // G = (−1)ᴵ C
      const int sign = *sector.isOdd ? -1 : 1;
      irrep.gParity = isospin_ ? std::optional(sign) : std::nullopt;
      irrep.cParity = sector.twiceIsospin % 4 == 0 ? sign : -sign;
    }
  }
}

void Decomposition::addCaveats() {
  details_.assumptions = {"No equation of motion is used.", assumptionOnIdentities(unprojected_)};
  if (derivatives_.momentum || alphabet_.hasMomenta()) {
    details_.assumptions.emplace_back(assumptionOnMomenta);
  }
  if (isospin_) {
    details_.assumptions.emplace_back("The two flavours of the isospin doublet have one mass.");
  }
  int highestUnits = 0;
  std::set<FlavourPair> changing;
  for (const Operator& op : rows_) {
    for (const auto& [term, coefficient] : op) {
      highestUnits = std::max(highestUnits, alphabet_.units(term));
      const Pairing pairing = pairingOf(term);
      changing.insert(pairing.begin(), pairing.end());
    }
  }
  if (const std::optional<Model> actual =
          withAllIdentities(unprojected_, highestUnits, {changing.begin(), changing.end()})) {
    const auto independent = independenceIfQuick(*actual, derivatives_, rows_);
    if (!independent) {
      details_.assumptions.emplace_back(assumptionIfUnchecked);
      return;
    }
    const std::int64_t rank = std::count(independent->begin(), independent->end(), true);
    details_.warnings = warnIfDependent(unprojected_, *actual, highestUnits,
                                        {made_.result.size, made_.result.size}, {rank, rank});
  }
}

} // namespace opbasis
