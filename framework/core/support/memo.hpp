#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

namespace opbasis {

/// Remembers a few values that are costly to make. Its copies share them, and so can threads.
template <class Key, class Value>
class Memo {
public:
  /// Calls `make` only if this key has not been asked for.
  std::shared_ptr<const Value>
  get(const Key& key, const std::function<std::shared_ptr<const Value>()>& make) const {
    const std::scoped_lock lock(shared_->mutex);
    for (const auto& [known, value] : shared_->values) {
      if (known == key) {
        return value;
      }
    }
    return shared_->values.emplace_back(key, make()).second;
  }

private:
  struct Shared {
    std::mutex mutex;
    std::vector<std::pair<Key, std::shared_ptr<const Value>>> values;
  };

  std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
};

} // namespace opbasis
