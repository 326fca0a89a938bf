// The symmetries of Wilson quarks, and the chiral symmetry that Ginsparg–Wilson quarks add.
#include <opbasis/plugin.hpp>

namespace {

using namespace opbasis;

/// 1, τ¹, τ², τ³ acting on a flavour doublet: τᵃτᵇ = δᵃᵇ + i εᵃᵇᶜ τᶜ.
class SU2 : public Block {
public:
  std::string name() const override { return "SU2"; }
  std::string symbol() const override { return "τ"; }
  BlockKind kind() const override { return BlockKind::Algebra; }
  std::vector<Index> indices() const override { return {{{"id_", "t1", "t2", "t3"}}}; }
  int printOrder() const override { return -1; }

  std::optional<Image> product(const Value& left, const Value& right) const override {
    const int a = left[0];
    const int b = right[0];
    if (a == 0 || b == 0 || a == b) {
      return Image{{a ^ b}};
    }
    return Image{{a ^ b}, b == a % 3 + 1 ? Phase::i() : -Phase::i()};
  }

  std::optional<BlockMatrix> matrix(const Value& value) const override {
    const Number i = Phase::i();
    const std::array<BlockMatrix, 4> pauli{BlockMatrix{{1, 0}, {0, 1}}, BlockMatrix{{0, 1}, {1, 0}},
                                           BlockMatrix{{0, -i}, {i, 0}},
                                           BlockMatrix{{1, 0}, {0, -1}}};
    return pauli.at(value[0]);
  }

  /// Charge conjugation transposes.
  Image chargeConjugated(const Value& value) const override {
    return {value, Phase::minusIf(value[0] == 2)};
  }
};

/// Ψ → τʲ⁺¹Ψ, Ψ̄ → Ψ̄τʲ⁺¹.
class Tau : public Transformation {
public:
  std::string name() const override { return "tau"; }
  int directions() const override { return 3; }

  Image blockImage(const Block& block, const Value& value, int j) const override {
    return {value, Phase::minusIf(block.name() == "SU2" && value[0] != 0 && value[0] != j + 1)};
  }
};

/// All of SU(2), Ψ → exp(iαᵃτᵃ)Ψ, on every flavour at once.
class Isospin : public ContinuousSymmetry {
public:
  std::string name() const override { return "isospin"; }

  std::vector<std::string> generators(const std::vector<std::string>& flavours) const override {
    std::vector<std::string> all;
    for (const char* tau : {".SU2[t1].", ".SU2[t2].", ".SU2[t3]."}) {
      std::string& sum = all.emplace_back();
      for (const std::string& f : flavours) {
        sum.append(" + ").append(f).append(tau).append(f);
      }
    }
    return all;
  }
};

/// Masses connect left- and right-handed quarks; so does a Gamma that commutes with γ5.
class Chiral : public Spurion {
public:
  std::string name() const override { return "chiral"; }
  int bilinearCharge() const override { return 1; }

  int charge(const Block& block, const Value& value) const override {
    const bool odd = block.name() == "Gamma" && dirac::anticommute(value, dirac::gamma5());
    return odd || block.kind() == BlockKind::Mass ? 1 : 0;
  }
};

} // namespace

OPBASIS_PLUGIN("wilson", "1.0", registry) {
  registry.add(Moves::reflections("P"));
  registry.add(Moves::chargeConjugation("C"));
  registry.add(Moves::rotations("H4"));
  registry.add(Tau());
  registry.add(Isospin());
  registry.add(SU2());
  registry.add(Chiral());
}
