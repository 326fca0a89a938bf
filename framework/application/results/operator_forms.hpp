// An operator of any kind in the forms that people and programs read. `data` is the result in whose
// model, and with whose particles, it is understood.
#pragma once

#include "indexed/formula.hpp"
#include "indexed/orbit_sums.hpp"
#include "results/result_data.hpp"
#include "support/parallel.hpp"

namespace opbasis {

/// In the text notation.
std::string textOf(const ResultData& data, const AnyOperator& op);
/// The same with a line for each term, and without braces if it needs none.
std::vector<std::string> linesOf(const ResultData& data, const AnyOperator& op);
/// In the order of the text.
std::vector<TermData> termsOf(const ResultData& data, const AnyOperator& op);

/// Writes operators in index notation. It refers to its arguments.
class AnyFormulaWriter {
public:
  AnyFormulaWriter(const ResultData& data, const Markup& markup)
      : data_(data), markup_(markup), ofBilinears_(data.model(), markup, data.style()),
        orbitSums_(data.model()) {}

  /// One text for each sum. All but the first start with their sign.
  std::vector<std::string> terms(const AnyOperator& op) const;
  /// The same for the operator that the result lists at this position. Threads can share it.
  std::vector<std::string> termsAt(std::size_t position) const;

private:
  const ResultData& data_;
  const Markup& markup_;
  FormulaWriter ofBilinears_;
  mutable PerThread<OrbitSums> orbitSums_;
};

} // namespace opbasis
