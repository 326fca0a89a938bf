#include "model/action.hpp"

namespace opbasis {
namespace {

/// Writes a factor backwards. Derivatives of the whole factor stay in front, and those of a field
/// strength stay to its left.
void reverseFactor(Term::iterator head, Term::iterator end) {
  const auto body = std::find_if(head + 1, end, [](Letter l) { return !l.is(Symbol::FactorD); });
  if (head->is(Symbol::Quark)) {
    std::iter_swap(head, --end);
  }
  std::reverse(body, end);
  for (auto at = body; at != end;) {
    const auto next = std::find_if(at + 1, end, [](Letter l) { return !l.is(Symbol::AdjointD); });
    std::reverse(at, next);
    at = next;
  }
  const auto isInMiddle = [](Letter l) { return l.isInMiddle(); };
  const auto middle = std::find_if(body, end, isInMiddle);
  const auto chain =
      std::find_if(body, middle, [](Letter l) { return !l.actsOn(Field::Antiquark); });
  std::rotate(chain, middle, std::find_if_not(middle, end, isInMiddle));
}

} // namespace

Action::Action(const Alphabet& alphabet) : images_(alphabet.size()) {
  for (int letter = 0; letter < size(); ++letter) {
    set(letter, letter, {});
  }
}

Action Action::then(const Action& next) const& {
  return Action(*this).then(next);
}

/// A chain of products reuses one table.
Action Action::then(const Action& next) && {
  for (std::uint32_t& image : images_) {
    const std::uint32_t second = next.images_[image >> 2U];
    image = (second & ~3U) | ((second + image) & 3U);
  }
  conjugates_ = conjugates_ != next.conjugates_;
  target_ *= next.target_;
  return std::move(*this);
}

Action Action::inverse() const {
  Action result = *this;
  for (int letter = 0; letter < size(); ++letter) {
    result.set(image(letter), letter, phase(letter).inverse());
  }
  result.target_ = target_.inverse();
  return result;
}

Action Action::withoutPhases() const {
  Action result = *this;
  for (std::uint32_t& image : result.images_) {
    image &= ~3U;
  }
  result.target_ = {};
  return result;
}

void arrangeImage(const Alphabet& alphabet, bool conjugates, Term& image) {
  // Conjugation has turned the antiquark at the head of each bilinear into a quark.
  auto end = image.end();
  for (auto k = std::ssize(image) - 1; conjugates && k >= 0; --k) {
    if (image[k].is(Symbol::Quark) ||
        (image[k].startsFactor() && !image[k].is(Symbol::Antiquark))) {
      reverseFactor(image.begin() + k, end);
      end = image.begin() + k;
    }
  }
  canonicalise(alphabet, image);
}

Phase transform(const Alphabet& alphabet, const Action& action, const Term& term, Term& image) {
  image.resize(term.size());
  Phase phase;
  for (std::size_t k = 0; k < term.size(); ++k) {
    const bool open = term[k].value == Letter::open;
    const PhasedLetter mapped =
        transform(alphabet, action, open ? Letter(term[k].symbol) : term[k]);
    image[k] = open ? mapped.letter.shape() : mapped.letter;
    phase *= mapped.phase;
  }
  arrangeImage(alphabet, action.conjugates(), image);
  return phase;
}

Operator transform(const Alphabet& alphabet, const Action& action, const Operator& op) {
  Operator result;
  Term image;
  for (const auto& [term, coefficient] : op) {
    const Phase phase = transform(alphabet, action, term, image);
    result.add(image, coefficient * phase);
  }
  return result;
}

} // namespace opbasis
