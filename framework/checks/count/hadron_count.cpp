#include "count/hadron_count.hpp"

#include "count/multiplicity.hpp"
#include "support/stopping.hpp"

#include <numeric>
#include <set>

namespace opbasis {
namespace {

using Exchange = std::vector<int>;
using MomentumList = std::vector<Momentum>;

class HadronTraces {
public:
  HadronTraces(const HadronProblem& problem, const HadronSymmetry& symmetry)
      : problem_(problem), symmetry_(symmetry) {
    Exchange exchange(problem.size());
    std::iota(exchange.begin(), exchange.end(), 0);
    do {
      if (exchanged(problem.kinds, exchange) == problem.kinds) {
        exchanges_.push_back(exchange);
      }
    } while (std::ranges::next_permutation(exchange).found);

    for (int element = 0; element < symmetry.group().order(); ++element) {
      for (const Exchange& each : exchanges_) {
        lists_.insert(exchanged(imagesOf(element, problem.momenta), each));
      }
    }
  }

  /// On the products with this isospin and I₃ = I.
  Number of(int element, int twiceIsospin) const {
    Number sum;
    for (const Exchange& exchange : exchanges_) {
      stopIfAsked();
      const std::int64_t kept = std::ranges::count_if(lists_, [&](const MomentumList& p) {
        return imagesOf(element, p) == exchanged(p, exchange);
      });
      sum += kept == 0 ? Number() : overCycles(element, exchange, twiceIsospin) * kept;
    }
    return sum * Rational(1, std::ssize(exchanges_));
  }

private:
  template <class Entry>
  static std::vector<Entry> exchanged(const std::vector<Entry>& list, const Exchange& exchange) {
    std::vector<Entry> image;
    image.reserve(list.size());
    for (const int from : exchange) {
      image.push_back(list[from]);
    }
    return image;
  }

  MomentumList imagesOf(int element, MomentumList momenta) const {
    for (Momentum& p : momenta) {
      p = imageOfMomentum(symmetry_.group().motion(element), p);
    }
    return momenta;
  }

  Number overCycles(int element, const Exchange& exchange, int twiceIsospin) const {
    Number product = 1;
    std::map<int, std::int64_t> byPowerOfX{{0, 1}};
    std::vector<bool> isDone(exchange.size());
    for (std::size_t start = 0; start < exchange.size(); ++start) {
      int n = 0;
      for (std::size_t k = start; !isDone[k]; k = exchange[k], ++n) {
        isDone[k] = true;
      }
      if (n == 0) {
        continue;
      }
      const Particle& particle = problem_.particleAt(start);
      product *= symmetry_.characterOf(problem_.kinds[start], element, n) *
                 Phase::minusIf(particle.isFermion && n % 2 == 0);
      std::map<int, std::int64_t> longer;
      for (const auto& [power, ways] : byPowerOfX) {
        for (int own = -particle.twiceIsospin; own <= particle.twiceIsospin; own += 2) {
          longer[power + n * own] += ways;
        }
      }
      byPowerOfX = std::move(longer);
    }
    return product * (byPowerOfX[twiceIsospin] - byPowerOfX[twiceIsospin + 2]);
  }

  const HadronProblem& problem_;
  const HadronSymmetry& symmetry_;
  std::vector<Exchange> exchanges_;
  std::set<MomentumList> lists_;
};

} // namespace

std::vector<std::int64_t> countHadronIrreps(const HadronProblem& problem,
                                            const HadronSymmetry& symmetry, int twiceIsospin) {
  const HadronTraces traces(problem, symmetry);
  const FiniteGroup& group = symmetry.group();
  std::vector<Number> averages(symmetry.irreps().size());
  for (const std::vector<int>& members : group.classes()) {
    const Number trace = traces.of(members[0], twiceIsospin);
    for (std::size_t k = 0; k < averages.size(); ++k) {
      const Number& character = symmetry.irreps()[k]->values[group.classOf(members[0])];
      averages[k] += character.conjugate() * trace * Rational(std::ssize(members), group.order());
    }
  }
  std::vector<std::int64_t> copies;
  std::ranges::transform(averages, std::back_inserter(copies), asMultiplicity);
  return copies;
}

} // namespace opbasis
