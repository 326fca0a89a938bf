#include "model/motion.hpp"

namespace opbasis {

Motion::Motion(const Alphabet& alphabet, const Action& action) {
  for (int mu = 0; mu < 4; ++mu) {
    const PhasedLetter image = transform(alphabet, action, {Symbol::TotalD, mu});
    axis[mu] = image.letter.value;
    sign[mu] = image.phase.isOne() ? 1 : -1;
  }
}

Motion Motion::of(Reflection reflection) {
  Motion motion;
  motion.sign.at(reflection.mu) = -1;
  return motion;
}

Motion Motion::of(Plane plane) {
  Motion motion;
  std::swap(motion.axis.at(plane.rho), motion.axis.at(plane.sigma));
  motion.sign[plane.rho] = -1;
  return motion;
}

Motion Motion::then(const Motion& next) const {
  Motion product;
  for (int mu = 0; mu < 4; ++mu) {
    product.axis[mu] = next.axis[axis[mu]];
    product.sign[mu] = next.sign[axis[mu]] * sign[mu];
  }
  return product;
}

bool Motion::fixes(const std::array<int, 4>& vector) const {
  std::array<int, 4> image{};
  for (int mu = 0; mu < 4; ++mu) {
    image[axis[mu]] = sign[mu] * vector[mu];
  }
  return image == vector;
}

bool Motion::permutesEvenly() const {
  bool even = true;
  for (const auto [mu, nu] : planes) {
    even = even != (axis[mu] > axis[nu]);
  }
  return even;
}

int Motion::determinant() const {
  return (permutesEvenly() ? 1 : -1) * sign[0] * sign[1] * sign[2] * sign[3];
}

int Motion::trace() const {
  int sum = 0;
  for (int mu = 0; mu < 4; ++mu) {
    sum += axis[mu] == mu ? sign[mu] : 0;
  }
  return sum;
}

PhasedValue Motion::ofPlane(int plane) const {
  const PhasedValue a = ofDirection(planes[plane].rho);
  const PhasedValue b = ofDirection(planes[plane].sigma);
  return {planeOf(a.value, b.value), a.phase * b.phase * Phase::minusIf(a.value > b.value)};
}

} // namespace opbasis
