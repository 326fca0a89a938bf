#include "import/archive.hpp"

#include "import/model_file.hpp"
#include "model/projection.hpp"
#include "notation/parser.hpp"
#include "notation/printer.hpp"
#include "pipeline/identity.hpp"
#include "pipeline/pipeline.hpp"
#include "planning/operator_source.hpp"
#include "results/assumptions.hpp"
#include "support/text.hpp"
#include "templates/template.hpp"

#include <opbasis/error.hpp>

#include <minizip/unzip.h>

#include <cstring>
#include <fstream>

namespace opbasis {
namespace {

/// The names and contents of the model and the operator files.
std::vector<std::pair<std::string, std::string>> unpack(const std::filesystem::path& file,
                                                        std::int64_t mostBytes) {
  const std::unique_ptr<void, int (*)(unzFile)> zip(unzOpen64(file.c_str()), unzClose);
  const auto require = [&](bool sound) {
    if (!sound) {
      throw InputError(file.string() + ": " +
                       (std::filesystem::exists(file) ? "this is no zip archive, or a damaged one"
                                                      : "no such file"));
    }
  };
  require(zip != nullptr);
  std::vector<std::pair<std::string, std::string>> entries;
  std::array<char, 1 << 16> buffer{};
  for (int status = unzGoToFirstFile(zip.get()); status != UNZ_END_OF_LIST_OF_FILE;
       status = unzGoToNextFile(zip.get())) {
    require(status == UNZ_OK &&
            unzGetCurrentFileInfo64(zip.get(), nullptr, buffer.data(), buffer.size() - 1, nullptr,
                                    0, nullptr, 0) == UNZ_OK);
    const std::string name(buffer.data(), strnlen(buffer.data(), buffer.size()));
    if (name != ".MODEL" && !name.ends_with(".ops")) {
      continue;
    }
    std::string& content = entries.emplace_back(name, "").second;
    require(unzOpenCurrentFile(zip.get()) == UNZ_OK);
    for (int size = 1; size != 0;) {
      size = unzReadCurrentFile(zip.get(), buffer.data(), buffer.size());
      require(size >= 0);
      content.append(buffer.data(), size);
      mostBytes -= size;
      if (mostBytes < 0) {
        throw InputError(file.string() +
                         ": the archive unpacks to more than the limit; --max-file-size raises it");
      }
    }
    require(unzCloseCurrentFile(zip.get()) == UNZ_OK);
  }
  return entries;
}

void addOperators(const Model& model, const std::string& text, bool isAction,
                  std::map<int, Result>& byDimension) {
  for (const Operator& op : parseOperators(model, text)) {
    if (op.isZero()) {
      continue;
    }
    if (const Generator* broken = brokenGenerator(model, op)) {
      throw InputError("an operator does not have its sign under " + broken->name +
                       ", so the archive's transformation of that name is not the plugin's");
    }
    const Term& term = op.begin()->first;
    Result& result = byDimension[model.alphabet.units(term)];
    addOperator(result, model.alphabet, op);
    result.operators.back().role = isAction && !totalDerivatives(term).empty()
                                       ? Role::TotalDerivative
                                   : eomCount(term) > 0 ? Role::Eom
                                                        : Role::Basis;
  }
}

} // namespace

bool isZipFile(const std::filesystem::path& file) {
  std::array<char, 4> start{};
  return std::filesystem::is_regular_file(file) &&
         std::ifstream(file, std::ios::binary).read(start.data(), start.size()) &&
         std::string_view(start.data(), start.size()) == "PK\3\4";
}

std::vector<Record> importArchive(const std::filesystem::path& file, const RunOptions& options) {
  const auto entries = unpack(file, options.limits.fileBytes);
  const auto description = std::find_if(entries.begin(), entries.end(),
                                        [](const auto& e) { return e.first == ".MODEL"; });
  if (description == entries.end()) {
    throw InputError(
        file.string() +
        ": this archive has no .MODEL, so it does not come from the Python package opbasis");
  }
  const bool hasSu2 = std::any_of(entries.begin(), entries.end(), [](const auto& e) {
    return e.second.find(".SU2[") != std::string::npos;
  });
  const Translation translation =
      translateModelFile(description->second, file, options,
                         hasSu2 ? std::vector<std::string>{"SU2"} : std::vector<std::string>());
  if (!translation.lacking.empty()) {
    throw InputError(translation.lacking);
  }
  const Pipeline pipeline(translation.yaml + "pipeline:\n  - operators: {text: []}\n", file,
                          options);
  const NamedModel& model = pipeline.models()[0];
  std::map<int, Result> byDimension;
  Extent extent;
  for (const auto& [name, text] : entries) {
    try {
      extent = extent + extentOfOperators(model.model, name == ".MODEL" ? "" : text);
      checkExtent(extent, options.limits, "the archive");
      addOperators(model.model, name == ".MODEL" ? "" : text, translation.target == "action",
                   byDimension);
    } catch (const InputError& error) {
      throw InputError(file.string() + ": in " + name + ": " + error.what());
    }
  }
  if (byDimension.empty()) {
    throw InputError(file.string() + ": this archive holds no operator");
  }
  std::vector<Record> records;
  for (auto& [units, result] : byDimension) {
    result.name = asUtf8(file.stem().string());
    result.details = detailsJson(detailsOfUnreducedList());
    result.step = "import";
    result.size = std::count_if(result.operators.begin(), result.operators.end(),
                                [](const ResultOperator& op) { return op.role == Role::Basis; });
    result.whyUncertified = "an overcomplete basis is not reduced";
    ResultIdentity identity(model, result.step, result.name, translation.yaml, "");
    identity.addOperators(result);
    const Provenance provenance = identity.stamp(result);
    records.push_back({std::move(result), provenance});
  }
  return records;
}

} // namespace opbasis
