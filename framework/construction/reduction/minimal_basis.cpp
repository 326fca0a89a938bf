#include "reduction/minimal_basis.hpp"

#include "projection/flavour_structures.hpp"
#include "projection/orbits.hpp"
#include "support/parallel.hpp"
#include "support/shared_progress.hpp"
#include "templates/parts.hpp"

#include <numeric>

namespace opbasis {
namespace {

ColumnLevels levelsFor(const std::set<FieldContent>& contents, Zeros zeros) {
  if (zeros == Zeros::Any && contents.size() == 1) {
    return ColumnLevels::ByTraces;
  }
  const auto hasQuarksAndMore = [](const FieldContent& content) {
    return content.bilinears > 0 && content.fields() > 2;
  };
  return std::ranges::all_of(contents, hasQuarksAndMore) ? ColumnLevels::ByFieldsWithDerivatives
                                                         : ColumnLevels::ByDerivatives;
}

class PartMaker {
public:
  PartMaker(const Alphabet& alphabet, const std::vector<Template>& templates,
            const std::vector<Candidate>& candidates, Zeros zeros)
      : alphabet_(alphabet), templates_(templates), zeros_(zeros) {
    for (std::size_t k = 0; k <= templates.size(); ++k) {
      firstCandidates_.push_back(std::ranges::lower_bound(candidates, k, {}, &Candidate::source) -
                                 candidates.begin());
    }
    for (const Template& t : templates) {
      possible_.insert(contentOf(alphabet, t.pattern));
    }
  }

  PartOfList partFor(const PartOfTemplates& own) const {
    PartOfList part = emptyPart(own.contents);
    std::map<FieldContent, std::vector<std::size_t>> unordered;
    for (const std::size_t source : own.templates) {
      const Template& t = templates_[source];
      const bool isUnordered =
          zeros_ == Zeros::Any && t.role != Role::Basis && part.unordered == part.positions.size();
      appendCandidates(source, part.positions);
      if (isUnordered) {
        part.unordered = part.positions.size();
        appendCandidates(source, unordered[contentOf(alphabet_, t.pattern)]);
      }
    }
    if (own.contents.size() > 1) {
      for (auto& [content, positions] : unordered) {
        addUnordered(part, content, std::move(positions));
      }
      std::ranges::sort(part.exceptions);
    }
    return part;
  }

private:
  PartOfList emptyPart(const std::set<FieldContent>& contents) const {
    return {{}, Truncation(contents, possible_), levelsFor(contents, zeros_)};
  }

  void appendCandidates(std::size_t source, std::vector<std::size_t>& positions) const {
    for (std::size_t k = firstCandidates_[source]; k < firstCandidates_[source + 1]; ++k) {
      positions.push_back(k);
    }
  }

  void addUnordered(PartOfList& part, const FieldContent& content,
                    std::vector<std::size_t> positions) const {
    if (content.fields() <= 2) {
      part.exceptions.insert(part.exceptions.end(), positions.begin(), positions.end());
    }
    PartOfList& alone = part.unorderedByContent.emplace_back(emptyPart({content}));
    alone.unordered = positions.size();
    alone.positions = std::move(positions);
  }

  const Alphabet& alphabet_;
  const std::vector<Template>& templates_;
  Zeros zeros_;
  /// For each template, and for the end of the list.
  std::vector<std::size_t> firstCandidates_;
  std::set<FieldContent> possible_;
};

} // namespace

std::vector<Candidate> overcompleteBasis(const Model& model, const Problem& problem,
                                         const std::vector<Template>& templates,
                                         const std::function<void(double)>& report) {
  SharedProgress progress(templates.size(), report);
  std::vector<std::vector<Term>> found(templates.size());
  std::optional<FlavourStructures> structures;
  if (problem.flavour) {
    structures.emplace(model, problem);
  }
  parallelFor(templates.size(), [&](std::size_t k) {
    found[k] = orbitRepresentatives(model, problem, templates[k]);
    if (structures) {
      for (const Term& plain : std::exchange(found[k], {})) {
        const std::vector<Term> terms = structures->of(plain);
        found[k].insert(found[k].end(), terms.begin(), terms.end());
      }
    }
    progress.finishOne();
  });
  std::vector<Candidate> candidates;
  for (std::size_t k = 0; k < found.size(); ++k) {
    for (Term& term : found[k]) {
      candidates.push_back({std::move(term), k});
    }
  }
  return candidates;
}

std::vector<PartOfList> undivided(std::size_t count) {
  PartOfList whole;
  whole.positions.resize(count);
  std::iota(whole.positions.begin(), whole.positions.end(), 0);
  return {std::move(whole)};
}

std::vector<PartOfList> partsOf(const Alphabet& alphabet, const std::vector<Template>& templates,
                                const std::vector<Candidate>& candidates, Zeros zeros) {
  const PartMaker maker(alphabet, templates, candidates, zeros);
  std::vector<PartOfList> parts;
  for (const PartOfTemplates& own : templatesByPart(alphabet, templates)) {
    parts.push_back(maker.partFor(own));
  }
  return parts;
}

} // namespace opbasis
