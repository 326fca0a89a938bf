#include "quarks/colour_labels.hpp"

#include "support/text.hpp"

#include <numeric>

namespace opbasis {
namespace {

class ColourLinker {
public:
  ColourLinker(const FieldTheory& theory, const FieldTerm& term, const Scanner& scanner,
               std::size_t position)
      : theory_(theory), term_(term), scanner_(scanner), position_(position) {}

  void checkEachStandsTwice(const ColourLabels& labels) const {
    std::map<std::string, int> counts;
    std::vector<std::vector<std::string>> lists = labels.epsilons;
    lists.insert(lists.end(), {labels.rows, labels.columns});
    for (const std::vector<std::string>& list : lists) {
      for (const std::string& label : list) {
        ++counts[label];
      }
    }
    for (const auto& [label, count] : counts) {
      if (!label.empty() && count != 2) {
        refuse(isName(label) || label.ends_with('\'')
                   ? "the colour index " + label + " must stand exactly twice"
                   : "a field has no partner in colour; write an antibaryon as its baryon");
      }
    }
  }

  void add(const ColourLabels& labels, const Number& factor) {
    const auto isOfAntiquarks = [&](const std::vector<std::string>& epsilon) {
      return std::ranges::any_of(
          epsilon, [&](const std::string& label) { return contains(labels.columns, label); });
    };
    const auto isOfQuarks = [&](const std::vector<std::string>& epsilon) {
      return std::ranges::any_of(
          epsilon, [&](const std::string& label) { return contains(labels.rows, label); });
    };
    const auto lower = std::ranges::find_if(labels.epsilons, isOfAntiquarks);
    const auto upper = std::ranges::find_if(labels.epsilons, isOfQuarks);
    if (lower == labels.epsilons.end()) {
      addLinked(labels, factor);
    } else if (upper == labels.epsilons.end() || upper == lower || isOfAntiquarks(*upper)) {
      refuse("an ε of antiquarks needs one of quarks beside it; write an antibaryon as a baryon");
    } else {
      addDeterminant(labels, upper - labels.epsilons.begin(), lower - labels.epsilons.begin(),
                     factor);
    }
  }

  FieldOperator sum;

private:
  [[noreturn]] void refuse(const std::string& why) const {
    scanner_.fail(position_, "this term is no colour singlet: " + why);
  }

  void addDeterminant(const ColourLabels& labels, std::ptrdiff_t upper, std::ptrdiff_t lower,
                      const Number& factor) {
    if (constexpr int most = 6; theory_.colours() > most || labels.epsilons.size() > most) {
      scanner_.fail(position_, "these ε's stand for too many terms");
    }
    std::vector<int> order(theory_.colours());
    std::iota(order.begin(), order.end(), 0);
    do {
      ColourLabels joined = labels;
      Number own = factor;
      for (std::size_t k = 0; k < order.size(); ++k) {
        const std::string from = joined.epsilons[upper][k];
        const std::string to = joined.epsilons[lower][order[k]];
        own *= from == to ? theory_.colours() : 1;
        rename(joined, from, to);
        for (std::size_t earlier = 0; earlier < k; ++earlier) {
          own *= order[earlier] > order[k] ? -1 : 1;
        }
      }
      joined.epsilons.erase(joined.epsilons.begin() + std::max(upper, lower));
      joined.epsilons.erase(joined.epsilons.begin() + std::min(upper, lower));
      add(joined, own);
    } while (std::next_permutation(order.begin(), order.end()));
  }

  static void rename(ColourLabels& labels, const std::string& from, const std::string& to) {
    std::ranges::replace(labels.rows, from, to);
    std::ranges::replace(labels.columns, from, to);
    for (std::vector<std::string>& epsilon : labels.epsilons) {
      std::ranges::replace(epsilon, from, to);
    }
  }

  void addLinked(const ColourLabels& labels, const Number& factor) {
    std::map<std::string, int> targets;
    for (int k = 0; k < term_.size(); ++k) {
      targets[labels.columns[k]] = k;
    }
    int place = 0;
    for (const std::vector<std::string>& epsilon : labels.epsilons) {
      for (const std::string& label : epsilon) {
        if (!contains(labels.rows, label)) {
          refuse("the colour index " + label + " of an ε belongs to no quark");
        }
        targets[label] = epsilonPlace(place++);
      }
    }
    FieldTerm linked = term_;
    for (int k = 0; k < term_.size(); ++k) {
      const std::string& row = labels.rows[k];
      if (!row.empty() && !targets.contains(row)) {
        refuse("the colour index " + row + " joins two quarks");
      }
      if (!labels.columns[k].empty() && !contains(labels.rows, labels.columns[k])) {
        refuse("the colour index " + labels.columns[k] + " joins two antiquarks");
      }
      linked.fields[k].colour =
          static_cast<std::int8_t>(row.empty() ? PlacedField::noColour : targets[row]);
    }
    sum.add(std::move(linked), factor);
  }

  const FieldTheory& theory_;
  const FieldTerm& term_;
  const Scanner& scanner_;
  std::size_t position_;
};

} // namespace

FieldOperator withColourLinks(const FieldTheory& theory, const FieldTerm& term,
                              const ColourLabels& labels, const Scanner& scanner,
                              std::size_t position) {
  ColourLinker linker(theory, term, scanner, position);
  linker.checkEachStandsTwice(labels);
  linker.add(labels, 1);
  return std::move(linker.sum);
}

} // namespace opbasis
