#pragma once

#include <opbasis/number.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace opbasis {

enum class Role { Basis, Eom, TotalDerivative };

/// `basis`, `eom` or `total_derivative`.
std::string roleName(Role role);

/// One letter of the text notation: `F[0,1]` has the name "F" and the indices "0" and "1".
struct TermLetter {
  std::string name;
  std::vector<std::string> indices;
};

/// coefficient · ∂…∂ (factor factor …)
struct TermData {
  Number coefficient;
  /// Without the coefficient, as in `d[0]<Psi.Gamma[gw].Psi tr(M)>`.
  std::string text;
  /// The direction of each total derivative.
  std::vector<int> derivatives;
  /// Each is a bilinear, a trace that starts with the letter `tr`, or a field without colour. The
  /// derivatives `d` of a factor follow its first letter. Paired `Colour`s share their index.
  /// A baryon also has the factors `eps`, a diquark, which holds `C`, and a single spinor.
  std::vector<std::vector<TermLetter>> factors;
};

struct ResultOperator {
  std::string text;
  std::string templateText;
  Role role = Role::Basis;
  /// What sets it apart, such as its row of an irrep. Usually empty.
  std::string note = {};

  friend bool operator==(const ResultOperator&, const ResultOperator&) = default;
};

/// What a pipeline step produced, at one mass dimension.
struct Result {
  std::string id;
  std::string name;
  /// The step that made it: `basis`, `overcomplete`, `count`, ...
  std::string step;
  /// Absent if there is no operator to have one, or if they differ.
  std::optional<Rational> dimension;
  /// `action` or `field`; empty where nothing was reduced.
  std::string target;
  std::int64_t size = 0;
  std::int64_t offShellSize = 0;
  /// Whether an independent count agreed with both sizes; if not, `whyUncertified` says why.
  bool certified = false;
  std::string whyUncertified;
  double seconds = 0;
  std::vector<ResultOperator> operators;
  /// The further fields that some steps add to the JSON output, such as `irreps`, as a JSON object.
  std::string details = "{}";
  /// The compiled model, in a private format. Output formats need it to read the operators.
  std::string model = {};
};

} // namespace opbasis
