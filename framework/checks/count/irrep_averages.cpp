#include "count/irrep_averages.hpp"

#include <algorithm>

namespace opbasis::count {
namespace {

/// 2 (νⱼ + (N + 1)/2 − j) for the first `count` values of j. A shift of all the lⱼ by one number
/// changes no ratio of plain determinants, so this serves for those too.
std::vector<int> exponentsOf(const std::vector<int>& irrep, std::size_t count) {
  std::vector<int> exponents(count);
  for (int j = 0; j < std::ssize(exponents); ++j) {
    exponents[j] = 2 * irrep[j] + static_cast<int>(irrep.size()) - 1 - 2 * j;
  }
  return exponents;
}

/// Sorts the columns of a determinant, and returns the sign of that; 0 if two are equal.
int sortColumns(std::vector<int>& exponents) {
  int sign = 1;
  for (std::size_t j = 0; j < exponents.size(); ++j) {
    for (std::size_t i = 0; i < j; ++i) {
      sign *= int{exponents[i] > exponents[j]} - int{exponents[i] < exponents[j]};
    }
  }
  std::sort(exponents.begin(), exponents.end(), std::greater());
  return sign;
}

} // namespace

IrrepAverages::Expansion IrrepAverages::timesTrace(Determinant kind, const Expansion& before,
                                                   int power) {
  const std::vector<int> steps =
      kind == Determinant::OfPowers ? std::vector{2 * power} : std::vector{2 * power, -2 * power};
  Expansion after = kind == Determinant::OfDifferences ? before : Expansion();
  for (const auto& [exponents, coefficient] : before) {
    for (std::size_t j = 0; j < exponents.size(); ++j) {
      for (const int step : steps) {
        Exponents moved = exponents;
        moved[j] += step;
        int sign = 1;
        if (kind == Determinant::OfDifferences) {
          sign = int{moved[j] > 0} - int{moved[j] < 0};
        }
        if (kind != Determinant::OfPowers) {
          moved[j] = std::abs(moved[j]);
        }
        sign *= sortColumns(moved);
        if (sign != 0) {
          after[moved] += sign * coefficient;
        }
      }
    }
  }
  return after;
}

const IrrepAverages::Expansion& IrrepAverages::expansion(Determinant kind, const Exponents& start,
                                                         std::vector<int> lambda) {
  std::sort(lambda.begin(), lambda.end());
  if (const auto found = known_.find({kind, start, lambda}); found != known_.end()) {
    return found->second;
  }
  Expansion result{{start, 1}};
  if (!lambda.empty()) {
    result =
        timesTrace(kind, expansion(kind, start, {lambda.begin(), lambda.end() - 1}), lambda.back());
  }
  return known_[{kind, start, std::move(lambda)}] = std::move(result);
}

std::int64_t IrrepAverages::plain(const std::vector<int>& irrep, std::vector<int> ofU,
                                  std::vector<int> ofConjugate) {
  const std::size_t n = irrep.size();
  const Expansion& withIrrep =
      expansion(Determinant::OfPowers, exponentsOf(irrep, n), std::move(ofConjugate));
  std::int64_t sum = 0;
  for (const auto& [exponents, coefficient] :
       expansion(Determinant::OfPowers, exponentsOf(std::vector<int>(n), n), std::move(ofU))) {
    if (const auto same = withIrrep.find(exponents); same != withIrrep.end()) {
      sum += coefficient * same->second;
    }
  }
  return sum;
}

std::int64_t IrrepAverages::twisted(const std::vector<int>& irrep, std::vector<int> ofSquare) {
  const std::size_t n = irrep.size();
  const Determinant kind = n % 2 == 0 ? Determinant::OfSums : Determinant::OfDifferences;
  const Expansion& traces =
      expansion(kind, exponentsOf(std::vector<int>(n), n / 2), std::move(ofSquare));
  const auto found = traces.find(exponentsOf(irrep, n / 2));
  return found == traces.end() ? 0 : found->second;
}

} // namespace opbasis::count
