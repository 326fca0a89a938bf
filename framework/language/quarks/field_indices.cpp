#include "quarks/field_indices.hpp"

#include "notation/index_names.hpp"
#include "quarks/field_scripts.hpp"
#include "support/text.hpp"

#include <set>

namespace opbasis {
namespace {

using IndexNames = std::set<std::string>;

void collectDirections(const FieldNode& node, IndexNames& names) {
  if (node.kind != FieldNode::Kind::Epsilon && node.kind != FieldNode::Kind::Summation) {
    names.insert(node.directions.begin(), node.directions.end());
  }
  for (const FieldNode& child : node.children) {
    collectDirections(child, names);
  }
}

class IndexBinder {
public:
  explicit IndexBinder(const Scanner& scanner) : scanner_(scanner) {}

  /// Those that are open in it, each as often as it stands there.
  std::vector<std::string> bind(FieldNode& node, IndexNames bound,
                                const IndexNames& directions) const {
    if (node.kind == FieldNode::Kind::Summation) {
      return bindSummation(node, std::move(bound), directions);
    }
    std::vector<std::string> open = ownIndices(node, directions);
    std::optional<std::vector<std::string>> ofEarlierTerm;
    for (FieldNode& child : node.children) {
      std::vector<std::string> ofChild = bind(child, bound, directions);
      std::ranges::sort(ofChild);
      if (node.kind != FieldNode::Kind::Sum || !ofEarlierTerm) {
        open.insert(open.end(), ofChild.begin(), ofChild.end());
      } else if (ofChild != *ofEarlierTerm) {
        scanner_.fail(child.position, "this term has other free indices than the one before it");
      }
      ofEarlierTerm = std::move(ofChild);
    }
    std::erase_if(
        open, [&](const std::string& name) { return isDigitIndex(name) || bound.contains(name); });
    sumRepeated(node, open);
    return open;
  }

private:
  std::vector<std::string> bindSummation(FieldNode& node, IndexNames bound,
                                         const IndexNames& directions) const {
    IndexNames ofEpsilons = directions;
    collectOfEpsilons(node, directions, ofEpsilons);
    // Colours and spinor indices are summed anyway.
    const auto skipped = std::erase_if(
        node.directions, [&](const std::string& name) { return !ofEpsilons.contains(name); });
    if (skipped > 0 && (node.ascends || node.differs)) {
      scanner_.fail(node.position,
                    "a sum with a condition must be over directions that its term has");
    }
    bound.insert(node.directions.begin(), node.directions.end());
    return bind(node.children[0], bound, directions);
  }

  static bool isOfColour(const FieldNode& epsilon, const IndexNames& directions) {
    return std::ranges::none_of(epsilon.directions, [&](const std::string& name) {
      return directions.contains(name) || isGreekIndex(name) || isDigitIndex(name);
    });
  }

  static void collectOfEpsilons(const FieldNode& node, const IndexNames& directions,
                                IndexNames& names) {
    if (node.kind == FieldNode::Kind::Epsilon && !isOfColour(node, directions)) {
      names.insert(node.directions.begin(), node.directions.end());
    }
    for (const FieldNode& child : node.children) {
      collectOfEpsilons(child, directions, names);
    }
  }

  std::vector<std::string> ownIndices(FieldNode& node, const IndexNames& directions) const {
    if (node.kind == FieldNode::Kind::Epsilon && isOfColour(node, directions)) {
      node.colours = std::exchange(node.directions, {});
    }
    std::vector<std::string> own = node.directions;
    for (const std::string& name : own) {
      if (!isDigitIndex(name) && !firstValue(name)) {
        scanner_.fail(node.position, "this ε has both directions and colours");
      }
    }
    for (std::string& name : node.spinorIndices) {
      own.push_back(isDigitIndex(name) ? name : name.insert(0, 1, spinorIndexMark));
    }
    return own;
  }

  void sumRepeated(FieldNode& node, std::vector<std::string>& open) const {
    FieldNode summation{FieldNode::Kind::Summation, node.position};
    for (const std::string& name : IndexNames(open.begin(), open.end())) {
      const auto count = std::ranges::count(open, name);
      if (count > 2) {
        scanner_.fail(node.position, "an index stands here more than twice; write Σ with it");
      }
      if (count == 2) {
        summation.directions.push_back(name);
        std::erase(open, name);
      }
    }
    if (!summation.directions.empty()) {
      summation.children.push_back(std::move(node));
      node = std::move(summation);
    }
  }

  const Scanner& scanner_;
};

} // namespace

std::vector<std::string> bindIndices(const Scanner& scanner, FieldNode& tree) {
  IndexNames directions;
  collectDirections(tree, directions);
  std::vector<std::string> free = IndexBinder(scanner).bind(tree, {}, directions);
  std::ranges::sort(free, isEarlierIndex);
  return free;
}

std::pair<int, int> rangeOfIndex(const std::string& name) {
  return name[0] == spinorIndexMark ? std::pair(1, 4) : std::pair(firstValue(name).value(), 3);
}

} // namespace opbasis
