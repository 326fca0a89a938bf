#include "quarks/field_symbols.hpp"

#include "notation/index_names.hpp"
#include "notation/symbols.hpp"
#include "quarks/field_text.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

using NodeKind = FieldNode::Kind;

FieldNode nodeOf(NodeKind kind, const FieldNode& at, std::vector<FieldNode> children) {
  return {kind, at.position, std::move(children)};
}

FieldNode timesNumber(const Number& factor, const FieldNode& node) {
  return nodeOf(NodeKind::Product, node,
                {{.kind = NodeKind::Number, .position = node.position, .number = factor}, node});
}

FieldNode matrixNode(const FieldNode& at, int gamma) {
  return {.kind = NodeKind::Matrix, .position = at.position, .value = gamma};
}

} // namespace

FieldSymbolReader::FieldSymbolReader(const FieldTheory& theory, Scanner& scanner,
                                     FieldScriptReader& scripts)
    : theory_(theory), scanner_(scanner), scripts_(scripts) {
  addMatrices();
  addDerivatives();
  add({"F", "G"}, withDirections(NodeKind::Strength, 2));
  add({"F\u0303", "G\u0303", "Ftilde"},
      [this](FieldNode node) { return dualStrength(std::move(node)); });
  add({"δ", "delta"}, withDirections(NodeKind::Delta, 2));
  add({"DF", "(DF)"}, withDirections(NodeKind::GluonEquation, 1));
  add({"ε", "ϵ", "eps", "epsilon"}, [this](FieldNode node) {
    node.kind = NodeKind::Epsilon;
    scripts_.readEpsilon(node, theory_.colours());
    return node;
  });
  add({"i"}, [](const FieldNode& node) {
    return FieldNode{.kind = NodeKind::Number, .position = node.position, .number = Phase::i()};
  });
  add({"m"}, [this](FieldNode node) { return mass(std::move(node), Hand::Both, false); });
  add({"M"}, [this](FieldNode node) { return mass(std::move(node), Hand::Left, true); });
  add({"M†", "Mdag"}, [this](FieldNode node) { return mass(std::move(node), Hand::Right, true); });
  addFlavours();
}

void FieldSymbolReader::add(std::initializer_list<std::string> names, const Reader& reader) {
  for (const std::string& name : names) {
    readers_[name] = reader;
  }
}

FieldSymbolReader::Reader FieldSymbolReader::withDirections(NodeKind kind, std::size_t count) {
  return [this, kind, count](FieldNode node) {
    node.kind = kind;
    scripts_.readDirections(node, count);
    return node;
  };
}

void FieldSymbolReader::addFlavours() {
  for (int f = 0; f < std::ssize(theory_.flavours()); ++f) {
    const auto spinor = [this, f](bool isBarred) {
      return [this, f, isBarred](FieldNode node) {
        node.kind = NodeKind::Spinor;
        node.value = f;
        node.isBarred = isBarred;
        scripts_.readSpinorScripts(node);
        return node;
      };
    };
    const std::string& name = theory_.flavours()[f];
    const std::string withBar = barred(flavourSymbol(name));
    add({name, flavourSymbol(name)}, spinor(false));
    add({withBar, replaced(withBar, "u\u0304", "ū"), replaced(withBar, barMark, "\u0305"),
         "bar." + name},
        spinor(true));
  }
}

void FieldSymbolReader::addMatrices() {
  const auto fixed = [this](int gamma) {
    return [this, gamma](const FieldNode& at) {
      FieldNode bracket = nodeOf(NodeKind::Sum, at, {matrixNode(at, gamma)});
      bracket.value = gamma;
      scripts_.readSpinorScripts(bracket);
      return bracket;
    };
  };
  add({"C"}, fixed(diracC));
  add({"gamma5"}, fixed(diracGamma5));
  add({"C^{-1}", "C⁻¹"},
      [](const FieldNode& node) { return timesNumber(-1, matrixNode(node, diracC)); });
  add({"γ", "gamma"}, [this](FieldNode node) { return gamma(std::move(node)); });
  add({"σ", "sigma"}, withDirections(NodeKind::Sigma, 2));
  add({"P"}, [this](const FieldNode& node) { return projector(node); });
  add({"Gamma"}, [this](const FieldNode& node) {
    const auto name = std::ranges::find(gammaNames(), scripts_.readLabel({}));
    if (name == gammaNames().end()) {
      scanner_.fail(node.position, "Gamma needs one of " + join(gammaNames(), ", "));
    }
    return matrixNode(node, static_cast<int>(name - gammaNames().begin()));
  });
}

