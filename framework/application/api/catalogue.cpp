#include <opbasis/catalogue.hpp>

#include "catalogue/store.hpp"
#include "questions/field_search.hpp"
#include "questions/search.hpp"
#include "support/text.hpp"

#include <utility>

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

/// One text to look for in many results. Each model is compiled once, and reads the text once.
class Search {
public:
  Search(Store& store, std::string text, bool isTemplate)
      : store_(store), text_(std::move(text)), isTemplate_(isTemplate) {}

  std::vector<Match> matches(const Filter& filter) {
    std::vector<Match> found;
    for (Result& summary : store_.list(selectionOf(filter))) {
      Reading& reading = readingFor(store_.get(summary.id, false).result.model);
      const bool hasBilinears = Record(summary).data().hasBilinears();
      if (hasBilinears && !soughtIn(reading)) {
        continue;
      }
      const Record whole = makeRecord(store_.get(summary.id), reading.model);
      std::vector<std::size_t> positions =
          hasBilinears ? reading.sought->positionsIn(whole) : positionsAmongFields(whole);
      if (!positions.empty()) {
        found.push_back(matchOf(std::move(summary), whole, std::move(positions)));
      }
    }
    if (!refusals_.empty() && !anyModelReadsIt_) {
      throw InputError("no stored model can read this:\n" +
                       join({refusals_.begin(), refusals_.end()}, "\n"));
    }
    return found;
  }

private:
  struct Reading {
    StoredModel model;
    bool wasTried = false;
    std::optional<Sought> sought = {};
  };

  Reading& readingFor(const std::string& model) {
    return byModel_.try_emplace(model, Reading{StoredModel(model)}).first->second;
  }

  /// Most models lack some letter of the others.
  void attempt(const std::function<void()>& read) {
    try {
      read();
      anyModelReadsIt_ = true;
    } catch (const InputError& error) {
      refusals_.insert(error.what());
    }
  }

  bool soughtIn(Reading& reading) {
    if (!std::exchange(reading.wasTried, true)) {
      const Model& model = reading.model.model();
      attempt([&] {
        reading.sought =
            isTemplate_ ? Sought::ofTemplate(model, text_) : Sought::ofOperator(model, text_);
      });
    }
    return reading.sought.has_value();
  }

  std::vector<std::size_t> positionsAmongFields(const Record& whole) {
    std::vector<std::size_t> positions;
    if (isTemplate_) {
      positions = positionsOfFieldTemplate(whole, text_);
      anyModelReadsIt_ = anyModelReadsIt_ || !positions.empty();
    } else {
      attempt([&] { positions = positionsOfFieldOperator(whole, text_); });
    }
    return positions;
  }

  Store& store_;
  std::string text_;
  bool isTemplate_;
  std::map<std::string, Reading> byModel_;
  std::set<std::string> refusals_;
  bool anyModelReadsIt_ = false;
};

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
  return Search(*store_, text, true).matches(filter);
}

std::vector<Match> Catalogue::searchOperator(const std::string& text, const Filter& filter) {
  return Search(*store_, text, false).matches(filter);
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
