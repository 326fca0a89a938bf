#include "quarks/field_builder.hpp"

#include "quarks/colour_labels.hpp"
#include "support/text.hpp"

#include <numeric>

namespace opbasis {
namespace {

class FieldBuilder {
public:
  using Kind = FieldNode::Kind;

  FieldBuilder(const FieldTheory& theory, const Scanner& scanner, const FieldProduct& product,
               int openComponent)
      : theory_(theory), scanner_(scanner), items_(product.items),
        coefficient_(product.coefficient), openComponent_(openComponent) {}

  BuiltProduct build() {
    for (std::size_t k = 0; k < items_.size(); ++k) {
      take(k);
    }
    checkNothingIsLeftOver();
    fillEpsilons();
    for (const int mass : masses_) {
      addField(mass, 0);
    }
    FieldOperator op = withColourLinks(theory_, term_, labels_, scanner_, items_[0].position);
    for (auto derivative = derivatives_.rbegin(); derivative != derivatives_.rend(); ++derivative) {
      op = withDerivative(op, *derivative->first, derivative->second);
    }
    for (const auto& [position, matrix] : antidiquarks_) {
      op = withComponentsOfPair(op, position, matrix);
    }
    return {withPairsJoined(op).times(coefficient_), hasOpenSpinor_};
  }

private:
  struct OpenPair {
    int position = 0;
    const FieldItem* item = nullptr;
    PhasedValue matrix = {};
  };

  void take(std::size_t k) {
    const FieldItem& item = items_[k];
    switch (item.kind) {
    case Kind::Matrix: {
      PhasedValue& matrix = pair_ ? pair_->matrix : outerMatrix_;
      matrix = diracProduct(matrix, {item.value});
      break;
    }
    case Kind::Mass:
      masses_.push_back(item.value);
      break;
    case Kind::Epsilon:
      labels_.epsilons.push_back(item.colours);
      break;
    case Kind::Trace:
      trace_ = {term_.size(), term_.size() + item.reach};
      break;
    case Kind::Spinor:
      takeSpinor(item, k > 0 && items_[k - 1].kind == Kind::Equation);
      break;
    case Kind::Strength:
    case Kind::GluonEquation:
      takeGluon(item);
      break;
    case Kind::LeftDerivative:
    case Kind::LeftEquation:
      actOnAntiquark(item, k > 0 && items_[k - 1].kind == Kind::Spinor);
      break;
    case Kind::Equation:
      if (k + 1 == items_.size() || items_[k + 1].kind != Kind::Spinor || items_[k + 1].isBarred) {
        scanner_.fail(item.position, "an equation of motion must stand right before its quark");
      }
      break;
    default:
      if (item.reach == 0) {
        scanner_.fail(item.position, "this derivative has no field to act on");
      }
      derivatives_.emplace_back(&item, term_.size());
    }
  }

  int addField(int species, int component) {
    labels_.rows.emplace_back();
    labels_.columns.emplace_back();
    return term_.add(species, component);
  }

  /// One that no one can type.
  static std::string labelAt(int position) { return "#" + std::to_string(position); }

  void takeGluon(const FieldItem& item) {
    const int position = addField(theory_.gluon(item.kind == Kind::GluonEquation), item.value);
    if (!item.colours.empty()) {
      labels_.rows[position] = item.colours[0];
      labels_.columns[position] = item.colours[1];
    } else if (position < trace_.second) {
      labels_.rows[position] = labelAt(position == trace_.first ? trace_.second - 1 : position - 1);
      labels_.columns[position] = labelAt(position);
    } else {
      gluons_.push_back(position);
      lastGluon_ = &item;
    }
  }

  void actOnAntiquark(const FieldItem& item, bool followsSpinor) {
    const bool isEquation = item.kind == Kind::LeftEquation;
    if (term_.fields.empty() || theory_[term_.fields.back().species].field != Field::Antiquark ||
        (isEquation && !followsSpinor)) {
      scanner_.fail(item.position, "this acts to the left, and must follow its antiquark; on a "
                                   "transposed quark, write (Dk u)ᵀ");
    }
    PlacedField& field = term_.fields.back();
    if (isEquation) {
      field.species =
          static_cast<std::int16_t>(theory_.antiquark(theory_[field.species].slot(), true));
    } else {
      field.derivatives = DerivativeChain().thenInner(item.value).then(field.derivatives);
    }
  }

