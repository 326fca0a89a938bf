#include "fields/field_term.hpp"

#include "numbers/sum_of_terms.hpp"

#include <opbasis/error.hpp>

#include <numeric>

namespace opbasis {

DerivativeChain::DerivativeChain(MultiIndex directions) {
  for (int mu = 0; mu < 4; ++mu) {
    for (int k = 0; k < directions[mu]; ++k) {
      *this = thenInner(mu);
    }
  }
}

std::vector<int> DerivativeChain::directions() const {
  std::vector<int> all(size());
  for (int k = 0; k < size(); ++k) {
    all[k] = (*this)[k];
  }
  return all;
}

DerivativeChain DerivativeChain::thenInner(int mu) const {
  if (size() == mostDerivatives) {
    throw InputError("a field can have at most " + std::to_string(mostDerivatives) +
                     " derivatives");
  }
  DerivativeChain longer;
  longer.bits_ = bits_ << 2U | static_cast<unsigned>(mu);
  return longer;
}

DerivativeChain DerivativeChain::then(DerivativeChain inner) const {
  DerivativeChain both = *this;
  for (int k = 0; k < inner.size(); ++k) {
    both = both.thenInner(inner[k]);
  }
  return both;
}

DerivativeChain DerivativeChain::part(int begin, int end) const {
  return chosen((1U << end) - (1U << begin));
}

DerivativeChain DerivativeChain::chosen(unsigned positions) const {
  DerivativeChain some;
  for (int k = 0; k < size(); ++k) {
    some = (positions >> k & 1U) != 0 ? some.thenInner((*this)[k]) : some;
  }
  return some;
}

int FieldTerm::add(int species, int component, DerivativeChain derivatives) {
  if (size() == mostFields) {
    throw InputError("a term can hold at most " + std::to_string(mostFields) +
                     " fields and masses");
  }
  fields.push_back(
      {static_cast<std::int16_t>(species), static_cast<std::int8_t>(component), derivatives});
  return size() - 1;
}

int FieldTerm::linkedTo(int position) const {
  return static_cast<int>(std::ranges::find(fields, position, &PlacedField::colour) -
                          fields.begin());
}

std::vector<int> FieldTerm::gluonsOn(const FieldTheory& theory, int quark) const {
  std::vector<int> gluons;
  for (std::int8_t next = fields[quark].colour; next >= 0 && theory[fields[next].species].hasRow();
       next = fields[next].colour) {
    gluons.insert(gluons.begin(), next);
  }
  return gluons;
}

int FieldTerm::endOfColourLine(const FieldTheory& theory, int quark) const {
  const std::vector<int> gluons = gluonsOn(theory, quark);
  return fields[gluons.empty() ? quark : gluons[0]].colour;
}

std::vector<std::vector<int>> FieldTerm::traces(const FieldTheory& theory) const {
  std::vector<bool> isPlaced(fields.size());
  for (int k = 0; k < size(); ++k) {
    if (theory[fields[k].species].colour == Colour::Triplet) {
      for (const int gluon : gluonsOn(theory, k)) {
        isPlaced[gluon] = true;
      }
    }
  }
  std::vector<std::vector<int>> all;
  for (int first = 0; first < size(); ++first) {
    if (theory[fields[first].species].colour != Colour::Adjoint || isPlaced[first]) {
      continue;
    }
    std::vector<int>& trace = all.emplace_back();
    for (int next = first; !isPlaced[next]; next = linkedTo(next)) {
      isPlaced[next] = true;
      trace.push_back(next);
    }
  }
  return all;
}

bool FieldTerm::removeFromColourLine(int position) {
  const std::int8_t onward = fields[position].colour;
  fields[linkedTo(position)].colour = onward;
  fields.erase(fields.begin() + position);
  for (PlacedField& field : fields) {
    if (field.colour > position && field.colour != PlacedField::noColour) {
      --field.colour;
    }
  }
  return onward == position;
}

bool standsAlone(const FieldTheory& theory, const FieldTerm& term, int position) {
  const PlacedField& field = term.fields[position];
  return theory[field.species].isFermion() && !field.opensPair && !term.closesPair(position);
}

int halvesOf(const FieldTheory& theory, const FieldTerm& term) {
  int halves = 2 * term.totalDerivatives.order();
  for (const PlacedField& field : term.fields) {
    halves += theory[field.species].halves + 2 * field.derivatives.size();
  }
  return halves;
}

Weight weightOf(const FieldTheory& theory, const FieldTerm& term) {
  Weight weight = theory.zeroWeight();
  for (const PlacedField& field : term.fields) {
    const Species& species = theory[field.species];
    if (species.quarkSlot != noSlot) {
      ++weight[species.quarkSlot];
    }
    if (species.antiquarkSlot != noSlot) {
      --weight[species.antiquarkSlot];
    }
  }
  return weight;
}

PhasedFieldTerm reordered(const FieldTheory& theory, const FieldTerm& term,
                          const std::vector<int>& order) {
  const auto isFermion = [&](int position) {
    return theory[term.fields[position].species].isFermion();
  };
  std::array<std::int8_t, FieldTerm::mostFields> newPosition{};
  bool isOdd = false;
  for (std::size_t k = 0; k < order.size(); ++k) {
    newPosition[order[k]] = static_cast<std::int8_t>(k);
    for (std::size_t earlier = 0; earlier < k && isFermion(order[k]); ++earlier) {
      isOdd = isOdd != (order[earlier] > order[k] && isFermion(order[earlier]));
    }
  }

  PhasedFieldTerm result{{term.totalDerivatives, {}}, Phase::minusIf(isOdd)};
  result.term.fields.reserve(order.size());
  for (const int position : order) {
    PlacedField& field = result.term.fields.emplace_back(term.fields[position]);
    if (field.colour >= 0 && field.colour != PlacedField::noColour) {
      field.colour = newPosition[field.colour];
    }
  }
  return result;
}

std::vector<FieldTerm> differentiated(const FieldTheory& theory, const FieldTerm& term, int mu,
                                      const std::vector<int>& positions) {
  std::vector<FieldTerm> terms;
  for (const int position : positions) {
    if (!theory[term.fields[position].species].isMass()) {
      DerivativeChain& word = terms.emplace_back(term).fields[position].derivatives;
      word = DerivativeChain().thenInner(mu).then(word);
    }
  }
  return terms;
}

void FieldOperator::add(FieldTerm term, const Number& coefficient) {
  addToSum(terms_, std::move(term), coefficient);
}

void FieldOperator::add(const FieldOperator& other, const Number& factor) {
  for (const auto& [term, coefficient] : other) {
    add(term, coefficient * factor);
  }
}

Number FieldOperator::coefficient(const FieldTerm& term) const {
  const auto found = terms_.find(term);
  return found != terms_.end() ? found->second : 0;
}

FieldOperator FieldOperator::times(const Number& factor) const {
  FieldOperator multiple;
  multiple.add(*this, factor);
  return multiple;
}

FieldOperator withoutTotalDerivatives(const FieldTheory& theory, const FieldOperator& op) {
  FieldOperator done;
  for (FieldOperator pending = op; !pending.empty();) {
    FieldOperator fewer;
    for (const auto& [term, coefficient] : pending) {
      const DerivativeChain total(term.totalDerivatives);
      if (total.empty()) {
        done.add(term, coefficient);
        continue;
      }
      const int mu = total[total.size() - 1];
      std::vector<int> everyField(term.fields.size());
      std::iota(everyField.begin(), everyField.end(), 0);
      for (FieldTerm& each : differentiated(theory, term, mu, everyField)) {
        each.totalDerivatives = each.totalDerivatives - MultiIndex::unit(mu);
        fewer.add(std::move(each), coefficient);
      }
    }
    pending = std::move(fewer);
  }
  return done;
}

FieldOperator multiply(const FieldTheory& theory, const FieldOperator& a, const FieldOperator& b) {
  const FieldOperator rightFactors = withoutTotalDerivatives(theory, b);
  FieldOperator product;
  for (const auto& [left, leftCoefficient] : withoutTotalDerivatives(theory, a)) {
    const auto placesOfLeft =
        std::ranges::count_if(left.fields, [](const PlacedField& f) { return f.colour < 0; });
    for (const auto& [right, rightCoefficient] : rightFactors) {
      FieldTerm both = left;
      for (PlacedField field : right.fields) {
        if (field.colour != PlacedField::noColour) {
          field.colour += field.colour < 0 ? -placesOfLeft : left.size();
        }
        both.fields[both.add(field.species)] = field;
      }
      product.add(std::move(both), leftCoefficient * rightCoefficient);
    }
  }
  return product;
}

} // namespace opbasis
