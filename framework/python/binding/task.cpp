#include "task.hpp"

#include "parts_of_module.hpp"

#include <opbasis/messages.hpp>

#include <utility>

namespace opbasis::python {

void Task::setProgress(const std::string& work, double fraction) {
  const std::scoped_lock lock(mutex_);
  progress_.emplace(work, fraction);
}

std::optional<Task::Progress> Task::progress() const {
  const std::scoped_lock lock(mutex_);
  return progress_;
}

Notify Task::notifier() {
  return [this](const std::string& notice) {
    const std::scoped_lock lock(mutex_);
    notices_.push_back(printable(notice));
  };
}

std::vector<std::string> Task::takeNotices() {
  const std::scoped_lock lock(mutex_);
  return std::exchange(notices_, {});
}

void bindTask(py::module_& core) {
  py::class_<Task>(core, "Task")
      .def(py::init<>())
      .def("stop", &Task::stop)
      .def("set_progress", &Task::setProgress)
      .def("progress", &Task::progress)
      .def("take_notices", &Task::takeNotices);
  core.def("interrupt_thread", [](unsigned long thread) {
    PyThreadState_SetAsyncExc(thread, PyExc_KeyboardInterrupt);
  });
}

} // namespace opbasis::python
