#pragma once

#include <opbasis/number.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace opbasis {

/// A piece of a configuration that knows where it was written. Every accessor throws an InputError
/// with the file and line when the piece is not of the form asked for.
class Setting {
public:
  enum class Kind { Empty, Scalar, List, Map };

  Setting() = default;
  /// `place` is `file:line`. Each child of a map has a key.
  Setting(Kind kind, std::string place, std::string scalar = {},
          std::vector<Setting> children = {});
  /// This setting as the value of `key`, written at `place`.
  Setting withKey(std::string key, std::string place) &&;

  Kind kind() const { return kind_; }
  const std::string& key() const { return key_; }
  const std::string& place() const { return place_; }

  const std::string& text() const;
  int integer(int least, int most) const;
  Rational rational() const;
  bool boolean() const;
  /// The position of the text among `choices`.
  std::size_t choice(const std::vector<std::string>& choices) const;

  /// The elements of a list. Anything else is a list of one, and nothing a list of none.
  std::vector<Setting> items() const;
  /// The values of a map, in the order written.
  const std::vector<Setting>& entries() const;
  const Setting* find(std::string_view key) const;
  const Setting& at(std::string_view key) const;
  /// Refuses any other key, suggesting the nearest of these.
  void allowKeys(const std::vector<std::string>& keys) const;

  [[noreturn]] void fail(const std::string& cause) const;

private:
  [[noreturn]] void failExpecting(const std::string& what) const;

  Kind kind_ = Kind::Empty;
  std::string place_;
  std::string key_;
  std::string scalar_;
  std::vector<Setting> children_;
};

} // namespace opbasis
