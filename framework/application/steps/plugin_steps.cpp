// The steps that plugins provide.

#include "notation/parser.hpp"
#include "planning/job_size.hpp"
#include "reduction/operator_span.hpp"
#include "results/assumptions.hpp"
#include "steps/operator_stage.hpp"
#include "steps/steps.hpp"

namespace opbasis {
namespace {

class PluginStage : public OperatorStage {
public:
  PluginStage(const StageSetup& setup, Provided<Step> step, std::string context)
      : OperatorStage(setup), step_(std::move(step)), context_(std::move(context)) {
    for (const std::string& name :
         askPlugin(arguments_, context_, [&] { return step_->reads(arguments_); })) {
      inputs_.emplace_back(Setting::Kind::Scalar, arguments_.place(), name);
    }
  }

protected:
  /// A plugin's step takes and gives operators in the text notation.
  Operators make(const Workspace& workspace) const override {
    std::vector<std::vector<ResultOperator>> inputs;
    for (const Setting& name : inputs_) {
      std::vector<ResultOperator>& input = inputs.emplace_back();
      for (const Record& record : workspace.results(name.text())) {
        const std::vector<ResultOperator>& all = record.result().operators;
        std::copy_if(all.begin(), all.end(), std::back_inserter(input),
                     [](const ResultOperator& op) { return op.role == Role::Basis; });
      }
    }
    return askPlugin(context_, [&] {
      Operators answer;
      for (const std::string& text : step_->run(arguments_, inputs)) {
        answer.push_back(parseOperator(model_, text));
      }
      return answer;
    });
  }

  Provided<Step> step_;
  std::string context_;
};

/// A ProductStep is sized before it runs, and keeps only its independent products.
class PluginProductStage : public PluginStage {
public:
  PluginProductStage(const StageSetup& setup, const Provided<Step>& step,
                     const std::string& context)
      : PluginStage(setup, step, context) {
    const auto& product = dynamic_cast<const ProductStep&>(*step.part);
    const std::int64_t ways = std::max<std::int64_t>(
        askPlugin(arguments_, context, [&] { return product.waysToMultiply(arguments_); }), 0);
    ways_ = {ways, ways};
    expect(ways_ * expectedProduct(setup));
  }

protected:
  Operators make(const Workspace& workspace) const override {
    std::vector<Operators> lists;
    Extent extent = ways_;
    for (const Setting& name : inputs_) {
      extent = extent * extentOf(lists.emplace_back(readResult(workspace, model_, name)));
    }
    checkExtent(extent, limits_, "the result");

    if (const auto* ofBilinears = dynamic_cast<const BilinearProductStep*>(step_.part.get())) {
      return independent(askPlugin(context_, [&] { return multiplyOut(*ofBilinears, lists); }));
    }
    return independent(PluginStage::make(workspace));
  }

  Details details() const override {
    Details own;
    own.assumptions = {"No equation of motion is used.", assumptionOnIdentities(model_)};
    if (model_.alphabet.hasMomenta()) {
      own.assumptions.emplace_back(assumptionOnMomenta);
    }
    return own;
  }

private:
  Operators multiplyOut(const BilinearProductStep& step,
                        const std::vector<Operators>& lists) const {
    Operators products;
    for (const BilinearProductStep::Way& way : step.ways(arguments_)) {
      if (way.size() != lists.size() || way.empty()) {
        throw InputError("each way to multiply needs Blocks for each result that the step reads");
      }
      std::vector<Operators> factors;
      for (std::size_t k = 0; k < lists.size(); ++k) {
        factors.push_back(withBlocks(lists[k], way[k]));
      }
      for (Operator& product : allProducts(factors)) {
        products.push_back(std::move(product));
      }
    }
    return products;
  }

  Operators withBlocks(Operators bilinears, const std::string& text) const {
    const auto [blocks, factor] = parseBlocks(model_, text);
    for (Operator& op : bilinears) {
      for (const auto& [term, coefficient] : op) {
        if (countOf(term, Symbol::Quark) != 1 || factorsWithFields(term) != 1) {
          throw InputError("each term of a factor must be one bilinear, times any masses");
        }
      }
      op = insertBlocks(model_.alphabet, op, blocks, std::nullopt).times(factor);
    }
    return bilinears;
  }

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

  /// What multiplies the product of the inputs.
  Extent ways_;
};

} // namespace

StageKind pluginStep(const std::string& name, const Provided<Step>& step) {
  const std::string context = describe("step", name, step);
  if (dynamic_cast<const HadronStep*>(step.part.get()) != nullptr) {
    return hadronsStep(context, step);
  }
  const auto make = [step, context](const StageSetup& setup) -> std::unique_ptr<Stage> {
    if (dynamic_cast<const ProductStep*>(step.part.get()) != nullptr) {
      return std::make_unique<PluginProductStage>(setup, step, context);
    }
    return std::make_unique<PluginStage>(setup, step, context);
  };
  return {askPlugin(context, [&] { return step->keys(); }), make};
}

} // namespace opbasis
