#include "commands.hpp"

#include "notation/parser.hpp"
#include "notation/printer.hpp"
#include "results/details.hpp"
#include "results/model_json.hpp"
#include "results/stored_basis.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

#include <set>

namespace opbasis::host {
namespace {

/// What is sought, in one model.
struct Sought {
  Model model;
  /// A template stands for its images too: only one of Psi.Gamma.D.Psi and Psi.Dl.Gamma.Psi is
  /// stored.
  std::set<std::string> templates;
  Operator op;
};

Sought readSought(Model model, const Arguments& arguments) {
  Sought sought{std::move(model), {}, {}};
  const Alphabet& alphabet = sought.model.alphabet;
  if (!arguments.soughtOperator.empty()) {
    sought.op = parseOperator(sought.model, arguments.soughtOperator);
    return sought;
  }
  const Term shape = shapeOf(parseTemplate(sought.model, arguments.soughtTemplate));
  Term image;
  for (const Action& coset : sought.model.group.cosets()) {
    transform(alphabet, coset, shape, image);
    sought.templates.insert(templateText(alphabet, image));
  }
  return sought;
}

std::string_view withoutOverallFactor(std::string_view text) {
  return text.substr(std::min(text.find('{'), text.size()));
}

/// The operator as it was typed, and as a basis would have it: for an action, without a total
/// derivative that lacks the symmetry.
std::vector<std::string> textsOf(const Sought& sought, const Record& record) {
  std::vector<std::string> texts{operatorText(sought.model.alphabet, sought.op)};
  if (!record.provenance.problem.empty()) {
    const Admission admission =
        StoredBasis(record.result, record.provenance.problem).admit(sought.op);
    if (admission.fault == Admission::Fault::None) {
      texts.push_back(operatorText(sought.model.alphabet, admission.op));
    }
  }
  return texts;
}

/// "[41] basis" for each operator of the result that matches.
std::vector<std::string> placesIn(Catalogue& catalogue, const Record& record,
                                  const Sought& sought) {
  const std::vector<std::string> texts =
      sought.op.isZero() ? std::vector<std::string>() : textsOf(sought, record);
  const std::vector<ResultOperator> operators = catalogue.get(record.result.id).result.operators;
  std::vector<std::string> places;
  for (std::size_t k = 0; k < operators.size(); ++k) {
    const auto matches = [&](const std::string& text) {
      return withoutOverallFactor(text) == withoutOverallFactor(operators[k].text);
    };
    if (sought.templates.contains(operators[k].templateText) ||
        std::any_of(texts.begin(), texts.end(), matches)) {
      places.push_back("[" + std::to_string(k) + "] " + roleName(operators[k].role));
    }
  }
  return places;
}

} // namespace

int search(const Arguments& arguments) {
  if (arguments.soughtTemplate.empty() == arguments.soughtOperator.empty()) {
    throw InputError("search needs either --template or --operator");
  }
  Catalogue catalogue = openCatalogue(arguments.options.catalogue);
  std::map<std::string, std::optional<Sought>> byModel;
  std::set<std::string> refusals;
  std::vector<Result> found;
  for (Result& result : catalogue.list(arguments.filter)) {
    const Record record = catalogue.get(result.id, false);
    const auto [entry, isNew] = byModel.try_emplace(record.result.model);
    if (isNew) {
      Model model = modelFromJson(entry->first);
      try {
        entry->second = readSought(std::move(model), arguments);
      } catch (const InputError& error) {
        refusals.insert(error.what()); // Most models lack some letter of the others.
      }
    }
    const std::vector<std::string> places =
        entry->second ? placesIn(catalogue, record, *entry->second) : std::vector<std::string>();
    if (!places.empty()) {
      Details details = detailsOf(result);
      details.remarks.push_back("Found at " + join(places, ", "));
      result.details = detailsJson(details);
      found.push_back(std::move(result));
    }
  }
  const auto canRead = [](const auto& entry) { return entry.second.has_value(); };
  if (!refusals.empty() && std::none_of(byModel.begin(), byModel.end(), canRead)) {
    throw InputError("no stored model can read this:\n" +
                     join({refusals.begin(), refusals.end()}, "\n"));
  }
  print(arguments, found, true);
  return 0;
}

} // namespace opbasis::host
