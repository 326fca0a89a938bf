// The commands that look through the catalogue and keep it in order.

#include "commands.hpp"

#include "output/summary.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

#include <iostream>
#include <map>

namespace opbasis::host {

int list(const Arguments& arguments) {
  Arguments plain = arguments;
  plain.format = arguments.format == "readable" ? "table" : arguments.format;
  std::vector<std::string> damage;
  print(plain, openCatalogue(arguments.options.catalogue).list(arguments.filter, &damage), true);
  if (!damage.empty()) {
    throw InputError(arguments.options.catalogue.string() + ": " + join(damage, "; ") +
                     ". A new run replaces a result, and 'opbasis-host delete ID' removes it");
  }
  return 0;
}

int show(const Arguments& arguments) {
  Catalogue catalogue = openCatalogue(arguments.options.catalogue);
  std::vector<Result> results;
  results.reserve(arguments.objects.size());
  for (const std::string& id : arguments.objects) {
    results.push_back(catalogue.get(id, !arguments.brief).result);
  }
  printWithWarnings(arguments, results);
  return 0;
}

int erase(const Arguments& arguments) {
  Catalogue catalogue = openCatalogue(arguments.options.catalogue);
  std::vector<Label> labels;
  std::map<std::string, std::string> titles;
  for (const std::string& reference : arguments.objects) {
    const std::string id = labels.emplace_back(catalogue.find(reference)).id;
    try {
      titles[id] = title(catalogue.get(id, false).result);
    } catch (const DamagedResult&) {
      titles[id] = "a damaged result";
    }
  }
  catalogue.erase(labels);
  for (const auto& [id, text] : titles) {
    std::cout << "deleted " << id << ": " << text << '\n';
  }
  return 0;
}

int merge(const Arguments& arguments) {
  Catalogue into = openCatalogue(arguments.options.catalogue);
  into.open();
  for (const std::string& file : arguments.objects) {
    openCatalogue(file).list();
    if (!std::filesystem::exists(file)) {
      throw InputError("the catalogue " + file + " does not exist");
    }
  }
  for (const std::string& file : arguments.objects) {
    Catalogue from = openCatalogue(file);
    const std::vector<Result> results = from.list();
    std::int64_t added = 0;
    for (const Result& result : results) {
      added += into.adopt(from, result.id) ? 1 : 0;
    }
    std::cout << file << ": " << counted(added, "result") << " added, "
              << std::ssize(results) - added << " already there\n";
  }
  return 0;
}

} // namespace opbasis::host
