#include "fields/static_symmetries.hpp"

namespace opbasis {
namespace {

bool isStaticIn(const FieldTheory& theory, int multiplet, const PlacedField& field) {
  const Species& species = theory[field.species];
  return species.isStatic() && theory.groupOf(flavourOfSlot(species.slot())).multiplet == multiplet;
}

/// With Σh in place of the quark at this position, or −h̄Σ in place of the antiquark.
PhasedFieldTerm withGenerator(const FieldTheory& theory, FieldTerm term, int position,
                              int generator) {
  PlacedField& field = term.fields[position];
  const bool isQuark = theory[field.species].field == Field::Quark;
  if (!isQuark && !field.opensPair) {
    const PhasedValue entry = diracEntry(generator, field.component);
    field.component = static_cast<std::int8_t>(entry.value);
    return {std::move(term), -entry.phase * phaseOfTranspose(generator)};
  }

  std::int8_t& gamma = term.fields[field.opensPair ? position + 1 : position].gamma;
  // In a diquark, (Σh)ᵀC = −hᵀCΣ.
  const PhasedValue product = field.opensPair ? diracProduct({generator, Phase::minus()}, {gamma})
                                              : diracProduct({gamma}, {generator});
  gamma = static_cast<std::int8_t>(product.value);
  return {std::move(term), product.phase};
}

} // namespace

std::vector<int> staticMultiplets(const FieldTheory& theory) {
  std::vector<int> multiplets;
  for (const FlavourGroup& group : theory.groups()) {
    if (theory.isStatic(group.flavours[0])) {
      multiplets.push_back(group.multiplet);
    }
  }
  return multiplets;
}

FieldOperator spinVariation(const FieldTheory& theory, int multiplet, int generator,
                            const FieldOperator& op) {
  FieldOperator variation;
  for (const auto& [term, coefficient] : op) {
    for (int k = 0; k < term.size(); ++k) {
      if (isStaticIn(theory, multiplet, term.fields[k])) {
        auto [varied, phase] = withGenerator(theory, term, k, generator);
        variation.add(std::move(varied), coefficient * phase);
      }
    }
  }
  return variation;
}

/// Σ δδ over the three generators is −4j(j + 1) on the spin j. So the factor 1 + Σδδ / 4j(j + 1)
/// removes that spin, and n fields have no spin above n/2.
FieldOperator spinSinglet(const FieldTheory& theory, const FieldOperator& op) {
  FieldOperator singlet = op;
  for (const int multiplet : staticMultiplets(theory)) {
    std::int64_t mostFields = 0;
    for (const auto& [term, coefficient] : op) {
      mostFields = std::max<std::int64_t>(
          mostFields, std::ranges::count_if(term.fields, [&](const PlacedField& field) {
            return isStaticIn(theory, multiplet, field);
          }));
    }
    for (std::int64_t twiceSpin = mostFields; twiceSpin > 0; twiceSpin -= 2) {
      const FieldOperator before = singlet;
      for (const int generator : spinGenerators) {
        const FieldOperator once = spinVariation(theory, multiplet, generator, before);
        singlet.add(spinVariation(theory, multiplet, generator, once),
                    Rational(1, twiceSpin * (twiceSpin + 2)));
      }
    }
  }
  return singlet;
}

/// By the product rule, any of the spatial derivatives on a static field can act on η.
std::vector<FieldOperator> localVariations(const FieldTheory& theory, int multiplet,
                                           const FieldOperator& op) {
  std::map<std::uint32_t, FieldOperator> byDerivativeOfEta;
  for (const auto& [term, coefficient] : withoutTotalDerivatives(theory, op)) {
    for (int k = 0; k < term.size(); ++k) {
      const PlacedField& field = term.fields[k];
      const unsigned choices =
          isStaticIn(theory, multiplet, field) ? 1U << field.derivatives.size() : 0;
      for (unsigned onEta = 1; onEta < choices; ++onEta) {
        MultiIndex ofEta;
        for (const int mu : field.derivatives.chosen(onEta).directions()) {
          ofEta = ofEta + MultiIndex::unit(mu);
        }
        if (ofEta[0] > 0) {
          continue;
        }
        FieldTerm rest = term;
        rest.fields[k].derivatives = field.derivatives.chosen(~onEta);
        const bool isQuark = theory[field.species].field == Field::Quark;
        byDerivativeOfEta[ofEta.bits()].add(std::move(rest), isQuark ? coefficient : -coefficient);
      }
    }
  }

  std::vector<FieldOperator> variations;
  variations.reserve(byDerivativeOfEta.size());
  for (auto& [derivative, variation] : byDerivativeOfEta) {
    variations.push_back(std::move(variation));
  }
  return variations;
}

} // namespace opbasis
