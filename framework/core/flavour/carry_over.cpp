#include "flavour/carry_over.hpp"

#include "flavour/regrouping.hpp"
#include "support/text.hpp"
#include "terms/flavour_letters.hpp"

#include <opbasis/error.hpp>

namespace opbasis {
namespace {

/// One term on its way into the new model.
class CarriedTerm {
public:
  CarriedTerm(const Alphabet& from, const Term& term, const Model& to) : from_(from), to_(to) {
    append(term_, totalDerivatives(term));
    for (const Factor& factor : factorsOf(term)) {
      if (factor.isBilinear()) {
        addBilinear(factor);
      } else {
        addOther(factor);
      }
    }
    tidy(to_.alphabet, term_);
  }

  const Term& term() const { return term_; }
  const Number& coefficient() const { return coefficient_; }

private:
  [[noreturn]] static void lacks(const std::string& what) {
    throw InputError("the model lacks " + what);
  }

  int flavour(int old) const {
    const std::optional<int> found = counterpartOf(from_, old, to_.alphabet);
    if (!found) {
      lacks("the flavour " + from_.flavours()[old].name);
    }
    return *found;
  }

  Letter block(Letter old) {
    const BlockTable& oldTable = from_.block(old.symbol);
    const std::optional<Symbol> symbol = to_.alphabet.findBlock(oldTable.name);
    if (!symbol) {
      lacks("the Block " + oldTable.name);
    }
    if (Letter(*symbol).isQuarkMass() && to_.masses == Masses::None) {
      throw InputError("the model has 'masses: none', so no " + oldTable.name);
    }
    const BlockTable& table = to_.alphabet.block(*symbol);
    const std::string& indices = oldTable.values[old.value];
    if (indices.empty() && table.values[0].empty()) {
      return *symbol;
    }
    const auto spelling = table.spellings.find(indices);
    if (spelling == table.spellings.end()) {
      lacks("the value [" + indices + "] of the Block " + table.name);
    }
    const std::optional<PhasedValue>& value = spelling->second;
    coefficient_ *= value ? Number(value->phase) : Number();
    return {*symbol, value ? value->value : 0};
  }

  void addBilinear(const Factor& factor) {
    const int antiquark = flavour(factor.antiquark());
    const int quark = flavour(factor.quark());

    Term blocks;
    for (const Letter old : factor.blocks) {
      blocks.push_back(block(old));
    }
    const std::optional<Phase> phase = to_.alphabet.multiplyOut(blocks);
    const bool hasZeroMassDifference =
        countOf(blocks, Symbol::MassDifference) > 0 && !to_.massesDiffer(antiquark, quark);
    coefficient_ *= phase && !hasZeroMassDifference ? Number(*phase) : Number();

    term_.emplace_back(Symbol::Antiquark, antiquark);
    append(term_, factor.derivatives);
    addActingOn(antiquark, factor.left);
    append(term_, factor.word);
    append(term_, blocks);
    append(term_, factor.projector);
    append(term_, factor.chain);
    addActingOn(quark, factor.right);
    term_.emplace_back(Symbol::Quark, quark);
  }

  /// An equation of motion knows the flavour that it acts on.
  void addActingOn(int newFlavour, Letters letters) {
    for (const Letter letter : letters) {
      term_.push_back(letter.is(Nature::SpinorEquation) ? Letter(letter.symbol, newFlavour)
                                                        : letter);
    }
  }

  void addOther(const Factor& factor) {
    if (factor.head() == Symbol::Photon && !to_.alphabet.hasPhoton()) {
      throw InputError("the model has no 'electric_charges', so no photon");
    }
    for (const Letter old : factor.letters) {
      if (old.is(Symbol::MassTrace) && rangeOfTrace(old)) {
        if (!to_.alphabet.hasFlavourGroups()) {
          lacks("the mass of a single flavour or group");
        }
        term_.push_back(traceOver(flavour(*rangeOfTrace(old))));
        continue;
      }
      if (!old.isBlock()) {
        term_.push_back(old);
        continue;
      }
      term_.push_back(block(old));
      if (!contains(to_.tracedBlocks(), term_.back().symbol) || to_.alphabet.flavours().empty()) {
        lacks("traces of " + from_.block(old.symbol).name);
      }
    }
  }

  const Alphabet& from_;
  const Model& to_;
  Term term_;
  Number coefficient_ = 1;
};

} // namespace

Operator carryOver(const Alphabet& from, const Operator& op, const Model& to) {
  Operator carried;
  for (const auto& [term, coefficient] : inFlavoursOf(from, op, to)) {
    const CarriedTerm image(from, term, to);
    carried.add(image.term(), coefficient * image.coefficient());
  }
  return carried;
}

} // namespace opbasis
