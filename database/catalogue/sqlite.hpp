#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

struct sqlite3;
struct sqlite3_stmt;

namespace opbasis::sqlite {

class Error : public std::runtime_error {
public:
  enum class Cause {
    /// The file is corrupt, or no database at all.
    Damage,
    /// It cannot be locked.
    Lock,
    Other,
  };

  Error(const std::string& message, Cause cause) : std::runtime_error(message), cause_(cause) {}
  Cause cause() const { return cause_; }

private:
  Cause cause_;
};

/// `*` stands for any text and `?` for any character. No other character is special.
bool matchesWildcards(const std::string& pattern, const std::string& text);

class Statement {
public:
  Statement(sqlite3* connection, std::string_view sql);

  /// Starts again with these values for the `?`.
  template <class... Values>
  Statement& with(const Values&... values) {
    reset();
    int position = 0;
    (bind(++position, values), ...);
    return *this;
  }

  /// Moves to the next row; false if there is none.
  bool next();
  void run() {
    while (next()) {
    }
  }

  std::int64_t integer(int column) const;
  double real(int column) const;
  /// Empty for NULL.
  std::string text(int column) const;

private:
  void reset();
  void bind(int position, std::int64_t value);
  void bind(int position, double value);
  void bind(int position, const std::string& value);
  void bind(int position, const std::optional<std::string>& value);

  std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement_;
};

class Connection {
public:
  /// Without `create` the file must exist. A file that cannot be written is opened for reading.
  Connection(const std::filesystem::path& file, bool create);

  /// How long a statement waits for another process before it throws.
  void waitForLocks(std::chrono::milliseconds wait);

  Statement prepare(std::string_view sql) { return {connection_.get(), sql}; }
  /// Any number of statements, without values.
  void execute(const std::string& sql);
  std::int64_t integer(std::string_view sql);

private:
  std::unique_ptr<sqlite3, int (*)(sqlite3*)> connection_;
};

/// Rolls back unless it is committed.
class Transaction {
public:
  enum class Mode { Read, Write };

  Transaction(Connection& connection, Mode mode);
  Transaction(const Transaction&) = delete;
  Transaction& operator=(const Transaction&) = delete;
  ~Transaction();

  void commit();

private:
  Connection& connection_;
  bool open_ = true;
};

} // namespace opbasis::sqlite
