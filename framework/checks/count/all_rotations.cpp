#include "count/all_rotations.hpp"

#include "support/text.hpp"

namespace opbasis::count {
namespace {

/// What a rotation does to the letters.
Action rotationOf(const Alphabet& alphabet, const Motion& motion) {
  Action action(alphabet);
  for (int number = 0; number < alphabet.size(); ++number) {
    const Letter letter = alphabet.letter(number);
    PhasedValue image{letter.value};
    if (letter.is(Symbol::Gamma)) {
      image = diracImage(motion, letter.value);
    } else if (letter.kind().values == Values::Direction) {
      image = motion.ofDirection(letter.value);
    } else if (letter.kind().values == Values::Plane) {
      image = motion.ofPlane(letter.value);
    }
    action.set(number, alphabet.number({letter.symbol, image.value}), image.phase);
  }
  return action;
}

/// a
Action turnedBack(const Alphabet& alphabet, const Action& g) {
  const Motion back(alphabet, g.inverse());
  return g.then(
      rotationOf(alphabet, back.determinant() > 0 ? back : back.then(Motion::of(Reflection{0}))));
}

/// A value of exp(iθ). For any polynomial f of a low enough degree, ⟨cᵐ f(c)⟩ is the sum over all
/// points of weights[m] · f(c).
struct Point {
  Number phase;
  std::array<Number, 3> weights;
};

/// ⟨cᵏ⟩ = 1/2 · 3/4 ⋯ (k − 1)/k, or 0 for an odd k.
Number averageOfPower(std::size_t k) {
  if (k < 2) {
    return k == 0 ? 1 : 0;
  }
  const auto power = static_cast<std::int64_t>(k);
  return averageOfPower(k - 2) * Rational(power - 1, power);
}

/// The weights of a point are the averages of Lagrange's polynomial, which is 1 there and 0 at the
/// others.
std::vector<Point> pointsFor(int degree) {
  std::vector<Point> points;
  for (int k = 0; k <= degree; ++k) {
    points.push_back({(k % 2 == 0 ? 1 : -1) * (k / 2 + 1), {}});
  }
  for (Point& point : points) {
    std::vector<Number> lagrange{1};
    for (const Point& other : points) {
      if (&other == &point) {
        continue;
      }
      const Number root = cosineOf(other.phase);
      const Number scale = (cosineOf(point.phase) - root).inverse();
      lagrange.emplace_back();
      for (std::size_t k = lagrange.size(); k-- > 0;) {
        lagrange[k] = ((k > 0 ? lagrange[k - 1] : 0) - root * lagrange[k]) * scale;
      }
    }
    for (std::size_t m = 0; m < point.weights.size(); ++m) {
      for (std::size_t k = 0; k < lagrange.size(); ++k) {
        point.weights[m] += lagrange[k] * averageOfPower(k + m);
      }
    }
  }
  return points;
}

/// Exchanging the two planes is a rotation, so each pair of points is taken once.
void addTurns(std::vector<WeightedElement>& sum, const WeightedElement& a,
              const std::vector<Point>& points) {
  for (auto first = points.begin(); first != points.end(); ++first) {
    for (auto second = first; second != points.end(); ++second) {
      const std::array<Number, 3>& u = first->weights;
      const std::array<Number, 3>& v = second->weights;
      const Number ofMeasure = u[2] * v[0] - u[1] * v[1] * 2 + u[0] * v[2];
      const Number weight = a.weight * ofMeasure * (second == first ? Rational(1, 2) : 1);
      sum.push_back({a.action, weight, {{first->phase, second->phase}}});
      sum.push_back({a.action, weight, {{first->phase, second->phase.inverse()}}});
    }
  }
}

void addTurnsBesideReflection(std::vector<WeightedElement>& sum, const WeightedElement& a,
                              const std::vector<Point>& points) {
  for (const auto& [phase, weights] : points) {
    sum.push_back({a.action, a.weight * (weights[0] - weights[2]) * 2, {{1, phase}}});
  }
}

bool hasMassTermWithDirection(const Model& model) {
  const auto hasDirection = [](Letter l) { return l.is(Symbol::Gamma) && l.value > diracGamma5; };
  return std::ranges::any_of(model.eom.quarkAction(), [&](const auto& entry) {
    return Factor(entry.first).right.empty() && std::ranges::any_of(entry.first, hasDirection);
  });
}

bool tellsDirectionsApart(const Alphabet& alphabet, const SpurionTable& spurion) {
  const auto chargeOf = [&](int gamma) {
    return spurion.charges[alphabet.number({Symbol::Gamma, gamma})];
  };
  for (const Plane plane : planes) {
    for (int gamma = 0; gamma < diracMatrices; ++gamma) {
      if (chargeOf(diracImage(Motion::of(plane), gamma).value) != chargeOf(gamma)) {
        return true;
      }
    }
  }
  return false;
}

} // namespace

std::string whyNoRotations(const Model& model, const Problem& problem) {
  const Alphabet& alphabet = model.alphabet;
  if (problem.irrep) {
    return "an invariant of all rotations is in no other irrep than the trivial one";
  }
  if (problem.target == Target::Action && contains(problem.integrated, false)) {
    return "rotations do not keep the directions of 'integrate_over'";
  }
  for (const Symbol block : alphabet.blockSymbols()) {
    if (alphabet.indexForm(block) == IndexForm::Tensor || !alphabet.block(block).momenta.empty()) {
      return "the count cannot turn the directions of the Block " + alphabet.block(block).name;
    }
  }
  if (hasMassTermWithDirection(model)) {
    return "a mass term of the equations of motion singles out a direction";
  }
  for (const SpurionTable& spurion : model.spurions) {
    if (tellsDirectionsApart(alphabet, spurion)) {
      return "the spurion " + spurion.name + " singles out a direction";
    }
  }
  return {};
}

std::vector<WeightedElement> withAllRotations(const Model& model, int units,
                                              const std::vector<WeightedElement>& elements) {
  const Alphabet& alphabet = model.alphabet;
  std::vector<WeightedElement> different;
  for (const WeightedElement& g : elements) {
    Action a = turnedBack(alphabet, g.action);
    a.setTarget({}); // The weight has it.
    if (const auto known = std::ranges::find(different, a, &WeightedElement::action);
        known != different.end()) {
      known->weight += g.weight;
    } else {
      different.push_back({std::move(a), g.weight});
    }
  }

  const std::vector<Point> points = pointsFor(units / alphabet.unitsPerDimension());
  std::vector<WeightedElement> sum;
  for (const WeightedElement& a : different) {
    if (Motion(alphabet, a.action).isIdentity()) {
      addTurns(sum, a, points);
    } else {
      addTurnsBesideReflection(sum, a, points);
    }
  }
  std::erase_if(sum, [](const WeightedElement& each) { return each.weight.isZero(); });
  return sum;
}

} // namespace opbasis::count
