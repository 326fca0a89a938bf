#pragma once

#include "planning/stage.hpp"
#include "templates/template.hpp"

namespace opbasis {

/// The key `filter`.
struct FilterCondition {
  /// What holds for all the templates that have some letters.
  enum class Verdict { Never, Sometimes, Always };

  std::function<bool(const Template&)> keeps;
  /// For any letters of a template of this problem. It lets the generation of templates stop early.
  std::function<Verdict(const Problem&, Letters)> foresee;
};

/// It refers to the model.
FilterCondition readFilter(const Setting& settings, const NamedModel& model, Target target);

} // namespace opbasis
