// Coordinates for the colour of a product of fields, in which all identities of SU(N) hold.
//
// The links of its fields, read in order, are a word. Three steps lead to standard words:
//
//   1. Equal fields are exchanged in all ways, with the signs of Fermi statistics.
//   2. Each gluon X is replaced by X − tr X / N. After that it can be any N × N matrix.
//   3. The only identity left is that antisymmetrising N + 1 indices gives zero. If N + 1 links of
//      a word descend, this writes it as a sum of earlier words. Those without such links are
//      independent, as the Robinson–Schensted correspondence shows: they number Σ (f^λ)² over the
//      Young diagrams λ with at most N rows.
#pragma once

#include "fields/field_term.hpp"

#include <absl/container/node_hash_map.h>

namespace opbasis {

/// The links of the fields with colour. Those are the first of their term.
using ColourWord = std::vector<std::int8_t>;

struct ColourShape {
  ColourWord links;
  std::vector<Colour> kinds;
  /// Whether each field is the same variable as the one before it.
  std::vector<bool> repeats;

  friend bool operator==(const ColourShape&, const ColourShape&) = default;
  template <class Hash>
  friend Hash AbslHashValue(Hash hash, const ColourShape& shape) {
    return Hash::combine(std::move(hash), shape.links, shape.kinds, shape.repeats);
  }
};

/// It remembers what it has worked out, so one thread at a time can use it.
class ColourCoordinates {
public:
  explicit ColourCoordinates(int colours) : colours_(colours) {}

  /// By the numbers that it gives to the standard words.
  const Coefficients& of(const ColourShape& shape);

private:
  void addExchanges(const ColourShape& shape, std::vector<int> order, std::size_t from,
                    Coefficients& sum);
  void addWithoutTraces(const ColourShape& shape, ColourWord links, std::size_t from,
                        const Number& factor, Coefficients& sum);
  void addStandardWords(ColourWord links, Number factor, Coefficients& sum);
  Coefficients straightened(const ColourWord& links);
  /// The same for all places of one ε.
  int letterOf(int link) const;

  int colours_;
  absl::node_hash_map<ColourShape, Coefficients> ofShapes_;
  absl::node_hash_map<ColourWord, Coefficients> ofWords_;
  std::size_t standardWords_ = 0;
};

} // namespace opbasis
