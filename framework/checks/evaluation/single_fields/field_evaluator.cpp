#include "evaluation/single_fields/field_evaluator.hpp"

#include "support/stopping.hpp"

#include <set>

namespace opbasis::evaluation {

/// The values on one background.
class FieldEvaluator::Evaluation {
public:
  Evaluation(const FieldEvaluator& plan, const FieldBackground& background, bool onShell)
      : plan_(plan), background_(background), jets_(background, onShell) {}

  Residue valueOf(const Product& product) {
    Residue value = sumOverUnits(product, product.totalDerivatives, noGenerators);
    for (const int mass : product.masses) {
      value *= background_.mass(mass);
    }
    return value;
  }

private:
  /// Chooses the derivatives and the Grassmann generators of the next unit, and of those after it.
  Residue sumOverUnits(const Product& product, MultiIndex alpha, GrassmannProduct used) {
    if (chosen_.size() == product.units.size()) {
      return used == background_.allGenerators() ? sumOverColours(product) : Residue();
    }
    const bool isLast = chosen_.size() + 1 == product.units.size();
    Residue sum;
    const auto addWith = [&](MultiIndex beta, std::int64_t binomial) {
      const SuperMatrix& unit = unitValue(product.units[chosen_.size()], beta);
      for (std::size_t k = 0; k < unit.products().size(); ++k) {
        if (const GrassmannProduct own = unit.products()[k]; !shareGenerator(used, own)) {
          chosen_.push_back(unit.part(k));
          sum += sumOverUnits(product, alpha - beta, used | own) * reorderingSign(used, own) *
                 binomial;
          chosen_.pop_back();
        }
      }
    };
    if (isLast) {
      addWith(alpha, 1);
    } else {
      alpha.forEachPart(addWith);
    }
    return sum;
  }

  Residue sumOverColours(const Product& product) const {
    Residue sum;
    for (const auto& [entries, sign] : plan_.colourings_[product.colourings]) {
      Residue term = sign;
      for (std::size_t k = 0; k < entries.size(); ++k) {
        term *= chosen_[k][entries[k]];
      }
      sum += term;
    }
    return sum;
  }

  SuperMatrix lineValue(std::span<const FieldWord> line, MultiIndex alpha) {
    if (line.size() == 1) {
      return jets_.of(line[0], alpha);
    }
    const SuperMatrix& last = jets_.of(line.back(), {});
    SuperMatrix sum(last.rows(), last.columns());
    alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
      sum.addProduct(jets_.of(line[0], beta), lineValue(line.subspan(1), alpha - beta), binomial);
    });
    return sum;
  }

  /// Nc × Nc for a pair, Nc × 1 for a single spinor, and 1 × 1 for a trace.
  SuperMatrix computeUnit(const Unit& unit, MultiIndex alpha) {
    if (unit.kind == Unit::Kind::Trace) {
      const SuperMatrix product = lineValue(unit.first, alpha);
      SuperMatrix trace(1, 1);
      for (std::size_t k = 0; k < product.products().size(); ++k) {
        trace.partFor(product.products()[k])[0] = product.traceOfPart(k);
      }
      return trace;
    }
    const SuperMatrix& gamma = diracMatrix(unit.gamma);
    if (unit.kind == Unit::Kind::Single) {
      SuperMatrix pick(4, 1);
      pick.partFor(noGenerators)[unit.component] = 1;
      return lineValue(unit.first, alpha) * (gamma.transposed() * pick);
    }
    const SuperMatrix between =
        unit.kind == Unit::Kind::Diquark ? diracMatrix(diracC) * gamma : gamma;
    SuperMatrix sum(plan_.theory_.colours(), plan_.theory_.colours());
    alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
      sum.addProduct(lineValue(unit.first, beta) * between,
                     lineValue(unit.second, alpha - beta).transposed(), binomial);
    });
    return sum;
  }

  const SuperMatrix& unitValue(std::size_t unit, MultiIndex alpha) {
    const auto [entry, isNew] = known_.try_emplace({unit, alpha.bits()});
    if (isNew) {
      entry->second = computeUnit(*plan_.units_[unit], alpha);
    }
    return entry->second;
  }

  const FieldEvaluator& plan_;
  const FieldBackground& background_;
  FieldJets jets_;
  absl::node_hash_map<std::pair<std::size_t, std::uint32_t>, SuperMatrix> known_;
  /// The entries of each unit so far.
  std::vector<std::span<const Residue>> chosen_;
};

FieldEvaluator::FieldEvaluator(const FieldTheory& theory,
                               const std::vector<FieldOperator>& operators)
    : theory_(theory) {
  std::map<FieldTerm, std::size_t> numbers;
  for (const FieldOperator& op : operators) {
    stopIfAsked();
    auto& terms = operators_.emplace_back();
    for (const auto& [term, coefficient] : op) {
      const auto [entry, isNew] = numbers.try_emplace(term, products_.size());
      if (isNew) {
        products_.push_back(productOf(term));
      }
      terms.emplace_back(entry->second, Residue(coefficient));
    }
  }
}

