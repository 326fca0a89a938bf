// Continuous symmetries of the flavours u and d, and some that are none.

#include <opbasis/plugin.hpp>

namespace {

class Generated : public opbasis::ContinuousSymmetry {
public:
  Generated(std::string name, std::vector<std::string> generators)
      : name_(std::move(name)), generators_(std::move(generators)) {}

  std::string name() const override { return name_; }
  std::vector<std::string> generators(const std::vector<std::string>& /*flavours*/) const override {
    return generators_;
  }

private:
  std::string name_;
  std::vector<std::string> generators_;
};

} // namespace

OPBASIS_PLUGIN("continuous", "1.0", registry) {
  registry.add(Generated("vector", {"u.d"}));
  registry.add(Generated("chiral", {"u.d", "u.gamma[5].d"}));
  registry.add(Generated("axial", {"u.gamma[5].u + d.gamma[5].d"}));
  registry.add(Generated("spin", {"u.sigma[1,2].u"}));
  registry.add(Generated("derivative", {"u.D[0].u"}));
}
