#include "model/images.hpp"

namespace opbasis {

/// Each index is replaced by its position, once counted from the left and once from the right. If
/// any choice depended on the indices, the two would be put in different orders.
TermImages::Order TermImages::findOrder(bool conjugates, const Term& mapped) const {
  Order order{conjugates, mapped, mapped, {}};
  arrangeImage(model_.alphabet, conjugates, order.arranged);
  if (model_.alphabet.hasFlavourGroups()) {
    return order; // There the value of a Block can turn a projector round.
  }
  const auto turnedRound = [&](Term term) {
    for (Letter& letter : term) {
      letter = letter.hasIndex()
                   ? Letter(letter.symbol, static_cast<int>(term.size()) - letter.value)
                   : letter;
    }
    return term;
  };
  Term ascending = mapped;
  for (int k = 0; k < std::ssize(ascending); ++k) {
    ascending[k] = mapped[k].hasIndex() ? Letter(mapped[k].symbol, k) : mapped[k];
  }
  Term descending = turnedRound(ascending);
  arrangeImage(model_.alphabet, conjugates, ascending);
  arrangeImage(model_.alphabet, conjugates, descending);
  if (ascending == turnedRound(descending) && shapeOf(ascending) == order.arranged) {
    for (const Letter letter : ascending) {
      order.sources.push_back(letter.value);
    }
  }
  return order;
}

void TermImages::prepareFor(const Term& term) {
  if (std::ranges::equal(term, shape_, {}, &Letter::shape)) {
    return;
  }
  shape_ = shapeOf(term);
  orders_.clear();
  numbers_.clear();
  phases_.clear();
  Term mapped = shape_;
  for (const Action& coset : model_.group.cosets()) {
    Phase& phase = phases_.emplace_back();
    for (std::size_t k = 0; k < shape_.size(); ++k) {
      const bool isOpen = shape_[k].hasIndex();
      const PhasedLetter image =
          transform(model_.alphabet, coset, isOpen ? Letter(shape_[k].symbol) : shape_[k]);
      mapped[k] = image.letter.shape();
      phase *= isOpen ? Phase() : image.phase;
    }
    const auto known = std::ranges::find_if(orders_, [&](const Order& order) {
      return order.conjugates == coset.conjugates() && order.mapped == mapped;
    });
    numbers_.push_back(known - orders_.begin());
    if (known == orders_.end()) {
      orders_.push_back(findOrder(coset.conjugates(), mapped));
    }
  }
}

Phase TermImages::of(std::size_t coset, const Term& term, Term& image) const {
  const Action& action = model_.group.cosets()[coset];
  if (!hasFixedOrder(coset)) {
    return transform(model_.alphabet, action, term, image);
  }
  const Order& order = orderOf(coset);
  image.resize(term.size());
  Phase phase = phases_[coset];
  for (std::size_t k = 0; k < term.size(); ++k) {
    Letter letter = order.arranged[k];
    if (letter.value == Letter::open) {
      const PhasedLetter mapped = transform(model_.alphabet, action, term[order.sources[k]]);
      letter = mapped.letter;
      phase *= mapped.phase;
    }
    image[k] = letter;
  }
  return phase;
}

} // namespace opbasis
