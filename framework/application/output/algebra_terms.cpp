#include "output/algebra_terms.hpp"

#include "notation/printer.hpp"
#include "results/operator_forms.hpp"
#include "support/text.hpp"
#include "terms/flavour_letters.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

std::string indexIn(const AlgebraLanguage& language, const std::string& index) {
  return isIntegerIndex(index) ? index : language.name(index);
}

std::string termIn(const AlgebraLanguage& language, const Alphabet& alphabet, const Term& term) {
  const auto letters = [&](Letters some) {
    std::vector<std::string> texts;
    for (const Letter l : some) {
      std::vector<std::string> indices = algebraIndicesOf(alphabet, l);
      for (std::string& index : indices) {
        index = indexIn(language, index);
      }
      const bool isFlavour = l.is(Symbol::Antiquark) || l.is(Symbol::Quark);
      texts.push_back(isFlavour ? language.name(letterName(alphabet, l))
                                : language.letter(letterName(alphabet, l), indices));
    }
    return texts;
  };
  const auto derived = [&](Letters derivatives, const std::string& of) {
    std::vector<std::string> arguments;
    for (const Letter d : derivatives) {
      arguments.push_back(std::to_string(d.value));
    }
    arguments.push_back(of);
    return derivatives.empty() ? of : language.factor("Deriv", arguments);
  };
  std::vector<std::string> factors;
  for (const Factor& factor : factorsOf(term)) {
    std::vector<std::string> inside =
        letters(factor.letters.subspan(1 + factor.derivatives.size()));
    if (factor.isBilinear()) {
      inside.insert(inside.begin(), letters(factor.letters.first(1))[0]);
    }
    if (factor.head() == Symbol::MassTrace && rangeOfTrace(factor.letters[0])) {
      inside.insert(inside.begin(),
                    language.name(alphabet.flavours()[*rangeOfTrace(factor.letters[0])].name));
    }
    std::string body = inside[0]; // A field without colour is a factor by itself.
    if (factor.isBilinear() || factor.isTrace()) {
      body = language.factor(factor.isBilinear() ? "Bilinear" : "tr", inside);
    }
    factors.push_back(derived(factor.derivatives, body));
  }
  return derived(totalDerivatives(term), join(factors, "*"));
}

std::string gaussianIn(const AlgebraLanguage& language, const Number& c) {
  std::string number = c.real().isZero() ? "" : c.real().text();
  if (!c.imaginary().isZero()) {
    number.append(number.empty() || c.imaginary().sign() < 0 ? "" : "+")
        .append(c.imaginary().text())
        .append("*")
        .append(language.imaginaryUnit);
  }
  return number;
}

std::string numberIn(const AlgebraLanguage& language, const Number& c) {
  if (c.isGaussian()) {
    return gaussianIn(language, c);
  }
  std::vector<std::string> parts;
  for (const auto& [factor, radicand, turn] : c.parts()) {
    std::string& part = parts.emplace_back("(" + gaussianIn(language, factor) + ")");
    part += radicand == 1 ? "" : fmt::format(fmt::runtime(language.squareRoot), radicand);
    part += turn.isZero() ? "" : fmt::format(fmt::runtime(language.rootOfUnity), turn.text());
  }
  return join(parts, "+");
}

/// Writes the terms of single fields and of hadrons from their letters. It refers to its arguments.
class LetterTermWriter {
public:
  LetterTermWriter(const AlgebraLanguage& language, const ResultData& data)
      : language_(language), data_(data) {}

  std::string text(const TermData& term) const {
    std::vector<std::string> commuting;
    std::vector<std::string> ordered;
    for (const std::vector<TermLetter>& factor : term.factors) {
      const std::string head = headOf(factor);
      std::vector<std::string> letters;
      for (const TermLetter& letter : std::span(factor).subspan(head == "tr" ? 1 : 0)) {
        letters.push_back(letterIn(letter));
      }
      (head == "Spinor" || head == "Hadron" ? ordered : commuting)
          .push_back(head.empty() ? letters[0] : language_.factor(head, letters));
    }
    if (!ordered.empty()) {
      commuting.push_back(join(ordered, language_.orderedTimes));
    }
    std::vector<std::string> arguments;
    arguments.reserve(term.derivatives.size() + 1);
    for (const int mu : term.derivatives) {
      arguments.push_back(std::to_string(mu));
    }
    arguments.push_back(join(commuting, "*"));
    return term.derivatives.empty() ? arguments[0] : language_.factor("Deriv", arguments);
  }

private:
  /// That of one hand ends with _L or _R.
  bool isFlavour(const TermLetter& letter) const {
    return !data_.details().hadrons &&
           std::ranges::any_of(data_.fieldTheory().flavours(), [&](const std::string& flavour) {
             return letter.name == flavour || letter.name == flavour + "_L" ||
                    letter.name == flavour + "_R";
           });
  }

  /// Empty for a mass or an ε, which is a factor by itself.
  std::string headOf(const std::vector<TermLetter>& factor) const {
    if (data_.details().hadrons) {
      return "Hadron";
    }
    const auto spinors = std::ranges::count_if(
        factor, [this](const TermLetter& letter) { return isFlavour(letter); });
    if (spinors == 2) {
      const bool hasC = std::ranges::count(factor, "C", &TermLetter::name) > 0;
      return hasC ? "Diquark" : "Bilinear";
    }
    return spinors == 1 ? "Spinor" : factor[0].name == "tr" ? "tr" : "";
  }

  std::string letterIn(const TermLetter& letter) const {
    std::vector<std::string> indices;
    indices.reserve(letter.indices.size() + 1);
    for (const std::string& index : letter.indices) {
      indices.push_back(Rational::parse(index) ? index : language_.name(index));
    }
    if (!isFlavour(letter)) {
      return language_.letter(letter.name, indices);
    }
    indices.insert(indices.begin(), language_.name(letter.name));
    return indices.size() == 1 ? indices[0] : language_.letter("Quark", indices);
  }

  const AlgebraLanguage& language_;
  const ResultData& data_;
};

std::string withCoefficientIn(const AlgebraLanguage& language, const Number& c,
                              const std::string& term) {
  return (c == 1 ? "+ " : c == -1 ? "- " : "+ (" + numberIn(language, c) + ")*") + term;
}

} // namespace

bool isIntegerIndex(const std::string& index) {
  return Rational::parse(index) && !contains(index, '/');
}

std::vector<std::string> algebraIndicesOf(const Alphabet& alphabet, Letter letter) {
  if (letter.is(Symbol::Colour)) {
    return {std::to_string(letter.value + 1)};
  }
  return letterIndices(alphabet, letter);
}

std::vector<std::string> sumIn(const AlgebraLanguage& language, const ResultData& data,
                               const AnyOperator& op) {
  std::vector<std::string> lines;
  if (const auto* ofBilinears = std::get_if<Operator>(&op)) {
    for (const auto& [term, c] : *ofBilinears) {
      lines.push_back(
          withCoefficientIn(language, c, termIn(language, data.model().alphabet, term)));
    }
    return lines;
  }
  const LetterTermWriter writer(language, data);
  for (const TermData& term : termsOf(data, op)) {
    lines.push_back(withCoefficientIn(language, term.coefficient, writer.text(term)));
  }
  return lines;
}

} // namespace opbasis
