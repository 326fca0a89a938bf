// The SQLite file of results, and queries on it. None of this needs a plugin.
#pragma once

#include <opbasis/error.hpp>
#include <opbasis/record.hpp>

#include <filesystem>

namespace opbasis {

class Store;

/// Which results a query looks at. What is empty lets everything through.
struct Filter {
  /// `*` and `?` are wildcards.
  std::string name = {};
  std::string plugin = {};
  std::string step = {};
  std::string target = {};
  std::vector<Rational> dimensions = {};
  std::optional<bool> certified = {};
};

/// A result that holds what was sought.
struct Match {
  /// A summary, whose last remark says what was found. Catalogue::get gives its operators.
  Record record;
  std::vector<std::size_t> positions;
};

/// A file that does not exist reads as empty. One that is no catalogue of a known version throws an
/// InputError, and a result that fails its checksums throws a DamagedResult.
///
/// A reference is a result's id, a start of it that no other id has, or `NAME:DIMENSION` or `NAME`
/// for what the last run gave under that name.
class Catalogue {
public:
  /// `notify` is told of any wait for another process.
  explicit Catalogue(const std::filesystem::path& file, const Notify& notify = {});
  Catalogue(Catalogue&& other) noexcept;
  Catalogue& operator=(Catalogue&& other) noexcept;
  ~Catalogue();

  /// The whole result.
  Record get(const std::string& reference);
  /// Without operators, which is much quicker for a large basis.
  Record summary(const std::string& reference);
  /// Without operators, models and configurations, oldest first. If `damage` is given, a damaged
  /// result is left out and described there.
  std::vector<Record> list(const Filter& filter = {}, std::vector<std::string>* damage = nullptr);

  /// The operators of this template, or of one of its images under the symmetries.
  std::vector<Match> searchTemplate(const std::string& text, const Filter& filter = {});
  /// The multiples of this operator.
  std::vector<Match> searchOperator(const std::string& text, const Filter& filter = {});

  /// All or none. Returns the title of each by its id, and nothing for a damaged one.
  std::map<std::string, std::optional<std::string>>
  remove(const std::vector<std::string>& references);

  struct Merged {
    std::int64_t added = 0;
    std::int64_t alreadyThere = 0;
  };
  /// Adds the results of other catalogues, and calls `done` after each. Nothing is added unless all
  /// the files can be opened.
  void merge(const std::vector<std::filesystem::path>& files,
             const std::function<void(const std::filesystem::path&, Merged)>& done = {});

private:
  std::unique_ptr<Store> store_;
  Notify notify_;
};

} // namespace opbasis
