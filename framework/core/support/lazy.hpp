#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <optional>

namespace opbasis {

/// A value that is made when it is first asked for. Its copies share it, and so can threads.
template <class Value>
class Lazy {
public:
  explicit Lazy(Value value = {}) { shared_->value.emplace(std::move(value)); }

  static Lazy madeBy(std::function<Value()> make) { return Lazy(std::move(make), Later()); }

  const Value& operator*() const {
    const std::scoped_lock lock(shared_->mutex);
    return shared_->value ? *shared_->value : shared_->value.emplace(shared_->make());
  }
  const Value* operator->() const { return &**this; }

private:
  struct Later {};
  Lazy(std::function<Value()> make, Later /*tag*/) { shared_->make = std::move(make); }

  struct Shared {
    std::mutex mutex;
    std::function<Value()> make;
    std::optional<Value> value;
  };
  std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
};

} // namespace opbasis
