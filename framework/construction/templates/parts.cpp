#include "templates/parts.hpp"

#include <map>
#include <set>
#include <utility>

namespace opbasis {
namespace {

/// What decides whether a template can share in a relation.
struct Kind {
  FieldContent content;
  /// 2 with a total derivative that is dropped, 1 with another one, and 0 without.
  int totalDerivative = 0;
  int equations = 0;
  /// Those of them that belong to gauge fields.
  int gaugeEquations = 0;

  Kind(const Alphabet& alphabet, const Template& t)
      : content(contentOf(alphabet, t.pattern)),
        totalDerivative(int{!totalDerivatives(t.pattern).empty()} +
                        int{t.role == Role::TotalDerivative}),
        equations(eomCount(t.pattern)), gaugeEquations(countOf(t.pattern, Nature::GaugeEquation)) {}

  /// The divergence of a gauge field's equation is a bilinear with an equation of the quark.
  bool canCorrect(const Kind& other) const {
    const int lostGaugeEquations = other.gaugeEquations - gaugeEquations;
    return content.isAtLeastAsDeepAs(other.content) && totalDerivative >= other.totalDerivative &&
           equations >= other.equations &&
           equations - gaugeEquations >= other.equations - other.gaugeEquations &&
           lostGaugeEquations <= content.bilinears - other.content.bilinears;
  }
  friend auto operator<=>(const Kind&, const Kind&) = default;
};

/// A graph with an arrow from each content to the deeper ones, and back between those that must
/// share a part. The parts are the sets in which each content can be reached from each.
class ContentGraph {
public:
  explicit ContentGraph(const std::set<FieldContent>& contents)
      : contents_(contents.begin(), contents.end()),
        reaches_(contents.size(), std::vector<bool>(contents.size())) {
    for (std::size_t from = 0; from < contents_.size(); ++from) {
      for (std::size_t to = 0; to < contents_.size(); ++to) {
        reaches_[from][to] = contents_[to].isAtLeastAsDeepAs(contents_[from]);
      }
    }
  }

  /// It does nothing if no template has the deeper content.
  void join(const FieldContent& content, const FieldContent& deeper) {
    if (std::ranges::binary_search(contents_, deeper)) {
      reaches_[numberOf(deeper)][numberOf(content)] = true;
    }
  }

  /// Each part gets the number of its first content.
  std::map<FieldContent, int> parts() {
    followAllPaths();
    std::map<FieldContent, int> numbers;
    for (std::size_t k = 0; k < contents_.size(); ++k) {
      std::size_t first = 0;
      while (!reaches_[k][first] || !reaches_[first][k]) {
        ++first;
      }
      numbers[contents_[k]] = static_cast<int>(first);
    }
    return numbers;
  }

private:
  std::size_t numberOf(const FieldContent& content) const {
    return std::ranges::lower_bound(contents_, content) - contents_.begin();
  }

  /// Warshall's algorithm.
  void followAllPaths() {
    for (std::size_t via = 0; via < contents_.size(); ++via) {
      for (std::vector<bool>& from : reaches_) {
        for (std::size_t to = 0; from[via] && to < contents_.size(); ++to) {
          from[to] = from[to] || reaches_[via][to];
        }
      }
    }
  }

  std::vector<FieldContent> contents_;
  std::vector<std::vector<bool>> reaches_;
};

void joinWhereOrderGoesDeeper(const Alphabet& alphabet, const std::vector<Template>& templates,
                              ContentGraph& graph) {
  std::set<Kind> earlier;
  std::optional<Kind> previous;
  for (const Template& t : templates) {
    const Kind kind(alphabet, t);
    if (std::exchange(previous, kind) == kind) {
      continue;
    }
    for (const Kind& before : earlier) {
      if (kind.canCorrect(before)) {
        graph.join(before.content, kind.content);
      }
    }
    earlier.insert(kind);
  }
}

/// The divergence of a current of gluons has a third gluon. The one exception, the energy–momentum
/// tensor, is conserved with that of the quarks. A current of photons needs a bilinear.
void joinDivergencesOfCurrents(const Alphabet& alphabet, const std::set<FieldContent>& contents,
                               ContentGraph& graph) {
  for (const FieldContent& content : contents) {
    if (content.fields() > 2) {
      continue;
    }
    const auto [masses, bilinears, strengths] = content;
    graph.join(content, {masses, bilinears, strengths + 1});
    if (bilinears == 1) {
      graph.join(content, {masses + 1, bilinears, strengths});
    } else if (alphabet.hasPhoton()) {
      graph.join(content, {masses, 1, strengths - 1});
    }
  }
}

/// The currents of quarks and of photons lie in parts with their products of two fields. That of
/// gluons is their energy–momentum tensor, whose divergence leaves no room for a third gluon.
bool canHoldConservedCurrent(const Alphabet& alphabet, const std::set<FieldContent>& contents) {
  const auto isCurrent = [&](const FieldContent& content) {
    const bool hasThirdGluon = contents.contains({content.masses, 0, 3});
    return content.fields() <= 2 &&
           (content.bilinears > 0 || alphabet.hasPhoton() || !hasThirdGluon);
  };
  return std::ranges::any_of(contents, isCurrent);
}

/// The usual order has all total derivatives, and then all that vanishes on shell, each with the
/// most equations of motion first. Without a conserved current, a total derivative can equal an
/// operator with n equations only if it has n itself. So the two can take turns, which keeps the
/// same operators with a third of the work.
void takeTurns(const std::vector<Template>& templates, std::vector<std::size_t>& order) {
  const auto equationsFirst = [&](std::size_t k) { return -eomCount(templates[k].pattern); };
  const auto usualPlace = [&](std::size_t k) {
    return std::pair{templates[k].role != Role::TotalDerivative, equationsFirst(k)};
  };
  if (std::ranges::is_sorted(order, {}, usualPlace)) {
    std::ranges::stable_sort(order, {}, equationsFirst);
  }
}

} // namespace

void assignParts(const Model& model, std::vector<Template>& templates) {
  const Alphabet& alphabet = model.alphabet;
  std::set<FieldContent> contents;
  for (const Template& t : templates) {
    contents.insert(contentOf(alphabet, t.pattern));
  }
  ContentGraph graph(contents);
  joinWhereOrderGoesDeeper(alphabet, templates, graph);
  joinDivergencesOfCurrents(alphabet, contents, graph);

  const std::map<FieldContent, int> parts = graph.parts();
  for (Template& t : templates) {
    t.part = parts.at(contentOf(alphabet, t.pattern));
  }
}

std::vector<PartOfTemplates> templatesByPart(const Alphabet& alphabet,
                                             const std::vector<Template>& templates) {
  std::map<int, PartOfTemplates> byNumber;
  for (std::size_t k = 0; k < templates.size(); ++k) {
    PartOfTemplates& part = byNumber[templates[k].part.value()];
    part.contents.insert(contentOf(alphabet, templates[k].pattern));
    part.templates.push_back(k);
  }
  std::vector<PartOfTemplates> parts;
  for (auto& [number, part] : byNumber) {
    if (!canHoldConservedCurrent(alphabet, part.contents)) {
      takeTurns(templates, part.templates);
    }
    parts.push_back(std::move(part));
  }
  return parts;
}

} // namespace opbasis
