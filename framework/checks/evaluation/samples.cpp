#include "evaluation/samples.hpp"

namespace opbasis::evaluation {
namespace {

template <class Entry>
void putIntoLane(SuperMatrixOf<Entry>& all, std::size_t lane, const SuperMatrix& one) {
  for (std::size_t part = 0; part < one.products().size(); ++part) {
    const std::span<Entry> entries = all.partFor(one.products()[part]);
    for (std::size_t k = 0; k < entries.size(); ++k) {
      inLane(entries[k], lane) = one.part(part)[k];
    }
  }
}

/// With `matrixAt(lane)` in each of the first `count` lanes.
template <class Entry, class MatrixAt>
SuperMatrixOf<Entry> sideBySide(std::size_t count, MatrixAt matrixAt) {
  const SuperMatrix& first = matrixAt(0);
  SuperMatrixOf<Entry> all(first.rows(), first.columns());
  putIntoLane(all, 0, first);
  for (std::size_t lane = 1; lane < count; ++lane) {
    putIntoLane(all, lane, matrixAt(lane));
  }
  return all;
}

} // namespace

template <class Entry>
Samples<Entry>::Samples(const std::vector<const Background*>& backgrounds)
    : backgrounds_(backgrounds) {
  blocks_.reserve(backgrounds.size());
  for (const Background* background : backgrounds) {
    blocks_.emplace_back(*background);
  }
}

template <class Entry>
SuperMatrixOf<Entry> Samples<Entry>::zeroField(Field kind, int index) const {
  const SuperMatrix shape = first().zeroField(kind, index);
  return {shape.rows(), shape.columns()};
}

template <class Entry>
SuperMatrixOf<Entry> Samples<Entry>::field(Field kind, int index, MultiIndex alpha) const {
  return sideBySide<Entry>(backgrounds_.size(), [&](std::size_t lane) {
    return backgrounds_[lane]->field(kind, index, alpha);
  });
}

template <class Entry>
const SuperMatrixOf<Entry>& Samples<Entry>::blockProduct(Letters blocks, FlavourPair flavours) {
  const auto [entry, isNew] = products_.try_emplace({Term(blocks.begin(), blocks.end()), flavours});
  if (isNew) {
    entry->second = sideBySide<Entry>(
        blocks_.size(), [&](std::size_t lane) { return blocks_[lane].product(blocks, flavours); });
  }
  return entry->second;
}

template <class Entry>
const Entry& Samples<Entry>::massTrace(Letters blocks) {
  const auto [entry, isNew] = massTraces_.try_emplace(Term(blocks.begin(), blocks.end()));
  for (std::size_t lane = 0; isNew && lane < blocks_.size(); ++lane) {
    inLane(entry->second, lane) = blocks_[lane].massTrace(blocks);
  }
  return entry->second;
}

template class Samples<Residue>;
template class Samples<Lanes>;

} // namespace opbasis::evaluation
