#include "reduction/gluons/word_numbers.hpp"

namespace opbasis {

MultiIndex degreeOf(Atom gluon) {
  const auto [mu, nu] = planes[gluon.plane()];
  return gluon.derivatives() + MultiIndex::unit(mu) + MultiIndex::unit(nu);
}

/// The plane and the four numbers of derivatives are its digits.
std::size_t WordsOfDegree::placeOf(Atom atom) const {
  std::size_t place = atom.plane();
  for (int mu = 0; mu < 4; ++mu) {
    place = place * (degree_[mu] + 1) + atom.derivatives()[mu];
  }
  return place;
}

std::uint32_t WordsOfDegree::start(std::span<const Atom> first) const {
  std::uint32_t sum = 0;
  const WordsOfDegree* rest = this;
  for (const Atom atom : first) {
    const Beginning& beginning = rest->beginningOf(atom);
    sum += beginning.start;
    rest = beginning.rest;
  }
  return sum;
}

void WordsOfDegree::spell(std::uint32_t number, Monomial& atoms) const {
  for (const WordsOfDegree* rest = this; !rest->beginnings_.empty();) {
    const Beginning& beginning =
        *std::prev(std::ranges::upper_bound(rest->beginnings_, number, {}, &Beginning::start));
    atoms.push_back(beginning.atom);
    number -= beginning.start;
    rest = beginning.rest;
  }
}

const std::vector<std::uint32_t>& WordsOfDegree::starts(const WordsOfDegree& first) const {
  std::vector<std::uint32_t>& table = starts_[first.degree().bits()];
  if (table.empty()) {
    table.reserve(first.count());
    for (const Beginning& ofFirst : first.beginnings_) {
      const Beginning& own = beginningOf(ofFirst.atom);
      if (ofFirst.rest->beginnings_.empty()) {
        table.push_back(own.start);
        continue;
      }
      for (const std::uint32_t ofRest : own.rest->starts(*ofFirst.rest)) {
        table.push_back(own.start + ofRest);
      }
    }
  }
  return table;
}

/// The word a w, written backwards, is (w backwards) a.
const std::vector<WordsOfDegree::Reversed>& WordsOfDegree::reversed() const {
  if (!reversed_.empty()) {
    return reversed_;
  }
  reversed_.reserve(count_);
  for (const Beginning& beginning : beginnings_) {
    if (beginning.rest->beginnings_.empty()) {
      reversed_.push_back({beginning.start, 0});
      continue;
    }
    Monomial someRest;
    beginning.rest->spell(0, someRest);
    someRest.push_back(beginning.atom);
    const std::vector<std::uint32_t>& table = starts(*beginning.rest);
    const std::uint32_t ofLast = start(someRest) - table[0];
    for (const Reversed rest : beginning.rest->reversed()) {
      reversed_.push_back({table[rest.number] + ofLast, rest.isEven == 0 ? 1U : 0U});
    }
  }
  return reversed_;
}

const WordsOfDegree& WordNumbers::of(MultiIndex degree) {
  const auto [entry, isNew] = known_.try_emplace(degree.bits());
  WordsOfDegree& words = entry->second;
  if (!isNew) {
    return words;
  }
  words.degree_ = degree;
  words.count_ = degree.order() == 0 ? 1 : 0; // The empty word.
  words.positions_.resize(words.placeOf(Atom::of(Field::Gluon, degree, planes.size() - 1)) + 1);
  for (int plane = 0; plane < std::ssize(planes); ++plane) {
    if (degree[planes[plane].rho] == 0 || degree[planes[plane].sigma] == 0) {
      continue;
    }
    const MultiIndex room = degree - degreeOf(Atom::of(Field::Gluon, {}, plane));
    room.forEachPart([&](MultiIndex alpha, std::int64_t /*binomial*/) {
      const Atom atom = Atom::of(Field::Gluon, alpha, plane);
      if (const WordsOfDegree& rest = of(room - alpha); rest.count_ > 0) {
        words.positions_[words.placeOf(atom)] =
            static_cast<std::uint16_t>(words.beginnings_.size());
        words.beginnings_.push_back({atom, words.count_, &rest});
        words.count_ += rest.count_;
      }
    });
  }
  return words;
}

} // namespace opbasis
