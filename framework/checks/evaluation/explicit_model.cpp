#include "evaluation/explicit_model.hpp"

#include "evaluation/evaluator.hpp"
#include "flavour/covariant_form.hpp"
#include "model/eom.hpp"

namespace opbasis::evaluation {
namespace {

/// Adds the bilinear with each D0 and D0l replaced by the terms of its equation, outermost first.
void addWithEquationsWrittenOut(Operator& sum, const Model& model, const Bilinear& bilinear,
                                const Number& coefficient) {
  const auto isEquation = [](Letter l) { return l.isEquation(); };
  const auto onQuark = std::find_if(bilinear.right.begin(), bilinear.right.end(), isEquation);
  const auto onAntiquark = std::find_if(bilinear.left.rbegin(), bilinear.left.rend(), isEquation);
  const bool actsRight = onQuark != bilinear.right.end();
  if (!actsRight && onAntiquark == bilinear.left.rend()) {
    sum.add(bilinear.letters(), coefficient);
    return;
  }

  for (const auto& [term, weight] :
       model.eom.quark[actsRight ? bilinear.quark : bilinear.antiquark]) {
    const Factor inAction(term);
    Bilinear next = bilinear;
    next.blocks = actsRight ? joined(bilinear.blocks, inAction.blocks)
                            : joined(inAction.blocks, bilinear.blocks);
    Term& acting = actsRight ? next.right : next.left;
    const auto place =
        acting.erase(acting.begin() + (actsRight ? onQuark - bilinear.right.begin()
                                                 : bilinear.left.rend() - onAntiquark - 1));
    if (!inAction.right.empty()) {
      acting.emplace(place, actsRight ? Symbol::RightD : Symbol::LeftD, inAction.right[0].value);
    }
    const int sign = !actsRight && inAction.right.empty() ? -1 : 1;
    if (const std::optional<Phase> phase = model.alphabet.multiplyOut(next.blocks)) {
      addWithEquationsWrittenOut(sum, model, next, coefficient * weight * *phase * sign);
    }
  }
}

Model withMassTerms(const Model& grouped, const WrittenOutFlavours& flavours) {
  Model model = flavours.model();
  for (const MassEntry& entry : flavours.allEntries()) {
    const auto [row, column] = entry.at;
    if (flavours.isDiagonal() && row != column) {
      continue;
    }
    const Term standard = standardMassTerm(grouped.alphabet, row);
    Bilinear term{Factor(standard)};
    term.quark = column;
    term.hand = handOfColumns(entry.matrix);
    for (auto& [part, coefficient] : withProjectorWrittenOut(grouped.alphabet, term)) {
      part.blocks[0] = flavours.letterOf(entry);
      model.eom.quark[row].add(part.letters(),
                               coefficient * grouped.eom.quark[row].coefficient(standard));
    }
  }
  return model;
}

} // namespace

ExplicitModel::ExplicitModel(const Model& original) : original_(original) {
  if (original.alphabet.hasFlavourGroups()) {
    withMassTerms_ = withMassTerms(original, flavours_.emplace(original));
  }
}

std::vector<Operator> ExplicitModel::of(std::vector<Operator> operators) const {
  if (!flavours_) {
    return operators;
  }
  const Model& massless = flavours_->model();
  const auto ofBilinear = [&](const Bilinear& bilinear) {
    Operator sum;
    addWithEquationsWrittenOut(sum, massless, bilinear, 1);
    return sum;
  };
  for (Operator& op : operators) {
    op = replaceFactors(massless.alphabet, flavours_->of(covariantForm(original_.alphabet, op)),
                        ofBilinear, sameFactor);
  }
  return operators;
}

std::vector<Residue> valuesOf(const std::vector<Operator>& operators, const Background& fields,
                              bool onShell) {
  Evaluator evaluate(fields, onShell);
  std::vector<Residue> values;
  values.reserve(operators.size());
  for (const Operator& op : operators) {
    values.push_back(evaluate(op));
  }
  return values;
}

std::vector<std::vector<Residue>>
valuesOf(const std::vector<Operator>& operators,
         const std::vector<std::unique_ptr<Background>>& backgrounds) {
  std::vector<const Operator*> all;
  all.reserve(operators.size());
  for (const Operator& op : operators) {
    all.push_back(&op);
  }
  return valuesOf(all, backgrounds);
}

std::vector<std::vector<Residue>>
valuesOf(const std::vector<const Operator*>& operators,
         const std::vector<std::unique_ptr<Background>>& backgrounds) {
  std::vector<std::vector<Residue>> values(backgrounds.size());
  for (std::size_t first = 0; first < backgrounds.size(); first += laneCount) {
    std::vector<const Background*> together;
    for (std::size_t k = first; k < std::min(first + laneCount, backgrounds.size()); ++k) {
      together.push_back(backgrounds[k].get());
    }
    EvaluatorOf<Lanes> evaluate(together);
    for (const Operator* op : operators) {
      const Lanes value = evaluate(*op);
      for (std::size_t lane = 0; lane < together.size(); ++lane) {
        values[first + lane].push_back(value[lane]);
      }
    }
  }
  return values;
}

int mostQuarkPairs(const Model& model, const Problem& problem) {
  if (model.alphabet.flavours().empty()) {
    return 0;
  }
  return problem.units / model.alphabet.units(Symbol::Antiquark);
}

} // namespace opbasis::evaluation
