#include "questions/given_operators.hpp"

#include "notation/parser.hpp"
#include "planning/field_plan.hpp"
#include "quarks/field_parser.hpp"
#include "questions/operator_in_model.hpp"
#include "support/files.hpp"

#include <opbasis/basis.hpp>

namespace opbasis {

GivenOperators::GivenOperators(const Record& record, const Limits& limits)
    : data_(record.data()), model_(modelToQuestion(data_)), limits_(limits) {}

void GivenOperators::addText(const std::string& text) {
  addWritten(text, false, "the list",
             [](const std::string& why) { throw UnreadableOperator(why); });
}

void GivenOperators::addFile(const std::filesystem::path& file) {
  addWritten(readTextFile(file, limits_.fileBytes), true, file.string() + ": the list",
             [&](const std::string& why) { throw InputError(file.string() + ": " + why); });
  anyFile_ = true;
}

void GivenOperators::addWritten(const std::string& text, bool isFile, const std::string& what,
                                const std::function<void(const std::string&)>& refuse) {
  const auto read = [&](auto reader, const auto&... arguments) {
    decltype(reader(model_, arguments..., text)) answer;
    try {
      answer = reader(model_, arguments..., text);
    } catch (const InputError& error) {
      refuse(error.what());
    }
    return answer;
  };
  const auto addExtent = [&](const Extent& more) {
    extent_ = extent_ + more;
    checkExtent(extent_, limits_, what);
  };

  if (data_.hasBilinears() && !isWrittenInFields(model_, text)) {
    addExtent(read(isFile ? extentOfOperators : extentOfComponents));
    for (Operator& op : read(isFile ? parseOperators : parseComponents)) {
      add(std::move(op));
    }
    return;
  }
  const std::vector<SpinorComponents> all =
      read(isFile ? parseFieldOperators : parseFieldOperator, data_.fieldTheory());
  addExtent({std::ssize(all), 0});
  for (const SpinorComponents& components : all) {
    operators_.emplace_back(components.begin(), components.end());
  }
}

} // namespace opbasis
