#include "groups/names.hpp"

#include "support/text.hpp"

#include <opbasis/error.hpp>

#include <fmt/format.h>

namespace opbasis {
namespace {

const Motion timeReflection({0, 1, 2, 3}, {-1, 1, 1, 1});
const Motion inversion({0, 1, 2, 3}, {1, -1, -1, -1});
const Motion exchange({0, 2, 1, 3}, {1, 1, 1, 1});
const Motion quarterTurn({0, 2, 1, 3}, {1, -1, 1, 1});

/// The group of motions, and the names of its irreps.
class IrrepNamer {
public:
  explicit IrrepNamer(const FiniteGroup& group) : group_(group) {
    for (int element = 0; element < group.order(); ++element) {
      if (group.lift(element).isPositive()) {
        elements_.emplace(group.motion(element), element);
      } else if (group.motion(element).isIdentity() && group.action(element) == group.action(0)) {
        fullTurn_ = element;
      }
    }
    std::size_t spatial = 0;
    std::size_t improper = 0;
    for (const auto& [motion, element] : elements_) {
      if (motion.fixes({1, 0, 0, 0})) {
        ++spatial;
        improper += motion.determinant() < 0 ? 1 : 0;
        if (motion.determinant() < 0 && motion.trace() == 2) {
          // Mirrors that only flip an axis sort first, the lowest axis foremost.
          mirrors_.push_back(motion);
        }
      }
    }
    reflectsTime_ = elements_.contains(timeReflection);
    if (elements_.size() == 384) {
      kind_ = PointGroup::Hypercubic;
    } else if (elements_.size() != (reflectsTime_ ? 2 : 1) * spatial) {
      kind_ = PointGroup::Other;
    } else if (spatial == 48) {
      kind_ = PointGroup::CubicWithInversion;
    } else if (spatial == 24 && improper == 0) {
      kind_ = PointGroup::Cubic;
    } else if (spatial == 1) {
      kind_ = PointGroup::Trivial;
    } else if (improper == mirrors_.size() && improper > 0) {
      kind_ = PointGroup::WithMirrors;
    }
  }

  PointGroup kind() const { return kind_; }

  std::string groupName() const {
    const std::string cover = group_.isDouble() ? "^D" : "";
    const std::string time = cover + (reflectsTime_ ? "×T" : "");
    switch (kind_) {
    case PointGroup::Hypercubic:
      return "H(4)" + cover;
    case PointGroup::CubicWithInversion:
      return "Oh" + time;
    case PointGroup::Cubic:
      return "O" + time;
    case PointGroup::WithMirrors:
      return (mirrors_.size() == 1 ? "Cs" : fmt::format("C{}v", mirrors_.size())) + time;
    case PointGroup::Trivial:
      return "C1" + time;
    case PointGroup::Other:
      break;
    }
    return {};
  }

  bool isFaithful() const {
    return std::ssize(elements_) * (group_.isDouble() ? 2 : 1) == group_.order();
  }

  /// Without a name if the irrep is none of the group of motions, or that group has no usual names.
  NamedCharacter named(Character values) const {
    NamedCharacter irrep{"", std::move(values)};
    irrep.hasHalfIntegerSpin = irrep.values[group_.classOf(fullTurn_)] != irrep.values[0];
    if (kind_ == PointGroup::Other || !dependsOnMotionAlone(irrep)) {
      return irrep;
    }
    if (irrep.hasHalfIntegerSpin) {
      nameSpinorIrrep(irrep);
      return irrep;
    }
    irrep.hasUsualName = true;
    if (kind_ == PointGroup::Hypercubic) {
      irrep.name = hypercubic(irrep);
      return irrep;
    }
    const bool hasParity = kind_ == PointGroup::CubicWithInversion;
    irrep.name = hasParity || kind_ == PointGroup::Cubic ? cubic(irrep) : little(irrep);
    if (hasParity) {
      irrep.isOdd = isOdd(irrep, inversion);
      irrep.name += irrep.isOdd ? "-" : "+";
    }
    if (reflectsTime_) {
      irrep.isOdd = irrep.isOdd || isOdd(irrep, timeReflection);
      irrep.name += isOdd(irrep, timeReflection) ? ",T-" : ",T+";
    }
    return irrep;
  }

private:
  bool dependsOnMotionAlone(const NamedCharacter& irrep) const {
    for (const std::vector<int>& members : group_.classes()) {
      if (group_.lift(members[0]) == SpinLift() && group_.motion(members[0]).isIdentity() &&
          irrep.values[group_.classOf(members[0])] != irrep.values[0]) {
        return false;
      }
    }
    return true;
  }
  int sign(const NamedCharacter& irrep, const Motion& motion) const {
    return irrep.values[group_.classOf(elements_.at(motion))].real().sign();
  }
  bool isOdd(const NamedCharacter& irrep, const Motion& motion) const {
    return sign(irrep, motion) < 0;
  }

  std::vector<SpinorIrrep> standardSpinorIrreps() const {
    if (kind_ == PointGroup::Hypercubic) {
      return hypercubicSpinorIrreps();
    }
    if (kind_ == PointGroup::Cubic || kind_ == PointGroup::CubicWithInversion) {
      return cubicSpinorIrreps(kind_ == PointGroup::CubicWithInversion);
    }
    return spinorIrrepsInFlight(static_cast<int>(mirrors_.size()));
  }

  bool hasCharacterOf(const NamedCharacter& irrep, const SpinorIrrep& standard) const {
    return std::ranges::all_of(group_.classes(), [&](const std::vector<int>& members) {
      const BlockMatrix matrix =
          standard.matrix(group_.motion(members[0]), group_.lift(members[0]));
      Number trace;
      for (std::size_t row = 0; row < matrix.size(); ++row) {
        trace += matrix[row][row];
      }
      return trace == irrep.values[group_.classOf(members[0])];
    });
  }

