#include "reduction/large_span.hpp"

#include "reduction/part_solver.hpp"

namespace opbasis {
namespace {

FieldContent contentOfMonomial(Columns& columns, const Monomial& monomial) {
  const Alphabet& alphabet = columns.model().alphabet;
  FieldContent content;
  for (const Atom atom : monomial) {
    if (atom.kind() == Atom::Kind::Middle) {
      ++content.bilinears;
      content.masses += massesIn(alphabet, columns.dictionary().middle(atom).blocks);
    } else if (atom.kind() == Atom::Kind::Mass) {
      content.masses += massesIn(alphabet, columns.dictionary().mass(atom).blocks);
    } else if (atom.isFieldStrength()) {
      ++content.strengths;
    }
  }
  return content;
}

using Contents = std::set<FieldContent>;

bool leadsTo(const Contents& from, const Contents& to) {
  return std::ranges::any_of(from, [&](const FieldContent& shallow) {
    return std::ranges::any_of(
        to, [&](const FieldContent& deep) { return deep.isAtLeastAsDeepAs(shallow); });
  });
}

/// In an order in which none leads to an earlier one.
std::vector<Contents> shallowFirst(std::vector<Contents> parts) {
  for (auto next = parts.begin(); next != parts.end(); ++next) {
    const auto nothingLeadsTo = [&](const Contents& part) {
      return std::none_of(next, parts.end(), [&](const Contents& other) {
        return &other != &part && leadsTo(other, part);
      });
    };
    const auto first = std::find_if(next, parts.end(), nothingLeadsTo);
    if (first == parts.end()) {
      throw std::invalid_argument("the parts of a basis lead to each other");
    }
    std::iter_swap(next, first);
  }
  return parts;
}

} // namespace

class LargeSpan::State {
public:
  State(const Model& model, std::vector<std::set<FieldContent>> parts,
        const std::vector<FieldContent>& contents, PartSolver::OperatorAt operatorAt)
      : columns_(model), wholeForms_(columns_, {}), operatorAt_(std::move(operatorAt)) {
    for (std::set<FieldContent>& own : shallowFirst(std::move(parts))) {
      for (const FieldContent& content : own) {
        possible_.insert(content);
        partOfContent_[content] = parts_.size();
      }
      parts_.push_back({std::move(own), {}, nullptr});
    }
    for (std::size_t position = 0; position < contents.size(); ++position) {
      parts_[partOfContent_.at(contents[position])].positions.push_back(position);
    }
  }

  std::optional<Coefficients> coefficients(const Operator& op) {
    Coefficients all;
    SparseVector<Number> left = wholeForms_.of(op);
    for (std::size_t part = 0; part < parts_.size(); ++part) {
      const SparseVector<Number> own = within(part, left);
      if (own.empty()) {
        continue;
      }
      std::optional<PartSolver::Solution> solution = solverOf(parts_[part]).solve(own);
      if (!solution) {
        return std::nullopt;
      }
      left = minus(left, *solution);
      all.merge(solution->onOperators);
    }
    return left.empty() ? std::optional(std::move(all)) : std::nullopt;
  }

private:
  struct Part {
    std::set<FieldContent> contents;
    std::vector<std::size_t> positions;
    std::unique_ptr<PartSolver> solver;
  };

  PartSolver& solverOf(Part& part) {
    if (!part.solver) {
      part.solver = std::make_unique<PartSolver>(columns_, Truncation(part.contents, possible_),
                                                 part.positions, operatorAt_);
    }
    return *part.solver;
  }

  /// The number of parts, for a column that is in none.
  std::size_t partOf(Column column) {
    std::optional<std::size_t>& part = partOfColumn_[column];
    if (!part) {
      const auto found =
          partOfContent_.find(contentOfMonomial(columns_, columns_.representative(column)));
      part = found != partOfContent_.end() ? found->second : parts_.size();
    }
    return *part;
  }

  SparseVector<Number> within(std::size_t part, const SparseVector<Number>& vector) {
    SparseVector<Number> own;
    std::ranges::copy_if(vector, std::back_inserter(own),
                         [&](const Entry<Number>& entry) { return partOf(entry.column) == part; });
    return own;
  }

  SparseVector<Number> minus(const SparseVector<Number>& vector,
                             const PartSolver::Solution& solution) {
    Accumulator<Number> left;
    left.addMultiple(vector, 1);
    left.addMultiple(solution.sumOfIdentities, -1);
    const std::vector<std::pair<std::size_t, Number>> summands(solution.onOperators.begin(),
                                                               solution.onOperators.end());
    inOrder<SparseVector<Number>>(
        summands.size(), 1,
        [&](std::size_t k) { return wholeForms_.of(operatorAt_(summands[k].first)); },
        [&](std::size_t k, const SparseVector<Number>& whole) {
          left.addMultiple(whole, -summands[k].second);
        });
    return left.take();
  }

  Columns columns_;
  ExactForms wholeForms_;
  PartSolver::OperatorAt operatorAt_;
  std::vector<Part> parts_;
  std::set<FieldContent> possible_;
  std::map<FieldContent, std::size_t> partOfContent_;
  ByColumn<std::optional<std::size_t>> partOfColumn_;
};

LargeSpan::LargeSpan(const Model& model, std::vector<std::set<FieldContent>> parts,
                     const std::vector<FieldContent>& contents,
                     std::function<Operator(std::size_t)> operatorAt)
    : state_(std::make_unique<State>(model, std::move(parts), contents, std::move(operatorAt))) {}

LargeSpan::~LargeSpan() = default;

std::optional<Coefficients> LargeSpan::coefficients(const Operator& op) {
  if (op.isZero()) {
    return Coefficients();
  }
  // This takes out a common factor such as √2.
  const Number& first = op.begin()->second;
  const Number common = first.isGaussian() ? Number(1) : first;
  std::optional<Coefficients> found = state_->coefficients(op.times(Number(1) / common));
  if (found) {
    for (auto& [position, value] : *found) {
      value = value * common;
    }
  }
  return found;
}

} // namespace opbasis
