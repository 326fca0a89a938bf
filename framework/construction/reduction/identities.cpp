#include "reduction/identities.hpp"

#include "reduction/fierz.hpp"

namespace opbasis {
namespace {

/// ∂λ fμν + ∂μ fνλ + ∂ν fλμ = 0
void addBianchi(const Monomial& monomial, std::vector<Identity>& identities) {
  for (std::size_t k = 0; k < monomial.size(); ++k) {
    const Atom atom = monomial[k];
    for (int lambda = 0; atom.isFieldStrength() && lambda < 4; ++lambda) {
      const auto [mu, nu] = planes[atom.plane()];
      if (lambda == mu || lambda == nu || atom.derivatives()[lambda] == 0) {
        continue;
      }
      const MultiIndex rest = atom.derivatives() - MultiIndex::unit(lambda);
      Identity& identity = identities.emplace_back();
      for (const auto& [a, b, c] :
           {std::array{lambda, mu, nu}, std::array{mu, nu, lambda}, std::array{nu, lambda, mu}}) {
        identity.emplace_back(monomial, b < c ? 1 : -1).first[k] =
            Atom(atom.kind(), rest + MultiIndex::unit(a), planeOf(b, c));
      }
    }
  }
}

/// Nc + 1 colour lines cannot be antisymmetric.
void addColour(int colours, Wiring wiring, std::vector<Identity>& identities) {
  std::vector<int> lines;
  for (const Wiring::Matrix& matrix : wiring.matrices) {
    lines.push_back(matrix.next);
  }
  antisymmetrise(
      lines, colours + 1, [&] { identities.emplace_back(); },
      [&](const std::vector<int>& rewired, int sign) {
        for (std::size_t k = 0; k < rewired.size(); ++k) {
          wiring.matrices[k].next = rewired[k];
        }
        identities.back().emplace_back(wiring.monomial(), sign);
      });
}

} // namespace

std::vector<Identity> identitiesOf(const Model& model, Dictionary& dictionary,
                                   const Monomial& monomial) {
  std::vector<Identity> identities;
  addBianchi(monomial, identities);
  if (model.colourIdentities) {
    addColour(model.colours, Wiring(monomial), identities);
  }
  if (model.flavourIdentities) {
    addFlavourIdentities(model, dictionary, Wiring(monomial), identities);
  }
  return identities;
}

} // namespace opbasis