void FieldSymbolReader::addDerivatives() {
  const auto plain = [](NodeKind kind) {
    return [kind](const FieldNode& node) { return nodeOf(kind, node, {}); };
  };
  add({"D"}, [this](FieldNode node) { return derivative(std::move(node)); });
  add({"Dl"}, withDirections(NodeKind::LeftDerivative, 1));
  add({"∂"}, withDirections(NodeKind::TotalDerivative, 1));
  add({"𝒟"}, plain(NodeKind::Equation));
  add({"𝒟←", "D0l"}, plain(NodeKind::LeftEquation));
}

/// D, D←, D↔ and D→, with an index, a slash, or a square. Between dots, D0 is the equation of
/// motion.
FieldNode FieldSymbolReader::derivative(FieldNode node) {
  if (scanner_.adjoining().starts_with("0.") && scanner_.acceptAdjoining("0")) {
    return nodeOf(NodeKind::Equation, node, {});
  }
  const bool isSlashed = scanner_.acceptAdjoining(slashMark);
  const bool actsLeft = scanner_.acceptAdjoining("←");
  const bool actsBothWays = !actsLeft && scanner_.acceptAdjoining("↔");
  scanner_.acceptAdjoining("→");
  node.kind = actsLeft ? NodeKind::LeftDerivative : NodeKind::Derivative;
  const bool isSquare =
      !isSlashed && (scanner_.acceptAdjoining("²") || scanner_.acceptAdjoining("^2") ||
                     scanner_.acceptAdjoining("^{2}"));
  const bool hasIndex = !isSlashed && (!isSquare || scanner_.adjoining().starts_with('_'));
  node.directions = {privateIndex("mu", node.position)};
  if (hasIndex) {
    node.directions.clear();
    scripts_.readDirections(node, 1);
  }
  FieldNode slash = node;
  slash.kind = NodeKind::Gamma;
  if (actsBothWays) {
    FieldNode left = node;
    left.kind = NodeKind::LeftDerivative;
    node = nodeOf(NodeKind::Sum, node, {node, timesNumber(-1, left)});
  }
  return isSlashed || isSquare ? nodeOf(NodeKind::Product, node, {isSlashed ? slash : node, node})
                               : node;
}

/// A raised 5 or 0 is an index and no power, and γμ⁵ is γμγ5.
FieldNode FieldSymbolReader::gamma(FieldNode node) {
  const auto acceptRaised = [this](const std::string& digit, std::string_view raised) {
    return scanner_.acceptAdjoining(raised) || scanner_.acceptAdjoining("^" + digit) ||
           scanner_.acceptAdjoining("^{" + digit + "}");
  };
  if (acceptRaised("5", "⁵")) {
    return matrixNode(node, diracGamma5);
  }
  if (acceptRaised("0", "⁰")) {
    return matrixNode(node, diracGamma(0));
  }
  node = withDirections(NodeKind::Gamma, 1)(std::move(node));
  if (node.directions[0] == "5") {
    return matrixNode(node, diracGamma5);
  }
  return acceptRaised("5", "⁵")
             ? nodeOf(NodeKind::Product, node, {node, matrixNode(node, diracGamma5)})
             : node;
}

