#pragma once

#include "catalogue/catalogue_file.hpp"

namespace opbasis {

/// What is empty lets everything through.
struct Filter {
  /// `*` and `?` are wildcards.
  std::string name;
  std::string plugin;
  std::string step;
  std::string target;
  std::vector<Rational> dimensions;
  std::optional<bool> certified;
};

/// The SQLite file of results. Until the first `store` it reads as empty. Whatever meets a damaged
/// result throws a DamagedResult, and a file that is no catalogue of a known version an InputError.
class Catalogue {
public:
  explicit Catalogue(std::filesystem::path file, Patience patience = {})
      : file_(std::move(file), std::move(patience)) {}

  /// Reads no result, and only finds out whether the file can be used.
  void open();

  /// Writes the whole result in one transaction, in place of any with the same key.
  void store(const Result& result, const Provenance& provenance);

  std::optional<Result> findByKey(const std::string& key);
  /// By its id, by a start of it that no other has, or by `NAME:DIMENSION` or `NAME`, which stand
  /// for what the last run that gave such a result gave. The result itself can be damaged.
  Label find(const std::string& reference);
  Record get(const std::string& reference, bool withOperators = true);
  /// Without operators and models, oldest first. If `damage` is given, a damaged result is left
  /// out and described there.
  std::vector<Result> list(const Filter& filter = {}, std::vector<std::string>* damage = nullptr);

  /// Makes these the results of the last run under their names. It writes only if they are not.
  void markAsLastRun(const std::vector<std::string>& ids, std::int64_t run);
  /// Copies a result of another catalogue, unless this one has it whole. Returns whether it did.
  bool adopt(Catalogue& other, const std::string& id);
  /// All or none.
  void erase(const std::vector<Label>& labels);

private:
  CatalogueFile file_;
};

} // namespace opbasis
