#include "reduction/derivative_relations.hpp"

namespace opbasis {
namespace {

using Momentum = std::array<int, 3>;

/// Atoms that sit at one point, which is summed over with this momentum.
struct Site {
  std::size_t begin = 0;
  std::size_t end = 0;
  Momentum momentum{};
};

std::optional<Momentum> momentumOf(const Model& model, const Middle& middle) {
  for (const Letter letter : middle.blocks) {
    if (const auto& momenta = model.alphabet.block(letter.symbol).momenta; !momenta.empty()) {
      return momenta[letter.value];
    }
  }
  return std::nullopt;
}

/// With one momentum the whole monomial is at one point. With several, each must be that of a
/// colour-neutral bilinear, and no other field may be left whose point is unknown.
std::vector<Site> sitesOf(const Model& model, Dictionary& dictionary,
                          const TotalDerivatives& derivatives, const Monomial& monomial) {
  std::vector<Site> sites;
  bool oneInEachTrace = true;
  std::size_t begin = 0;
  std::size_t sitesBefore = 0;
  int bilinears = 0;
  for (std::size_t k = 0; k < monomial.size(); ++k) {
    const Atom atom = monomial[k];
    if (atom.kind() == Atom::Kind::Middle && derivatives.ofMomentumBlocks) {
      ++bilinears;
      if (const auto momentum = momentumOf(model, dictionary.middle(atom))) {
        sites.push_back({begin, k, *momentum});
      }
    } else if (atom.kind() == Atom::Kind::EndOfTrace) {
      if (bilinears == 1 && sites.size() == sitesBefore + 1) {
        sites.back().end = k;
      } else {
        oneInEachTrace = false;
      }
      begin = k + 1;
      sitesBefore = sites.size();
      bilinears = 0;
    } else if (atom.kind() == Atom::Kind::Photon) {
      oneInEachTrace = false;
    }
  }
  if (sites.size() > 1) {
    return oneInEachTrace ? sites : std::vector<Site>();
  }
  const std::optional<Momentum> whole = sites.empty() ? derivatives.momentum : sites[0].momentum;
  return whole ? std::vector<Site>{{0, monomial.size(), *whole}} : std::vector<Site>();
}

void addRelations(const Monomial& monomial, const Site& site, int mu, const Number& eigenvalue,
                  std::vector<DerivativeRelation>& relations) {
  for (std::size_t k = site.begin; k < site.end; ++k) {
    const Atom atom = monomial[k];
    if (atom.isField() && atom.derivatives()[mu] > 0) {
      Monomial lower = monomial;
      lower[k] = Atom(atom.kind(), atom.derivatives() - MultiIndex::unit(mu), atom.plane());
      relations.push_back({std::move(lower), mu, site.begin, site.end, eigenvalue});
    }
  }
}

} // namespace

std::vector<DerivativeRelation> derivativeRelationsOf(const Model& model, Dictionary& dictionary,
                                                      const TotalDerivatives& derivatives,
                                                      const Monomial& monomial) {
  std::vector<DerivativeRelation> relations;
  if (derivatives.areAllNew() || derivativeCount(monomial) == 0) {
    return relations;
  }
  for (int mu = 0; mu < 4; ++mu) {
    if (derivatives.integrated.at(mu)) {
      addRelations(monomial, {0, monomial.size()}, mu, 0, relations);
    }
  }
  for (const Site& site : sitesOf(model, dictionary, derivatives, monomial)) {
    for (int k = 1; k < 4; ++k) {
      addRelations(monomial, site, k, Number(0, site.momentum.at(k - 1)), relations);
    }
  }
  return relations;
}

} // namespace opbasis
