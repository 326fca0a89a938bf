#include "compile/transformation.hpp"

#include "model/eom.hpp"
#include "model/motion.hpp"

#include <set>

namespace opbasis {
namespace {

bool isDirection(int mu) {
  return mu >= 0 && mu < 4;
}

Motion motionOf(const Move& move) {
  if (const auto* reflection = std::get_if<Reflection>(&move)) {
    if (isDirection(reflection->mu)) {
      return Motion::of(*reflection);
    }
  } else if (const auto* plane = std::get_if<Plane>(&move)) {
    if (isDirection(plane->rho) && isDirection(plane->sigma) && plane->rho != plane->sigma) {
      return Motion::of(*plane);
    }
  } else {
    return {};
  }
  throw InputError("it makes a move that is no reflection or rotation of the directions 0 to 3");
}

class ActionBuilder {
public:
  ActionBuilder(const Alphabet& alphabet, const Transformation& transformation, int direction)
      : alphabet_(alphabet), transformation_(transformation), direction_(direction),
        action_(alphabet) {
    for (const Move& move : transformation.moves(direction)) {
      motion_ = motion_.then(motionOf(move));
      if (std::holds_alternative<ChargeConjugation>(move)) {
        action_.setConjugates(!action_.conjugates());
      }
    }
  }

  Action build(const std::vector<CompiledBlock>& blocks) {
    addSpacetime();
    addFlavours();
    for (std::size_t k = 1; k < blocks.size(); ++k) {
      addBlock(alphabet_.blockSymbols()[k], blocks[k]);
    }
    set(Symbol::MassDifference, Symbol::MassDifference,
        transform(alphabet_, action_, Letter(Symbol::Mass)).phase *
            Phase::minusIf(action_.conjugates()));
    return action_;
  }

private:
  void set(Letter from, Letter to, Phase phase) {
    action_.set(alphabet_.number(from), alphabet_.number(to), phase);
  }

  /// Gives a letter its new value, and applies what the table of letters says of C.
  void setValue(Letter letter, PhasedValue image) {
    const LetterKind& kind = letter.kind();
    if (action_.conjugates()) {
      set(letter, {kind.underC, image.value}, image.phase * Phase::minusIf(kind.signUnderC < 0));
    } else {
      set(letter, {letter.symbol, image.value}, image.phase);
    }
  }

  void addSpacetime() {
    for (int number = 0; number < alphabet_.size(); ++number) {
      const Letter letter = alphabet_.letter(number);
      if (letter.kind().values == Values::Direction && !letter.isEquation()) {
        setValue(letter, motion_.ofDirection(letter.value));
      } else if (letter.kind().values == Values::Plane) {
        setValue(letter, motion_.ofPlane(letter.value));
      }
    }
  }

  void addFlavours() {
    std::set<int> reached;
    for (int f = 0; f < alphabet_.flavourCount(); ++f) {
      const Flavour& flavour = alphabet_.flavours()[f];
      const FlavourImage image = transformation_.flavourImage(flavour.name, direction_);
      const auto to = alphabet_.findFlavour(image.flavour);
      if (!to || alphabet_.flavours()[*to].members.size() != flavour.members.size()) {
        throw InputError("it takes the flavour " + flavour.name + " to '" + image.flavour +
                         "', which is not a flavour of the same size in this model");
      }
      if (!reached.insert(*to).second) {
        throw InputError("it is not invertible: it takes two flavours to " + image.flavour);
      }
      setValue({Symbol::Quark, f}, {*to, image.quark});
      setValue({Symbol::Antiquark, f}, {*to, image.antiquark});
    }
  }

