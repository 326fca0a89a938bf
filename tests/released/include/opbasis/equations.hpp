#pragma once

#include <string>
#include <vector>

namespace opbasis {

/// Equations of motion for `eom: NAME`, in the text notation. What is left empty stays as in QCD.
class Equations {
public:
  virtual ~Equations() = default;

  virtual std::string name() const = 0;
  /// What replaces `f.M.f` in the quark action of the flavour f.
  virtual std::string massTerm(const std::string& /*flavour*/) const { return {}; }
  /// The whole quark action `f.D0.f`, in place of a mass term.
  virtual std::string quark(const std::string& /*flavour*/) const { return {}; }
  /// `DF[mu]` with its colour index carried by one `Colour`.
  virtual std::string gluon(const std::vector<std::string>& /*flavours*/, int /*mu*/) const {
    return {};
  }
};

} // namespace opbasis
