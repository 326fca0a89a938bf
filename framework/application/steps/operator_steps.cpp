// The steps that make operators from operators: `operators`, `insert`, `product` and `symmetrise`.

#include "config/model_settings.hpp"
#include "config/yaml.hpp"
#include "flavour/continuous.hpp"
#include "model/projection.hpp"
#include "notation/parser.hpp"
#include "planning/field_source.hpp"
#include "planning/operator_source.hpp"
#include "steps/field_steps.hpp"
#include "steps/operator_stage.hpp"
#include "steps/steps.hpp"

namespace opbasis {
namespace {

class Literal : public OperatorStage {
public:
  explicit Literal(const StageSetup& setup) : OperatorStage(setup), source_(setup, arguments_) {
    if (arguments_.find("text") == nullptr && arguments_.find("file") == nullptr) {
      arguments_.fail("operators needs a 'text' or a 'file'");
    }
    expect(source_.expected());
  }

protected:
  Operators make(const Workspace& /*workspace*/) const override { return source_.written(); }

private:
  OperatorSource source_;
};

class Insert : public OperatorStage {
public:
  explicit Insert(const StageSetup& setup) : OperatorStage(setup) {
    readInputs(1);
    const std::string& text = arguments_.at("block").text();
    std::tie(blocks_, factor_) =
        blaming(arguments_.at("block"), [&] { return parseBlocks(model_, text); });
    if (const Setting* bilinear = arguments_.find("bilinear")) {
      flavours_ = readFlavourPair(*bilinear, model_.alphabet);
    }
    expect(expectedSum(setup));
  }

protected:
  Operators make(const Workspace& workspace) const override {
    return eachInput(workspace, [&](const Operator& op) {
      return insertBlocks(model_.alphabet, op, blocks_, flavours_).times(factor_);
    });
  }

private:
  Term blocks_;
  Number factor_;
  std::optional<FlavourPair> flavours_;
};

class Product : public OperatorStage {
public:
  explicit Product(const StageSetup& setup) : OperatorStage(setup) {
    readInputs(2);
    expect(expectedProduct(setup));
  }

protected:
  Operators make(const Workspace& workspace) const override {
    std::vector<Operators> lists;
    Extent extent{1, 1};
    for (const Setting& name : inputs_) {
      extent = extent * extentOf(lists.emplace_back(readResult(workspace, model_, name)), true);
      checkExtent(extent, limits_, "the result");
    }
    return allProducts(lists);
  }
};

class Symmetrise : public OperatorStage {
public:
  explicit Symmetrise(const StageSetup& setup) : OperatorStage(setup) {
    readInputs(1);
    normalise_ = arguments_.find("normalise") == nullptr || arguments_.at("normalise").boolean();
  }

protected:
  /// Many operators vanish, so the size is known only while they are made.
  Operators make(const Workspace& workspace) const override {
    Count terms = 0;
    return eachInput(workspace, [&](const Operator& op) {
      Operator projected = symmetrise(model_, invariantPart(model_, op));
      terms = terms + std::ssize(projected);
      checkExtent({0, terms}, limits_, "the result");
      return projected;
    });
  }
};

} // namespace

StageKind operatorsStep() {
  const auto make = [](const StageSetup& setup) -> std::unique_ptr<Stage> {
    return givesFields(setup) ? makeFieldOperatorsStage(setup) : std::make_unique<Literal>(setup);
  };
  return {{"text", "file"}, make, true};
}

StageKind insertStep() {
  return stageKindOf<Insert>({"of", "block", "bilinear"});
}

StageKind productStep() {
  return stageKindOf<Product>({"of"});
}

StageKind symmetriseStep() {
  return stageKindOf<Symmetrise>({"of", "normalise"});
}

} // namespace opbasis
