// Two bilinears exchange their quarks, each with the derivatives that act on it:
//
//     (ψ̄₁ A χ₁)(ψ̄₂ B χ₂) = −(1/n) Σ_C [ (1/Nc) (ψ̄₁ AC χ₂)(ψ̄₂ BC⁻¹ χ₁)
//                                          − 2 (ψ̄₁ AC Tᵃ χ₂)(ψ̄₂ BC⁻¹ Tᵃ χ₁) ],
//
// with such a sum over the n × n matrices C of each Algebra. A mass belongs to a flavour, so it
// follows its field: M = (m_antiquark + m_quark)/2 and dM = (m_antiquark − m_quark)/2.
//
// Where several exchanges lead to an allowed pairing, their mean is taken. So the result transforms
// as the operator does.
#include "reduction/fierz_order.hpp"

#include "terms/term_limits.hpp"

#include <numeric>
#include <utility>

namespace opbasis {
namespace {

/// A quark with what acts on it.
struct QuarkEnd {
  int flavour = 0;
  Term derivatives;
  /// The power of its own mass.
  int masses = 0;
};

struct OpenBilinear {
  /// The antiquark and what acts on it.
  Term start;
  int antiquarkMasses = 0;
  Term blocks;
  Term chain;
  QuarkEnd quark;
};

/// A term with its flavour-changing bilinears taken apart.
struct OpenTerm {
  Number coefficient;
  Term rest;
  std::vector<OpenBilinear> bilinears;
  int colourPairs = 0;
};

using OpenSum = std::vector<OpenTerm>;

bool changesFlavour(const Factor& factor) {
  return factor.isBilinear() && factor.antiquark() != factor.quark();
}

/// The product rule, until no flavour-changing bilinear has a derivative as a whole.
void addWithoutFactorDerivatives(const Term& term, std::vector<Term>& terms) {
  for (const Factor& factor : factorsOf(term)) {
    if (!changesFlavour(factor) || factor.derivatives.empty()) {
      continue;
    }
    const Letter* const innermost = &factor.derivatives.back();
    for (const auto& [before, derivative] : derivativePlaces(factor)) {
      Term next = term;
      next.emplace(next.begin() + (before - term.data()), derivative, innermost->value);
      next.erase(next.begin() + (innermost - term.data()));
      addWithoutFactorDerivatives(next, terms);
    }
    return;
  }
  terms.push_back(term);
}

/// A Block that is a mere number can stay where it is. A momentum or an ordered Block cannot.
bool canExchangeQuarks(const Model& model, const Term& term) {
  for (const Factor& factor : factorsOf(term)) {
    for (const Letter letter : changesFlavour(factor) ? factor.blocks : Letters()) {
      const BlockKind kind = model.alphabet.block(letter.symbol).kind;
      const bool isNumber = kind == BlockKind::Commuting ||
                            (kind == BlockKind::Mass && model.masses == Masses::Degenerate);
      if (kind != BlockKind::Algebra && !letter.isQuarkMass() && !isNumber) {
        return false;
      }
    }
  }
  const Pairing pairing = pairingOf(term);
  const TermLength length = lengthOf(term);
  return hasSingleFlavours(model, pairing) &&
         length.colourPairs + std::ssize(pairing) - 1 <= mostColourPairs;
}

class QuarkExchange {
public:
  explicit QuarkExchange(const Model& model) : model_(model), alphabet_(model.alphabet) {}

  /// Adds the term with the quark of bilinear `source[k]` in bilinear k, for each k.
  void addPermuted(const Term& term, const Number& coefficient, const std::vector<int>& source,
                   Operator& result) const {
    OpenSum sum = opened(term, coefficient);
    std::vector<int> held(source.size());
    std::iota(held.begin(), held.end(), 0);
    for (std::size_t k = 0; k < source.size(); ++k) {
      const std::size_t holder = std::find(held.begin(), held.end(), source[k]) - held.begin();
      if (holder != k) {
        sum = exchanged(std::move(sum), k, holder);
        std::swap(held[k], held[holder]);
      }
    }
    for (const OpenTerm& open : sum) {
      addClosed(open, result);
    }
  }

private:
  OpenSum opened(const Term& term, const Number& coefficient) const {
    const Letters total = totalDerivatives(term);
    OpenSum sum{{coefficient, Term(total.begin(), total.end()), {}, lengthOf(term).colourPairs}};
    for (const Factor& factor : factorsOf(term)) {
      for (OpenTerm& open : sum) {
        if (!changesFlavour(factor)) {
          append(open.rest, factor.letters);
          continue;
        }
        OpenBilinear& bilinear = open.bilinears.emplace_back();
        bilinear.start.assign(factor.letters.data(), factor.word.data());
        bilinear.chain.assign(factor.chain.begin(), factor.chain.end());
        bilinear.quark = {factor.quark(), Term(factor.right.begin(), factor.right.end())};
      }
      for (const Letter letter : changesFlavour(factor) ? factor.blocks : Letters()) {
        sum = withBlock(std::move(sum), letter);
      }
    }
    return sum;
  }

  /// Puts a Block into the last bilinear, or hands a mass to its two fields.
  OpenSum withBlock(OpenSum sum, Letter letter) const {
    const bool isFlavourMass = letter.isQuarkMass() && model_.masses == Masses::Matrix;
    for (std::size_t k = 0, size = sum.size(); k < size; ++k) {
      if (!isFlavourMass) {
        sum[k].bilinears.back().blocks.push_back(letter);
        continue;
      }
      sum[k].coefficient *= Rational(1, 2);
      OpenTerm onQuark = sum[k];
      ++sum[k].bilinears.back().antiquarkMasses;
      ++onQuark.bilinears.back().quark.masses;
      onQuark.coefficient *= letter.is(Symbol::MassDifference) ? -1 : 1;
      sum.push_back(std::move(onQuark));
    }
    return sum;
  }

