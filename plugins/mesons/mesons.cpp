// Meson and baryon interpolators with momentum, on one time slice.
#include "hadrons_step.hpp"
#include "mesons_step.hpp"

#include <opbasis/plugin.hpp>

namespace {

using namespace opbasis;

/// The momentum (p1, p2, p3) of a bilinear in units of 2π/L, with |pk| ≤ range.
class Boost : public MomentumBlock {
public:
  explicit Boost(int range) : range_(range) {}

  std::string name() const override { return "Boost"; }
  std::string symbol() const override { return "p"; }
  std::array<int, 3> momentum(const Value& p) const override { return {p[0], p[1], p[2]}; }
  std::vector<Index> indices() const override {
    const Index component = Index::range(-range_, range_);
    return {component, component, component};
  }

  Image reflected(const Value& p, int mu) const override {
    Value image = p;
    if (mu > 0) {
      image[mu - 1] = -p[mu - 1];
    }
    return {image};
  }

  Image rotated(const Value& p, Plane plane) const override {
    if (plane.rho == 0) {
      throw InputError("a spatial momentum cannot be rotated into the time direction; "
                       "write x for the planes (0,1), (0,2) and (0,3)");
    }
    Value image = p;
    image[plane.rho - 1] = p[plane.sigma - 1];
    image[plane.sigma - 1] = -p[plane.rho - 1];
    return {image};
  }

  std::unique_ptr<Block> withOptions(const Setting& options) const override {
    constexpr int widest = 19; // 39³ values is the most that a Block can have.
    options.allowKeys({"range"});
    return std::make_unique<Boost>(options.at("range").integer(0, widest));
  }

private:
  int range_;
};

} // namespace

OPBASIS_PLUGIN("mesons", "1.0", registry) {
  registry.add(Boost(4));
  registry.add(Mesons());
  registry.add(Hadrons());
  registry.add(Moves::reflections("P"));
  registry.add(Moves::rotations("H4"));
}
