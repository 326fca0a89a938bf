#include "reduction/wiring.hpp"

namespace opbasis {

Wiring::Wiring(const Monomial& canonical) {
  int trace = 0;
  for (const Atom atom : canonical) {
    if (atom.isColourless()) {
      colourless.push_back(atom);
    } else if (atom.kind() == Atom::Kind::EndOfTrace) {
      matrices.back().next = trace;
      trace = static_cast<int>(matrices.size());
    } else if (atom.kind() == Atom::Kind::Quark || atom.kind() == Atom::Kind::Gluon) {
      matrices.push_back({{atom}, static_cast<int>(matrices.size()) + 1});
    } else {
      matrices.back().atoms.push_back(atom);
    }
  }
}

Monomial Wiring::monomial() const {
  Monomial result = colourless;
  std::vector<bool> done(matrices.size());
  for (std::size_t start = 0; start < done.size(); ++start) {
    if (done[start]) {
      continue;
    }
    for (std::size_t k = start; !done[k]; k = matrices[k].next) {
      done[k] = true;
      result.insert(result.end(), matrices[k].atoms.begin(), matrices[k].atoms.end());
    }
    result.emplace_back(Atom::Kind::EndOfTrace);
  }
  return result;
}

void antisymmetrise(const std::vector<int>& lines, int size, const std::function<void()>& begin,
                    const std::function<void(const std::vector<int>&, int)>& visit) {
  if (std::ssize(lines) < size) {
    return;
  }
  std::vector<bool> isChosen(lines.size());
  std::fill_n(isChosen.begin(), size, true);
  do {
    std::vector<int> chosen;
    for (int k = 0; k < std::ssize(lines); ++k) {
      if (isChosen[k]) {
        chosen.push_back(k);
      }
    }
    begin();
    std::vector<int> permuted = chosen;
    do {
      std::vector<int> rewired = lines;
      int sign = 1;
      for (int a = 0; a < size; ++a) {
        rewired[chosen[a]] = lines[permuted[a]];
        for (int b = 0; b < a; ++b) {
          sign *= permuted[b] > permuted[a] ? -1 : 1;
        }
      }
      visit(rewired, sign);
    } while (std::next_permutation(permuted.begin(), permuted.end()));
  } while (std::prev_permutation(isChosen.begin(), isChosen.end()));
}

} // namespace opbasis