FieldEvaluator::Line FieldEvaluator::lineOf(const FieldTerm& term,
                                            std::vector<int> positions) const {
  if (theory_[term.fields[positions[0]].species].field == Field::Quark) {
    const std::vector<int> gluons = term.gluonsOn(theory_, positions[0]);
    positions.insert(positions.begin(), gluons.begin(), gluons.end());
  }
  Line line;
  for (const int position : positions) {
    const PlacedField& field = term.fields[position];
    line.push_back({field.species, theory_[field.species].isFermion() ? 0 : field.component,
                    field.derivatives});
  }
  return line;
}

void FieldEvaluator::addUnit(Unit unit, Product& product) {
  const auto [entry, isNew] = unitNumbers_.try_emplace(std::move(unit), units_.size());
  if (isNew) {
    units_.push_back(&entry->first);
  }
  product.units.push_back(entry->second);
}

FieldEvaluator::Product FieldEvaluator::productOf(const FieldTerm& term) {
  const auto isQuark = [&](int k) { return theory_[term.fields[k].species].field == Field::Quark; };
  const auto endOf = [&](int k) { return isQuark(k) ? term.endOfColourLine(theory_, k) : k; };
  Product product{term.totalDerivatives};
  std::vector<std::vector<int>> ends;
  for (int k = 0; k < term.size(); ++k) {
    const PlacedField& field = term.fields[k];
    if (theory_[field.species].isMass()) {
      product.masses.push_back(field.species);
    } else if (field.opensPair) {
      addUnit({isQuark(k) ? Unit::Kind::Diquark : Unit::Kind::Bilinear, lineOf(term, {k}),
               lineOf(term, {k + 1}), term.fields[k + 1].gamma},
              product);
      ends.push_back({endOf(k), endOf(k + 1)});
    } else if (standsAlone(theory_, term, k)) {
      addUnit({Unit::Kind::Single, lineOf(term, {k}), {}, field.gamma, field.component}, product);
      ends.push_back({endOf(k)});
    }
  }
  for (const std::vector<int>& trace : term.traces(theory_)) {
    addUnit({Unit::Kind::Trace, lineOf(term, trace)}, product);
    ends.emplace_back();
  }

  const auto [entry, isNew] = colouringNumbers_.try_emplace(ends, colourings_.size());
  if (isNew) {
    colourings_.push_back(colouringsOf(ends));
  }
  product.colourings = entry->second;
  return product;
}

/// Each end gets each colour in turn. The places of an ε get different ones, with a sign for each
/// pair that is out of order.
std::vector<FieldEvaluator::Colouring>
FieldEvaluator::colouringsOf(const std::vector<std::vector<int>>& ends) const {
  const int colours = theory_.colours();
  std::set<int> distinct;
  for (const std::vector<int>& ofUnit : ends) {
    distinct.insert(ofUnit.begin(), ofUnit.end());
  }
  std::vector<std::pair<std::map<int, int>, Residue>> choices{{{}, 1}};
  for (const int end : distinct) {
    decltype(choices) longer;
    for (const auto& [before, sign] : choices) {
      for (int colour = 0; colour < colours; ++colour) {
        Residue own = sign;
        for (const auto& [other, itsColour] : before) {
          // The ends ascend, so the other has a later place.
          const bool shareEpsilon =
              end < 0 && epsilonPlace(other) / colours == epsilonPlace(end) / colours;
          own *= !shareEpsilon || colour < itsColour ? 1 : colour > itsColour ? -1 : 0;
        }
        if (!own.isZero()) {
          longer.emplace_back(before, own).first[end] = colour;
        }
      }
    }
    choices = std::move(longer);
  }

  std::vector<Colouring> colourings;
  for (const auto& [colourOf, sign] : choices) {
    std::vector<int>& entries = colourings.emplace_back(std::vector<int>(), sign).first;
    for (const std::vector<int>& ofUnit : ends) {
      entries.push_back(0);
      for (const int end : ofUnit) {
        entries.back() = entries.back() * colours + colourOf.at(end);
      }
    }
  }
  return colourings;
}

std::vector<Residue> FieldEvaluator::valuesOn(const FieldBackground& background,
                                              bool onShell) const {
  Evaluation evaluation(*this, background, onShell);
  std::vector<Residue> ofProducts;
  ofProducts.reserve(products_.size());
  for (const Product& product : products_) {
    stopIfAsked();
    ofProducts.push_back(evaluation.valueOf(product));
  }
  std::vector<Residue> values(operators_.size());
  for (std::size_t k = 0; k < values.size(); ++k) {
    for (const auto& [product, coefficient] : operators_[k]) {
      values[k] += coefficient * ofProducts[product];
    }
  }
  return values;
}

} // namespace opbasis::evaluation
