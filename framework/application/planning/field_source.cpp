#include "planning/field_source.hpp"

#include "config/keywords.hpp"
#include "config/yaml.hpp"
#include "planning/field_plan.hpp"
#include "quarks/field_parser.hpp"
#include "support/files.hpp"

namespace opbasis {
namespace {

std::string contentOfFile(const StageSetup& setup, const Setting& file) {
  return blaming(file, [&] {
    return readTextFile(setup.directory / file.text(), setup.options.limits.fileBytes);
  });
}

void addComponents(const std::vector<SpinorComponents>& read, std::vector<FieldOperator>& all) {
  for (const SpinorComponents& components : read) {
    std::ranges::remove_copy_if(components, std::back_inserter(all), &FieldOperator::empty);
  }
}

} // namespace

bool givesFields(const StageSetup& setup) {
  const Model& model = setup.model.model;
  bool any = !model.staticFlavours.empty();
  for (const Setting& item : itemsOf(setup.arguments, "text")) {
    any = any || isWrittenInFields(model, item.text());
  }
  if (const Setting* file = setup.arguments.find("file")) {
    any = any || isWrittenInFields(model, contentOfFile(setup, *file));
  }
  for (const Setting& name : itemsOf(setup.arguments, "of")) {
    const std::optional<EarlierStep> source = setup.earlier(name);
    any = any || (source && source->stage.writesSingleFields());
  }
  return any;
}

FieldSource::FieldSource(const StageSetup& setup, const FieldTheory& theory)
    : model_(setup.model.model), theory_(theory), limits_(setup.options.limits),
      names_(itemsOf(setup.arguments, "of")) {
  for (const Setting& item : itemsOf(setup.arguments, "text")) {
    const std::string& text = item.text();
    addComponents(blaming(item, [&] { return parseFieldOperator(model_, theory, text); }),
                  written_);
  }
  if (const Setting* file = setup.arguments.find("file")) {
    const std::filesystem::path path =
        setup.inputFiles.emplace_back(setup.directory / file->text());
    const std::string content = contentOfFile(setup, *file);
    const Setting inFile(Setting::Kind::Empty, file->place() + ": in " + path.string());
    addComponents(blaming(inFile, [&] { return parseFieldOperators(model_, theory, content); }),
                  written_);
  }
  if (names_.empty() && setup.arguments.find("text") == nullptr &&
      setup.arguments.find("file") == nullptr) {
    setup.arguments.fail(setup.arguments.key() + " needs operators, as in a 'text' or a 'file'");
  }
}

std::vector<FieldOperator> FieldSource::operators(const Workspace& workspace) const {
  std::vector<FieldOperator> all = written_;
  for (const Setting& name : names_) {
    std::ranges::move(readFieldResult(workspace, model_, theory_, name), std::back_inserter(all));
  }
  checkExtent({std::ssize(all), 0}, limits_, "the list");
  return all;
}

std::vector<FieldOperator> readFieldResult(const Workspace& workspace, const Model& model,
                                           const FieldTheory& theory, const Setting& name) {
  std::vector<FieldOperator> operators;
  for (const Record& record : workspace.results(name.text())) {
    for (const ResultOperator& op : record.result().operators) {
      try {
        if (op.role == Role::Basis) {
          addComponents(parseFieldOperator(model, theory, op.text), operators);
        }
      } catch (const InputError& error) {
        throw InputError("an operator of '" + name.text() +
                         "' has no place in this step's model: " + error.what());
      }
    }
  }
  return operators;
}

} // namespace opbasis
