#include <opbasis/catalogue.hpp>

#include "catalogue/store.hpp"
#include "questions/search.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

Record recordOf(StoredResult stored) {
  StoredModel model(stored.result.model);
  return makeRecord(std::move(stored), std::move(model));
}

Selection selectionOf(const Filter& filter) {
  const std::vector<std::string> targets{"action", "field"};
  if (!filter.target.empty() && !findKeyword(filter.target, targets)) {
    throw InputError(unknownName("target", filter.target, targets));
  }
  const auto keeps = [filter](const Result& result) {
    const bool hasDimension = result.dimension && contains(filter.dimensions, *result.dimension);
    return (filter.step.empty() || findKeyword(filter.step, {result.step})) &&
           (filter.target.empty() || findKeyword(filter.target, {result.target})) &&
           (filter.dimensions.empty() || hasDimension) &&
           (!filter.certified || result.certified == *filter.certified);
  };
  return {asUtf8(filter.name), filter.plugin, keeps};
}

/// `summary` is the result of `whole` without its operators.
Match matchOf(Result summary, const Record& whole, std::vector<std::size_t> positions) {
  std::vector<std::string> places;
  places.reserve(positions.size());
  for (const std::size_t position : positions) {
    const Role role = whole.result().operators[position].role;
    places.push_back(whole.data().style().labelOf(position) + " " + roleName(role));
  }
  Details details = whole.data().details();
  details.remarks.push_back("Found at " + join(places, ", "));
  summary.details = detailsJson(details);
  return {Record(std::move(summary)), std::move(positions)};
}

/// Each model is compiled once, and reads the text once.
std::vector<Match> searchStore(Store& store, const Filter& filter,
                               const std::function<Sought(const Model&)>& readSought) {
  struct Reading {
    StoredModel model;
    std::optional<Sought> sought;
  };
  std::map<std::string, Reading> byModel;
  std::set<std::string> refusals;
  bool anyModelReadsIt = false;
  std::vector<Match> matches;

  for (Result& summary : store.list(selectionOf(filter))) {
    const auto [entry, isNew] = byModel.try_emplace(store.get(summary.id, false).result.model);
    Reading& reading = entry->second;
    if (isNew) {
      reading.model = StoredModel(entry->first);
      const Model& model = reading.model.model();
      try {
        reading.sought = readSought(model);
        anyModelReadsIt = true;
      } catch (const InputError& error) {
        refusals.insert(error.what()); // Most models lack some letter of the others.
      }
    }
    if (!reading.sought) {
      continue;
    }
    const Record whole = makeRecord(store.get(summary.id), reading.model);
    if (std::vector<std::size_t> positions = reading.sought->positionsIn(whole);
        !positions.empty()) {
      matches.push_back(matchOf(std::move(summary), whole, std::move(positions)));
    }
  }

  if (!refusals.empty() && !anyModelReadsIt) {
    throw InputError("no stored model can read this:\n" +
                     join({refusals.begin(), refusals.end()}, "\n"));
  }
  return matches;
}

} // namespace

Catalogue::Catalogue(const std::filesystem::path& file, const Notify& notify)
    : store_(std::make_unique<Store>(file, Patience{true, notify})), notify_(notify) {}
Catalogue::Catalogue(Catalogue&& other) noexcept = default;
Catalogue& Catalogue::operator=(Catalogue&& other) noexcept = default;
Catalogue::~Catalogue() = default;

Record Catalogue::get(const std::string& reference) {
  return recordOf(store_->get(reference));
}

Record Catalogue::summary(const std::string& reference) {
  return recordOf(store_->get(reference, false));
}

std::vector<Record> Catalogue::list(const Filter& filter, std::vector<std::string>* damage) {
  std::vector<Record> records;
  for (Result& result : store_->list(selectionOf(filter), damage)) {
    records.emplace_back(std::move(result));
  }
  return records;
}

std::vector<Match> Catalogue::searchTemplate(const std::string& text, const Filter& filter) {
  return searchStore(*store_, filter,
                     [&](const Model& model) { return Sought::ofTemplate(model, text); });
}

std::vector<Match> Catalogue::searchOperator(const std::string& text, const Filter& filter) {
  return searchStore(*store_, filter,
                     [&](const Model& model) { return Sought::ofOperator(model, text); });
}

std::map<std::string, std::optional<std::string>>
Catalogue::remove(const std::vector<std::string>& references) {
  std::vector<Label> labels;
  std::map<std::string, std::optional<std::string>> titles;
  for (const std::string& reference : references) {
    const std::string id = labels.emplace_back(store_->find(reference)).id;
    try {
      titles[id] = summary(id).title();
    } catch (const DamagedResult&) {
      titles[id] = std::nullopt;
    }
  }
  store_->erase(labels);
  return titles;
}

void Catalogue::merge(const std::vector<std::filesystem::path>& files,
                      const std::function<void(const std::filesystem::path&, Merged)>& done) {
  const Patience patience{true, notify_};
  store_->open();
  for (const std::filesystem::path& file : files) {
    Store(file, patience).list();
    if (!std::filesystem::exists(file)) {
      throw InputError("the catalogue " + file.string() + " does not exist");
    }
  }

  for (const std::filesystem::path& file : files) {
    Store from(file, patience);
    Merged merged;
    for (const Result& result : from.list()) {
      const bool isNew = store_->adopt(from, result.id);
      ++(isNew ? merged.added : merged.alreadyThere);
    }
    if (done) {
      done(file, merged);
    }
  }
}

} // namespace opbasis