  void addBlock(Symbol symbol, const CompiledBlock& block) {
    const auto imageOf = [&](const Value& value) {
      return block.number(transformation_.blockImage(block.block(), value, direction_));
    };
    std::vector<PhasedValue> images;
    std::set<int> reached;
    for (int number = 0; number < block.table().size(); ++number) {
      const auto image = imageOf(block.values()[number]);
      if (!image || !reached.insert(image->value).second) {
        throw InputError("it is not invertible: it takes " + block.text(number) + " to " +
                         (image ? "the image of another value" : "zero"));
      }
      images.push_back(*image);
      set({symbol, number}, {symbol, image->value}, image->phase);
    }
    const auto mapped = [&](std::optional<PhasedValue> v) {
      return v ? std::optional(
                     PhasedValue{images[v->value].value, images[v->value].phase * v->phase})
               : v;
    };
    for (const auto& [value, number] : block.numbers()) {
      if (block.numbers().size() > images.size() && imageOf(value) != mapped(number)) {
        throw InputError("it breaks the index symmetries of " + block.table().name);
      }
    }
    const BlockTable& table = block.table();
    for (int a = 0; a < table.size() && table.kind == BlockKind::Algebra; ++a) {
      for (int b = 0; b < table.size(); ++b) {
        if (mapped(table.product({a}, {b})) != (action_.conjugates()
                                                    ? table.product(images[b], images[a])
                                                    : table.product(images[a], images[b]))) {
          throw InputError("it breaks the product rule of " + table.name + " on " + block.text(a) +
                           ", " + block.text(b));
        }
      }
    }
  }

  const Alphabet& alphabet_;
  const Transformation& transformation_;
  int direction_;
  Motion motion_;
  Action action_;
};

/// Whether the action multiplies every charge, and what a bilinear must have, by `sign`.
bool scalesCharges(const Alphabet& alphabet, const SpurionTable& spurion, const Action& action,
                   int sign) {
  const auto same = [&](int a, int b) { return (a - sign * b) % spurion.modulus == 0; };
  for (int number = 0; number < alphabet.size(); ++number) {
    const Letter letter = alphabet.letter(number);
    const int image = action.image(number);
    if (!same(spurion.charges[image], spurion.charges[number]) ||
        (letter.is(Symbol::Quark) &&
         spurion.binds[letter.value] != spurion.binds[alphabet.letter(image).value])) {
      return false;
    }
  }
  return same(spurion.bilinearCharge, spurion.bilinearCharge);
}

} // namespace

Action compileTransformation(const Alphabet& alphabet, const std::vector<CompiledBlock>& blocks,
                             const Transformation& transformation, int direction) {
  return ActionBuilder(alphabet, transformation, direction).build(blocks);
}

SpurionTable compileSpurion(const Model& model, const std::vector<CompiledBlock>& blocks,
                            const Spurion& spurion, std::vector<bool> binds) {
  const Alphabet& alphabet = model.alphabet;
  SpurionTable table{spurion.name(), spurion.modulus(), 0, std::vector<int>(alphabet.size()),
                     std::move(binds)};
  if (table.modulus < 2 || table.modulus > 1024) {
    throw InputError("its modulus must be from 2 to 1024");
  }
  const auto reduced = [&](int charge) {
    return (charge % table.modulus + table.modulus) % table.modulus;
  };
  table.bilinearCharge = reduced(spurion.bilinearCharge());
  for (std::size_t k = 0; k < blocks.size(); ++k) {
    const CompiledBlock& block = blocks[std::max<std::size_t>(k, 1)]; // dM has the charge of M.
    int* const charges = &table.charges[alphabet.number(alphabet.blockSymbols()[k])];
    for (int a = 0; a < block.table().size(); ++a) {
      charges[a] = reduced(spurion.charge(block.block(), block.values()[a]));
    }
    for (std::size_t n = 0, size = block.values().size(); n < block.table().products.size(); ++n) {
      const auto& product = block.table().products[n];
      if (product && charges[product->value] != reduced(charges[n / size] + charges[n % size])) {
        throw InputError("its charges do not add up in the products of " + block.table().name);
      }
    }
  }
  deriveEomCharges(model, table);
  for (const Generator& generator : model.group.generators()) {
    if (!scalesCharges(alphabet, table, generator.action, 1) &&
        !scalesCharges(alphabet, table, generator.action, -1)) {
      throw InputError(generator.name + " takes operators that it allows to ones that it forbids");
    }
  }
  return table;
}

} // namespace opbasis
