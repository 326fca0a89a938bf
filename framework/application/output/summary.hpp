#pragma once

// What every format for people says about a result, as plain text.

#include "results/details.hpp"

namespace opbasis {

using Table = std::vector<std::vector<std::string>>;

/// Whether it is a basis modulo the equations of motion.
bool isReduced(const Result& result);

/// "staggered, dimension 6, action"
std::string title(const Result& result);
/// For where the result itself is not printed with them.
std::vector<std::string> warningsWithTitle(const Result& result);
/// "39 operators (55 off shell), certified"
std::string verdict(const Result& result);
/// Sentences on its group, its irreps, a power divergence and the like.
std::vector<std::string> findings(const Details& details);
/// Its warnings and then its assumptions, each marked as such.
std::vector<std::string> caveats(const Details& details);
/// Both.
std::vector<std::string> findingsAndCaveats(const Details& details);

/// For each generator, what it does to the rows r1, r2, … that it moves.
std::vector<std::string> matrixLines(const GroupDetails& group, const IrrepDetails& irrep);
/// The first row of each table is its heading.
Table classTable(const GroupDetails& group);
Table characterTable(const GroupDetails& group);
Table sizeTable(const std::vector<Result>& results);

struct Section {
  Role role;
  /// "Basis (39)"
  std::string heading;
};

/// The roles that occur among its operators, the basis first.
std::vector<Section> sectionsOf(const Result& result);

} // namespace opbasis
