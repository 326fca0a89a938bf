#include "reduction/columns.hpp"

#include "flavour/covariant_form.hpp"
#include "model/projection.hpp"

namespace opbasis {
namespace {

int levelOf(const Monomial& monomial, ColumnLevels levels) {
  const int derivatives = derivativeCount(monomial);
  if (levels == ColumnLevels::ByDerivatives) {
    return derivatives + 1;
  }
  int strengths = 0;
  int onStrengths = 0;
  int fieldsWithDerivatives = 0;
  for (const Atom atom : monomial) {
    const int own = atom.isField() ? atom.derivatives().order() : 0;
    fieldsWithDerivatives += own > 0 ? 1 : 0;
    strengths += atom.isFieldStrength() ? 1 : 0;
    onStrengths += atom.isFieldStrength() ? own : 0;
  }
  if (levels == ColumnLevels::ByTraces) {
    constexpr int mostTraces = 4;
    constexpr int levelsEach = (Column::levels - 1) / mostTraces;
    const auto traces =
        static_cast<int>(std::ranges::count(monomial, Atom(Atom::Kind::EndOfTrace)));
    return 1 + levelsEach * (mostTraces - std::clamp(traces, 1, mostTraces)) +
           std::min(strengths == 1 ? onStrengths : 0, levelsEach - 1);
  }
  constexpr int mostFields = 4;
  const int major = strengths == 1 ? onStrengths : derivatives / 2;
  const int minor = mostFields - std::clamp(fieldsWithDerivatives, 1, mostFields);
  return std::min(1 + mostFields * major + minor, Column::levels - 1);
}

} // namespace

Columns::Columns(const Model& model, std::shared_ptr<const WrittenOutFlavours> flavours)
    : original_(model), flavours_(std::move(flavours)),
      model_(flavours_ ? flavours_->model() : model), dictionary_(model_) {}

Columns::Columns(const Model& model)
    : Columns(model, model.alphabet.hasFlavourGroups() ? std::make_shared<WrittenOutFlavours>(model)
                                                       : nullptr) {}

std::unique_ptr<Columns> Columns::startedAnew(ColumnLevels levels) const {
  std::unique_ptr<Columns> columns(new Columns(original_, flavours_));
  columns->levels_ = levels;
  return columns;
}

Operator Columns::termsToExpand(const Operator& op) const {
  if (!flavours_) {
    return oneTermAnOrbit(model_, op);
  }
  const Operator covariant = oneTermAnOrbit(original_, covariantForm(original_.alphabet, op));
  Operator terms;
  for (const auto& [term, coefficient] : flavours_->of(covariant)) {
    if (model_.group.hasTargetCharge(model_.alphabet, term)) {
      terms.add(term, coefficient);
    }
  }
  return terms;
}

Column Columns::column(const Monomial& representative) {
  const int level = levelOf(representative, levels_);
  const std::scoped_lock lock(mutex_);
  std::vector<Monomial>& list = representatives_.at(level);
  const auto [entry, isNew] = columns_.try_emplace(representative, level, list.size());
  if (isNew) {
    list.push_back(representative);
  }
  return entry->second;
}

Monomial Columns::representative(Column column) {
  const std::scoped_lock lock(mutex_);
  return representatives_[column.level()][column.index()];
}

Atom ColumnFinder::transformField(const Action& coset, Atom atom, Phase& phase) const {
  const Alphabet& alphabet = columns_.model().alphabet;
  MultiIndex derivatives;
  for (int mu = 0; mu < 4; ++mu) {
    if (const int times = atom.derivatives()[mu]; times != 0) {
      const PhasedLetter image = opbasis::transform(alphabet, coset, {Symbol::TotalD, mu});
      derivatives = derivatives + MultiIndex::unit(image.letter.value, times);
      phase *= Phase::powerOfI(image.phase.exponent() * times);
    }
  }
  const LetterKind& field = kindOf(atom.field());
  if (field.nature == Nature::Spinor) { // Its flavour and its phase are those of the Middle.
    return Atom::of(coset.conjugates() ? kindOf(field.underC).field : field.field, derivatives);
  }
  const PhasedLetter image = opbasis::transform(alphabet, coset, {field.symbol, atom.plane()});
  phase *= image.phase;
  return {atom.kind(), derivatives, image.letter.value};
}

const ColumnFinder::Images& ColumnFinder::imagesOf(Atom atom) {
  Images& images = images_[atom];
  if (!images.empty()) {
    return images;
  }
  if (atom.kind() == Atom::Kind::Middle || atom.kind() == Atom::Kind::Mass) {
    return images = columns_.dictionary().images(atom);
  }
  for (const Action& coset : columns_.model().group.cosets()) {
    Phase phase;
    const Atom image = atom.isField() ? transformField(coset, atom, phase) : atom;
    images.emplace_back(image, phase);
  }
  return images;
}

/// Of the monomial whose atoms have these images. The result is not canonical, and its phase is
/// relative to the target's.
Phase ColumnFinder::transform(std::size_t coset, std::span<const Images* const> atoms,
                              Monomial& image) const {
  const Action& action = columns_.model().group.cosets()[coset];
  Phase phase = action.target().inverse();
  Atom* trace = image.data();
  Atom* at = trace;
  for (const Images* images : atoms) {
    *at = (*images)[coset].first;
    phase *= (*images)[coset].second;
    if (action.conjugates() && at->kind() == Atom::Kind::EndOfTrace) {
      std::reverse(trace, at);
      trace = at + 1;
    }
    ++at;
  }
  return phase;
}

Coordinate ColumnFinder::addOrbit(const Monomial& monomial) {
  absl::InlinedVector<const Images*, 16> atoms;
  for (const Atom atom : monomial) {
    atoms.push_back(&imagesOf(atom));
  }
  std::vector<std::pair<Monomial, Phase>>& orbit = orbit_;
  orbit.resize(columns_.model().group.cosets().size());
  bool vanishes = false;
  std::size_t least = 0;
  Monomial raw = monomial;
  for (std::size_t coset = 0; coset < orbit.size(); ++coset) {
    auto& [image, phase] = orbit[coset];
    phase = transform(coset, atoms, raw);
    canonicalise(raw, image);
    vanishes = vanishes || (!phase.isOne() && image == monomial);
    least = image < orbit[least].first ? coset : least;
  }
  // Projected, the monomial equals phase × image for each image.
  const Column column = vanishes ? Column() : columns_.column(orbit[least].first);
  const Phase toColumn = orbit[least].second;
  const auto first = static_cast<std::uint32_t>(coordinates_.size());
  for (int exponent = 0; exponent < 4; ++exponent) {
    coordinates_.push_back({column, Phase::powerOfI(exponent), vanishes});
  }
  for (const auto& [image, phase] : orbit) {
    known_.emplace(image, first + (toColumn * phase.inverse()).exponent());
  }
  return {column, toColumn, vanishes};
}

} // namespace opbasis
