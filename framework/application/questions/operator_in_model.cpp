#include "questions/operator_in_model.hpp"

#include "flavour/carry_over.hpp"
#include "flavour/problem_model.hpp"

namespace opbasis {

Model modelToQuestion(const ResultData& data) {
  if (!data.problem()) {
    return data.model();
  }
  Model listed = modelOfListed(data.model(), *data.problem());
  // Diagonal masses tell singlets apart, but an operator that is asked about need not be one.
  if (listed.massEntries == MassEntries::Diagonal) {
    listed.massEntries = MassEntries::All;
  }
  return listed;
}

Operator OperatorInModel::carriedTo(const Record& other) const {
  if (record.data().storedModel().json() == other.data().storedModel().json()) {
    return op;
  }
  return carryOver(alphabet(), op, modelToQuestion(other.data()));
}

} // namespace opbasis
