#include "templates/metric.hpp"

namespace opbasis {
namespace {

bool holdsRun(const Factor& factor, const std::vector<LetterSet>& run) {
  const bool isCyclic = factor.head() == Symbol::Trace;
  const Letters letters = isCyclic ? factor.chain : factor.letters;
  if (run.size() > letters.size()) {
    return false;
  }
  const std::size_t starts = isCyclic ? letters.size() : letters.size() - run.size() + 1;
  for (std::size_t start = 0; start < starts; ++start) {
    std::size_t k = 0;
    while (k < run.size() && run[k].contains(letters[(start + k) % letters.size()])) {
      ++k;
    }
    if (k == run.size()) {
      return true;
    }
  }
  return false;
}

LetterSet lettersOf(const Alphabet& alphabet, Symbol symbol) {
  return {alphabet, [symbol](Letter letter) { return letter.is(symbol); }};
}

} // namespace

LetterSet::LetterSet(const Alphabet& alphabet, const std::function<bool(Letter)>& belongs)
    : alphabet_(&alphabet), members_(alphabet.size()) {
  for (int number = 0; number < alphabet.size(); ++number) {
    members_[number] = belongs(alphabet.letter(number));
  }
}

bool LetterSet::contains(Letter letter) const {
  return members_[alphabet_->number(letter.hasIndex() ? Letter(letter.symbol) : letter)];
}

int LetterSet::countIn(Letters letters) const {
  return static_cast<int>(
      std::count_if(letters.begin(), letters.end(), [this](Letter l) { return contains(l); }));
}

std::vector<Symbol> LetterSet::symbols() const {
  std::vector<Symbol> found;
  for (int number = 0; number < alphabet_->size(); ++number) {
    const Symbol symbol = alphabet_->letter(number).symbol;
    if (members_[number] && (found.empty() || found.back() != symbol)) {
      found.push_back(symbol);
    }
  }
  return found;
}

int Metric::of(const Template& t, Target target) const {
  switch (kind) {
  case Kind::Count:
    return letters[0].countIn(t.pattern);
  case Kind::SignedCount:
    return letters[0].countIn(t.pattern) * (countOf(t.pattern, Symbol::Quark) > 0 ? 1 : -1);
  case Kind::EquationCount:
    return eomCount(t.pattern);
  case Kind::Run: {
    const std::vector<Factor> factors = factorsOf(t.pattern);
    return int{std::any_of(factors.begin(), factors.end(),
                           [this](const Factor& factor) { return holdsRun(factor, letters); })};
  }
  case Kind::TotalDerivative:
    break;
  }
  return int{target == Target::Action ? t.role == Role::TotalDerivative
                                      : !totalDerivatives(t.pattern).empty()};
}

Metric summaryMetric(const Alphabet& alphabet, Summary summary) {
  using Kind = Metric::Kind;
  const auto isEquation = [](Letter l) { return l.isEquation(); };
  const auto isFieldStrength = [](Letter l) { return l.is(Nature::FieldStrength); };
  const auto isMass = [&](Letter l) { return alphabet.isMassBlock(l); };
  switch (summary) {
  case Summary::Equations:
    return {Kind::EquationCount, {LetterSet(alphabet, isEquation)}};
  case Summary::Masses:
    return {Kind::Count, {LetterSet(alphabet, isMass)}};
  case Summary::Bilinears:
    return {Kind::Count, {lettersOf(alphabet, Symbol::Antiquark)}};
  case Summary::Traces:
    return {Kind::Count, {lettersOf(alphabet, Symbol::Trace)}};
  case Summary::MassTraces:
    return {Kind::Count, {lettersOf(alphabet, Symbol::MassTrace)}};
  case Summary::FieldStrengths:
    return {Kind::Count, {LetterSet(alphabet, isFieldStrength)}};
  case Summary::SignedFieldStrengths:
    return {Kind::SignedCount, {LetterSet(alphabet, isFieldStrength)}};
  case Summary::TotalDerivative:
    break;
  }
  return {Kind::TotalDerivative};
}

Metric runMetric(const Alphabet& alphabet, const std::vector<Symbol>& run) {
  Metric metric{Metric::Kind::Run};
  for (const Symbol symbol : run) {
    metric.letters.push_back(lettersOf(alphabet, symbol));
  }
  return metric;
}

} // namespace opbasis
