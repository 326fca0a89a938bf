#include "reduction/gluons/gluon_normal_form.hpp"

#include "reduction/product_expansion.hpp"
#include "support/stopping.hpp"

namespace opbasis {
namespace {

/// From the highest bit on: the level of the column, its index, and the phase as a power of i. No
/// monomial has the level 0, so that serves for those that vanish.
class PackedCoordinate {
public:
  explicit PackedCoordinate(std::uint32_t bits) : bits_(bits) {}
  explicit PackedCoordinate(const Coordinate& coordinate) {
    const Column column = coordinate.vanishes ? Column(0, 1) : coordinate.column;
    if (column.index() >> indexBits != 0) {
      throw std::bad_alloc();
    }
    bits_ = (static_cast<std::uint32_t>(column.level()) << indexBits | column.index()) << 2U |
            static_cast<std::uint32_t>(coordinate.phase.exponent());
  }

  std::uint32_t bits() const { return bits_; }
  int level() const { return static_cast<int>(bits_ >> (indexBits + 2)); }
  std::uint32_t index() const { return bits_ >> 2U & ((1U << indexBits) - 1); }
  std::uint32_t powerOfI() const { return bits_ & 3U; }

private:
  static constexpr unsigned indexBits = 25;
  std::uint32_t bits_ = 0;
};

} // namespace

GluonTables::Table& GluonTables::of(const Key& key, std::size_t size) {
  const std::scoped_lock lock(mutex_);
  return tables_.try_emplace(key, size).first->second;
}

GluonNormalForm::GluonNormalForm(Columns& columns, PerThread<NormalForm<Residue>>& general,
                                 GluonTables& tables, Truncation truncation)
    : columns_(columns), tables_(tables), truncation_(std::move(truncation)),
      finder_(general.local().finder()), fields_(columns.model()), axes_(columns.model(), fields_),
      polynomials_(fields_, numbers_) {}

SparseVector<Residue> GluonNormalForm::of(const Operator& op, bool commutators) {
  for (const auto& [term, coefficient] : columns_.termsToExpand(op)) {
    stopIfAsked();
    polynomials_.trim();
    for (Diagram& diagram : writeOut(columns_.model(), fields_, term, commutators, truncation_)) {
      MultiIndex alpha = totalDerivativeOf(term);
      axes_.turn(diagram, alpha);
      layOut(diagram);
      shareDerivatives(0, alpha, Residue(coefficient * diagram.coefficient));
    }
  }
  SparseVector<Residue> vector;
  sum_.drain([&](Column column, Residue value) {
    if (column.level() > 0) {
      vector.push_back({column, value});
    }
  });
  return vector;
}

void GluonNormalForm::layOut(const Diagram& diagram) {
  key_.masses.clear();
  for (const MassFactor& mass : diagram.masses) {
    key_.masses.push_back(columns_.dictionary().atom(mass));
  }
  slots_.clear();
  std::size_t trace = 0;
  diagram.forEachField(
      [&](const Piece& piece) {
        slots_.push_back({piece.expression, trace});
      },
      [&] { ++trace; });
}

void GluonNormalForm::shareDerivatives(std::size_t slot, MultiIndex alpha, Residue coefficient) {
  const std::uint32_t expression = slots_[slot].expression;
  if (slot + 1 == slots_.size()) {
    slots_[slot].polynomial = &polynomials_.of(expression, alpha);
    chooseTable();
    multiplyOut(0, 0, coefficient);
    return;
  }
  alpha.forEachPart([&](MultiIndex beta, std::int64_t binomial) {
    slots_[slot].polynomial = &polynomials_.of(expression, beta);
    shareDerivatives(slot + 1, alpha - beta, coefficient * binomial);
  });
}

/// The trace is turned so that its longest polynomial comes last, and gives the innermost loop.
void GluonNormalForm::addDigits(std::span<const Slot> trace) {
  MultiIndex degree;
  std::size_t longest = 0;
  for (std::size_t k = 0; k < trace.size(); ++k) {
    degree = degree + trace[k].polynomial->words->degree();
    if (trace[k].polynomial->summands.size() > trace[longest].polynomial->summands.size()) {
      longest = k;
    }
  }
  key_.degrees.push_back(degree.bits());
  for (Digit& earlier : digits_) {
    earlier.weight *= numbers_.of(degree).count();
  }
  for (std::size_t k = 1; k < trace.size(); ++k) {
    const GluonPolynomial* polynomial = trace[(longest + k) % trace.size()].polynomial;
    digits_.push_back({polynomial, numbers_.of(degree).starts(*polynomial->words).data(), 1});
    degree = degree - polynomial->words->degree();
  }
  digits_.push_back({trace[longest].polynomial, nullptr, 1});
}

void GluonNormalForm::chooseTable() {
  digits_.clear();
  key_.degrees.clear();
  for (auto first = slots_.begin(); first != slots_.end();) {
    const auto end = std::find_if(first, slots_.end(),
                                  [&](const Slot& slot) { return slot.trace != first->trace; });
    addDigits({first, end});
    first = end;
  }
  GluonTables::Table*& table = knownTables_[key_];
  if (table == nullptr) {
    std::size_t size = 1;
    for (const std::uint32_t degree : key_.degrees) {
      size *= numbers_.of(MultiIndex(degree)).count();
    }
    table = &tables_.of(key_, size);
  }
  table_ = table;
}

void GluonNormalForm::multiplyOut(std::size_t digit, std::size_t place, Residue coefficient) {
  const auto& [polynomial, starts, weight] = digits_[digit];
  if (digit + 1 < digits_.size()) {
    for (const auto& [word, factor] : polynomial->summands) {
      const std::size_t start = starts != nullptr ? starts[word] : word;
      multiplyOut(digit + 1, place + weight * start, coefficient * factor);
    }
    return;
  }
  const Residue timesI = coefficient * Phase::i();
  const std::array timesPowerOfI{coefficient, timesI, -coefficient, -timesI};
  const std::atomic<std::uint32_t>* const row = table_->data() + place;
  for (const auto& [word, factor] : polynomial->summands) {
    const std::uint32_t known = row[word].load(std::memory_order_relaxed);
    const PackedCoordinate at(known != 0 ? known : lookUp(place + word));
    LazySums& sums = sum_.level(at.level());
    sums.makeRoom(at.index() + 1);
    sums.add(at.index(), timesPowerOfI[at.powerOfI()], factor);
  }
}

/// Spells the monomial at a place of the table, and enters its column.
std::uint32_t GluonNormalForm::lookUp(std::size_t place) {
  Monomial monomial = key_.masses;
  std::size_t rest = place;
  for (auto degree = key_.degrees.rbegin(); degree != key_.degrees.rend(); ++degree) {
    const WordsOfDegree& words = numbers_.of(MultiIndex(*degree));
    words.spell(static_cast<std::uint32_t>(rest % words.count()), monomial);
    monomial.emplace_back(Atom::Kind::EndOfTrace);
    rest /= words.count();
  }
  Monomial canonical;
  const Coordinate coordinate = canonicalise(monomial, canonical)
                                    ? finder_.find(canonical, MonomialIndex::hash(canonical))
                                    : Coordinate{{}, {}, true};
  const std::uint32_t bits = PackedCoordinate(coordinate).bits();
  (*table_)[place].store(bits, std::memory_order_relaxed);
  return bits;
}

} // namespace opbasis
