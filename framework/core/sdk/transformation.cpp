#include <opbasis/transformation.hpp>

namespace opbasis {

Image Transformation::blockImage(const Block& block, const Value& value, int direction) const {
  Image image{value};
  for (const Move& move : moves(direction)) {
    const Phase before = image.phase;
    if (const auto* reflection = std::get_if<Reflection>(&move)) {
      image = block.reflected(image.value, reflection->mu);
    } else if (const auto* plane = std::get_if<Plane>(&move)) {
      image = block.rotated(image.value, *plane);
    } else {
      image = block.chargeConjugated(image.value);
    }
    image.phase *= before;
  }
  return image;
}

Moves Moves::reflections(std::string name) {
  return {std::move(name), {Reflection{0}, Reflection{1}, Reflection{2}, Reflection{3}}};
}

Moves Moves::rotations(std::string name) {
  return {std::move(name), {planes.begin(), planes.end()}};
}

Moves Moves::chargeConjugation(std::string name) {
  return {std::move(name), {ChargeConjugation{}}};
}

std::vector<Move> Moves::moves(int direction) const {
  return {byDirection_.at(direction)};
}

} // namespace opbasis
