#include "templates/field_content.hpp"

namespace opbasis {

int massesIn(const Alphabet& alphabet, Letters letters) {
  return static_cast<int>(std::ranges::count_if(letters, [&](Letter letter) {
    return letter.is(Symbol::MassMatrix) || alphabet.isMassBlock(letter);
  }));
}

FieldContent contentOf(const Alphabet& alphabet, const Term& term) {
  return {massesIn(alphabet, term), countOf(term, Symbol::Quark),
          static_cast<int>(std::ranges::count_if(term, &Letter::isGaugeField))};
}

} // namespace opbasis
