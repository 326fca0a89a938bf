// The commands that look through the catalogue and keep it in order.

#include "commands.hpp"
#include "terminal.hpp"

#include <absl/strings/str_join.h>

#include <iostream>

namespace opbasis::host {

Catalogue openCatalogue(const Arguments& arguments) {
  return Catalogue(arguments.options.catalogue, tell);
}

int list(const Arguments& arguments) {
  Arguments plain = arguments;
  plain.format = arguments.format == defaultFormat ? "table" : arguments.format;
  std::vector<std::string> damage;
  print(plain, openCatalogue(arguments).list(arguments.filter, &damage), true);
  if (!damage.empty()) {
    throw InputError(arguments.options.catalogue.string() + ": " + absl::StrJoin(damage, "; ") +
                     ". A new run replaces a result, and 'opbasis-host delete ID' removes it");
  }
  return 0;
}

int show(const Arguments& arguments) {
  Catalogue catalogue = openCatalogue(arguments);
  std::vector<Record> records;
  records.reserve(arguments.objects.size());
  for (const std::string& id : arguments.objects) {
    records.push_back(arguments.brief ? catalogue.summary(id) : catalogue.get(id));
  }
  printWithWarnings(arguments, records);
  return 0;
}

int search(const Arguments& arguments) {
  if (arguments.soughtTemplate.empty() == arguments.soughtOperator.empty()) {
    throw InputError("search needs either --template or --operator");
  }
  Catalogue catalogue = openCatalogue(arguments);
  const std::vector<Match> matches =
      arguments.soughtOperator.empty()
          ? catalogue.searchTemplate(arguments.soughtTemplate, arguments.filter)
          : catalogue.searchOperator(arguments.soughtOperator, arguments.filter);
  std::vector<Record> records;
  records.reserve(matches.size());
  for (const Match& match : matches) {
    records.push_back(match.record);
  }
  print(arguments, records, true);
  return 0;
}

int erase(const Arguments& arguments) {
  for (const auto& [id, title] : openCatalogue(arguments).remove(arguments.objects)) {
    std::cout << "deleted " << id << ": " << title.value_or("a damaged result") << '\n';
  }
  return 0;
}

int merge(const Arguments& arguments) {
  const auto report = [](const std::filesystem::path& file, Catalogue::Merged merged) {
    std::cout << file.string() << ": " << merged.added
              << (merged.added == 1 ? " result" : " results") << " added, " << merged.alreadyThere
              << " already there\n";
  };
  openCatalogue(arguments).merge({arguments.objects.begin(), arguments.objects.end()}, report);
  return 0;
}

} // namespace opbasis::host
