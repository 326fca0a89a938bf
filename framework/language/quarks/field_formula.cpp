#include "quarks/field_formula.hpp"

#include "fields/tidy.hpp"
#include "indexed/number_formula.hpp"
#include "notation/symbols.hpp"
#include "quarks/field_sums.hpp"
#include "quarks/term_layout.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

class FieldSumWriter {
public:
  FieldSumWriter(const FieldTheory& theory, const Markup& markup, const FieldSum& sum)
      : theory_(theory), markup_(markup), sum_(sum), term_(sum.term), layout_(theory, term_) {}

  std::string formula(bool isFirst) const {
    std::vector<std::string> outside = masses();
    outside.push_back(summationSign());
    std::vector<std::string> inside = epsilons();
    const bool isAlone = inside.empty() && layout_.units.size() + layout_.traces.size() == 1;
    for (const std::vector<TermLayout::Spinor>& unit : layout_.units) {
      inside.push_back(unit.size() == 1 ? singleSpinor(unit[0]) : pair(unit, !isAlone));
    }
    for (const std::vector<int>& trace : layout_.traces) {
      inside.push_back(markup_.symbol("tr") + "(" + gluons(trace) + ")");
    }
    const std::string total =
        derivatives("∂", DerivativeChain(term_.totalDerivatives).directions());
    const std::string product = inARow(inside);
    outside.push_back(total.empty() ? product
                      : isAlone     ? total + "(" + product + ")"
                                    : total + "[" + product + "]");
    return leadingFactor(markup_, sum_.coefficient * phaseOfSigmas(theory_, term_), isFirst) +
           inARow(outside);
  }

private:
  std::string inARow(std::vector<std::string> words) const {
    std::erase(words, "");
    return join(words, markup_.space());
  }

  std::string indexOf(int mu) const {
    const auto place = std::ranges::find(sum_.summed, mu) - sum_.summed.begin();
    if (place == std::ssize(sum_.summed)) {
      return std::to_string(mu);
    }
    if (!sum_.isSpatial) {
      return std::string(greekIndices.at(place));
    }
    return std::string(sum_.summed.size() == 1 ? "k" : latinIndices.at(place));
  }

  std::string withIndices(std::string_view symbol, const std::vector<int>& directions,
                          std::string_view between = "") const {
    std::vector<std::string> names;
    names.reserve(directions.size());
    for (const int mu : directions) {
      names.push_back(indexOf(mu));
    }
    return markup_.symbol(symbol) + markup_.subscript(join(names, between));
  }

  std::string withPlane(std::string_view symbol, int plane) const {
    return withIndices(symbol, {planes[plane].rho, planes[plane].sigma});
  }

  std::string summationSign() const {
    if (sum_.hasEpsilon) {
      return withIndices("ε", sum_.summed)
          .insert(0, withIndices("Σ", sum_.summed) + markup_.space());
    }
    return sum_.summed.empty() ? "" : withIndices("Σ", sum_.summed, sum_.isOrdered ? "<" : "≠");
  }

  std::string mass(int species) const {
    const auto [letter, flavours] = nameOfMass(theory_, species);
    const std::string names = join(flavours, ",");
    const std::string symbol = markup_.symbol(letter == "Mdag" ? "M†" : letter);
    if (flavours.size() == 2) {
      return symbol + markup_.bracedLabel(names);
    }
    return flavours.empty() ? symbol : symbol + markup_.label(names);
  }

  std::vector<std::string> masses() const {
    std::map<int, int> powers;
    for (const int position : layout_.masses) {
      ++powers[term_.fields[position].species];
    }
    std::vector<std::string> words;
    words.reserve(powers.size());
    for (const auto& [species, power] : powers) {
      words.push_back(mass(species) + exponent(markup_, power));
    }
    return words;
  }

  std::vector<std::string> epsilons() const {
    std::vector<std::string> words;
    for (int epsilon = 0; epsilon < layout_.epsilons; ++epsilon) {
      std::string names;
      for (int place = 0; place < theory_.colours(); ++place) {
        names += colourName(epsilon * theory_.colours() + place);
      }
      words.push_back(markup_.symbol("ε") + markup_.subscript(names));
    }
    return words;
  }

  std::string derivatives(std::string_view symbol, const std::vector<int>& directions) const {
    std::string text;
    for (const int mu : directions) {
      text += withIndices(symbol, {mu});
    }
    return text;
  }

  std::string gluons(const std::vector<int>& positions) const {
    std::vector<std::string> words;
    for (const int position : positions) {
      const PlacedField& field = term_.fields[position];
      const std::string own = theory_[field.species].isEquation
                                  ? withIndices("(DF)", {field.component})
                                  : withPlane("F", field.component);
      words.push_back(field.derivatives.empty()
                          ? own
                          : "(" + derivatives("D", field.derivatives.directions()) + own + ")");
    }
    return inARow(words);
  }

