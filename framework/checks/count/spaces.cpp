#include "count/spaces.hpp"

#include <algorithm>

namespace opbasis::count {

int Spaces::image(int space, int power) const {
  for (; power > 0; --power) {
    space = images[space];
  }
  return space;
}

std::optional<std::vector<Trace>> Spaces::ofMatrix(int a, int b, int power, bool conjugates) const {
  b = dual(b);
  if (conjugates && power % 2 == 1) { // A transposition: tr(X → A Xᵀ B) = tr(A Bᵀ).
    if (image(a, power) == b && image(b, power) == a) {
      return std::vector<Trace>{{a, 2 * power}};
    }
  } else if (image(a, power) == a && image(b, power) == b) {
    return std::vector<Trace>{{a, power}, {b, power}};
  }
  return std::nullopt;
}

std::pair<int, int> Spaces::cycleOf(int space) const {
  std::pair cycle{space, 1};
  for (int at = images[space]; at != space; at = images[at]) {
    cycle = {std::min(cycle.first, at), cycle.second + 1};
  }
  return cycle;
}

std::vector<Trace> Spaces::simplified(const std::vector<Trace>& traces) const {
  std::vector<Trace> result;
  std::map<int, int> netPower;
  for (const Trace& trace : traces) {
    const int own = cycleOf(trace.space).first;
    const int other = cycleOf(dual(trace.space)).first;
    if (sizes[trace.space / 2] > 1) {
      result.push_back({own, trace.power});
    } else if (own != other) {
      netPower[std::min(own, other)] += own < other ? trace.power : -trace.power;
    }
  }
  for (const auto& [space, power] : netPower) {
    if (power != 0) {
      result.push_back({power > 0 ? space : dual(space), std::abs(power)});
    }
  }
  std::sort(result.begin(), result.end());
  return result;
}

std::int64_t Spaces::average(const std::vector<Trace>& traces, HaarAverages& haar) const {
  std::vector<Partition> powers(images.size());
  for (const Trace& trace : traces) {
    const auto [first, length] = cycleOf(trace.space);
    powers[first].push_back(trace.power / length);
  }
  std::int64_t product = 1;
  for (int space = 0; space < std::ssize(images) && product != 0; ++space) {
    const int other = cycleOf(dual(space)).first;
    if (cycleOf(space).first != space || other < space ||
        (powers[space].empty() && powers[other].empty())) {
      continue;
    }
    const int size = sizes[space / 2];
    product *= other == space ? haar.twisted(size, powers[space])
                              : haar.plain(size, powers[space], powers[other]);
  }
  return product;
}

Series Spaces::average(const std::vector<Trace>& traces, const std::vector<Summand>& terms,
                       int order, HaarAverages& haar) const {
  Series sum(terms[0].series.order());
  for (const Summand& term : terms) {
    if (term.series.lowest() <= order) {
      std::vector<Trace> all = traces;
      all.insert(all.end(), term.traces.begin(), term.traces.end());
      if (const std::int64_t weight = average(all, haar); weight != 0) {
        sum += term.series * Number(weight);
      }
    }
  }
  return sum;
}

std::vector<Summand> exponential(const std::vector<Summand>& logarithm,
                                 const std::vector<int>& limits, int order) {
  std::vector<Summand> terms{{Series(order, 1), {}, std::vector<int>(limits.size())}};
  for (const Summand& factor : logarithm) {
    for (std::size_t k = 0, size = terms.size(); k < size; ++k) {
      std::size_t previous = k;
      for (int power = 1; terms[previous].series.lowest() + factor.series.lowest() <= order;
           ++power) {
        Summand next = terms[previous];
        bool fits = true;
        for (std::size_t n = 0; n < factor.uses.size(); ++n) {
          next.uses[n] += factor.uses[n];
          fits = fits && next.uses[n] <= limits[n];
        }
        if (!fits) {
          break;
        }
        next.series = next.series * factor.series * Number(Rational(1, power));
        next.traces.insert(next.traces.end(), factor.traces.begin(), factor.traces.end());
        previous = terms.size();
        terms.push_back(std::move(next));
      }
    }
  }
  return terms;
}

} // namespace opbasis::count
