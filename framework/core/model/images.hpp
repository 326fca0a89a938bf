// The images of many terms under the cosets of a group.
//
// Most of the time of `transform` goes into putting the image in canonical order. Mostly the
// symbols alone decide that order. It is then worked out once for all terms of one shape.
#pragma once

#include "model/model.hpp"

namespace opbasis {

/// One for each thread. It is quickest if terms of one shape follow each other. It refers to the
/// model.
class TermImages {
public:
  explicit TermImages(const Model& model) : model_(model) {}

  /// What follows is for terms of the shape of this one.
  void prepareFor(const Term& term);
  bool keepsShape(std::size_t coset) const { return orderOf(coset).arranged == shape_; }
  /// Whether the canonical order of an image is the same for all indices.
  bool hasFixedOrder(std::size_t coset) const { return !orderOf(coset).sources.empty(); }
  /// As `transform`, under the coset at this position.
  Phase of(std::size_t coset, const Term& term, Term& image) const;

private:
  struct Order {
    bool conjugates = false;
    /// The shape with each letter replaced by its image, before and after it is put in order.
    Term mapped;
    Term arranged;
    /// For each letter of that with an index, where in the term it comes from. Empty if the indices
    /// decide.
    std::vector<std::size_t> sources;
  };

  const Order& orderOf(std::size_t coset) const { return orders_[numbers_[coset]]; }
  Order findOrder(bool conjugates, const Term& mapped) const;

  const Model& model_;
  Term shape_;
  std::vector<Order> orders_;
  /// By coset: its Order, and the phase of the letters without an index.
  std::vector<std::size_t> numbers_;
  std::vector<Phase> phases_;
};

} // namespace opbasis
