#include "fields/from_bilinears.hpp"

#include <opbasis/error.hpp>

#include <numeric>
#include <utility>

namespace opbasis {
namespace {

/// While a term is being built, a generator Tᵃ stands in it as an F with this component, less the
/// number of its pair.
constexpr int firstGeneratorPair = -1;

/// A matrix in the flavours, by row and column. Its entries are polynomials in the masses.
using FlavourMatrix = std::map<FlavourPair, FieldOperator>;

class BilinearConverter {
public:
  BilinearConverter(const Alphabet& alphabet, const FieldTheory& theory)
      : alphabet_(alphabet), theory_(theory) {}

  FieldOperator ofTerm(const Term& term) const {
    FieldOperator product{FieldTerm()};
    for (const Factor& factor : factorsOf(term)) {
      product = multiply(theory_, product, ofFactor(factor));
    }
    FieldOperator whole;
    for (const auto& [own, coefficient] : product) {
      FieldTerm derived = own;
      for (const Letter derivative : totalDerivatives(term)) {
        if (derived.totalDerivatives.order() == DerivativeChain::mostDerivatives) {
          throw InputError("a term can have at most 15 total derivatives");
        }
        derived.totalDerivatives = derived.totalDerivatives + MultiIndex::unit(derivative.value);
      }
      addWithoutGenerators(std::move(derived), coefficient, whole);
    }
    return whole;
  }

private:
  FieldOperator ofFactor(const Factor& factor) const {
    if (factor.head() == Symbol::MassTrace) {
      return massTrace(factor);
    }
    FieldOperator op = factor.isBilinear() ? bilinear(factor) : FieldOperator(trace(factor));
    for (auto mu = factor.derivatives.rbegin(); mu != factor.derivatives.rend(); ++mu) {
      FieldOperator derived;
      for (const auto& [term, coefficient] : op) {
        std::vector<int> fields(term.fields.size());
        std::iota(fields.begin(), fields.end(), 0);
        std::erase_if(fields, [&, &own = term](int k) { return own.fields[k].component < 0; });
        for (FieldTerm& each : differentiated(theory_, term, mu->value, fields)) {
          derived.add(std::move(each), coefficient);
        }
      }
      op = std::move(derived);
    }
    return op;
  }

  /// Links the first gluon to the field at `left`. Returns the position of the last, or `left`.
  int addChain(Letters chain, int left, FieldTerm& term) const {
    DerivativeChain word;
    for (const Letter letter : chain) {
      if (letter.is(Symbol::AdjointD)) {
        word = word.thenInner(letter.value);
        continue;
      }
      const int component =
          letter.is(Symbol::Colour) ? firstGeneratorPair - letter.value : letter.value;
      const int gluon =
          term.add(theory_.gluon(letter.is(Symbol::DF)), component, std::exchange(word, {}));
      term.fields[gluon].colour = static_cast<std::int8_t>(std::exchange(left, gluon));
    }
    return left;
  }

  FieldTerm trace(const Factor& factor) const {
    FieldTerm term;
    const int last = addChain(factor.chain, 0, term);
    term.fields[0].colour = static_cast<std::int8_t>(last);
    return term;
  }

  /// The derivatives and equations on one end of a bilinear, the outermost first.
  PlacedField spinor(Field field, int slot, Term acting) const {
    const bool isEquation = !acting.empty() && acting.back().isEquation();
    acting.resize(acting.size() - (isEquation ? 1 : 0));
    PlacedField placed{static_cast<std::int16_t>(field == Field::Quark
                                                     ? theory_.quark(slot, isEquation)
                                                     : theory_.antiquark(slot, isEquation))};
    for (const Letter letter : acting) {
      if (letter.isEquation()) {
        throw InputError("with baryons or static quarks, an equation of motion must act directly "
                         "on its quark; write this one out");
      }
      placed.derivatives = placed.derivatives.thenInner(letter.value);
    }
    return placed;
  }

  FieldOperator ofSlots(const Factor& factor, int antiquark, int quark) const {
    FieldTerm term;
    term.fields = {spinor(Field::Antiquark, antiquark, {factor.left.rbegin(), factor.left.rend()}),
                   spinor(Field::Quark, quark, {factor.right.begin(), factor.right.end()})};
    term.fields[0].opensPair = true;
    const int innermost = addChain(factor.chain, 0, term);
    term.fields[1].colour = static_cast<std::int8_t>(innermost);
    term.fields[1].gamma = static_cast<std::int8_t>(factor.blocks.back().value);
    if (factor.projector.empty()) {
      return FieldOperator(term);
    }

    FieldOperator projected;
    projected.add(term, Rational(1, 2));
    const PhasedValue timesGamma5 = diracProduct({term.fields[1].gamma}, {diracGamma5});
    term.fields[1].gamma = static_cast<std::int8_t>(timesGamma5.value);
    const int sign = static_cast<int>(handOfProjector(factor.projector[0]));
    projected.add(term, Number(timesGamma5.phase) * Rational(sign, 2));
    return projected;
  }

