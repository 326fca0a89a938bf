// Questions to a finished basis: reduce, compare and verify. None of this needs a plugin.
//
// A position counts all operators of the result from 0, those that count as zero too.
#pragma once

#include <opbasis/check.hpp>
#include <opbasis/error.hpp>
#include <opbasis/limits.hpp>
#include <opbasis/linear_combination.hpp>
#include <opbasis/record.hpp>

#include <filesystem>
#include <variant>

namespace opbasis {

class AnyBasis;

/// One operator in any notation, or else a file of them. A free index gives an operator for each
/// of its values.
struct OperatorInput {
  std::string text;
  std::filesystem::path file = {};
};

/// An operator in writing, or one that the program holds.
using GivenOperator = std::variant<OperatorInput, LinearCombination>;

/// The `text` of an OperatorInput is no operator of the model.
class UnreadableOperator : public InputError {
public:
  using InputError::InputError;
};

struct ReduceOptions {
  /// Takes the part of each operator that has the basis's symmetry.
  bool symmetrise = false;
  Limits limits = {};
};

/// How a list of operators relates to a basis, modulo what counts as zero there.
struct Audit {
  /// The combinations of the list that vanish. Each has the coefficient 1 on its last operator.
  std::vector<Coefficients> relations;
  /// The basis operators, by position, that complete the list.
  std::vector<std::size_t> missing;
  /// If none is missing: each basis operator, by position, as a combination of the list.
  std::map<std::size_t, Coefficients> inverse;

  bool isBasis() const { return relations.empty() && missing.empty(); }
};

struct Reduction {
  /// Of the result whose positions these are.
  std::string basisId;
  /// Each given operator as a combination of the result's operators.
  std::vector<Coefficients> operators;
  /// Set if a file, or more than one operator, was given.
  std::optional<Audit> audit;
  /// How an operator had to be changed first, as by a Fierz transformation.
  std::vector<std::string> remarks;
};

struct Comparison {
  /// The operators that the other basis does not span, by position. Each comes with the reason why
  /// the other lacks it.
  using Extras = std::map<std::size_t, std::string>;

  std::string firstId;
  std::string secondId;
  Extras onlyInFirst;
  Extras onlyInSecond;
};

/// The result of a `basis` or `mixing` step, ready for questions. It keeps what it has worked out,
/// so later questions are quicker. One thread at a time can use it.
class Basis {
public:
  /// Throws an InputError for any other result, and for one without its operators.
  explicit Basis(const Record& record);
  Basis(Basis&& other) noexcept;
  Basis& operator=(Basis&& other) noexcept;
  ~Basis();

  const Record& record() const&;
  Record record() const&& { return record(); }

  /// Throws an InputError that says why, if the operator does not belong to this basis.
  Coefficients reduce(const std::string& op);
  /// The same for several, as in `reduceAll({{"Psi.M.Psi"}, {"tr(M)*Psi.Psi"}})`.
  Reduction reduceAll(const std::vector<OperatorInput>& inputs, const ReduceOptions& options = {});
  /// The same where some are values. Those can come from another model, if this one has their
  /// letters.
  Reduction reduceGiven(const std::vector<GivenOperator>& inputs,
                        const ReduceOptions& options = {});
  /// How operators that this basis has reduced relate to it.
  Audit audit(const std::vector<Coefficients>& reduced) const;

  /// This basis is the first of the two. The other must have the same dimension and target.
  Comparison compare(Basis& other);

private:
  std::unique_ptr<AnyBasis> basis_;
};

/// Evaluates a basis, or the rows of the step `hadrons`, on random explicit fields. It is right if
/// every check passed. `progress` is told what fraction of the work is done.
std::vector<Check> verify(const Record& record, std::uint64_t seed = 1,
                          const std::function<void(double)>& progress = {});

/// `Readable` has operators in index notation, and `Text` in the text notation.
enum class ReportFormat { Readable, Text, Json };
/// Throws an InputError unless it is `readable`, `text` or `json`.
ReportFormat reportFormatNamed(const std::string& name);

/// These print as the commands do. The records must be those that the answer came from.
void writeReduction(std::ostream& out, const Record& basis, const Reduction& reduction,
                    ReportFormat format = ReportFormat::Readable);
void writeComparison(std::ostream& out, const Record& first, const Record& second,
                     const Comparison& comparison, ReportFormat format = ReportFormat::Readable);
void writeChecks(std::ostream& out, const Record& basis, const std::vector<Check>& checks);

} // namespace opbasis
