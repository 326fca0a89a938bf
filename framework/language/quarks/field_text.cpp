#include "quarks/field_text.hpp"

#include "notation/printer.hpp"
#include "quarks/term_layout.hpp"
#include "support/text.hpp"

#include <opbasis/dirac.hpp>

namespace opbasis {
namespace {

using TextLetters = std::vector<TermLetter>;

class FieldLetters {
public:
  FieldLetters(const FieldTheory& theory, const FieldTerm& term, bool isTemplate)
      : theory_(theory), term_(term), layout_(theory, term), isTemplate_(isTemplate) {}

  std::vector<TextLetters> factors() const {
    std::vector<TextLetters> all;
    for (const int position : layout_.masses) {
      auto [letter, flavours] = nameOfMass(theory_, term_.fields[position].species);
      all.push_back({{std::move(letter), std::move(flavours)}});
    }
    for (int place = 0; place < layout_.epsilons * theory_.colours(); ++place) {
      if (place % theory_.colours() == 0) {
        all.push_back({{"eps", {}}});
      }
      all.back()[0].indices.push_back(colourName(place));
    }
    for (const std::vector<TermLayout::Spinor>& unit : layout_.units) {
      TextLetters& chain = all.emplace_back();
      for (const TermLayout::Spinor& spinor : unit) {
        addSpinor(spinor, chain);
      }
    }
    for (const std::vector<int>& trace : layout_.traces) {
      addGluons(trace, all.emplace_back(TextLetters{{"tr", {}}}));
    }
    return all;
  }

private:
  TermLetter indexed(std::string name, const std::vector<int>& directions) const {
    TermLetter letter{std::move(name), {}};
    for (const int mu : isTemplate_ ? std::vector<int>() : directions) {
      letter.indices.push_back(std::to_string(mu));
    }
    return letter;
  }

  void addDerivatives(const PlacedField& field, TextLetters& chain) const {
    for (const int mu : field.derivatives.directions()) {
      chain.push_back(indexed("D", {mu}));
    }
  }

  void addGluons(const std::vector<int>& positions, TextLetters& chain) const {
    for (const int position : positions) {
      const PlacedField& field = term_.fields[position];
      addDerivatives(field, chain);
      chain.push_back(
          theory_[field.species].isEquation
              ? indexed("DF", {field.component})
              : indexed("F", {planes[field.component].rho, planes[field.component].sigma}));
    }
  }

  TermLetter flavourLetter(const TermLayout::Spinor& spinor) const {
    const PlacedField& field = term_.fields[spinor.position];
    const int slot = theory_[field.species].slot();
    TermLetter letter{theory_.flavours()[flavourOfSlot(slot)], {}};
    if (const Hand hand = theory_.handOf(slot); hand != Hand::Both) {
      letter.name += hand == Hand::Left ? "_L" : "_R";
    }
    if (!layout_.hasPlainColours || spinor.colour < layout_.epsilons * theory_.colours()) {
      letter.indices.push_back(colourName(spinor.colour));
    }
    if (standsAlone(theory_, term_, spinor.position) && !isTemplate_) {
      letter.indices.push_back(std::to_string(field.component + 1));
    }
    return letter;
  }

  void addSpinor(const TermLayout::Spinor& spinor, TextLetters& chain) const {
    const PlacedField& field = term_.fields[spinor.position];
    const Species& species = theory_[field.species];
    if (species.field == Field::Antiquark) {
      if (!field.opensPair) {
        chain.push_back({"bar", {}});
      }
      chain.push_back(flavourLetter(spinor));
      if (species.isEquation) {
        chain.push_back({"D0l", {}});
      }
      for (int k = field.derivatives.size() - 1; k >= 0; --k) {
        chain.push_back(indexed("Dl", {field.derivatives[k]}));
      }
      return;
    }
    if (term_.closesPair(spinor.position) || field.gamma != diracIdentity) {
      chain.push_back(isTemplate_ ? TermLetter{"Gamma", {}}
                                  : TermLetter{"Gamma", {gammaNames()[field.gamma]}});
    }
    addGluons(spinor.gluons, chain);
    addDerivatives(field, chain);
    if (species.isEquation) {
      chain.push_back({"D0", {}});
    }
    chain.push_back(flavourLetter(spinor));
    if (field.opensPair) {
      chain.push_back({"C", {}});
    }
  }

  const FieldTheory& theory_;
  const FieldTerm& term_;
  TermLayout layout_;
  bool isTemplate_;
};

std::string textOfFactors(const std::vector<TextLetters>& factors) {
  std::vector<std::string> texts;
  for (const TextLetters& factor : factors) {
    const bool isTrace = factor[0].name == "tr";
    std::vector<std::string> letters;
    for (const auto& [name, indices] : std::span(factor).subspan(isTrace ? 1 : 0)) {
      letters.push_back(indices.empty() ? name : name + "[" + join(indices, ",") + "]");
    }
    texts.push_back(isTrace ? "tr(" + join(letters, ".") + ")" : join(letters, "."));
  }
  return join(texts, " ");
}

} // namespace

const std::vector<std::string>& gammaNames() {
  static const std::vector<std::string> names = DiracBlock("Gamma").indices()[0].names;
  return names;
}

std::vector<TermData> fieldTermData(const FieldTheory& theory, const FieldOperator& op) {
  std::vector<TermData> terms;
  for (const auto& [term, coefficient] : op) {
    TermData data{coefficient, "", DerivativeChain(term.totalDerivatives).directions(),
                  FieldLetters(theory, term, false).factors()};
    for (const int mu : data.derivatives) {
      data.text += "d[" + std::to_string(mu) + "]";
    }
    data.text += "<" + textOfFactors(data.factors) + ">";
    terms.push_back(std::move(data));
  }
  return terms;
}

std::string fieldOperatorText(const FieldTheory& theory, const FieldOperator& op) {
  return textOfTerms(fieldTermData(theory, op));
}

std::string fieldTemplateText(const FieldTheory& theory, const FieldTerm& pattern) {
  std::string text;
  for (int k = 0; k < pattern.totalDerivatives.order(); ++k) {
    text += "d";
    text += k + 1 < pattern.totalDerivatives.order() ? "." : "";
  }
  const std::string factors = textOfFactors(FieldLetters(theory, pattern, true).factors());
  return text.empty() ? factors : text + "<" + factors + ">";
}

} // namespace opbasis
