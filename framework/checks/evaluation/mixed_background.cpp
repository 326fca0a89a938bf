#include "evaluation/mixed_background.hpp"

namespace opbasis::evaluation {
namespace {

class MixedBackground : public Background {
public:
  MixedBackground(const Background& original, QuarkMixing mixing)
      : Background(original), original_(original), mixing_(std::move(mixing)) {}

  SuperMatrix field(Field kind, int index, MultiIndex alpha) const override {
    if (kindOf(kind).nature != Nature::Spinor) {
      return original_.field(kind, index, alpha);
    }
    SuperMatrix sum = zeroField(kind, index);
    for (const auto& [at, matrix] :
         kind == Field::Quark ? mixing_.onQuarks : mixing_.onAntiquarks) {
      if (kind == Field::Quark && at.first == index) {
        sum.addProduct(matrix, original_.field(kind, at.second, alpha), 1);
      } else if (kind == Field::Antiquark && at.second == index) {
        sum.addProduct(original_.field(kind, at.first, alpha), matrix, 1);
      }
    }
    return sum;
  }

  SuperMatrix blockMatrix(Letter block) const override { return original_.blockMatrix(block); }

  Residue blockEigenvalue(Letter block, int flavour, int copy) const override {
    const auto changed = mixing_.masses.find(block);
    return changed != mixing_.masses.end() ? changed->second
                                           : original_.blockEigenvalue(block, flavour, copy);
  }

private:
  const Background& original_;
  QuarkMixing mixing_;
};

} // namespace

std::unique_ptr<Background> mixedBackground(const Background& original, QuarkMixing mixing) {
  return std::make_unique<MixedBackground>(original, std::move(mixing));
}

void addTo(std::map<FlavourPair, SuperMatrix>& matrices, FlavourPair at, const SuperMatrix& matrix,
           Residue factor) {
  matrices.try_emplace(at, matrix.rows(), matrix.columns()).first->second.add(matrix, factor);
}

} // namespace opbasis::evaluation
