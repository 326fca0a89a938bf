#include "questions/operator_in_model.hpp"

#include "fields/from_bilinears.hpp"
#include "fields/tidy.hpp"
#include "flavour/carry_over.hpp"
#include "flavour/problem_model.hpp"
#include "flavour/regrouping.hpp"
#include "notation/parser.hpp"
#include "quarks/field_parser.hpp"
#include "results/operator_forms.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

bool holdsEquation(const Operator& op) {
  return std::any_of(op.begin(), op.end(), [](const auto& entry) {
    return std::any_of(entry.first.begin(), entry.first.end(), std::mem_fn(&Letter::isEquation));
  });
}

bool haveSameEquations(const Model& from, const Model& to) {
  if (from.alphabet.hasPhoton() != to.alphabet.hasPhoton()) {
    return false;
  }
  try {
    bool same = carryOver(from.alphabet, from.eom.quarkAction(), to) == to.eom.quarkAction();
    for (int mu = 0; mu < 4; ++mu) {
      same = same && carryOver(from.alphabet, from.eom.gluon[mu], to) == to.eom.gluon[mu];
    }
    return same;
  } catch (const InputError&) {
    return false; // They hold a letter that the other model lacks.
  }
}

/// A letter can have one name in two models, and yet stand for different things.
void requireSameMeaning(const Model& from, const Operator& op, const Model& to) {
  if (from.colours != to.colours) {
    throw InputError("the model has another number of colours");
  }
  for (int f = 0; f < from.alphabet.flavourCount(); ++f) {
    const Flavour& flavour = from.alphabet.flavours()[f];
    const std::optional<int> other = counterpartOf(from.alphabet, f, to.alphabet);
    if (other && contains(from.staticFlavours, f) != contains(to.staticFlavours, *other)) {
      throw InputError("only one of the models has a static " + flavour.name);
    }
    if (other && from.alphabet.hasPhoton() && to.alphabet.hasPhoton() &&
        flavour.electricCharge != to.alphabet.flavours()[*other].electricCharge) {
      throw InputError("the model gives " + flavour.name + " another electric charge");
    }
  }
  if (holdsEquation(op) && !haveSameEquations(from, to)) {
    throw InputError("the model has other equations of motion, so D0 and DF must be written out");
  }
}

} // namespace

Model modelToQuestion(const ResultData& data) {
  if (!data.problem()) {
    return data.model();
  }
  Model listed = modelOfListed(data.model(), *data.problem());
  // Diagonal masses tell singlets apart, but an operator that is asked about need not be one.
  if (listed.massEntries == MassEntries::Diagonal) {
    listed.massEntries = MassEntries::All;
  }
  return listed;
}

Operator OperatorInModel::inBilinearsOf(const Record& other) const {
  const auto* own = std::get_if<Operator>(&op);
  if (own == nullptr) {
    try {
      return parseOperator(modelToQuestion(other.data()), textOf(record.data(), op));
    } catch (const InputError&) {
      throw InputError("it is not written as a product of this model's bilinears");
    }
  }
  if (record.data().storedModel().json() == other.data().storedModel().json()) {
    return *own;
  }
  requireSameMeaning(record.data().model(), *own, other.data().model());
  return carryOver(record.data().model().alphabet, *own, modelToQuestion(other.data()));
}

FieldOperator OperatorInModel::inFieldsOf(const Record& other) const {
  if (std::holds_alternative<HadronOperator>(op)) {
    throw InputError("a product of hadrons is no operator at one point");
  }
  const FieldTheory& theory = other.data().fieldTheory();
  const Model& model = other.data().model();
  const bool hasSameModel = record.data().storedModel().json() == other.data().storedModel().json();
  if (const auto* own = std::get_if<Operator>(&op); own != nullptr && hasSameModel) {
    return tidied(theory, fromBilinears(model.alphabet, theory, *own));
  }
  if (hasSameModel && record.data().fieldTheory().doublet() == theory.doublet()) {
    return std::get<FieldOperator>(op);
  }
  requireSameMeaning(record.data().model(), {}, model);
  const bool isZero = termsOf(record.data(), op).empty();
  return isZero ? FieldOperator()
                : parseFieldOperator(model, theory, textOf(record.data(), op)).at(0).at(0);
}

} // namespace opbasis
