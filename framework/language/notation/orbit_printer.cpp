#include "notation/orbit_printer.hpp"

namespace opbasis {

/// In an orbit sum that does not vanish, all cosets that give one term give it the same phase.
OrbitPrinter::Normalised OrbitPrinter::of(const Term& term) {
  const std::vector<Action>& cosets = model_.group.cosets();
  images_.prepareFor(term);
  lines_.resize(cosets.size());
  sorted_.clear();
  for (std::size_t k = 0; k < cosets.size(); ++k) {
    lines_[k].phase = images_.of(k, term, image_) * cosets[k].target().inverse();
    lines_[k].text.clear();
    printer_.append(lines_[k].text, image_);
    sorted_.push_back(&lines_[k]);
  }
  std::ranges::sort(sorted_, {}, &Line::text);
  const auto isSame = [](const Line* a, const Line* b) { return a->text == b->text; };
  sorted_.erase(std::unique(sorted_.begin(), sorted_.end(), isSame), sorted_.end());

  static const std::array starts{"\t" + Number(1).text() + "*", "\t" + Number(0, 1).text() + "*",
                                 "\t" + Number(-1).text() + "*", "\t" + Number(0, -1).text() + "*"};
  const Phase scale = sorted_[0]->phase.inverse();
  std::string text = "+1*{\n";
  std::size_t length = text.size() + 1;
  for (const Line* line : sorted_) {
    length += starts[(line->phase * scale).exponent()].size() + line->text.size() + 1;
  }
  text.reserve(length);
  for (const Line* line : sorted_) {
    text.append(starts[(line->phase * scale).exponent()]).append(line->text).push_back('\n');
  }
  text.push_back('}');
  return {Number(scale) * Rational(std::ssize(sorted_), std::ssize(cosets)), std::move(text)};
}

} // namespace opbasis