  void takeSpinor(const FieldItem& item, bool isEquation) {
    const int position = addField(
        item.isBarred ? theory_.antiquark(item.value) : theory_.quark(item.value, isEquation), 0);
    if (item.isBarred) {
      requireNoGluonsLeft();
      labels_.columns[position] = item.colours.empty() ? labelAt(position) : item.colours[0];
    } else {
      giveColour(item, position);
    }
    if (pair_) {
      closePair(item, position);
    } else if (item.opensPair()) {
      pair_ = {position, &item};
    } else {
      standAlone(item, term_.fields[position]);
    }
  }

  void giveColour(const FieldItem& item, int quark) {
    int outermost = quark;
    for (auto gluon = gluons_.rbegin(); gluon != gluons_.rend(); ++gluon) {
      labels_.rows[outermost] = labels_.columns[*gluon] = labelAt(*gluon);
      outermost = *gluon;
    }
    gluons_.clear();
    if (!item.colours.empty()) {
      labels_.rows[outermost] = item.colours[0];
    } else if (pair_ && pair_->item->isBarred && pair_->item->colours.empty()) {
      labels_.rows[outermost] = labels_.columns[pair_->position];
    } else {
      withoutColour_.push_back(outermost);
    }
  }

  void closePair(const FieldItem& item, int position) {
    const OpenPair pair = std::exchange(pair_, std::nullopt).value();
    if (item.opensPair() || item.spinorIndex || (item.isBarred && !pair.item->isBarred)) {
      scanner_.fail(item.position, "expected the quark that closes the pair before this");
    }
    if (item.isBarred) {
      antidiquarks_.emplace_back(std::pair(pair.position, position), pair.matrix);
      return;
    }
    // C⁻¹ = −C
    const PhasedValue gamma =
        pair.item->isBarred ? pair.matrix : diracProduct({diracC, Phase::minus()}, pair.matrix);
    term_.fields[position].gamma = static_cast<std::int8_t>(gamma.value);
    coefficient_ *= gamma.phase;
    pairs_.emplace(pair.position, position);
  }

  void standAlone(const FieldItem& item, PlacedField& field) {
    if (!item.spinorIndex && std::exchange(hasOpenSpinor_, true)) {
      scanner_.fail(item.position, "this spinor needs an index, or a partner as in (uᵀ Cγ5 d)");
    }
    field.component = static_cast<std::int8_t>(item.spinorIndex.value_or(openComponent_));
    if (item.isBarred && !item.isTransposed) {
      return;
    }
    const PhasedValue matrix = std::exchange(outerMatrix_, {});
    coefficient_ *= matrix.phase;
    if (item.isBarred) {
      const PhasedValue entry = diracEntry(matrix.value, field.component);
      field.component = static_cast<std::int8_t>(entry.value);
      coefficient_ *= entry.phase;
    } else {
      field.gamma = static_cast<std::int8_t>(matrix.value);
    }
  }

  void requireNoGluonsLeft() const {
    if (!gluons_.empty()) {
      scanner_.fail(lastGluon_->position,
                    "this field strength must act on a quark, or stand in a trace");
    }
  }

  void checkNothingIsLeftOver() const {
    requireNoGluonsLeft();
    if (pair_) {
      scanner_.fail(pair_->item->position, "this opens a pair of spinors that nothing closes");
    }
    if (term_.fields.empty() || outerMatrix_ != PhasedValue()) {
      scanner_.fail(items_[0].position, term_.fields.empty()
                                            ? "this term has no field"
                                            : "this term has a matrix that acts on no quark");
    }
  }

  void fillEpsilons() {
    std::vector<std::string> left;
    for (const std::vector<std::string>& epsilon : labels_.epsilons) {
      std::ranges::copy_if(epsilon, std::back_inserter(left), [&](const std::string& label) {
        return !contains(labels_.rows, label) && !contains(labels_.columns, label);
      });
    }
    if (!withoutColour_.empty() && left.size() != withoutColour_.size()) {
      scanner_.fail(items_[0].position, "this term is no colour singlet: it has " +
                                            counted(std::ssize(withoutColour_), "quark") +
                                            " without a colour index, and its ε's have room for " +
                                            std::to_string(left.size()) +
                                            "; a baryon is written as εabc (uᵀ Cγ5 d) u");
    }
    for (std::size_t k = 0; k < withoutColour_.size(); ++k) {
      labels_.rows[withoutColour_[k]] = left[k];
    }
  }

