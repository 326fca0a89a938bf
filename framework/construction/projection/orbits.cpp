// An ansatz T is a template with a value for each of its indices. Its orbit sum
//
//     O(T) = Σ_g τ(g)⁻¹ gT
//
// has the target phase τ(g) under each element g. All terms of an orbit give the same sum, up to a
// phase. The sum vanishes exactly if some g keeps T with a phase other than τ(g).
//
// For the elements that only multiply letters by phases, this means that the charges of T's letters
// must add up to the target's (model/group.hpp). So the indices are split in two halves, and only
// halves whose charges fit are ever joined. The cosets of the other elements are then applied to
// each ansatz that is left, and its images are struck off.
//
// An ansatz is known by its number: its indices are the digits, each with a base of its own.
#include "projection/orbits.hpp"

#include "model/images.hpp"
#include "model/projection.hpp"
#include "notation/printer.hpp"
#include "projection/seen_ansatzes.hpp"
#include "projection/standard_words.hpp"
#include "support/stopping.hpp"

#include <opbasis/error.hpp>

#include <absl/container/flat_hash_map.h>

#include <set>

namespace opbasis {
namespace {

class OrbitSearch {
public:
  OrbitSearch(const Model& model, const Problem& problem, const Template& t)
      : model_(model), alphabet_(model.alphabet), problem_(problem), template_(t),
        shape_(shapeOf(t.pattern)), weights_(shape_.size()), images_(model) {
    std::uint64_t weight = 1;
    for (auto k = std::ssize(shape_) - 1; k >= 0; --k) {
      weights_[k] = shape_[k].hasIndex() ? weight : 0;
      if (shape_[k].hasIndex() && __builtin_mul_overflow(weight, valueCount(k), &weight)) {
        throw InputError("the template " + templateText(alphabet_, t.pattern) +
                         " has too many index combinations");
      }
    }
    ansatzCount_ = weight;
    seen_ = SeenAnsatzes(ansatzCount_);
    findCommutingRuns();
  }

  std::vector<Term> run() {
    const std::size_t middle = splitPoint();
    std::vector<Half> heads;
    std::vector<Half> tails;
    enumerate(0, middle, 0, {}, heads);
    enumerate(middle, shape_.size(), 0, {}, tails);
    absl::flat_hash_map<std::uint64_t, std::vector<std::uint64_t>> tailsByCharge;
    for (const Half& tail : tails) {
      tailsByCharge[tail.charge.bits()].push_back(tail.number);
    }
    for (const Half& head : heads) {
      stopIfAsked();
      const auto matching = tailsByCharge.find((model_.group.targetCharge() - head.charge).bits());
      if (matching != tailsByCharge.end()) {
        for (const std::uint64_t tail : matching->second) {
          visit(head.number + tail);
        }
      }
    }
    return std::move(found_);
  }

private:
  struct Half {
    std::uint64_t number = 0;
    Charge charge;
  };

  std::uint64_t valueCount(std::size_t k) const { return alphabet_.valueCount(shape_[k].symbol); }

  bool commutes(std::size_t k) const {
    return !template_.commuting.empty() && template_.commuting[k];
  }

  /// Whether index k commutes with the one before it, so that only ascending values are needed.
  bool ascends(std::size_t k) const {
    const Term& pattern = template_.pattern;
    if (k == 0 || pattern[k].value != Letter::open || pattern[k] != pattern[k - 1]) {
      return false;
    }
    return pattern[k].is(Symbol::TotalD) || commutes(k) ||
           (pattern[k].isBlock() && alphabet_.block(pattern[k].symbol).commutes());
  }

  /// Where the second half starts, so that each has about the square root of all choices.
  std::size_t splitPoint() const {
    std::size_t k = 0;
    while (k < shape_.size() &&
           (weights_[k] == 0 || weights_[k] > ansatzCount_ / weights_[k] || ascends(k))) {
      ++k;
    }
    return k;
  }

  void enumerate(std::size_t k, std::size_t end, int previous, Half half,
                 std::vector<Half>& out) const {
    if (k == end) {
      out.push_back(half);
      return;
    }
    const Letter letter = template_.pattern[k];
    const bool open = letter.value == Letter::open;
    int first = letter.value;
    int last = letter.value;
    if (open) {
      first = ascends(k) ? previous : 0;
      last = static_cast<int>(valueCount(k)) - 1;
    }
    for (int value = first; value <= last; ++value) {
      const Charge charge = model_.group.charge(alphabet_.number({letter.symbol, value}));
      enumerate(k + 1, end, value, {half.number + weights_[k] * value, half.charge + charge}, out);
    }
  }

