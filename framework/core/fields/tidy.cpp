#include "fields/tidy.hpp"

#include "support/stopping.hpp"

namespace opbasis {
namespace {

/// The spinors of a term in groups that stay together: diquarks, single spinors and bilinears.
using SpinorUnits = std::array<std::vector<std::vector<int>>, 3>;

SpinorUnits spinorUnitsOf(const FieldTheory& theory, const FieldTerm& term) {
  SpinorUnits units;
  for (int k = 0; k < term.size(); ++k) {
    if (term.fields[k].opensPair) {
      units[theory[term.fields[k].species].field == Field::Quark ? 0 : 2].push_back({k, k + 1});
    } else if (standsAlone(theory, term, k)) {
      units[1].push_back({k});
    }
  }
  return units;
}

/// A trace starts where that puts its fields in the lowest order, and the traces are sorted.
std::vector<int> gluonsOfTraces(const FieldTheory& theory, const FieldTerm& term) {
  const auto comesFirst = [&](const std::vector<int>& a, const std::vector<int>& b) {
    const auto withoutLink = [&](int position) {
      const PlacedField& field = term.fields[position];
      return std::tuple(field.species, field.derivatives, field.component);
    };
    return std::ranges::lexicographical_compare(a, b, {}, withoutLink, withoutLink);
  };
  std::vector<std::vector<int>> traces = term.traces(theory);
  for (std::vector<int>& trace : traces) {
    std::vector<int> turned = trace;
    for (std::size_t k = 1; k < turned.size(); ++k) {
      std::rotate(turned.begin(), turned.begin() + 1, turned.end());
      trace = std::min(trace, turned, comesFirst);
    }
  }
  std::sort(traces.begin(), traces.end(), comesFirst);

  std::vector<int> gluons;
  for (const std::vector<int>& trace : traces) {
    gluons.insert(gluons.end(), trace.begin(), trace.end());
  }
  return gluons;
}

/// Numbers the ε's, and the places of each, in the order of their quarks. Returns the sign of that.
Phase renumberEpsilons(const FieldTheory& theory, FieldTerm& term) {
  const int n = theory.colours();
  std::vector<int> epsilons;
  std::vector<std::vector<int>> placesMet;
  bool isOdd = false;
  for (int quark = 0; quark < term.size(); ++quark) {
    if (theory[term.fields[quark].species].field != Field::Quark) {
      continue;
    }
    const std::vector<int> gluons = term.gluonsOn(theory, quark);
    std::int8_t& link = term.fields[gluons.empty() ? quark : gluons[0]].colour;
    if (link >= 0) {
      continue;
    }
    const int place = epsilonPlace(link);
    const auto number = std::ranges::find(epsilons, place / n) - epsilons.begin();
    if (number == std::ssize(epsilons)) {
      epsilons.push_back(place / n);
      placesMet.emplace_back();
    }
    for (const int earlier : placesMet[number]) {
      isOdd = isOdd != (earlier > place);
    }
    link = static_cast<std::int8_t>(epsilonPlace(number * n + std::ssize(placesMet[number])));
    placesMet[number].push_back(place);
  }
  return Phase::minusIf(isOdd);
}

/// Bit k of `transposed` exchanges the quarks of diquark k: ψᵀCΓχ = −χᵀ(CΓ)ᵀψ.
PhasedFieldTerm inOrderOf(const FieldTheory& theory, FieldTerm term, SpinorUnits units,
                          unsigned transposed) {
  Phase phase;
  for (std::size_t k = 0; k < units[0].size(); ++k) {
    if (std::vector<int>& diquark = units[0][k]; (transposed >> k & 1U) != 0) {
      PlacedField& first = term.fields[diquark[0]];
      PlacedField& second = term.fields[diquark[1]];
      phase *= phaseOfTranspose(diracProduct({diracC}, {second.gamma}).value);
      std::swap(first.opensPair, second.opensPair);
      std::swap(first.gamma, second.gamma);
      std::swap(diquark[0], diquark[1]);
    }
  }

  std::vector<int> order;
  for (int k = 0; k < term.size(); ++k) {
    if (theory[term.fields[k].species].isMass()) {
      order.push_back(k);
    }
  }
  std::ranges::sort(order, {}, [&](int k) { return term.fields[k].species; });
  std::vector<int> gluons;
  for (const std::vector<std::vector<int>>& ofKind : units) {
    for (const std::vector<int>& unit : ofKind) {
      for (const int spinor : unit) {
        order.push_back(spinor);
        if (theory[term.fields[spinor].species].field == Field::Quark) {
          std::ranges::copy(term.gluonsOn(theory, spinor), std::back_inserter(gluons));
        }
      }
    }
  }
  std::ranges::copy(gluons, std::back_inserter(order));
  std::ranges::copy(gluonsOfTraces(theory, term), std::back_inserter(order));

  PhasedFieldTerm result = reordered(theory, term, order);
  result.phase *= phase * renumberEpsilons(theory, result.term);
  return result;
}

/// Steps through all orders of the units of each kind. Returns false after the last.
bool nextOrder(SpinorUnits& units) {
  return std::ranges::any_of(units, [](std::vector<std::vector<int>>& ofKind) {
    return std::next_permutation(ofKind.begin(), ofKind.end());
  });
}

/// Nothing if the term is zero.
std::optional<Phase> preferGammas(const FieldTheory& theory, FieldTerm& term) {
  Phase phase;
  for (int k = 0; k < term.size(); ++k) {
    PlacedField& field = term.fields[k];
    if (!theory[field.species].isFermion() || field.opensPair) {
      continue;
    }
    const std::optional<PhasedValue> gamma = preferredGamma(theory, term, k);
    if (!gamma) {
      return std::nullopt;
    }
    field.gamma = static_cast<std::int8_t>(gamma->value);
    phase *= gamma->phase;
    if (term.closesPair(k)) {
      continue;
    }
    const SpinorPart& part = theory[field.species].part;
    const auto component = part.independent(diracEntry(field.gamma, field.component).value);
    if (!component) {
      return std::nullopt;
    }
    if (field.gamma == diracIdentity) {
      field.component = static_cast<std::int8_t>(component->value);
      phase *= component->phase;
    }
  }
  return phase;
}

/// The lowest of all ways to write it. Nothing if it is minus itself.
std::optional<PhasedFieldTerm> tidiedTerm(const FieldTheory& theory, const FieldTerm& term) {
  // Beyond this there are too many orders, and like terms may stay apart.
  constexpr int mostTried = 2000;
  SpinorUnits units = spinorUnitsOf(theory, term);
  std::optional<PhasedFieldTerm> lowest;
  int tried = 0;
  do {
    for (unsigned transposed = 0; transposed < 1U << units[0].size() && tried < mostTried;
         ++transposed, ++tried) {
      PhasedFieldTerm other = inOrderOf(theory, term, units, transposed);
      const std::optional<Phase> ofGammas = preferGammas(theory, other.term);
      other.phase *= ofGammas.value_or(Phase());
      if (!ofGammas || (lowest && other.term == lowest->term && other.phase != lowest->phase)) {
        return std::nullopt;
      }
      if (!lowest || other.term < lowest->term) {
        lowest = std::move(other);
      }
    }
  } while (tried < mostTried && nextOrder(units));
  return lowest;
}

} // namespace

const std::array<int, diracMatrices>& gammasInOrder(bool inDiquark) {
  static constexpr std::array ofBilinear{0, 1, 3, 4, 5, 2, 7, 8, 9, 6, 13, 14, 15, 10, 11, 12};
  static constexpr std::array ofDiquark{1, 0, 3, 4, 5, 2, 6, 7, 8, 9, 13, 14, 15, 10, 11, 12};
  return inDiquark ? ofDiquark : ofBilinear;
}

/// If Xψ = sψ, then Γ gives the same as sΓX. Likewise on the left, where a diquark has C⁻¹XᵀC.
std::optional<PhasedValue> preferredGamma(const FieldTheory& theory, const FieldTerm& term,
                                          int position) {
  const auto projectorOf = [&](int k) {
    const SpinorPart& part = theory[term.fields[k].species].part;
    return PhasedValue{part.gamma, Phase::minusIf(part.sign < 0)};
  };
  const bool isPair = term.closesPair(position);
  const bool inDiquark = isPair && theory[term.fields[position - 1].species].field == Field::Quark;
  const PhasedValue right = projectorOf(position);
  PhasedValue left = isPair ? projectorOf(position - 1) : PhasedValue();
  left.phase *= inDiquark ? phaseOfConjugate(left.value) : Phase();

  const PhasedValue own{term.fields[position].gamma};
  const std::array equal{own, diracProduct(own, right), diracProduct(left, own),
                         diracProduct(left, diracProduct(own, right))};
  for (const PhasedValue& other : equal) {
    if (other.value == own.value && !other.phase.isOne()) {
      return std::nullopt;
    }
  }
  // Between static quarks, papers write the spin as σij.
  static constexpr std::array ofStatic{0, 13, 14, 15, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
  const bool isStatic = left.value == diracGamma(0) && right.value == diracGamma(0) && !inDiquark;
  const std::array<int, diracMatrices>& order = isStatic ? ofStatic : gammasInOrder(inDiquark);
  return *std::ranges::min_element(
      equal, {}, [&](const PhasedValue& each) { return std::ranges::find(order, each.value); });
}

FieldOperator tidied(const FieldTheory& theory, const FieldOperator& op) {
  FieldOperator result;
  for (const auto& [term, coefficient] : op) {
    stopIfAsked();
    if (std::optional<PhasedFieldTerm> tidy = tidiedTerm(theory, term)) {
      result.add(std::move(tidy->term), coefficient * tidy->phase);
    }
  }
  return result;
}

PhasedFieldTerm withPlainComponents(const FieldTheory& theory, FieldTerm term) {
  Phase phase;
  for (int k = 0; k < term.size(); ++k) {
    if (PlacedField& field = term.fields[k]; standsAlone(theory, term, k)) {
      const PhasedValue entry =
          diracEntry(std::exchange(field.gamma, diracIdentity), field.component);
      field.component = static_cast<std::int8_t>(entry.value);
      phase *= entry.phase;
    }
  }
  return {std::move(term), phase};
}

Phase phaseOfSigmas(const FieldTheory& theory, const FieldTerm& term) {
  return Phase::powerOfI(
      -static_cast<int>(std::ranges::count_if(term.fields, [&](const PlacedField& field) {
        return theory[field.species].isFermion() && field.gamma >= diracTensor(0);
      })));
}

Number normalisingFactor(const FieldTheory& theory, const FieldOperator& op) {
  return (op.begin()->second * phaseOfSigmas(theory, op.firstTerm())).inverse();
}

} // namespace opbasis
