#include "notation/summation_signs.hpp"

#include "notation/index_names.hpp"
#include "notation/symbols.hpp"
#include "support/text.hpp"

namespace opbasis {
namespace {

/// The names that papers give to a flavour that is summed over.
constexpr std::array<std::string_view, 3> flavourVariables{"q", "f", "Q"};

class SumReader {
public:
  SumReader(const Reading& reading, const IndexReader& readIndex, std::size_t position)
      : reading_(reading), scanner_(reading.scanner), readIndex_(readIndex), position_(position) {}

  std::vector<Summation> all() {
    if (std::optional<Summation> sum = overFlavours()) {
      return {std::move(*sum)};
    }
    std::vector<std::string> names = list();
    if (scanner_.accept(':') || scanner_.accept('|')) {
      addPlain(names);
      do {
        sums_.push_back(condition(index()));
      } while (scanner_.acceptAdjoining(","));
    } else if (scanner_.accept('=')) {
      addPlain(names);
      startAt(index(), names);
    } else if (atCondition()) {
      addRestricted(std::move(names));
    } else {
      addPlain(names);
    }
    return std::move(sums_);
  }

private:
  using Condition = Summation::Condition;

  /// More than a term can have, so that the usual message is given.
  static constexpr std::size_t mostNames = 32;

  std::optional<Summation> overFlavours() {
    const Alphabet& alphabet = reading_.model.alphabet;
    const std::size_t start = scanner_.here();
    const std::string name(scanner_.rest().substr(0, 1));
    if (!contains(flavourVariables, name) || alphabet.findFlavour(name) ||
        alphabet.findBlock(name) || alphabet.flavours().empty()) {
      scanner_.moveTo(start);
      return std::nullopt;
    }
    scanner_.accept(name);
    Summation sum{{name}, Condition::None, {name}, position_};
    if (!scanner_.accept('=')) {
      for (int f = 0; f < alphabet.namedFlavourCount(); ++f) {
        sum.flavours.push_back(alphabet.flavours()[f].name);
      }
      return sum;
    }
    do {
      const std::size_t at = scanner_.position();
      std::string flavour = readFlavourName(reading_);
      if (flavour.empty() || contains(sum.flavours, flavour)) {
        scanner_.fail(at, "expected a further flavour of this model");
      }
      sum.flavours.push_back(std::move(flavour));
    } while (scanner_.accept(','));
    return sum;
  }

  std::string index() {
    std::string name = readIndex_();
    if (name.empty()) {
      scanner_.fail(scanner_.position(), "expected an index here, such as μ, i or 0");
    }
    if (++namesRead_ > mostNames) {
      scanner_.fail(position_, "this sum has too many indices");
    }
    return name;
  }

  std::vector<std::string> list() {
    std::vector<std::string> names{index()};
    while (names.size() < mostNames) {
      std::string next = scanner_.acceptAdjoining(",") ? index() : readIndex_();
      if (next.empty()) {
        break;
      }
      names.push_back(std::move(next));
    }
    return names;
  }

  Condition acceptCondition() {
    const std::size_t start = scanner_.here();
    for (const auto& [sign, condition] : {std::pair{"!=", Condition::Distinct},
                                          {"≠", Condition::Distinct},
                                          {"<", Condition::Ascending},
                                          {">", Condition::Descending}}) {
      if (scanner_.accept(sign)) {
        return condition;
      }
    }
    scanner_.moveTo(start);
    return Condition::None;
  }

  bool atCondition() {
    const std::size_t start = scanner_.here();
    const bool found = acceptCondition() != Condition::None;
    scanner_.moveTo(start);
    return found;
  }

  /// It sums over nothing yet.
  Summation condition(std::string first) {
    Summation sum{{std::move(first)}, acceptCondition(), {}, position_};
    if (sum.condition == Condition::None) {
      scanner_.fail(scanner_.position(), "expected a condition such as nu != mu or mu < nu");
    }
    for (Condition next = sum.condition; next != Condition::None; next = acceptCondition()) {
      if (next != sum.condition) {
        scanner_.fail(position_, "one condition takes one kind of sign; write two sums");
      }
      sum.indices.push_back(index());
    }
    return sum;
  }

  void addPlain(const std::vector<std::string>& names) {
    if (!names.empty()) {
      sums_.push_back({names, Condition::None, names, position_});
    }
  }

  /// In μ,ν≠0 the condition holds for both, and so it does in ρ≠μ,ν. In μ,ν≠μ it does not.
  void addRestricted(std::vector<std::string> names) {
    const Summation last = condition(names.back());
    names.pop_back();
    addPlain(names);
    addRestricted(last);
    for (const std::string& name : names) {
      if (!contains(last.indices, name)) {
        sums_.push_back({last.indices, last.condition, {}, position_});
        sums_.back().indices[0] = name;
      }
    }
    while (scanner_.acceptAdjoining(",")) {
      const std::string other = index();
      if (atCondition()) {
        addRestricted(condition(other));
      } else {
        sums_.push_back({{last.indices[0], other}, last.condition, {}, position_});
      }
    }
  }

  void addRestricted(Summation sum) {
    for (const std::string& name : sum.indices) {
      if (firstValue(name) && (sum.summed.empty() || !isEarlierIndex(name, sum.summed[0]))) {
        sum.summed.push_back(name);
      }
    }
    sums_.push_back(std::move(sum));
  }

  /// What stands above the Σ follows the brace that closes what stands below it.
  void startAt(const std::string& lowest, const std::vector<std::string>& names) {
    const std::string_view rest = scanner_.rest();
    const auto endsAt = [rest](const std::string& highest) {
      return rest.starts_with("}^{" + highest + "}") || rest.starts_with("}^" + highest);
    };
    const bool hasEnd = rest.starts_with("}^");
    for (const std::string& name : names) {
      const bool isGreek = firstValue(name) == 0;
      const bool isWhole = isGreek && lowest == "1" && endsAt("4");
      const bool isUpToThree =
          (!hasEnd || endsAt("3")) && (lowest == "1" || (isGreek && lowest == "0"));
      if (!isWhole && !isUpToThree) {
        scanner_.fail(position_,
                      "a Greek index runs from 0 or 1 to 3, and a Latin one from 1 to 3");
      }
      if (isGreek && lowest == "1" && !isWhole) {
        sums_.push_back({{name, "0"}, Condition::Distinct, {}, position_});
      }
    }
  }

  const Reading& reading_;
  Scanner& scanner_;
  const IndexReader& readIndex_;
  std::size_t position_;
  std::size_t namesRead_ = 0;
  std::vector<Summation> sums_;
};

} // namespace

std::vector<Summation> readUnderSum(const Reading& reading, const IndexReader& readIndex,
                                    std::size_t position) {
  return SumReader(reading, readIndex, position).all();
}

std::string readFlavourName(const Reading& reading) {
  std::string name;
  std::string longest;
  for (const Flavour& flavour : reading.model.alphabet.flavours()) {
    for (const std::string& spelling : {flavour.name, flavourSymbol(flavour.name)}) {
      if (reading.scanner.adjoining().starts_with(spelling) && spelling.size() > longest.size()) {
        longest = spelling;
        name = flavour.name;
      }
    }
  }
  reading.scanner.acceptAdjoining(longest);
  return name;
}

} // namespace opbasis