  std::uint64_t numberOf(const Term& term) const {
    std::uint64_t number = 0;
    for (std::size_t k = 0; k < term.size(); ++k) {
      number += weights_[k] * term[k].value;
    }
    return number;
  }

  void decode(std::uint64_t number, Term& term) const {
    term = shape_;
    for (std::size_t k = 0; k < term.size(); ++k) {
      if (weights_[k] != 0) {
        term[k].value = static_cast<std::uint16_t>(number / weights_[k]);
        number %= weights_[k];
      }
    }
  }

  void findCommutingRuns() {
    for (std::ptrdiff_t first = 0, end = 0; first < std::ssize(shape_); first = end) {
      while (end < std::ssize(shape_) && shape_[end] == shape_[first]) {
        ++end;
      }
      if (commutes(first) && end - first > 1) {
        commutingRuns_.emplace_back(first, end);
      }
    }
  }

  void sortDerivatives(Term& term, bool hasFixedOrder) const {
    bool changed = false;
    for (const auto& [first, end] : commutingRuns_) {
      if (!std::is_sorted(term.begin() + first, term.begin() + end)) {
        std::sort(term.begin() + first, term.begin() + end);
        changed = true;
      }
    }
    if (changed && !hasFixedOrder) {
      canonicalise(alphabet_, term);
    }
  }

  bool hasTheRole(const Term& term) const {
    return problem_.drops(term) == (template_.role == Role::TotalDerivative);
  }

  void findSymmetries() {
    images_.prepareFor(shape_);
    for (std::size_t k = 0; k < model_.group.cosets().size(); ++k) {
      if (images_.keepsShape(k)) {
        symmetries_.push_back(k);
      }
    }
  }

  void visit(std::uint64_t number) {
    if (seen_.contains(number)) {
      return;
    }
    decode(number, term_);
    if (!model_.balancesSpurions(term_) || !hasTheRole(term_)) {
      return;
    }
    canonicalise(alphabet_, term_);
    number = numberOf(term_);
    if (seen_.contains(number)) {
      return;
    }
    if (!strikeOffOrbit(number) && !alphabet_.hasFlavourGroups()) {
      return;
    }
    const bool isSpanned = template_.lowerIndicesComeFirst && hasReducibleWord(term_);
    if (!isSpanned && (model_.vetoes.empty() || !isVetoed(model_, orbitSum(model_, term_)))) {
      found_.push_back(term_);
    }
  }

  /// Marks the images of `term_`, which has this number, as seen. False if its orbit sum vanishes.
  bool strikeOffOrbit(std::uint64_t number) {
    if (symmetries_.empty()) {
      findSymmetries();
    }
    bool vanishes = false;
    for (const std::size_t coset : symmetries_) {
      const Phase phase = images_.of(coset, term_, image_);
      sortDerivatives(image_, images_.hasFixedOrder(coset));
      const std::uint64_t imageNumber = numberOf(image_);
      seen_.insert(imageNumber);
      vanishes =
          vanishes || (imageNumber == number && phase != model_.group.cosets()[coset].target());
    }
    return !vanishes;
  }

  const Model& model_;
  const Alphabet& alphabet_;
  const Problem& problem_;
  const Template& template_;
  Term shape_;
  std::vector<std::uint64_t> weights_;
  TermImages images_;
  std::uint64_t ansatzCount_ = 0;
  /// Where the derivatives on one field start and end, if their order is ignored.
  std::vector<std::pair<std::ptrdiff_t, std::ptrdiff_t>> commutingRuns_;
  /// The cosets that map the template to itself.
  std::vector<std::size_t> symmetries_;
  SeenAnsatzes seen_;
  std::vector<Term> found_;
  Term term_;
  Term image_;
};

} // namespace

std::vector<Term> orbitRepresentatives(const Model& model, const Problem& problem,
                                       const Template& t) {
  return OrbitSearch(model, problem, t).run();
}

} // namespace opbasis
