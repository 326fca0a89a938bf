// The steps that make operators from operators. They pass from model to model as text.
#include "config/model_settings.hpp"
#include "config/yaml.hpp"
#include "model/projection.hpp"
#include "notation/parser.hpp"
#include "notation/printer.hpp"
#include "steps/steps.hpp"

#include "planning/job_size.hpp"
#include "planning/operator_source.hpp"
#include "reduction/operator_span.hpp"
#include "results/assumptions.hpp"
#include "support/text.hpp"
#include "templates/template.hpp"

#include <set>

namespace opbasis {
namespace {

using Operators = std::vector<Operator>;

class OperatorStage : public Stage {
public:
  std::vector<Setting> reads() const override { return inputs_; }

  Extent expected() const override { return expected_; }

  /// These steps are quick, so they always run, and their operators are their identity.
  void run(Workspace& workspace) const override {
    Result result;
    result.whyUncertified = "no count applies to this step";
    result.details = detailsJson(details());
    std::set<std::string> texts;
    std::string identity;
    blaming(arguments_, [&] {
      const Operators all = make(workspace);
      checkExtent(extentOf(all), limits_, "the result");
      for (const Operator& made : all) {
        const Operator op = normalise_ ? normalised(model_.alphabet, made) : made;
        const std::string text = operatorText(model_.alphabet, op);
        if (!op.isZero() && (texts.insert(text).second || !normalise_)) {
          addOperator(result, model_.alphabet, op);
          identity += text;
        }
      }
    });
    workspace.produce(identity, "", [&] { return result; });
  }

protected:
  explicit OperatorStage(const StageSetup& setup)
      : arguments_(setup.arguments), model_(setup.model.model), limits_(setup.options.limits) {}

  virtual Operators make(const Workspace& workspace) const = 0;
  virtual Details details() const { return detailsOfUnreducedList(); }

  /// Refuses the step before anything runs if this is past a limit.
  void expect(const Extent& extent) {
    blaming(arguments_, [&] { checkExtent(extent, limits_, "the result"); });
    expected_ = extent;
  }

  Extent expectedSum(const StageSetup& setup) const {
    Extent sum;
    for (const Setting& name : inputs_) {
      sum = sum + setup.expected(name);
    }
    return sum;
  }

  Extent expectedProduct(const StageSetup& setup) const {
    Extent product{1, 1};
    for (const Setting& name : inputs_) {
      product = product * setup.expected(name);
    }
    return product;
  }

  void readInputs(std::size_t least) {
    inputs_ = arguments_.at("of").items();
    if (inputs_.size() < least) {
      arguments_.at("of").fail("of: expected " +
                               std::string(least == 1 ? "the name" : "at least two names") +
                               " of earlier results");
    }
  }

  template <class Change>
  Operators eachInput(const Workspace& workspace, Change change) const {
    Operators changed;
    for (const Setting& name : inputs_) {
      for (const Operator& op : readResult(workspace, model_, name)) {
        changed.push_back(change(op));
      }
    }
    return changed;
  }

  const Setting& arguments_;
  const Model& model_;
  const Limits& limits_;
  std::vector<Setting> inputs_;
  Extent expected_;
  /// Whether overall factors are dropped, and with them the operators that then repeat.
  bool normalise_ = false;
};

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
    Operators products = lists[0];
    for (const Operators& factors : std::span(lists).subspan(1)) {
      Operators longer;
      for (const Operator& left : products) {
        for (const Operator& right : factors) {
          longer.push_back(multiply(model_.alphabet, left, right));
        }
      }
      products = std::move(longer);
    }
    return products;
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
      Operator projected = symmetrise(model_, op);
      terms = terms + std::ssize(projected);
      checkExtent({0, terms}, limits_, "the result");
      return projected;
    });
  }
};

class FromPlugin : public OperatorStage {
public:
  FromPlugin(const StageSetup& setup, Provided<Step> step, std::string context)
      : OperatorStage(setup), step_(std::move(step)), context_(std::move(context)) {
    for (const std::string& name : askPlugin(arguments_.place() + ": " + context_,
                                             [&] { return step_->reads(arguments_); })) {
      inputs_.emplace_back(Setting::Kind::Scalar, arguments_.place(), name);
    }
    if (const auto* product = dynamic_cast<const ProductStep*>(step_.part.get())) {
      const std::int64_t ways = askPlugin(arguments_.place() + ": " + context_,
                                          [&] { return product->waysToMultiply(arguments_); });
      ways_ = {std::max<std::int64_t>(ways, 0), std::max<std::int64_t>(ways, 0)};
      expect(*ways_ * expectedProduct(setup));
    }
  }

protected:
  Operators make(const Workspace& workspace) const override {
    std::vector<std::vector<ResultOperator>> inputs;
    for (const Setting& name : inputs_) {
      inputs.push_back(workspace.operators(name.text()));
    }
    if (ways_) {
      Extent extent = *ways_;
      for (const Setting& name : inputs_) {
        extent = extent * extentOf(readResult(workspace, model_, name));
      }
      checkExtent(extent, limits_, "the result");
    }
    Operators operators = askPlugin(context_, [&] {
      Operators parsed;
      for (const std::string& text : step_->run(arguments_, inputs)) {
        parsed.push_back(parseOperator(model_, text));
      }
      return parsed;
    });
    return ways_ ? independent(std::move(operators)) : operators;
  }

  Details details() const override {
    Details own;
    own.assumptions = {"No equation of motion is used.", assumptionOnIdentities(model_)};
    if (model_.alphabet.hasMomenta()) {
      own.assumptions.emplace_back(assumptionOnMomenta);
    }
    return ways_ ? own : OperatorStage::details();
  }

private:
  Operators independent(Operators operators) const {
    checkNormalForms(operators, limits_);
    const Model unprojected = model_.withGenerators({});
    OperatorSpan span(unprojected, {.ofMomentumBlocks = true});
    Operators kept;
    for (Operator& op : operators) {
      if (span.add(op)) {
        kept.push_back(std::move(op));
      }
    }
    return kept;
  }

  /// Set for a ProductStep: what multiplies the product of its inputs.
  std::optional<Extent> ways_;
  Provided<Step> step_;
  std::string context_;
};

} // namespace

StageKind operatorsStep() {
  return stageKindOf<Literal>({"text", "file"});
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

StageKind pluginStep(const std::string& name, const Provided<Step>& step) {
  const std::string context = describe("step", name, step);
  return {askPlugin(context, [&] { return step->keys(); }),
          [step, context](const StageSetup& setup) {
            return std::make_unique<FromPlugin>(setup, step, context);
          }};
}

} // namespace opbasis
