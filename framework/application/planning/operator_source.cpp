#include "planning/operator_source.hpp"

#include "config/yaml.hpp"
#include "flavour/carry_over.hpp"
#include "notation/parser.hpp"
#include "support/files.hpp"

namespace opbasis {

OperatorSource::OperatorSource(const StageSetup& setup, const Setting& settings)
    : model_(setup.model.model) {
  const bool hasKeys = settings.kind() == Setting::Kind::Map;
  const Setting* texts = hasKeys ? settings.find("text") : &settings;
  const Setting* file = hasKeys ? settings.find("file") : nullptr;
  const std::vector<Setting> items = texts != nullptr ? texts->items() : std::vector<Setting>();
  const Limits& limits = setup.options.limits;
  std::string content;
  Setting inFile;
  if (file != nullptr) {
    const std::filesystem::path path =
        setup.inputFiles.emplace_back(setup.directory / file->text());
    content = blaming(*file, [&] { return readTextFile(path, limits.fileBytes); });
    inFile = {Setting::Kind::Empty, file->place() + ": in " + path.string()};
  }

  // All of it is sized before any of it is expanded.
  Extent extent;
  const auto size = [&](const Extent& more) {
    extent = extent + more;
    checkExtent(extent, limits, "the list");
  };
  for (const Setting& item : items) {
    const std::string& text = item.text();
    blaming(item, [&] { size(extentOfComponents(model_, text)); });
  }
  blaming(inFile, [&] { size(extentOfOperators(model_, content)); });

  const auto add = [this](const std::vector<Operator>& more) {
    written_.insert(written_.end(), more.begin(), more.end());
  };
  for (const Setting& item : items) {
    add(blaming(item, [&] { return parseComponents(model_, item.text()); }));
  }
  add(blaming(inFile, [&] { return parseOperators(model_, content); }));
  expected_ = extentOf(written_);
  if (const Setting* names = hasKeys ? settings.find("of") : nullptr) {
    names_ = names->items();
  }
  for (const Setting& name : names_) {
    expected_ = expected_ + setup.expected(name);
  }
}

std::vector<Operator> OperatorSource::operators(const Workspace& workspace) const {
  std::vector<Operator> all = written_;
  for (const Setting& name : names_) {
    for (Operator& op : readResult(workspace, model_, name)) {
      all.push_back(std::move(op));
    }
  }
  return all;
}

std::vector<Operator> readResult(const Workspace& workspace, const Model& model,
                                 const Setting& name) {
  std::vector<Operator> operators;
  for (const Record& record : workspace.results(name.text())) {
    const ResultData& data = record.data();
    for (std::size_t k = 0; k < data.result().operators.size(); ++k) {
      if (data.result().operators[k].role != Role::Basis) {
        continue;
      }
      try {
        operators.push_back(carryOver(data.model().alphabet, data.operatorAt(k), model));
      } catch (const InputError& error) {
        throw InputError("an operator of '" + name.text() +
                         "' has no place in this step's model: " + error.what());
      }
    }
  }
  return operators;
}

} // namespace opbasis
