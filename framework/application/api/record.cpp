#include <opbasis/record.hpp>

#include "output/summary.hpp"
#include "results/result_data.hpp"
#include "support/text.hpp"

#include <opbasis/linear_combination.hpp>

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

std::string Record::verdict() const {
  return opbasis::verdict(*this);
}

std::size_t Record::number(std::size_t position) const {
  return data_->style().numberOf(position);
}

std::string Record::formula(std::size_t position) const {
  return LinearCombination(*this, position).formula();
}

std::vector<std::string> Record::findings() const {
  return opbasis::findings(data_->details());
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
