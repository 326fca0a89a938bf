#pragma once

#include "deriving/caveats.hpp"
#include "groups/symmetry.hpp"
#include "literature/choice.hpp"
#include "literature/normalisation.hpp"
#include "notation/orbit_printer.hpp"
#include "reduction/minimal_basis.hpp"
#include "results/step_result.hpp"

namespace opbasis {

/// What goes ahead of the templates' own operators, though after all that counts as zero.
struct Preferences {
  std::vector<Operator> operators;
  /// The invariants of continuous O(4).
  bool continuum = false;
  Style style = {};
  /// Whether no template was left out.
  bool hasAllTemplates = true;
  /// Whether the operators of an irrep are to be the partners of those in its other rows.
  bool hasPartners = false;
};

/// How the independent operators are found.
struct Method {
  Arithmetic arithmetic = Arithmetic::Exact;
  /// Those of the count, if it applies. The reduction may then go part by part.
  std::optional<Sizes> counted = {};
  Journal* journal = nullptr;
};

/// From templates to a basis. It refers to its arguments.
class Derivation {
public:
  using Report = std::function<void(const std::string& work, double fraction)>;

  /// `model` is that of the problem's multiplets, if it has flavour groups. `multiplets` is null
  /// unless the problem has a lattice irrep.
  Derivation(const Model& model, const Problem& problem, const Multiplets* multiplets,
             const std::vector<Template>& templates, Report report);

  StepResult overcomplete();
  /// It adds its remarks to `details`. Throws an InputError if `member` is given and the basis does
  /// not span its projection.
  StepResult minimal(const Preferences& preferences, const Method& method, const Operator* member,
                     Details details);
  /// Of what `minimal` gave.
  Listing listing() const;

private:
  /// A candidate that is more than the orbit of one term.
  using Special = ChosenOperator;

  void addContractions();
  void keepIndependent(const Method& method, const Operator* member);
  std::vector<std::set<FieldContent>> partsToStore() const;
  Sizes sizesOfKept() const;
  void chooseAnew(const Preferences& preferences, Arithmetic arithmetic);
  Operator projection(const Operator& op) const;
  Operator withContinuousAndIrrep(Operator op) const;
  void checkPreferredAreInIrrep(const std::vector<Operator>& preferred) const;
  Operator asPapersWriteIt(const Operator& op) const;
  const Special* special(std::size_t position) const;
  const Candidate& plain(std::size_t position) const;
  Operator unprojected(std::size_t position) const;
  Role roleOf(std::size_t position) const;
  OperatorData asChosen(const Special& chosen) const;
  std::pair<OperatorData, ResultOperator> writeDown(std::size_t position,
                                                    OrbitPrinter& printer) const;
  StepResult writeDown(const std::vector<std::size_t>& positions) const;
  std::vector<std::string> remarksOnRedundant(const std::vector<std::size_t>& kept) const;

  const Model& model_;
  const Problem& problem_;
  const Multiplets* multiplets_;
  const std::vector<Template>& templates_;
  Report report_;
  std::vector<Candidate> candidates_;
  /// They stand before the first candidate with the role `basis`.
  std::vector<Special> specials_;
  std::size_t firstSpecial_ = 0;
  bool continuum_ = false;
  Style style_;
  bool hasPartners_ = false;
  bool listsZeros_ = true;
  bool wasReducedInParts_ = false;
  /// Set once the basis is chosen as papers do.
  std::optional<PaperNormalisation> normalisation_;
  std::vector<std::size_t> kept_;
};

} // namespace opbasis
