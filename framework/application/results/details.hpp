#pragma once

// What a result has beyond its sizes and operators. It is kept as the JSON object in
// Result::details.

#include "count/count.hpp"
#include "indexed/style.hpp"
#include "results/field_details.hpp"
#include "results/lattice_details.hpp"
#include "results/one_loop_details.hpp"
#include "templates/field_content.hpp"

#include <opbasis/block.hpp>
#include <opbasis/result.hpp>

namespace opbasis {

struct IrrepDetails {
  std::string name;
  int dimension = 1;
  /// One for each generator of the group.
  std::vector<BlockMatrix> matrices;
  /// In a character table, one for each class.
  std::vector<Number> characters = {};
  /// In a decomposition, the position of each row of each copy among the operators.
  std::vector<std::vector<std::size_t>> copies = {};
  /// With isospin, that of the member with I₃ = 0.
  std::optional<int> cParity = {};
  std::optional<Rational> isospin = {};
  std::optional<int> gParity = {};
};

/// "T1- (C = +, I = 1)"
std::string irrepLabel(const IrrepDetails& irrep);

/// "T1-, copy 2". An irrep that occurs with several C-parities or isospins is labelled with them.
std::string copyLabel(const std::vector<IrrepDetails>& all, const IrrepDetails& irrep,
                      std::size_t copy);

struct GroupDetails {
  std::string name;
  std::int64_t order = 1;
  std::vector<std::string> generators;
  /// In a character table: a product of generators from each class, and the size of the class.
  std::vector<std::pair<std::string, std::int64_t>> classes = {};
  std::vector<IrrepDetails> irreps = {};
};

struct Details {
  std::optional<GroupDetails> group;
  /// Of a decomposition.
  std::optional<std::vector<IrrepDetails>> irreps;
  /// Of a basis in an irrep, with the coefficient of each row in its operators.
  std::optional<IrrepDetails> irrep;
  std::vector<Number> rows;
  /// With flavour groups: the irrep of the operators, and then its images under the finite
  /// symmetries, as far as they have other names.
  std::vector<std::string> flavourIrreps;
  /// If members of flavour multiplets are listed: how many multiplets there are with a general mass
  /// matrix.
  std::optional<Sizes> multiplets;
  /// In a mixing: the power of 1/a that comes with these operators.
  std::optional<Rational> powerDivergence;
  /// Of the step `anomalous`. It is large, so copies share it.
  std::shared_ptr<const OneLoopDetails> oneLoop;
  /// Of the steps that start from a lattice operator or an action.
  std::shared_ptr<const LatticeDetails> lattice;
  /// Set exactly if the operators are made of single fields, or of hadrons.
  std::optional<FieldDetails> fields;
  std::shared_ptr<const HadronDetails> hadrons;
  std::vector<std::string> remarks;
  /// What the result takes for granted about masses, flavours and identities.
  std::vector<std::string> assumptions;
  /// Where the stated symmetries allow more or fewer operators than are listed.
  std::vector<std::string> warnings;
  Style style;
  /// False with 'list_zeros: false'.
  bool listsZeros = true;
  /// Of a large basis: the field contents of each part in which it was reduced. `reduce` goes by
  /// them.
  std::vector<std::set<FieldContent>> parts;

  /// From 1, if `rows` is a single row.
  std::optional<int> row() const;
  /// The ids of the bases whose operators and warnings it repeats.
  std::vector<std::string> repeatedBases() const;
};

/// "T1-, copy 2, row 1" for each operator of a decomposition.
void labelRows(const std::vector<IrrepDetails>& irreps, std::vector<ResultOperator>& operators);

/// Fills in what a problem with flavour groups is about.
void describeFlavourIrreps(const Model& model, const Problem& problem, Details& details);

std::string detailsJson(const Details& details);
Details detailsFromJson(const std::string& text);

} // namespace opbasis
