#pragma once

#include "model/model.hpp"

namespace opbasis {

struct PatternRequest {
  /// `d` on one factor of a product adds nothing to what `D` and `Dl` span, so such templates are
  /// made only on request.
  bool factorDerivatives = false;
  /// If set, it says whether any template that holds these letters is wanted.
  std::function<bool(Letters)> isPromising = {};
};

/// Visits every template of this dimension with these flavour-changing bilinears, in no
/// particular order and some more than once. Each colour wiring appears in one form, with its
/// Colour letters last. Templates are visited as soon as they can be, so `visit` may throw to stop.
void generatePatterns(const Model& model, int units, const Pairing& flavourChange,
                      const PatternRequest& request, const std::function<void(const Term&)>& visit);

} // namespace opbasis
