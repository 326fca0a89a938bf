#include <opbasis/record.hpp>

#include "indexed/formula.hpp"
#include "results/result_data.hpp"
#include "support/text.hpp"

namespace opbasis {

Record::Record(Result result) {
  StoredModel model(result.model);
  data_ = std::make_shared<const ResultData>(StoredResult{std::move(result), {}}, std::move(model));
}

const Result& Record::result() const& {
  return data_->result();
}

std::string Record::title() const {
  const Result& own = result();
  std::string text = oneLine(own.name);
  if (data_->kind() != ResultKind::Basis) {
    text += " (" + own.step + ")";
  }
  if (own.dimension) {
    text += ", dimension " + own.dimension->text();
  }
  if (!own.target.empty()) {
    text += ", " + own.target;
  }
  return text;
}

std::string Record::formula(std::size_t position) const {
  data_->requireOperators();
  if (position >= result().operators.size()) {
    throw InputError("this record of " + title() + " has no operator at position " +
                     std::to_string(position));
  }
  const FormulaWriter writer(data_->model(), unicodeMarkup(), data_->style());
  return join(writer.terms(data_->operatorAt(position)), " ");
}

std::vector<std::string> Record::assumptions() const {
  return data_->details().assumptions;
}

std::vector<std::string> Record::warnings() const {
  return data_->details().warnings;
}

std::vector<std::string> Record::remarks() const {
  return data_->details().remarks;
}

std::string Record::configuration() const {
  return data_->provenance().configuration;
}

std::string Record::programVersion() const {
  return data_->provenance().programVersion;
}

std::vector<std::pair<std::string, std::string>> Record::plugins() const {
  return data_->provenance().plugins;
}

void tellWarnings(const Record& record, const Notify& notify) {
  if (!notify) {
    return;
  }
  const std::string start = "warning on " + record.title() + ": ";
  for (const std::string& warning : record.warnings()) {
    notify(start + warning);
  }
}

} // namespace opbasis
