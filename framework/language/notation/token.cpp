#include "notation/token.hpp"

#include "support/text.hpp"
#include "terms/letter.hpp"

namespace opbasis {

std::optional<Symbol> Token::gaugeField(Colour colour) const {
  for (const LetterKind& kind : letterTable) {
    if (Letter(kind.symbol).isGaugeField() && kind.colour == colour && is(kind.symbol)) {
      return kind.symbol;
    }
  }
  return std::nullopt;
}

std::vector<std::string> Token::indexNames() const {
  if (!indices || part != Part::Letter || namesFlavours || is(Symbol::Colour)) {
    return {};
  }
  return split(*indices, ',');
}

Token tokenFor(Symbol symbol, std::optional<std::string> indices, std::size_t position) {
  const std::string_view name =
      symbol < firstBlock
          ? kindOf(symbol).name
          : builtInBlockNames.at(static_cast<int>(symbol) - static_cast<int>(firstBlock));
  return {std::string(name), std::move(indices), position};
}

} // namespace opbasis
