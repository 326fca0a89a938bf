// Blocks that are written in Python, and every Block as Python sees it.
#pragma once

#include "answers.hpp"

#include <opbasis/block.hpp>

#include <map>

namespace opbasis::python {

/// An Image as Python has it: the value, and the phase as a power of i.
using PlainImage = std::pair<Value, int>;

inline Image imageOf(const PlainImage& plain) {
  return {plain.first, Phase::powerOfI(plain.second)};
}

/// A class of blocks.py, as a Block or a MomentumBlock.
template <class Base>
class PythonBlock : public Base {
public:
  explicit PythonBlock(Answers answers) : answers_(std::move(answers)) {}

  const Answers& answers() const { return answers_; }

  std::string name() const override { return answers_.ask<std::string>("name"); }
  std::string symbol() const override { return answers_.ask<std::string>("symbol"); }
  int printOrder() const override { return answers_.ask<int>("print_order"); }
  Rational massDimension() const override { return answers_.ask<Rational>("mass_dimension"); }
  std::vector<Index> indices() const override {
    return answers_.ask<std::vector<Index>>("indices");
  }

  std::optional<Image> independent(const Value& value) const override {
    return askUnlessZero("simplify", value);
  }
  std::optional<Image> product(const Value& left, const Value& right) const override {
    return askUnlessZero("product", left, right);
  }
  std::optional<BlockMatrix> matrix(const Value& value) const override {
    return answers_.ask<std::optional<BlockMatrix>>("matrix", value);
  }

  Image reflected(const Value& value, int mu) const override {
    return imageOf(answers_.ask<PlainImage>("reflection", value, mu));
  }
  Image rotated(const Value& value, Plane plane) const override {
    return imageOf(answers_.ask<PlainImage>("rotation", value, plane.rho, plane.sigma));
  }
  Image chargeConjugated(const Value& value) const override {
    return imageOf(answers_.ask<PlainImage>("charge_conjugation", value));
  }

private:
  template <class... Values>
  std::optional<Image> askUnlessZero(const char* question, const Values&... values) const {
    const auto plain = answers_.ask<std::optional<PlainImage>>(question, values...);
    return plain ? std::optional(imageOf(*plain)) : std::nullopt;
  }

  Answers answers_;
};

class PythonPlainBlock : public PythonBlock<Block> {
public:
  using PythonBlock::PythonBlock;
  BlockKind kind() const override { return answers().ask<BlockKind>("kind"); }
};

class PythonMomentumBlock : public PythonBlock<MomentumBlock> {
public:
  using PythonBlock::PythonBlock;
  std::array<int, 3> momentum(const Value& value) const override {
    return answers().ask<std::array<int, 3>>("momentum", value);
  }
};

/// The Python class of each Block of one model. That of a Block written in C++ is made from its
/// answers.
class BlockClasses {
public:
  /// The caller holds the interpreter's lock.
  const py::object& of(const Block& block, const Answers& asker);

private:
  std::map<std::string, SharedObject> byName_;
};

/// Adds what blocks.py needs to the module.
void bindBlocks(py::module_& core);

} // namespace opbasis::python
