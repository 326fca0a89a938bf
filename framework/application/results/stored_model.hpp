#pragma once

#include "model/model.hpp"
#include "support/lazy.hpp"

namespace opbasis {

/// A compiled model as results keep it: its tables, without the vetoes, which are code. So a stored
/// basis can be read and checked without its plugins. Its JSON is part of a result's key, which
/// thereby covers their behaviour. Copies share the tables.
class StoredModel {
public:
  StoredModel() = default;
  explicit StoredModel(const Model& compiled);
  /// The JSON is read when the tables are first needed.
  explicit StoredModel(std::string text);

  const std::string& json() const { return *json_; }
  /// Throws an InputError if the JSON is damaged, or of a newer format.
  const Model& model() const { return tables_->model; }
  /// In the order of the JSON, by which stored terms name them.
  const std::vector<Symbol>& symbols() const { return tables_->symbols; }

private:
  struct Tables {
    Model model;
    std::vector<Symbol> symbols;
  };
  static Tables read(const std::string& text);

  std::shared_ptr<const std::string> json_ = std::make_shared<const std::string>();
  Lazy<Tables> tables_;
};

} // namespace opbasis