  FieldOperator withDerivative(const FieldOperator& op, const FieldItem& item, int first) const {
    const bool isTotal = item.kind == Kind::TotalDerivative && first == 0 &&
                         item.reach + std::ssize(masses_) == term_.size();
    std::vector<int> positions(item.reach);
    std::iota(positions.begin(), positions.end(), first);
    if (constexpr std::size_t most = 100'000; op.size() * positions.size() > most) {
      scanner_.fail(item.position, "the product rule gives too many terms here");
    }
    FieldOperator derived;
    for (const auto& [term, coefficient] : isTotal ? op : withoutTotalDerivatives(theory_, op)) {
      if (term.totalDerivatives.order() == DerivativeChain::mostDerivatives) {
        scanner_.fail(item.position, "a term can have at most 15 total derivatives");
      }
      if (isTotal) {
        derived.add({term.totalDerivatives + MultiIndex::unit(item.value), term.fields},
                    coefficient);
        continue;
      }
      if (item.kind == Kind::TotalDerivative) {
        requireSinglet(term, positions, item);
      }
      for (FieldTerm& each : differentiated(theory_, term, item.value, positions)) {
        derived.add(std::move(each), coefficient);
      }
    }
    return derived;
  }

  /// Their colour must not be linked to that of another field.
  void requireSinglet(const FieldTerm& term, const std::vector<int>& positions,
                      const FieldItem& item) const {
    const auto hubOf = [&](int link) {
      return link >= 0 ? link : epsilonPlace(epsilonPlace(link) / theory_.colours());
    };
    std::map<int, bool> isInside;
    for (int k = 0; k < term.size(); ++k) {
      isInside[k] = contains(positions, k);
    }
    for (int k = 0; k < term.size(); ++k) {
      const std::int8_t link = term.fields[k].colour;
      if (link != PlacedField::noColour &&
          isInside.try_emplace(hubOf(link), isInside[k]).first->second != isInside[k]) {
        scanner_.fail(item.position, "∂ acts on a field with colour here; write D for that field "
                                     "alone, or ∂k[…] around the whole");
      }
    }
  }

  /// ψ̄ X χ̄ᵀ = Σ Xαβ ψ̄α χ̄β
  static FieldOperator withComponentsOfPair(const FieldOperator& op, std::pair<int, int> positions,
                                            PhasedValue matrix) {
    FieldOperator sum;
    for (const auto& [term, coefficient] : op) {
      for (std::int8_t alpha = 0; alpha < 4; ++alpha) {
        const PhasedValue entry = diracEntry(matrix.value, alpha);
        FieldTerm fixed = term;
        fixed.fields[positions.first].component = alpha;
        fixed.fields[positions.second].component = static_cast<std::int8_t>(entry.value);
        sum.add(std::move(fixed), coefficient * entry.phase * matrix.phase);
      }
    }
    return sum;
  }

  /// Each quark that closes a pair moves up to its partner, past the gluons between them.
  FieldOperator withPairsJoined(const FieldOperator& op) const {
    std::vector<int> order;
    for (int k = 0; k < term_.size(); ++k) {
      if (!contains(order, k)) {
        order.push_back(k);
      }
      if (pairs_.contains(k)) {
        order.push_back(pairs_.at(k));
      }
    }
    FieldOperator joined;
    for (const auto& [term, coefficient] : op) {
      FieldTerm marked = term;
      for (const auto& [opener, closer] : pairs_) {
        marked.fields[opener].opensPair = true;
      }
      joined.add(reordered(theory_, marked, order).term, coefficient);
    }
    return joined;
  }

  const FieldTheory& theory_;
  const Scanner& scanner_;
  const std::vector<FieldItem>& items_;
  Number coefficient_;
  int openComponent_;
  bool hasOpenSpinor_ = false;

  FieldTerm term_;
  ColourLabels labels_;
  std::vector<int> masses_;
  /// Each with the position of the first field that it acts on.
  std::vector<std::pair<const FieldItem*, int>> derivatives_;
  std::map<int, int> pairs_;
  std::vector<std::pair<std::pair<int, int>, PhasedValue>> antidiquarks_;
  /// The fields whose row index is to be one of an ε.
  std::vector<int> withoutColour_;

  std::optional<OpenPair> pair_;
  PhasedValue outerMatrix_;
  /// Those that wait for their quark.
  std::vector<int> gluons_;
  const FieldItem* lastGluon_ = nullptr;
  /// The positions of the first field of the last trace, and after its last.
  std::pair<int, int> trace_;
};

} // namespace

BuiltProduct buildProduct(const FieldTheory& theory, const Scanner& scanner,
                          const FieldProduct& product, int openComponent) {
  if (product.items.empty()) {
    scanner.fail(0, "a term of this operator has no field");
  }
  return FieldBuilder(theory, scanner, product, openComponent).build();
}

} // namespace opbasis