  void nameSpinorIrrep(NamedCharacter& irrep) const {
    if (reflectsTime_ && kind_ != PointGroup::Hypercubic) {
      return;
    }
    for (const SpinorIrrep& standard : standardSpinorIrreps()) {
      if (hasCharacterOf(irrep, standard)) {
        irrep.name = standard.name;
        irrep.isOdd = standard.timesDeterminant;
        irrep.spinor = standard;
      }
    }
    if (irrep.dimension() == 1 && mirrors_.empty()) {
      irrep.name = "F";
    } else if (irrep.dimension() == 1) {
      const Number& ofMirror = irrep.values[group_.classOf(elements_.at(mirrors_[0]))];
      irrep.name = ofMirror == Phase::i() ? "F1" : "F2";
    }
    irrep.hasUsualName = !irrep.name.empty();
  }

  std::string hypercubic(const NamedCharacter& irrep) const {
    int k = 0;
    if (irrep.dimension() != 6) {
      k = 1 + int{isOdd(irrep, timeReflection)} + 2 * int{isOdd(irrep, exchange)};
    } else if (sign(irrep, exchange) == 0) {
      k = 1 + int{isOdd(irrep, quarterTurn)};
    } else {
      k = 3 + int{isOdd(irrep, exchange)};
    }
    return fmt::format("tau_{}^({})", k, irrep.dimension());
  }

  std::string cubic(const NamedCharacter& irrep) const {
    if (irrep.dimension() == 2) {
      return "E";
    }
    return std::string(irrep.dimension() == 1 ? "A" : "T") +
           (isOdd(irrep, quarterTurn) ? "2" : "1");
  }

  std::string little(const NamedCharacter& irrep) const {
    const auto odd = std::count_if(mirrors_.begin(), mirrors_.end(),
                                   [&](const Motion& m) { return isOdd(irrep, m); });
    if (irrep.dimension() == 2) {
      return "E";
    }
    if (mirrors_.empty()) {
      return "A";
    }
    if (mirrors_.size() == 1) {
      return odd == 0 ? "A'" : "A''";
    }
    if (odd == 0 || odd == std::ssize(mirrors_)) {
      return odd == 0 ? "A1" : "A2";
    }
    return isOdd(irrep, mirrors_[0]) == (mirrors_.size() == 2) ? "B1" : "B2";
  }

  const FiniteGroup& group_;
  /// In a double cover, those with the positive lift.
  std::map<Motion, int> elements_;
  /// The identity, unless this is a double cover.
  int fullTurn_ = 0;
  std::vector<Motion> mirrors_;
  bool reflectsTime_ = false;
  PointGroup kind_ = PointGroup::Other;
};

std::string plainName(std::string_view name) {
  std::string text = lowercase(plainPunctuation(name));
  for (const auto& [from, to] : {std::pair{"τ", "tau"},
                                 {"⁺", "+"},
                                 {"⁻", "-"},
                                 {"₁", "1"},
                                 {"₂", "2"},
                                 {"₃", "3"},
                                 {"₄", "4"},
                                 {"¹", "1"},
                                 {"²", "2"},
                                 {"³", "3"},
                                 {"⁴", "4"},
                                 {"⁶", "6"},
                                 {"⁸", "8"},
                                 {"⁽", ""},
                                 {"⁾", ""},
                                 {"tau", "x"},
                                 {"g", "+"},
                                 {"u", "-"}}) {
    text = replaced(text, from, to);
  }
  std::erase_if(text, [](char c) { return contains(std::string_view("_^(){}\\ "), c); });
  return text;
}

} // namespace

CharacterTable::CharacterTable(const FiniteGroup& group) {
  const IrrepNamer namer(group);
  motions = namer.kind();
  groupName = namer.isFaithful() ? namer.groupName() : "";
  for (Character& values : irreducibleCharacters(group)) {
    irreps.push_back(namer.named(std::move(values)));
  }
  const auto key = [](const NamedCharacter& irrep) {
    std::vector<std::tuple<std::string, Rational, Rational>> descending;
    for (const Number& value : irrep.values) {
      if (value.isGaussian()) {
        descending.emplace_back("", -value.real(), -value.imaginary());
      } else {
        descending.emplace_back(value.text(), 0, 0);
      }
    }
    return std::tuple(irrep.hasHalfIntegerSpin, !irrep.hasUsualName, irrep.isOdd, irrep.dimension(),
                      irrep.name, descending);
  };
  std::sort(irreps.begin(), irreps.end(),
            [&](const auto& a, const auto& b) { return key(a) < key(b); });
  std::map<int, int> unnamed;
  for (NamedCharacter& irrep : irreps) {
    if (!irrep.hasUsualName) {
      irrep.name = fmt::format("R_{}^({})", ++unnamed[irrep.dimension()], irrep.dimension());
    }
  }
}

std::size_t CharacterTable::find(std::string_view name) const {
  std::vector<std::string> names;
  std::map<std::string, std::size_t> matches;
  const std::string wanted = plainName(shortened(name));
  for (std::size_t k = 0; k < irreps.size(); ++k) {
    const std::string& known = names.emplace_back(irreps[k].name);
    if ((known == name || plainName(known) == wanted) &&
        (irreps[k].hasHalfIntegerSpin || !matches.contains(known))) {
      matches[known] = k;
    }
  }
  if (const auto exact = matches.find(std::string(name)); exact != matches.end()) {
    return exact->second;
  }
  if (matches.size() != 1) {
    throw InputError("unknown irrep '" + shortened(name) + "'; this group has " +
                     join(names, ", "));
  }
  return matches.begin()->second;
}

} // namespace opbasis