  FieldOperator bilinear(const Factor& factor) const {
    FieldOperator sum;
    for (const auto& [ends, masses] : flavourMatrix(factor, factor.antiquark(), factor.quark())) {
      for (const int antiquark : theory_.slotsOf(ends.first)) {
        for (const int quark : theory_.slotsOf(ends.second)) {
          sum.add(multiply(theory_, masses, ofSlots(factor, antiquark, quark)), 1);
        }
      }
    }
    return sum;
  }

  FieldOperator massTrace(const Factor& factor) const {
    const std::optional<int> range = rangeOfTrace(factor.letters[0]);
    FieldOperator sum;
    for (const int over : range ? std::vector{*range} : alphabet_.multiplets()) {
      for (const auto& [ends, masses] : flavourMatrix(factor, over, over)) {
        sum.add(masses, ends.first == ends.second ? 1 : 0);
      }
    }
    return sum;
  }

  std::vector<int> flavoursOf(int flavourOrMultiplet) const {
    return flavourOrMultiplet < alphabet_.namedFlavourCount()
               ? std::vector{flavourOrMultiplet}
               : alphabet_.groupOf(flavourOrMultiplet).flavours;
  }

  FieldOperator mass(int row, int column, Hand ofRow) const {
    FieldTerm term;
    const auto species = theory_.massBetween(slotOf(row, ofRow), slotOf(column, opposite(ofRow)));
    if (species) {
      term.add(*species);
    }
    return species ? FieldOperator(term) : FieldOperator();
  }

  FlavourMatrix timesLetter(const FlavourMatrix& matrix, Letter letter) const {
    if (letter.is(Symbol::Lambda)) {
      throw InputError("with baryons or static quarks, name the flavours in place of λ");
    }
    FlavourMatrix product;
    for (const auto& [ends, masses] : matrix) {
      const auto [row, inner] = ends;
      if (letter.is(Symbol::Source)) {
        const MatrixEntry entry = entryOfSource(alphabet_, letter);
        product[{row, entry.column}].add(masses, inner == entry.row ? 1 : 0);
        continue;
      }
      for (const int column : theory_.groupOf(inner).flavours) {
        const Hand hand = letter.isBlock() ? Hand::Both : handOfRows(letter);
        product[{row, column}].add(multiply(theory_, masses, mass(inner, column, hand)), 1);
      }
    }
    return product;
  }

  /// Of the flavour matrices and the masses in a factor between these flavours or multiplets.
  FlavourMatrix flavourMatrix(const Factor& factor, int left, int right) const {
    const bool areMultiplets = flavoursOf(left).size() > 1 || !factor.word.empty();
    FlavourMatrix matrix;
    for (const int row : flavoursOf(left)) {
      matrix[{row, areMultiplets ? row : right}] = FieldOperator(FieldTerm());
    }
    for (const Letter letter : factor.word) {
      matrix = timesLetter(matrix, letter);
    }
    if (flavoursOf(left).size() > 1) {
      for (const Letter block : factor.blocks) {
        matrix = block.is(Symbol::Mass) ? timesLetter(matrix, block) : matrix;
      }
      return matrix;
    }
    for (auto& [ends, masses] : matrix) {
      for (const Letter block : factor.blocks) {
        if (block.isQuarkMass()) {
          FieldOperator mean = mass(ends.first, ends.first, Hand::Both).times(Rational(1, 2));
          mean.add(mass(ends.second, ends.second, Hand::Both),
                   Rational(block.is(Symbol::Mass) ? 1 : -1, 2));
          masses = multiply(theory_, masses, mean);
        }
      }
    }
    return matrix;
  }

  void addWithoutGenerators(FieldTerm term, const Number& coefficient, FieldOperator& sum) const {
    const auto isGenerator = [](const PlacedField& field) { return field.component < 0; };
    const auto first = std::ranges::find_if(term.fields, isGenerator) - term.fields.begin();
    if (first == term.size()) {
      sum.add(std::move(term), coefficient);
      return;
    }
    int second = term.size() - 1;
    while (term.fields[second].component != term.fields[first].component) {
      --second;
    }

    const int n = theory_.colours();
    for (const bool exchanges : {true, false}) {
      FieldTerm joined = term;
      if (exchanges) {
        std::swap(joined.fields[first].colour, joined.fields[second].colour);
      }
      Number factor = exchanges ? Rational(-1, 2) : Rational(1, std::int64_t{2} * n);
      factor *= joined.removeFromColourLine(second) ? n : 1;
      factor *= joined.removeFromColourLine(static_cast<int>(first)) ? n : 1;
      addWithoutGenerators(std::move(joined), coefficient * factor, sum);
    }
  }

  const Alphabet& alphabet_;
  const FieldTheory& theory_;
};

} // namespace

FieldOperator fromBilinears(const Alphabet& alphabet, const FieldTheory& theory,
                            const Operator& op) {
  FieldOperator sum;
  for (const auto& [term, coefficient] : op) {
    sum.add(BilinearConverter(alphabet, theory).ofTerm(term), coefficient);
  }
  return sum;
}

} // namespace opbasis
