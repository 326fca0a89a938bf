#include "questions/reduce.hpp"

#include "notation/parser.hpp"
#include "support/files.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

/// The operators that a user gives. Each input is sized before it is multiplied out.
class GivenOperators {
public:
  GivenOperators(const Model& model, const Limits& limits) : model_(model), limits_(limits) {}

  void addText(const std::string& text) {
    const auto read = [&](auto reader) {
      try {
        return reader(model_, text);
      } catch (const InputError& error) {
        throw UnreadableOperator(error.what());
      }
    };
    addExtent(read(extentOfComponents), "the list");
    addOperators(read(parseComponents));
  }

  void addFile(const std::filesystem::path& file) {
    const std::string text = readTextFile(file, limits_.fileBytes);
    const auto read = [&](auto reader) {
      try {
        return reader(model_, text);
      } catch (const InputError& error) {
        throw InputError(file.string() + ": " + error.what());
      }
    };
    addExtent(read(extentOfOperators), file.string() + ": the list");
    addOperators(read(parseOperators));
    anyFile_ = true;
  }

  const std::vector<Operator>& operators() const { return operators_; }
  bool areList() const { return anyFile_ || operators_.size() != 1; }

private:
  void addExtent(const Extent& more, const std::string& what) {
    extent_ = extent_ + more;
    checkExtent(extent_, limits_, what);
  }

  void addOperators(std::vector<Operator> more) {
    std::move(more.begin(), more.end(), std::back_inserter(operators_));
  }

  const Model& model_;
  const Limits& limits_;
  Extent extent_;
  std::vector<Operator> operators_;
  bool anyFile_ = false;
};

/// `name` is what messages call the operator.
void addReduced(StoredBasis& basis, const Operator& op, const std::string& name,
                Reduction& reduction) {
  const Admission admission = basis.admit(op);
  try {
    reduction.operators.push_back(basis.reduce(admission));
  } catch (const InputError& error) {
    const bool projectingHelps =
        admission.fault == Admission::Fault::Symmetry && !basis.listsNamedMembers();
    throw InputError(
        fmt::format("{} does not belong to {}: {}{}", name, basis.record().title(), error.what(),
                    projectingHelps ? " (--symmetrise takes the part that does)" : ""));
  }
  for (const std::string& change : admission.changes()) {
    reduction.remarks.push_back(fmt::format("{} {}", name, change));
  }
}

} // namespace

Reduction reduceInputs(StoredBasis& basis, const std::vector<OperatorInput>& inputs,
                       const ReduceOptions& options) {
  GivenOperators given(basis.model(), options.limits);
  for (const OperatorInput& input : inputs) {
    if (input.file.empty()) {
      given.addText(input.text);
    } else if (input.text.empty()) {
      given.addFile(input.file);
    } else {
      throw InputError("an input is either a text or a file, and this one has a text beside " +
                       input.file.string());
    }
  }

  Reduction reduction;
  reduction.basisId = basis.result().id;
  for (const Operator& op : given.operators()) {
    const std::size_t number = reduction.operators.size() + 1;
    const std::string name = given.areList() ? fmt::format("operator {}", number) : "the operator";
    addReduced(basis, options.symmetrise ? basis.projected(op) : op, name, reduction);
  }
  if (given.areList()) {
    reduction.audit = basis.audit(reduction.operators);
  }
  return reduction;
}

} // namespace opbasis
