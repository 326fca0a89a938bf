#pragma once

#include "planning/stage.hpp"

namespace opbasis {

/// A hash of the library's sources, made by the build. Results are reused only by the code that
/// made them.
std::string_view sourceFingerprint();

/// Collects everything that can change a result, for its key in the catalogue. The compiled model
/// is part of it, and so is the behaviour of the plugins.
class ResultIdentity {
public:
  ResultIdentity(const NamedModel& model, std::string step, std::string name,
                 const std::string& configuration, const Problem* problem);

  void add(std::string_view part);
  void addOperators(const Result& result);
  std::string key() const;
  /// The start of the key.
  std::string id() const;

  /// Gives the result its id, name, step, model and provenance.
  Record stamp(StepResult made) const;

private:
  const NamedModel& model_;
  const Problem* problem_;
  std::string step_;
  std::string name_;
  Provenance provenance_;
  std::string parts_;
};

} // namespace opbasis
