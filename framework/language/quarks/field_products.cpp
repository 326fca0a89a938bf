#include "quarks/field_products.hpp"

#include "quarks/field_indices.hpp"
#include "quarks/field_scripts.hpp"
#include "support/stopping.hpp"

namespace opbasis {
namespace {

using ItemKind = FieldNode::Kind;

std::vector<int> valuesOfIndices(const std::vector<std::string>& names, const IndexValues& values) {
  std::vector<int> all;
  all.reserve(names.size());
  for (const std::string& name : names) {
    all.push_back(isDigitIndex(name) ? name[0] - '0' : values.at(name));
  }
  return all;
}

int fieldsIn(const FieldProduct& product) {
  return static_cast<int>(std::ranges::count_if(product.items, &FieldItem::isField));
}

/// Whether it has fields, and all are gluons that wait for a quark to act on.
bool isBareGluon(const FieldProduct& product) {
  const auto isClosed = [](const FieldItem& item) {
    return item.kind == ItemKind::Spinor || item.kind == ItemKind::Trace ||
           (item.isField() && !item.colours.empty());
  };
  return fieldsIn(product) > 0 && std::ranges::none_of(product.items, isClosed);
}

int spinorsInFirstOperand(const FieldProduct& product) {
  int fields = 0;
  int spinors = 0;
  for (const FieldItem& item : product.items) {
    fields += item.isField() ? 1 : 0;
    spinors += item.kind == ItemKind::Spinor && fields <= product.firstOperand ? 1 : 0;
  }
  return spinors;
}

/// Takes all matrices out of the items, and returns their product.
int takeMatrices(FieldProduct& product) {
  PhasedValue all;
  std::erase_if(product.items, [&all](const FieldItem& item) {
    all = item.kind == ItemKind::Matrix ? diracProduct(all, {item.value}) : all;
    return item.kind == ItemKind::Matrix;
  });
  product.coefficient *= all.phase;
  return all.value;
}

/// The spinors that no other one of these items forms a pair with.
std::vector<FieldItem*> openSpinors(std::vector<FieldItem>& items) {
  std::vector<FieldItem*> open;
  for (FieldItem& item : items) {
    if (item.kind != ItemKind::Spinor) {
      continue;
    }
    if (!open.empty() && open.back()->opensPair() && !item.opensPair() && !item.spinorIndex) {
      open.pop_back();
    } else {
      open.push_back(&item);
    }
  }
  return open;
}

} // namespace

bool FieldItem::isField() const {
  return kind == ItemKind::Spinor || kind == ItemKind::Strength || kind == ItemKind::GluonEquation;
}

bool FieldItem::opensPair() const {
  return kind == ItemKind::Spinor && isBarred != isTransposed && !spinorIndex;
}

void FieldMultiplier::spend(const FieldNode& node, std::size_t items) {
  stopIfAsked();
  constexpr std::size_t most = 20'000'000;
  spent_ += items + 1;
  if (spent_ > most) {
    scanner_.fail(node.position, "the sums and brackets up to here stand for too many terms");
  }
}

FieldMultiplier::Products FieldMultiplier::productsOf(const FieldNode& node,
                                                      const IndexValues& values) {
  spend(node, values.size());
  switch (node.kind) {
  case ItemKind::Sum:
  case ItemKind::Trace:
    return ofBracket(node, values);
  case ItemKind::Product:
    return ofProduct(node, values);
  case ItemKind::Summation:
    return ofSummation(node, values, 0);
  case ItemKind::Number:
    return {{node.number}};
  case ItemKind::Inverse:
    return ofInverse(node, values);
  case ItemKind::Spinor:
    return ofSpinor(node, values);
  case ItemKind::Epsilon:
    return ofEpsilon(node, valuesOfIndices(node.directions, values));
  case ItemKind::Delta: {
    const std::vector<int> directions = valuesOfIndices(node.directions, values);
    return directions[0] == directions[1] ? Products(1) : Products();
  }
  default:
    return ofSymbol(node, valuesOfIndices(node.directions, values));
  }
}

FieldMultiplier::Products FieldMultiplier::ofSummation(const FieldNode& node, IndexValues values,
                                                       std::size_t from) {
  if (from == node.directions.size()) {
    return productsOf(node.children[0], values);
  }
  if (constexpr std::size_t most = 12; node.directions.size() > most) {
    scanner_.fail(node.position, "a sum can have at most 12 indices");
  }
  Products all;
  const auto [lowest, highest] = rangeOfIndex(node.directions[from]);
  for (int value = lowest; value <= highest; ++value) {
    const auto clashes = [&](const std::string& earlier) {
      return (node.ascends && values[earlier] >= value) ||
             (node.differs && values[earlier] == value);
    };
    if (std::ranges::none_of(std::span(node.directions).first(from), clashes)) {
      values[node.directions[from]] = value;
      std::ranges::move(ofSummation(node, values, from + 1), std::back_inserter(all));
    }
  }
  return all;
}

FieldMultiplier::Products FieldMultiplier::ofProduct(const FieldNode& node,
                                                     const IndexValues& values) {
  Products all{{}};
  for (auto factor = node.children.rbegin(); factor != node.children.rend(); ++factor) {
    Products longer;
    for (const FieldProduct& left : productsOf(*factor, values)) {
      for (const FieldProduct& right : all) {
        spend(*factor, left.items.size() + right.items.size());
        if (isBareGluon(left) && spinorsInFirstOperand(right) > 1) {
          scanner_.fail(factor->position, "this could act on one quark of the bracket or on each; "
                                          "put it before its quark, as in ((F01 u)ᵀ Cγ5 d)");
        }
        FieldProduct& both = longer.emplace_back(left);
        both.coefficient *= right.coefficient;
        for (FieldItem& item : both.items) {
          const bool acts =
              item.kind == ItemKind::Derivative || item.kind == ItemKind::TotalDerivative;
          item.reach = acts && item.reach == 0 ? right.firstOperand : item.reach;
        }
        both.items.insert(both.items.end(), right.items.begin(), right.items.end());
        both.firstOperand = left.firstOperand > 0 ? left.firstOperand : right.firstOperand;
      }
    }
    all = std::move(longer);
  }
  return all;
}

FieldMultiplier::Products FieldMultiplier::ofBracket(const FieldNode& node,
                                                     const IndexValues& values) {
  Products all;
  for (const FieldNode& term : node.children) {
    for (FieldProduct& product : productsOf(term, values)) {
      product.firstOperand = fieldsIn(product);
      if (node.kind == ItemKind::Trace) {
        const auto isForeign = [](const FieldItem& item) {
          return item.kind == ItemKind::Spinor || item.kind == ItemKind::Matrix ||
                 item.kind == ItemKind::Mass || item.kind == ItemKind::Trace ||
                 !item.colours.empty();
        };
        if (product.firstOperand == 0 || std::ranges::any_of(product.items, isForeign)) {
          scanner_.fail(node.position, "a trace is one over colour, of field strengths");
        }
        product.items.insert(product.items.begin(),
                             {ItemKind::Trace, node.position, 0, product.firstOperand});
      }
      applyScripts(node, values, product);
      all.push_back(std::move(product));
    }
  }
  return all;
}

/// The indices of a bracket go to its one open spinor. Two of them pick an entry of a matrix.
void FieldMultiplier::applyScripts(const FieldNode& node, const IndexValues& values,
                                   FieldProduct& product) const {
  const std::vector<int> indices = valuesOfIndices(node.spinorIndices, values);
  const auto spinors = std::ranges::count(product.items, ItemKind::Spinor, &FieldItem::kind);
  const std::vector<FieldItem*> open = openSpinors(product.items);
  const bool isMatrixEntry = spinors == 0 && indices.size() == 2 && node.colours.empty();
  if (!isMatrixEntry && !(indices.empty() && node.colours.empty())) {
    const bool hasMatrix =
        std::ranges::count(product.items, ItemKind::Matrix, &FieldItem::kind) > 0;
    if (open.size() != 1 || indices.size() + (open[0]->spinorIndex ? 1 : 0) > 1 ||
        node.colours.size() + open[0]->colours.size() > 1 ||
        (!indices.empty() && open[0]->opensPair() && hasMatrix)) {
      scanner_.fail(node.position,
                    "these indices do not fit: a quark has one colour and one spinor "
                    "index, and a matrix two spinor indices");
    }
    open[0]->colours = node.colours.empty() ? open[0]->colours : node.colours;
    open[0]->spinorIndex = indices.empty() ? open[0]->spinorIndex : indices[0] - 1;
  }
  if (node.isTransposed && (isMatrixEntry || indices.empty())) {
    if (spinors > 1) {
      scanner_.fail(node.position, "only a matrix or a single spinor can be transposed");
    }
    bool goesAfter = true;
    for (FieldItem* spinor : open) {
      spinor->isTransposed = !spinor->isTransposed;
      goesAfter = spinor->opensPair();
    }
    const int matrix = takeMatrices(product);
    product.coefficient *= phaseOfTranspose(matrix);
    product.items.insert(goesAfter ? product.items.end() : product.items.begin(),
                         {ItemKind::Matrix, node.position, matrix});
  }
  if (isMatrixEntry) {
    const PhasedValue entry = diracEntry(takeMatrices(product), indices[0] - 1);
    product.coefficient *= entry.value == indices[1] - 1 ? Number(entry.phase) : 0;
  }
}

FieldMultiplier::Products FieldMultiplier::ofInverse(const FieldNode& node,
                                                     const IndexValues& values) {
  Number divisor;
  for (const FieldProduct& product : productsOf(node.children[0], values)) {
    if (!product.items.empty()) {
      scanner_.fail(node.position, "only a number can divide");
    }
    divisor += product.coefficient;
  }
  if (divisor.isZero()) {
    scanner_.fail(node.position, "this divides by zero");
  }
  return {{divisor.inverse()}};
}

/// A flavour of a chiral group is the sum of its hands. For any other, u_L = P_L u and ū_L = ū P_R.
FieldMultiplier::Products FieldMultiplier::ofSpinor(const FieldNode& node,
                                                    const IndexValues& values) const {
  Products all;
  for (const int slot : theory_.slotsOf(node.value)) {
    const FieldItem spinor{.kind = ItemKind::Spinor,
                           .position = node.position,
                           .value = slot,
                           .isBarred = node.isBarred};
    if (node.hand == Hand::Both || node.hand == theory_.handOf(slot)) {
      all.push_back({1, {spinor}, 1});
    } else if (theory_.handOf(slot) == Hand::Both) {
      const FieldItem gamma5{ItemKind::Matrix, node.position, diracGamma5};
      const Rational half(static_cast<int>(oppositeIf(node.isBarred, node.hand)), 2);
      all.push_back({Rational(1, 2), {spinor}, 1});
      all.push_back(
          {half, node.isBarred ? std::vector{spinor, gamma5} : std::vector{gamma5, spinor}, 1});
    }
  }
  for (FieldProduct& product : all) {
    applyScripts(node, values, product);
  }
  return all;
}

FieldMultiplier::Products FieldMultiplier::ofEpsilon(const FieldNode& node,
                                                     const std::vector<int>& directions) const {
  if (directions.empty()) {
    if (std::ssize(node.colours) != theory_.colours()) {
      scanner_.fail(node.position,
                    "the ε of colour needs " + std::to_string(theory_.colours()) + " indices");
    }
    return {{1, {{.kind = ItemKind::Epsilon, .position = node.position, .colours = node.colours}}}};
  }
  if (directions.size() != 3 && directions.size() != 4) {
    scanner_.fail(node.position, "the ε of directions needs four indices, or three spatial ones");
  }
  std::array axes{0, 0, 0, 0};
  std::copy_backward(directions.begin(), directions.end(), axes.end());
  if (!std::ranges::is_permutation(axes, std::array{0, 1, 2, 3})) {
    return {};
  }
  return {{Motion(axes, {1, 1, 1, 1}).permutesEvenly() ? 1 : -1}};
}

FieldMultiplier::Products FieldMultiplier::ofSymbol(const FieldNode& node,
                                                    const std::vector<int>& directions) const {
  FieldProduct product;
  FieldItem item{node.kind, node.position, directions.empty() ? node.value : directions[0], 0,
                 node.colours};
  if (directions.size() == 2) {
    if (directions[0] == directions[1]) {
      return {};
    }
    item.value = planeOf(directions[0], directions[1]);
    product.coefficient = directions[0] < directions[1] ? 1 : -1;
  }
  if (node.kind == ItemKind::Gamma || node.kind == ItemKind::Sigma) {
    item.kind = ItemKind::Matrix;
    item.value = node.kind == ItemKind::Gamma ? diracGamma(item.value) : diracTensor(item.value);
    product.coefficient *= node.kind == ItemKind::Gamma ? Phase() : Phase::i();
  }
  product.firstOperand = item.isField() ? 1 : 0;
  product.items = {std::move(item)};
  return {product};
}

} // namespace opbasis
