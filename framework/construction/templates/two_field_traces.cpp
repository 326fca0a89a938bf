#include "templates/two_field_traces.hpp"

#include "support/stopping.hpp"

#include <absl/container/flat_hash_set.h>

namespace opbasis {
namespace {

/// F or DF, under some derivatives.
struct Differentiated {
  int derivatives = 0;
  Letter field;

  Differentiated under(int more) const { return {derivatives + more, field}; }
};

using Earlier = absl::flat_hash_set<std::pair<Role, Term>>;

class TraceOfTwo {
public:
  TraceOfTwo(const Alphabet& alphabet, const Earlier& earlier, const Template& t, Letters chain)
      : alphabet_(alphabet), earlier_(earlier), template_(t), chain_(chain) {}

  bool commutatorsCameEarlier(Differentiated x, Differentiated y) const {
    const Letter strength = openLetter(Symbol::F);
    for (int j = 0; j + 2 <= x.derivatives; ++j) {
      const Differentiated u{j, strength};
      const Differentiated v = x.under(-2 - j);
      if (!cameEarlier(v, y.under(j + 2)) &&
          !(v.field == strength && cameEarlier(u, y.under(v.derivatives + 2))) &&
          !(y.field == strength && cameEarlier(u, v.under(y.derivatives + 2)))) {
        return false;
      }
    }
    return true;
  }

private:
  /// With these two in the trace.
  bool cameEarlier(Differentiated first, Differentiated second) const {
    const Term& pattern = template_.pattern;
    Term other(pattern.data(), chain_.data());
    for (const auto& [derivatives, field] : {first, second}) {
      other.insert(other.end(), derivatives, openLetter(Symbol::AdjointD));
      other.push_back(field);
    }
    append(other, {chain_.data() + chain_.size(), pattern.data() + pattern.size()});
    canonicalise(alphabet_, other);
    return earlier_.contains({template_.role, other});
  }

  const Alphabet& alphabet_;
  const Earlier& earlier_;
  const Template& template_;
  Letters chain_;
};

void markDerivatives(const Alphabet& alphabet, const Earlier& earlier, Template& t) {
  const auto isField = [](Letter letter) { return !letter.is(Symbol::AdjointD); };
  for (const Factor& factor : factorsOf(t.pattern)) {
    const Letters chain = factor.chain;
    if (factor.head() != Symbol::Trace || std::ranges::count_if(chain, isField) != 2) {
      continue;
    }
    const int onFirst = static_cast<int>(std::ranges::find_if(chain, isField) - chain.begin());
    const Differentiated first{onFirst, chain[onFirst]};
    const Differentiated second{static_cast<int>(chain.size()) - onFirst - 2, chain.back()};
    const TraceOfTwo trace(alphabet, earlier, t, chain);
    const auto start = t.commuting.begin() + (chain.data() - t.pattern.data());
    if (trace.commutatorsCameEarlier(first, second)) {
      std::fill_n(start, first.derivatives, true);
    }
    if (trace.commutatorsCameEarlier(second, first)) {
      std::fill_n(start + onFirst + 1, second.derivatives, true);
    }
  }
}

} // namespace

void findCommutingInTraces(const Alphabet& alphabet, std::vector<Template>& templates) {
  Earlier earlier;
  for (Template& t : templates) {
    stopIfAsked();
    if (countOf(t.pattern, Symbol::Trace) > 0) {
      markDerivatives(alphabet, earlier, t);
      earlier.emplace(t.role, t.pattern);
    }
  }
}

} // namespace opbasis
