#include "count/fixed_flavours/sources.hpp"

#include "model/flavours.hpp"
#include "support/text.hpp"

namespace opbasis::count {
namespace {

/// The spaces that the sources lie in, sorted.
using Sources = std::vector<int>;

/// Adds to `all` the ways to extend `sources` by those of these bilinears, each with any chirality.
/// Pairings that differ by a Fierz transformation can need the same sources, which then count once.
void addSources(std::vector<Sources>& all, Sources sources, std::span<const FlavourPair> bilinears,
                const FlavourSpaces& groups) {
  if (bilinears.empty()) {
    std::sort(sources.begin(), sources.end());
    if (!contains(all, sources)) {
      all.push_back(std::move(sources));
    }
    return;
  }
  const auto [antiquark, quark] = bilinears.front();
  for (const int chirality : groups.chiralities(quark)) {
    Sources extended = sources;
    extended.push_back(groups.space(antiquark, chirality));
    extended.push_back(dual(groups.space(quark, chirality)));
    addSources(all, std::move(extended), bilinears.subspan(1), groups);
  }
}

std::vector<Sources> allowedSources(const Model& model, const Problem& problem,
                                    const FlavourSpaces& groups) {
  std::vector<Sources> all;
  for (const Pairing& pairing : pairingsOf(model, problem)) {
    // The group average has only the elements that keep the net flavours.
    if (netFlavours(pairing) == netFlavours(problem.flavourChange)) {
      addSources(all, {}, pairing, groups);
    }
  }
  return all;
}

bool keepsSources(const Spaces& spaces, const Sources& sources) {
  Sources images;
  for (const int space : sources) {
    images.push_back(spaces.image(space, 1));
  }
  std::sort(images.begin(), images.end());
  return images == sources;
}

Traces traceOnRings(const Spaces& spaces, const Sources& sources) {
  Traces traces;
  for (const int space : sources) {
    // Each ring has one source in the first space of its cycle.
    const SpaceCycle cycle = spaces.cycleOf(space);
    if (space == cycle.first) {
      traces.push_back({space, cycle.length});
    }
  }
  return traces;
}

} // namespace

std::vector<Traces> tracesOnSources(const Model& model, const Problem& problem,
                                    const FlavourSpaces& groups) {
  std::vector<Traces> traces;
  for (const Sources& sources : allowedSources(model, problem, groups)) {
    if (keepsSources(groups.spaces(), sources)) {
      traces.push_back(traceOnRings(groups.spaces(), sources));
    }
  }
  return traces;
}

} // namespace opbasis::count