/// ½ εμνρσ Fρσ
FieldNode FieldSymbolReader::dualStrength(FieldNode node) {
  FieldNode strength = withDirections(NodeKind::Strength, 2)(std::move(node));
  FieldNode epsilon = nodeOf(NodeKind::Epsilon, strength, {});
  epsilon.directions = strength.directions;
  strength.directions = {privateIndex("rho", strength.position),
                         privateIndex("sigma", strength.position)};
  epsilon.directions.insert(epsilon.directions.end(), strength.directions.begin(),
                            strength.directions.end());
  return timesNumber(Rational(1, 2), nodeOf(NodeKind::Product, strength, {epsilon, strength}));
}

/// P_L and P_R are (1 ∓ γ5)/2, and P_± is (1 ± γ0)/2.
FieldNode FieldSymbolReader::projector(const FieldNode& node) {
  const std::string label = scripts_.readLabel({});
  if (!contains(std::array{"L", "R", "+", "-"}, label)) {
    scanner_.fail(node.position, "expected P_L, P_R, P_+ or P_-");
  }
  const int gamma = label == "L" || label == "R" ? diracGamma5 : diracGamma(0);
  const int sign = label == "L" || label == "-" ? -1 : 1;
  return nodeOf(NodeKind::Sum, node,
                {timesNumber(Rational(1, 2), matrixNode(node, diracIdentity)),
                 timesNumber(Rational(sign, 2), matrixNode(node, gamma))});
}

FieldNode FieldSymbolReader::mass(FieldNode node, Hand ofRows, bool isMatrix) {
  const std::string label = scripts_.readLabel(theory_.flavours());
  std::vector<int> flavours;
  for (const std::string& name : label.empty() ? std::vector<std::string>() : split(label, ',')) {
    const auto found = std::ranges::find(theory_.flavours(), name);
    if (found == theory_.flavours().end()) {
      scanner_.fail(node.position, unknownName("flavour", name, theory_.flavours()));
    }
    flavours.push_back(static_cast<int>(found - theory_.flavours().begin()));
  }
  std::optional<int> species;
  if (flavours.size() == (isMatrix ? 2 : 1)) {
    const Hand hand = theory_.groupOf(flavours[0]).chiral ? ofRows : Hand::Both;
    species =
        theory_.massBetween(slotOf(flavours[0], hand), slotOf(flavours.back(), opposite(hand)));
  } else if (flavours.empty() && !isMatrix && theory_[0].isMass() &&
             theory_[0].quarkSlot == noSlot) {
    species = 0;
  }
  if (!species) {
    scanner_.fail(node.position,
                  "the model has no such mass; it has m if quarks share one, m_u for "
                  "a single flavour, and M_{u,d} within a flavour group");
  }
  node.kind = NodeKind::Mass;
  node.value = *species;
  return node;
}

/// d[1]<…>, where d can be a flavour too.
bool FieldSymbolReader::isTotalDerivative() const {
  std::string_view rest = scanner_.adjoining();
  const std::size_t size = rest.size();
  while (rest.starts_with("d[") && rest.find(']') != std::string_view::npos) {
    rest.remove_prefix(rest.find(']') + 1);
  }
  return rest.size() < size && (rest.starts_with('<') || rest.starts_with('('));
}

FieldNode FieldSymbolReader::read() {
  const FieldNode start{.position = scanner_.position()};
  if (isTotalDerivative() && scanner_.accept('d')) {
    return withDirections(NodeKind::TotalDerivative, 1)(start);
  }
  const std::string_view rest = scanner_.adjoining();
  // Of the names that fit, the longest is the last.
  for (auto entry = readers_.rbegin(); entry != readers_.rend(); ++entry) {
    if (rest.starts_with(entry->first) &&
        !isMark(firstCharacter(rest.substr(entry->first.size())))) {
      scanner_.acceptAdjoining(entry->first);
      return entry->second(start);
    }
  }
  if (rest.starts_with("D" + std::string(slashMark)) && scanner_.accept('D')) {
    return derivative(start);
  }
  scanner_.fail(start.position, fmt::format("this is no symbol of an operator; the flavours are {}",
                                            join(theory_.flavours(), ", ")));
}

} // namespace opbasis
