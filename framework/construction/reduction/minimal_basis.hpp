// From templates to a minimal basis.
//
// The candidates O₁, O₂, … are the orbit sums of all templates, in priority order. With v(O) the
// vector of normal_form.hpp, and Z the identities among its columns, Oₖ is kept exactly if
//
//     v(Oₖ)  is not in the span of  Z, v(O₁), …, v(Oₖ₋₁).
//
// Total derivatives and operators that vanish on shell come first in the order. So the kept ones
// that follow them are a basis of what is left when those count as zero.
#pragma once

#include "model/model.hpp"
#include "templates/template.hpp"

#include <memory>

namespace opbasis {

enum class Arithmetic {
  /// Gaussian rationals.
  Exact,
  /// Modulo a prime: what is kept is independent, and a count proves that nothing is missing.
  Modular,
};

/// An invariant operator, as one term of its orbit sum. With a continuous symmetry, it is the
/// projection of that sum.
struct Candidate {
  Term term;
  /// The position of its template.
  std::size_t source = 0;
};

/// The candidates of all templates, in order.
std::vector<Candidate> overcompleteBasis(const Model& model, const Problem& problem,
                                         const std::vector<Template>& templates);

struct Trial {
  Operator op;
  /// As Template::lowerIndicesComeFirst.
  bool lowerIndicesComeFirst = false;
};

/// A growing set of operators, each projected on the model's target. It refers to the model.
class IndependentSet {
public:
  IndependentSet(const Model& model, Arithmetic arithmetic);
  ~IndependentSet();

  /// Returns the positions, among `count` operators, of those that are independent of all before
  /// them. `report` is told the fraction dealt with.
  std::vector<std::size_t> add(std::size_t count, const std::function<Trial(std::size_t)>& trialAt,
                               const std::function<void(double)>& report = {});

  class Elimination;

private:
  std::unique_ptr<Elimination> elimination_;
};

/// The same for one list.

std::vector<std::size_t> independentAmong(const Model& model, std::size_t count,
                                          const std::function<Trial(std::size_t)>& trialAt,
                                          Arithmetic arithmetic,
                                          const std::function<void(double)>& report = {});

} // namespace opbasis