  /// The formula at the head of this file. The products of Blocks are left for `addClosed`.
  OpenSum exchanged(OpenSum sum, std::size_t a, std::size_t b) const {
    for (std::size_t k = 0, size = sum.size(); k < size; ++k) {
      std::swap(sum[k].bilinears[a].quark, sum[k].bilinears[b].quark);
      OpenTerm octet = sum[k];
      sum[k].coefficient *= Rational(-1, model_.colours);
      octet.coefficient *= 2;
      octet.bilinears[a].chain.emplace_back(Symbol::Colour, octet.colourPairs);
      octet.bilinears[b].chain.emplace_back(Symbol::Colour, octet.colourPairs);
      ++octet.colourPairs;
      sum.push_back(std::move(octet));
    }
    for (const Symbol algebra : alphabet_.blockSymbols(BlockKind::Algebra)) {
      const BlockTable& table = alphabet_.block(algebra);
      const Number weight = Rational(1, table.fullMatrixSize());
      for (const OpenTerm& open : std::exchange(sum, {})) {
        for (int c = 0; c < table.size(); ++c) {
          const PhasedValue inverse = table.inverse(c).value();
          OpenTerm& next = sum.emplace_back(open);
          next.bilinears[a].blocks.emplace_back(algebra, c);
          next.bilinears[b].blocks.emplace_back(algebra, inverse.value);
          next.coefficient *= weight * inverse.phase;
        }
      }
    }
    return sum;
  }

  /// m_antiquark = M + dM and m_quark = M − dM, where dM vanishes for equal flavours.
  static std::vector<std::pair<Term, int>> massBlocks(const OpenBilinear& bilinear) {
    const bool differ = bilinear.start[0].value != bilinear.quark.flavour;
    std::vector<std::pair<Term, int>> products{{{}, 1}};
    for (int n = 0; n < bilinear.antiquarkMasses + bilinear.quark.masses; ++n) {
      for (std::size_t k = 0, size = products.size(); k < size; ++k) {
        if (differ) {
          auto withDifference = products[k];
          withDifference.first.emplace_back(Symbol::MassDifference);
          withDifference.second *= n < bilinear.antiquarkMasses ? 1 : -1;
          products.push_back(std::move(withDifference));
        }
        products[k].first.emplace_back(Symbol::Mass);
      }
    }
    return products;
  }

  void addClosed(const OpenTerm& open, Operator& result) const {
    std::vector<std::pair<Term, Number>> terms{{open.rest, open.coefficient}};
    for (const OpenBilinear& bilinear : open.bilinears) {
      for (const auto& [before, coefficient] : std::exchange(terms, {})) {
        for (auto& [blocks, sign] : massBlocks(bilinear)) {
          append(blocks, bilinear.blocks);
          const Phase phase = alphabet_.multiplyOut(blocks).value();
          Term term = before;
          for (const Letters part :
               {Letters(bilinear.start), Letters(blocks), Letters(bilinear.chain),
                Letters(bilinear.quark.derivatives)}) {
            append(term, part);
          }
          term.emplace_back(Symbol::Quark, bilinear.quark.flavour);
          terms.emplace_back(std::move(term), coefficient * phase * sign);
        }
      }
    }
    for (auto& [term, coefficient] : terms) {
      canonicalise(alphabet_, term);
      result.add(std::move(term), coefficient);
    }
  }

  const Model& model_;
  const Alphabet& alphabet_;
};

/// The permutations of the quarks of a term's flavour-changing bilinears that lead to one of these.
std::vector<std::vector<int>> permutationsInto(const Term& term,
                                               const std::set<Pairing>& pairings) {
  std::vector<Factor> bilinears = factorsOf(term);
  std::erase_if(bilinears, std::not_fn(changesFlavour));
  std::vector<int> source(bilinears.size());
  std::iota(source.begin(), source.end(), 0);
  std::vector<std::vector<int>> found;
  do {
    Pairing pairing;
    for (std::size_t k = 0; k < source.size(); ++k) {
      if (bilinears[k].antiquark() != bilinears[source[k]].quark()) {
        pairing.emplace_back(bilinears[k].antiquark(), bilinears[source[k]].quark());
      }
    }
    std::sort(pairing.begin(), pairing.end());
    if (pairings.contains(pairing)) {
      found.push_back(source);
    }
  } while (std::next_permutation(source.begin(), source.end()));
  return found;
}

} // namespace

std::optional<Operator> inFierzOrder(const Model& model, const Operator& op,
                                     const std::set<Pairing>& pairings) {
  Operator result;
  for (const auto& [term, coefficient] : op) {
    if (pairings.contains(pairingOf(term))) {
      result.add(term, coefficient);
      continue;
    }
    if (!canExchangeQuarks(model, term)) {
      return std::nullopt;
    }
    const std::vector<std::vector<int>> permutations = permutationsInto(term, pairings);
    if (permutations.empty()) {
      return std::nullopt;
    }
    std::vector<Term> plainTerms;
    addWithoutFactorDerivatives(term, plainTerms);
    const Number share = coefficient * Rational(1, std::ssize(permutations));
    for (const Term& plain : plainTerms) {
      for (const std::vector<int>& source : permutations) {
        QuarkExchange(model).addPermuted(plain, share, source, result);
      }
    }
  }
  return result;
}

} // namespace opbasis
