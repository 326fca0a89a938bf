// The conjugacy classes of a group Γ, found without listing its elements. N is the normal subgroup
// of group.hpp, and the cosets of N are the permutations of the letters that occur in Γ.
//
//   1. The cosets fall into classes of Γ/N. Each class of Γ meets all cosets of one of those, and
//      each of them equally often. So it is enough to split one coset cN of each.
//   2. Two elements of cN are conjugate only by elements whose cosets zN commute with cN. As N is
//      Abelian, conjugating by an n in N multiplies all of cN by the same commutator c⁻¹n⁻¹cn. So
//      the conjugates of x within cN are
//
//          z⁻¹xz · c⁻¹n⁻¹cn,        for one z from each such coset, and all n.
#include "model/conjugacy.hpp"

#include <absl/container/flat_hash_set.h>

namespace opbasis {
namespace {

/// Step 2. `centraliser` has the z, and `conjugateCosets` is the size of the class of cN in Γ/N.
void splitCoset(const Group& group, const Action& coset,
                const std::vector<const Action*>& centraliser, std::int64_t conjugateCosets,
                std::vector<ConjugacyClass>& classes) {
  const Action inverse = coset.inverse();
  absl::flat_hash_set<Action> commutators;
  for (const Action& n : group.diagonal()) {
    commutators.insert(inverse.then(n.inverse()).then(coset).then(n));
  }
  std::vector<Action> inverses;
  inverses.reserve(centraliser.size());
  for (const Action* z : centraliser) {
    inverses.push_back(z->inverse());
  }
  absl::flat_hash_set<Action> met;
  for (const Action& n : group.diagonal()) {
    Action element = coset.then(n);
    if (met.contains(element)) {
      continue;
    }
    const std::size_t before = met.size();
    for (std::size_t k = 0; k < centraliser.size(); ++k) {
      if (const Action conjugate = inverses[k].then(element).then(*centraliser[k]);
          !met.contains(conjugate)) {
        for (const Action& commutator : commutators) {
          met.insert(conjugate.then(commutator));
        }
      }
    }
    classes.push_back(
        {std::move(element), static_cast<std::int64_t>(met.size() - before) * conjugateCosets});
  }
}

std::vector<ConjugacyClass> classesOf(const Group& group, const Subgroup& subgroup) {
  std::vector<const Action*> cosets;
  std::vector<Action> permutations;
  std::vector<Action> inverses;
  for (const std::size_t position : subgroup) {
    cosets.push_back(&group.cosets()[position]);
    permutations.push_back(cosets.back()->withoutPhases());
    inverses.push_back(permutations.back().inverse());
  }
  std::vector<ConjugacyClass> classes;
  absl::flat_hash_set<Action> met;
  for (const Action* coset : cosets) {
    const Action permutation = coset->withoutPhases();
    if (met.contains(permutation)) {
      continue;
    }
    std::vector<const Action*> centraliser;
    for (std::size_t k = 0; k < cosets.size(); ++k) {
      Action conjugate = inverses[k].then(permutation).then(permutations[k]);
      if (conjugate == permutation) {
        centraliser.push_back(cosets[k]);
      }
      met.insert(std::move(conjugate));
    }
    splitCoset(group, *coset, centraliser, std::ssize(cosets) / std::ssize(centraliser), classes);
  }
  return classes;
}

} // namespace

std::vector<ConjugacyClass> conjugacyClasses(const Group& group,
                                             const std::function<bool(const Action&)>& inSubgroup) {
  Subgroup subgroup;
  for (std::size_t position = 0; position < group.cosets().size(); ++position) {
    if (inSubgroup(group.cosets()[position])) {
      subgroup.push_back(position);
    }
  }
  return *group.knownClasses().get(subgroup, [&] {
    return std::make_shared<const std::vector<ConjugacyClass>>(classesOf(group, subgroup));
  });
}

} // namespace opbasis
