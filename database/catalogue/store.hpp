#pragma once

#include "catalogue/catalogue_file.hpp"

namespace opbasis {

/// Which results to list. What is empty lets everything through.
struct Selection {
  /// `*` and `?` are wildcards.
  std::string name;
  std::string plugin;
  /// Is shown each result without its operators and model.
  std::function<bool(const Result&)> keeps;
};

/// The SQLite file of results. Until the first `store` it reads as empty. Whatever meets a damaged
/// result throws a DamagedResult, and a file that is no catalogue of a known version an InputError.
class Store {
public:
  explicit Store(std::filesystem::path file, Patience patience = {})
      : file_(std::move(file), std::move(patience)) {}

  /// Reads no result, and only finds out whether the file can be used.
  void open();

  /// Writes the whole result in one transaction, in place of any with the same key.
  void store(const Result& result, const Provenance& provenance,
             const std::vector<std::string>& operatorData);

  std::optional<StoredResult> findByKey(const std::string& key);
  /// By its id, by a start of it that no other has, or by `NAME:DIMENSION` or `NAME`, which stand
  /// for what the last run that gave such a result gave. The result itself can be damaged.
  Label find(const std::string& reference);
  StoredResult get(const std::string& reference, bool withOperators = true);
  /// Without operators and models, oldest first. If `damage` is given, a damaged result is left
  /// out and described there.
  std::vector<Result> list(const Selection& selection = {},
                           std::vector<std::string>* damage = nullptr);

  /// Makes these the results of the last run under their names. It writes only if they are not.
  void markAsLastRun(const std::vector<std::string>& ids, std::int64_t run);
  /// Copies a result of another catalogue, unless this one has it whole. Returns whether it did.
  bool adopt(Store& other, const std::string& id);
  /// All or none.
  void erase(const std::vector<Label>& labels);

  const std::filesystem::path& path() const { return file_.path(); }

private:
  CatalogueFile file_;
};

} // namespace opbasis
