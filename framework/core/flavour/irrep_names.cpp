#include "flavour/irrep_names.hpp"

#include "support/text.hpp"
#include "support/unicode.hpp"

#include <opbasis/error.hpp>
#include <opbasis/messages.hpp>

#include <fmt/format.h>

#include <numeric>

namespace opbasis {
namespace {

/// The differences w₁ − w₂, w₂ − w₃, … of a highest weight.
using DynkinLabels = std::vector<int>;

constexpr int largestIrrep = 100'000;

/// With the last entry 0.
std::vector<int> entriesWith(const DynkinLabels& labels) {
  std::vector<int> entries(labels.size() + 1);
  std::partial_sum(labels.rbegin(), labels.rend(), entries.rbegin() + 1);
  return entries;
}

Rational dimensionOfIrrep(const DynkinLabels& labels) {
  const std::vector<int> w = entriesWith(labels);
  Rational dimension = 1;
  for (int j = 1; j < std::ssize(w); ++j) {
    for (int i = 0; i < j; ++i) {
      dimension = dimension * Rational(w[i] - w[j] + j - i, j - i);
    }
  }
  return dimension;
}

/// Σ (wᵢ − wⱼ + j − i)² over i < j, which rises with the Casimir invariant.
std::int64_t casimirOrder(const DynkinLabels& labels) {
  const std::vector<int> w = entriesWith(labels);
  std::int64_t sum = 0;
  for (int j = 1; j < std::ssize(w); ++j) {
    for (int i = 0; i < j; ++i) {
      const std::int64_t difference = w[i] - w[j] + j - i;
      sum += difference * difference;
    }
  }
  return sum;
}

DynkinLabels conjugateOf(const DynkinLabels& labels) {
  return {labels.rbegin(), labels.rend()};
}

/// Runs through the labels from position `from` on. The dimension rises with each of them.
void addIrrepsUpTo(const Rational& dimension, DynkinLabels labels, std::size_t from,
                   std::vector<DynkinLabels>& found) {
  if (from == labels.size()) {
    found.push_back(std::move(labels));
    return;
  }
  for (; dimensionOfIrrep(labels) <= dimension; ++labels[from]) {
    addIrrepsUpTo(dimension, labels, from + 1, found);
  }
}

/// The irreps of SU(n) up to this dimension, smallest first.
std::vector<std::pair<std::string, DynkinLabels>> namedIrreps(int n,
                                                              const Rational& mostDimension) {
  std::vector<DynkinLabels> all;
  addIrrepsUpTo(mostDimension, DynkinLabels(n - 1), 0, all);
  std::map<Rational, std::set<std::pair<std::int64_t, DynkinLabels>>> unbarred;
  for (const DynkinLabels& labels : all) {
    if (labels >= conjugateOf(labels)) {
      unbarred[dimensionOfIrrep(labels)].emplace(casimirOrder(labels), labels);
    }
  }

  std::vector<std::pair<std::string, DynkinLabels>> named;
  for (const auto& [dimension, irreps] : unbarred) {
    std::string name = dimension.text();
    for (const auto& [casimir, labels] : irreps) {
      named.emplace_back(name, labels);
      if (labels != conjugateOf(labels)) {
        named.emplace_back(name + "bar", conjugateOf(labels));
      }
      name += '\'';
    }
  }
  return named;
}

std::string nameOfIrrep(const std::vector<int>& entries) {
  DynkinLabels labels(entries.size() - 1);
  std::transform(entries.begin(), entries.end() - 1, entries.begin() + 1, labels.begin(),
                 std::minus());
  const auto named = namedIrreps(static_cast<int>(entries.size()), dimensionOfIrrep(labels));
  return std::find_if(named.begin(), named.end(),
                      [&](const auto& each) { return each.second == labels; })
      ->first;
}

std::string smallestIrreps(int n) {
  constexpr std::size_t shown = 12;
  std::vector<std::string> names;
  for (int dimension = 2 * shown; names.size() < shown; dimension *= 2) {
    names.clear();
    for (const auto& [name, labels] : namedIrreps(n, dimension)) {
      names.push_back(name);
    }
  }
  names.resize(shown);
  return join(names, ", ") + ", …";
}

DynkinLabels labelsNamed(int n, const std::string& typed) {
  const std::string digits = typed.substr(0, typed.find_first_not_of("0123456789"));
  const Rational dimension = Rational::parse(digits).value_or(0);
  if (dimension > largestIrrep) {
    throw InputError(fmt::format("a flavour irrep can have at most {} members", largestIrrep));
  }
  const std::string name = replaced(typed, "bar'", "'bar");
  for (const auto& [known, labels] : namedIrreps(n, dimension)) {
    // A real irrep is its own conjugate.
    if (name == known || (name == known + "bar" && labels == conjugateOf(labels))) {
      return labels;
    }
  }
  throw InputError(
      fmt::format("SU({}) has no irrep '{}'; it has {}", n, shortened(typed), smallestIrreps(n)));
}

std::vector<UnitaryGroup> nonAbelianGroups(const Alphabet& alphabet) {
  std::vector<UnitaryGroup> groups = unitaryGroups(alphabet);
  std::erase_if(groups, [](const UnitaryGroup& group) { return group.slots.size() == 1; });
  return groups;
}

/// One name for each SU(n).
std::vector<std::string> namesOfFactors(const Alphabet& alphabet, std::string_view typed) {
  std::string text = lowercase(plainPunctuation(typed));
  for (const auto& [from, to] :
       {std::pair{" ", ""}, {"\u0304", "bar"}, {"\u0305", "bar"}, {"*", "bar"}, {"′", "'"}}) {
    text = replaced(text, from, to);
  }
  if (text.starts_with('(') && text.ends_with(')')) {
    text = text.substr(1, text.size() - 2);
  }

  const std::vector<UnitaryGroup> groups = nonAbelianGroups(alphabet);
  if (text == "1" || text == "singlet") {
    return {groups.size(), "1"};
  }
  if (groups.empty()) {
    throw InputError(
        "each flavour group of this model has a single flavour, so the only irrep is 1");
  }
  std::vector<std::string> names = split(text, ',');
  if (names.size() == groups.size()) {
    for (std::size_t k = 0; k < names.size(); ++k) {
      const std::size_t n = groups[k].slots.size();
      names[k] = names[k] == "adjoint"   ? std::to_string(n * n - 1)
                 : names[k] == "singlet" ? "1"
                                         : names[k];
    }
    return names;
  }

  std::vector<std::string> factors;
  factors.reserve(groups.size());
  for (const UnitaryGroup& group : groups) {
    factors.push_back(fmt::format("SU({}){}", group.slots.size(),
                                  group.hand == Hand::Both   ? ""
                                  : group.hand == Hand::Left ? "_L"
                                                             : "_R"));
  }
  Weight adjoint = zeroWeight(alphabet);
  ++adjoint[groups[0].slots.front()];
  --adjoint[groups[0].slots.back()];
  throw InputError(fmt::format("an irrep of {} is named by {}, as in \"{}\"; SU({}) has {}",
                               join(factors, " × "), counted(std::ssize(groups), "dimension"),
                               flavourIrrepName(alphabet, adjoint), groups[0].slots.size(),
                               smallestIrreps(static_cast<int>(groups[0].slots.size()))));
}

} // namespace

std::string flavourIrrepName(const Alphabet& alphabet, const Weight& irrep) {
  std::vector<std::string> names;
  for (const UnitaryGroup& group : nonAbelianGroups(alphabet)) {
    names.push_back(nameOfIrrep(group.entriesOf(irrep)));
  }
  if (names.size() > 1) {
    return "(" + join(names, ",") + ")";
  }
  return names.empty() ? "1" : names[0];
}

std::string flavourGroupName(const Alphabet& alphabet, const FlavourGroup& group) {
  std::vector<std::string> names;
  names.reserve(group.flavours.size());
  for (const int flavour : group.flavours) {
    names.push_back(alphabet.flavours()[flavour].name);
  }
  const char* pattern = "U({0}) of {1}";
  if (group.chiral) {
    pattern = group.axial ? "U({0}) × U({0}) of {1}" : "SU({0}) × SU({0}) × U(1) of {1}";
  }
  return fmt::format(fmt::runtime(pattern), group.size(), join(names, ", "));
}

std::optional<Weight> findFlavourIrrep(const Alphabet& alphabet, std::string_view name,
                                       const NetFlavours& net) {
  const std::vector<std::string> names = namesOfFactors(alphabet, name);
  const std::vector<UnitaryGroup> factors = nonAbelianGroups(alphabet);
  Weight weight = zeroWeight(alphabet);
  for (std::size_t k = 0; k < factors.size(); ++k) {
    const std::vector<int>& slots = factors[k].slots;
    const std::vector<int> entries =
        entriesWith(labelsNamed(static_cast<int>(slots.size()), names[k]));
    for (std::size_t i = 0; i < slots.size(); ++i) {
      weight[slots[i]] = entries[i];
    }
  }

  // SU(n) does not see one more quark of each flavour, which is the way to the net number.
  const NetFlavours own = netQuarks(alphabet, weight);
  for (const FlavourGroup& group : alphabet.flavourGroups()) {
    const auto numberIn = [&](const NetFlavours& numbers) {
      return numbers.contains(group.multiplet) ? numbers.at(group.multiplet) : 0;
    };
    const int missing = numberIn(net) - numberIn(own);
    if (missing % group.size() != 0) {
      return std::nullopt;
    }
    for (const int flavour : group.flavours) {
      weight[slotOf(flavour, Hand::Left)] += missing / group.size();
    }
    if (group.chiral) {
      weight = withFewestSources(group, weight);
    }
  }
  return weight;
}

} // namespace opbasis
