// One of everything that a plugin can provide, in forms that the shipped plugins do not use.

#include <opbasis/plugin.hpp>

#include <algorithm>

namespace {

using namespace opbasis;

/// Every index transforms like a derivative. With two of them it is antisymmetric.
class Tensor : public Block {
public:
  Tensor(std::string name, BlockKind kind, Rational dimension, int rank)
      : name_(std::move(name)), kind_(kind), dimension_(std::move(dimension)), rank_(rank) {}

  std::string name() const override { return name_; }
  BlockKind kind() const override { return kind_; }
  Rational massDimension() const override { return dimension_; }
  std::vector<Index> indices() const override {
    std::vector<Index> all(rank_, Index::direction());
    return all;
  }

  std::optional<Image> independent(const Value& v) const override {
    if (rank_ < 2 || v[0] < v[1]) {
      return Image{v};
    }
    return v[0] == v[1] ? std::nullopt : std::optional(Image{{v[1], v[0]}, Phase::minus()});
  }

  Image reflected(const Value& v, int mu) const override {
    return {v, Phase::minusIf(std::count(v.begin(), v.end(), mu) % 2 == 1)};
  }

  Image rotated(const Value& v, Plane plane) const override {
    Image image{v};
    for (int& index : image.value) {
      image.phase *= Phase::minusIf(index == plane.rho);
      index = index == plane.rho ? plane.sigma : index == plane.sigma ? plane.rho : index;
    }
    return image;
  }

private:
  std::string name_;
  BlockKind kind_;
  Rational dimension_;
  int rank_;
};

/// u → iu, ū → −iū.
struct PhaseOfUp : Transformation {
  std::string name() const override { return "phaseU"; }
  FlavourImage flavourImage(const std::string& f, int /*direction*/) const override {
    return f == "u" ? FlavourImage{f, Phase::i(), -Phase::i()} : FlavourImage{f};
  }
};

/// The Block W occurs in threes.
struct Triality : Spurion {
  std::string name() const override { return "triality"; }
  int modulus() const override { return 3; }
  int charge(const Block& block, const Value& /*value*/) const override {
    return block.name() == "W" ? 1 : 0;
  }
};

struct NoMassTraces : Veto {
  std::string name() const override { return "noMassTraces"; }
  bool forbids(const TermText& term) const override {
    return std::any_of(term.factors.begin(), term.factors.end(),
                       [](const auto& letters) { return letters[0] == "tr" && letters[1] == "M"; });
  }
};

struct Massless : Equations {
  std::string name() const override { return "massless"; }
  std::string quark(const std::string& f) const override {
    std::string sum;
    for (int mu = 0; mu < 4; ++mu) {
      sum.append("+").append(f).append(".Gamma[g").append(1, "wxyz"[mu]).append("].D[");
      sum.append(std::to_string(mu)).append("].").append(f);
    }
    return sum;
  }
};

struct FourQuark : TemplateFilter {
  std::string name() const override { return "fourQuark"; }
  bool keeps(const TemplateInfo& info) const override { return info.counts.at("bilinears") == 2; }
};

struct Last : Step {
  std::string name() const override { return "last"; }
  std::vector<std::string> keys() const override { return {"of"}; }
  std::vector<std::string> reads(const Setting& arguments) const override {
    return {arguments.at("of").text()};
  }
  std::vector<std::string>
  run(const Setting& /*arguments*/,
      const std::vector<std::vector<ResultOperator>>& inputs) const override {
    return {inputs.at(0).back().text};
  }
};

} // namespace

OPBASIS_PLUGIN("exotic", "1.0", registry) {
  registry.add(Tensor("V", BlockKind::Ordered, 1, 1));
  registry.add(Tensor("B", BlockKind::Commuting, 2, 2));
  registry.add(Tensor("H", BlockKind::Commuting, Rational(1, 2), 0));
  registry.add(Tensor("W", BlockKind::Mass, 1, 0));
  registry.add(PhaseOfUp());
  registry.add(Triality());
  registry.add(NoMassTraces());
  registry.add(Massless());
  registry.add(FourQuark());
  registry.add(Last());
}
