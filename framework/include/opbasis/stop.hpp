// Stopping long work from another thread, as for Ctrl-C.
#pragma once

#include <atomic>
#include <exception>
#include <functional>

namespace opbasis {

/// The work was asked to stop. What a run had recorded by then stays in the catalogue.
class Stopped : public std::exception {
public:
  const char* what() const noexcept override;
};

/// Calls `work`. Soon after `stop` is set, what the library is doing for `work` throws Stopped.
/// A Pipeline or a Basis that was stopped is not to be used again.
void runStoppable(const std::atomic<bool>& stop, const std::function<void()>& work);

} // namespace opbasis
