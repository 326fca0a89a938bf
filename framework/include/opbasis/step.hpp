#pragma once

#include <opbasis/result.hpp>
#include <opbasis/setting.hpp>

#include <string>
#include <vector>

namespace opbasis {

/// A pipeline step that makes operators, usually from those of earlier steps. The host handles the
/// keys `as` and `model`, parses what the step returns in that model, and records it.
class Step {
public:
  virtual ~Step() = default;

  virtual std::string name() const = 0;
  /// The keys that the step takes.
  virtual std::vector<std::string> keys() const = 0;
  /// Called before anything runs: refuses bad arguments, and returns the names of the results that
  /// the step reads.
  virtual std::vector<std::string> reads(const Setting& arguments) const = 0;
  /// `inputs[k]` holds the operators with role `basis` of the k-th result named by `reads`.
  /// Returns operators in the text notation.
  virtual std::vector<std::string>
  run(const Setting& arguments, const std::vector<std::vector<ResultOperator>>& inputs) const = 0;
};

/// A Step whose operators are products of one operator from each result that it reads. The host
/// sizes it before anything runs, and drops each operator that depends on those before it.
class ProductStep : public Step {
public:
  ~ProductStep() override;

  /// How many operators it makes of each choice of one operator from each result.
  virtual std::int64_t waysToMultiply(const Setting& arguments) const = 0;
};

/// A ProductStep of bilinears, each of which gets further Blocks, such as a momentum. It only says
/// which Blocks. The host inserts them and multiplies.
class BilinearProductStep : public ProductStep {
public:
  ~BilinearProductStep() override;

  /// For each result that is read, the Blocks for its bilinears, as in "Boost[0,0,1]".
  using Way = std::vector<std::string>;
  virtual std::vector<Way> ways(const Setting& arguments) const = 0;

private:
  std::int64_t waysToMultiply(const Setting& arguments) const final;
  std::vector<std::string> run(const Setting& arguments,
                               const std::vector<std::vector<ResultOperator>>& inputs) const final;
};

/// A particle that a HadronStep knows by name.
struct Hadron {
  /// Results use the first, which is made of letters, digits and underscores.
  std::vector<std::string> names;
  /// An operator of the quarks u, d, s, c and b, in any notation. The particle is its part that has
  /// this irrep of the cubic group with parity, and this isospin.
  std::string text;
  std::string irrep;
  Rational isospin;
};

/// A Step that gives the products of several hadrons as rows of irreps. It only says which
/// particles have names. The host reads its keys, and does the rest.
class HadronStep : public Step {
public:
  ~HadronStep() override;

  virtual std::vector<Hadron> particles() const = 0;

private:
  std::vector<std::string> keys() const final;
  std::vector<std::string> reads(const Setting& arguments) const final;
  std::vector<std::string> run(const Setting& arguments,
                               const std::vector<std::vector<ResultOperator>>& inputs) const final;
};

} // namespace opbasis
