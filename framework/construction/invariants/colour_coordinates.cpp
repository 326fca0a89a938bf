#include "invariants/colour_coordinates.hpp"

#include "support/stopping.hpp"

#include <numeric>

namespace opbasis {
namespace {

/// The positions of `length` links that descend. Empty if there are none.
std::vector<std::size_t> descendingLinks(const ColourWord& links, std::size_t length) {
  std::vector<std::vector<std::size_t>> longestUpTo(links.size());
  for (std::size_t k = 0; k < links.size(); ++k) {
    if (links[k] == PlacedField::noColour) {
      continue;
    }
    for (std::size_t earlier = 0; earlier < k; ++earlier) {
      if (links[earlier] > links[k] && longestUpTo[earlier].size() > longestUpTo[k].size()) {
        longestUpTo[k] = longestUpTo[earlier];
      }
    }
    longestUpTo[k].push_back(k);
    if (longestUpTo[k].size() == length) {
      return longestUpTo[k];
    }
  }
  return {};
}

/// The sign of the permutation that makes these descend.
Phase signOfDescent(const std::vector<int>& values) {
  bool isOdd = false;
  for (std::size_t k = 0; k < values.size(); ++k) {
    for (std::size_t earlier = 0; earlier < k; ++earlier) {
      isOdd = isOdd != (values[earlier] < values[k]);
    }
  }
  return Phase::minusIf(isOdd);
}

} // namespace

const Coefficients& ColourCoordinates::of(const ColourShape& shape) {
  if (const auto known = ofShapes_.find(shape); known != ofShapes_.end()) {
    return known->second;
  }
  std::vector<int> order(shape.links.size());
  std::iota(order.begin(), order.end(), 0);
  Coefficients sum;
  addExchanges(shape, order, 0, sum);
  std::erase_if(sum, [](const auto& entry) { return entry.second.isZero(); });
  return ofShapes_[shape] = std::move(sum);
}

/// Field k goes to the position `order[k]`. That is settled for the fields before `from`.
void ColourCoordinates::addExchanges(const ColourShape& shape, std::vector<int> order,
                                     std::size_t from, Coefficients& sum) {
  if (from < order.size()) {
    std::size_t end = from + 1;
    while (end < order.size() && shape.repeats[end]) {
      ++end;
    }
    const std::span equal = std::span(order).subspan(from, end - from);
    do {
      addExchanges(shape, order, end, sum);
    } while (std::next_permutation(equal.begin(), equal.end()));
    return;
  }
  ColourWord links(order.size());
  std::vector<int> ofFermions;
  for (std::size_t k = 0; k < order.size(); ++k) {
    const std::int8_t link = shape.links[k];
    const bool isToField = link >= 0 && link != PlacedField::noColour;
    links[order[k]] = isToField ? static_cast<std::int8_t>(order[link]) : link;
    if (shape.kinds[k] != Colour::Adjoint) {
      ofFermions.push_back(-order[k]);
    }
  }
  addWithoutTraces(shape, std::move(links), 0, signOfDescent(ofFermions), sum);
}

void ColourCoordinates::addWithoutTraces(const ColourShape& shape, ColourWord links,
                                         std::size_t from, const Number& factor,
                                         Coefficients& sum) {
  const auto gluon = std::ranges::find(shape.kinds.begin() + static_cast<std::ptrdiff_t>(from),
                                       shape.kinds.end(), Colour::Adjoint) -
                     shape.kinds.begin();
  if (gluon == std::ssize(links)) {
    addStandardWords(std::move(links), factor, sum);
    return;
  }
  if (links[gluon] == gluon) {
    return;
  }
  addWithoutTraces(shape, links, gluon + 1, factor, sum);
  std::swap(*std::ranges::find(links, gluon), links[gluon]);
  addWithoutTraces(shape, std::move(links), gluon + 1, factor * Rational(-1, colours_), sum);
}

int ColourCoordinates::letterOf(int link) const {
  return link >= 0 ? link : epsilonPlace(epsilonPlace(link) / colours_ * colours_);
}

void ColourCoordinates::addStandardWords(ColourWord links, Number factor, Coefficients& sum) {
  // The places of each ε are made to descend.
  std::map<int, std::vector<int>> places;
  for (std::int8_t& link : links) {
    if (link < 0) {
      std::vector<int>& met = places[letterOf(link)];
      met.push_back(link);
      link = static_cast<std::int8_t>(letterOf(link) + 1 - std::ssize(met));
    }
  }
  for (const auto& [letter, met] : places) {
    factor *= signOfDescent(met);
  }
  auto known = ofWords_.find(links);
  if (known == ofWords_.end()) {
    Coefficients found = straightened(links);
    known = ofWords_.emplace(std::move(links), std::move(found)).first;
  }
  for (const auto& [word, coefficient] : known->second) {
    sum[word] += factor * coefficient;
  }
}

Coefficients ColourCoordinates::straightened(const ColourWord& links) {
  stopIfAsked();
  const std::vector<std::size_t> positions = descendingLinks(links, colours_ + 1);
  if (positions.empty()) {
    return {{standardWords_++, 1}};
  }
  std::vector<int> arranged;
  arranged.reserve(positions.size());
  for (const std::size_t position : positions) {
    arranged.push_back(links[position]);
  }
  // Exchanging two places of one ε gives the same term again.
  const auto byLetter = [this](int a, int b) { return letterOf(a) < letterOf(b); };
  Coefficients sum;
  while (std::prev_permutation(arranged.begin(), arranged.end(), byLetter)) {
    ColourWord earlier = links;
    for (std::size_t k = 0; k < positions.size(); ++k) {
      earlier[positions[k]] = static_cast<std::int8_t>(arranged[k]);
    }
    addStandardWords(std::move(earlier), -signOfDescent(arranged), sum);
  }
  std::erase_if(sum, [](const auto& entry) { return entry.second.isZero(); });
  return sum;
}

} // namespace opbasis
