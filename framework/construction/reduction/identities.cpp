#include "reduction/identities.hpp"

#include "reduction/fierz.hpp"

namespace opbasis {
namespace {

/// Bianchi's identity for the field strength fμν at `position`, and one ∂λ of its derivatives.
Identity bianchiIdentity(const Monomial& monomial, std::size_t position, int lambda) {
  const Atom atom = monomial[position];
  const auto [mu, nu] = planes[atom.plane()];
  const MultiIndex furtherDerivatives = atom.derivatives() - MultiIndex::unit(lambda);
  Identity identity;
  for (const auto& [a, b, c] :
       {std::array{lambda, mu, nu}, std::array{mu, nu, lambda}, std::array{nu, lambda, mu}}) {
    Monomial term = monomial;
    term[position] = Atom(atom.kind(), furtherDerivatives + MultiIndex::unit(a), planeOf(b, c));
    const int sign = b < c ? 1 : -1; // A plane has its lower direction first.
    identity.emplace_back(std::move(term), sign);
  }
  return identity;
}

void addBianchi(const Monomial& monomial, std::vector<Identity>& identities) {
  for (std::size_t position = 0; position < monomial.size(); ++position) {
    const Atom atom = monomial[position];
    if (!atom.isFieldStrength()) {
      continue;
    }
    const auto [mu, nu] = planes[atom.plane()];
    for (int lambda = 0; lambda < 4; ++lambda) {
      if (lambda != mu && lambda != nu && atom.derivatives()[lambda] > 0) {
        identities.push_back(bianchiIdentity(monomial, position, lambda));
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
