#pragma once

#include "conversions.hpp"

#include <opbasis/error.hpp>

#include <memory>

namespace opbasis::python {

/// A Python object that any thread may copy and destroy, with the interpreter's lock or without.
using SharedObject = std::shared_ptr<const py::object>;

/// The caller holds the lock.
inline SharedObject share(py::object object) {
  const auto destroy = [](const py::object* held) {
    const py::gil_scoped_acquire locked;
    delete held;
  };
  return {new py::object(std::move(object)), destroy};
}

/// Puts the host's questions to one part of a plugin in Python: an `Answers` of answers.py.
class Answers {
public:
  explicit Answers(py::object answers) : answers_(share(std::move(answers))) {}

  /// Whatever Python raises becomes an InputError.
  template <class Answer, class... Arguments>
  Answer ask(const char* question, const Arguments&... arguments) const {
    const py::gil_scoped_acquire locked;
    try {
      return answers_->attr("ask")(question, arguments...).template cast<Answer>();
    } catch (const py::error_already_set& error) {
      throw InputError(py::str(error.value()).cast<std::string>());
    } catch (const py::cast_error&) {
      throw InputError(std::string("its answer for '") + question + "' is of the wrong type");
    }
  }

private:
  SharedObject answers_;
};

} // namespace opbasis::python
