#include "count/fixed_flavours/mass_polynomials.hpp"

namespace opbasis::count {

Series symmetricPolynomials(const Element& g, int masses, int cycleLength) {
  const Phase phi = g.image(Letter(Symbol::Mass)).phase;
  const int r = g.model().spurions.empty() ? 1 : 2;
  Series product = g.one();
  for (int n = 1; n <= masses; ++n) {
    const int degree = n * r * cycleLength;
    const Series generator = g.monomial(Phase::powerOfI(phi.exponent() * degree), degree);
    if (generator.isZero()) {
      break; // It is past the order, and so are all further ones.
    }
    product *= generator.geometric();
  }
  return product;
}

} // namespace opbasis::count