  std::string gamma(int number) const {
    const std::string gamma5 = markup_.symbol("γ") + markup_.subscript("5");
    if (number >= diracTensor(0)) {
      return withPlane("σ", number - diracTensor(0));
    }
    if (number >= diracGamma(0)) {
      return withIndices("γ", {(number - diracGamma(0)) % 4}) +
             (number >= diracAxial(0) ? gamma5 : "");
    }
    return number == diracGamma5 ? gamma5 : "";
  }

  /// The operator of a spinor's equation of motion. 𝒟 stands for that with a mass matrix.
  std::string equation(const Species& species) const {
    if (!species.isEquation) {
      return {};
    }
    const std::string arrow = species.field == Field::Antiquark ? "←" : "";
    if (species.isStatic()) {
      return markup_.symbol("D" + arrow) + markup_.subscript("0");
    }
    const std::vector<MassTerm> terms = theory_.massTerms(species.field, species.slot());
    std::string slashed = markup_.symbol("D" + std::string(slashMark) + arrow);
    if (terms.empty()) {
      return slashed;
    }
    if (terms.size() > 1 || terms[0].slot != species.slot()) {
      return markup_.symbol("𝒟" + arrow);
    }
    return "(" + slashed + markup_.symbol(arrow.empty() ? "+" : "−") + mass(terms[0].mass) + ")";
  }

  std::string raisedIndices(const TermLayout::Spinor& spinor, bool isTransposed) const {
    const bool hasColour = !layout_.hasPlainColours;
    const std::string text =
        (hasColour ? colourName(spinor.colour) : "") + (isTransposed ? "T" : "");
    const std::string raised =
        (hasColour ? raisedColourName(spinor.colour) : "") + (isTransposed ? "ᵀ" : "");
    return text.empty() ? "" : markup_.superscript(text, raised);
  }

  std::string flavour(const Species& species) const {
    const std::string name = flavourSymbol(theory_.flavours()[flavourOfSlot(species.slot())]);
    const Hand hand = theory_.handOf(species.slot());
    return (species.field == Field::Quark ? markup_.symbol(name) : markup_.barred(name)) +
           (hand == Hand::Both ? "" : markup_.label(hand == Hand::Left ? "L" : "R"));
  }

  /// With all that acts on it but its Γ.
  std::string spinorWithFields(const TermLayout::Spinor& spinor, bool isTransposed) const {
    const PlacedField& field = term_.fields[spinor.position];
    const Species& species = theory_[field.species];
    std::vector<int> directions = field.derivatives.directions();
    const std::string raised = raisedIndices(spinor, isTransposed);
    if (species.field == Field::Antiquark) {
      std::ranges::reverse(directions);
      return inARow({flavour(species) + raised, equation(species), derivatives("D←", directions)});
    }
    const std::string acting =
        inARow({gluons(spinor.gluons), derivatives("D", directions), equation(species)});
    const std::string whole = inARow({acting, flavour(species)});
    return acting.empty() || raised.empty() ? whole + raised : "(" + whole + ")" + raised;
  }

  std::string pair(const std::vector<TermLayout::Spinor>& unit, bool needsBrackets) const {
    const bool isDiquark = theory_[term_.fields[unit[0].position].species].field == Field::Quark;
    const std::string matrix =
        (isDiquark ? markup_.symbol("C") : "") + gamma(term_.fields[unit[1].position].gamma);
    const std::string text =
        inARow({spinorWithFields(unit[0], isDiquark), matrix, spinorWithFields(unit[1], false)});
    return needsBrackets ? "(" + text + ")" : text;
  }

  std::string singleSpinor(const TermLayout::Spinor& spinor) const {
    const PlacedField& field = term_.fields[spinor.position];
    const Species& species = theory_[field.species];
    const bool isBare = field.gamma == diracIdentity && spinor.gluons.empty() &&
                        field.derivatives.empty() && !species.isEquation &&
                        theory_.handOf(species.slot()) == Hand::Both;
    const std::string text = inARow({gamma(field.gamma), spinorWithFields(spinor, false)});
    return (isBare ? text : "(" + text + ")") + markup_.loweredDigit(field.component + 1);
  }

  const FieldTheory& theory_;
  const Markup& markup_;
  const FieldSum& sum_;
  const FieldTerm& term_;
  TermLayout layout_;
};

} // namespace

std::vector<std::string> fieldFormula(const FieldTheory& theory, const Markup& markup,
                                      const FieldOperator& op) {
  std::vector<std::string> lines;
  for (const FieldSum& sum : fieldSumsOf(theory, op)) {
    lines.push_back(FieldSumWriter(theory, markup, sum).formula(lines.empty()));
  }
  return lines;
}

} // namespace opbasis
