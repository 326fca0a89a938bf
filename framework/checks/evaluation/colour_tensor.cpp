#include "evaluation/colour_tensor.hpp"

#include "terms/letter.hpp"

namespace opbasis::evaluation {
namespace {

/// How often the label occurs in the two tensors together.
int occurrences(int label, const std::vector<int>& a, const std::vector<int>& b) {
  const auto inA = std::count(a.begin(), a.end(), label);
  const auto inB = std::count(b.begin(), b.end(), label);
  return static_cast<int>(inA + inB);
}

std::vector<int> openLabels(const std::vector<int>& a, const std::vector<int>& b) {
  std::vector<int> open;
  for (const std::vector<int>* labels : {&a, &b}) {
    for (const int label : *labels) {
      if (occurrences(label, a, b) == 1) {
        open.push_back(label);
      }
    }
  }
  return open;
}

/// Eᵢⱼ + sign · Eⱼᵢ, where Eᵢⱼ has a single 1 in row i and column j.
SuperMatrix offDiagonalGenerator(int colours, int i, int j, int sign) {
  SuperMatrix generator(colours, colours);
  const std::span<Residue> entries = generator.partFor(noGenerators);
  entries[i * colours + j] = 1;
  entries[j * colours + i] = sign;
  return generator;
}

/// diag(1, …, 1, −i, 0, …, 0), with i entries 1.
SuperMatrix diagonalGenerator(int colours, int i) {
  SuperMatrix generator(colours, colours);
  const std::span<Residue> entries = generator.partFor(noGenerators);
  for (int k = 0; k < i; ++k) {
    entries[k * colours + k] = 1;
  }
  entries[i * colours + i] = -i;
  return generator;
}

} // namespace

/// Gell-Mann's matrices, without their factors of i and their normalisation.
template <class Entry>
ColourAlgebra<Entry>::ColourAlgebra(int colours) {
  for (int i = 1; i < colours; ++i) {
    for (int j = 0; j < i; ++j) {
      addGenerator(offDiagonalGenerator(colours, i, j, 1), 2);
      addGenerator(offDiagonalGenerator(colours, i, j, -1), -2);
    }
    addGenerator(diagonalGenerator(colours, i), i + i * i);
  }
}

template <class Entry>
void ColourAlgebra<Entry>::addGenerator(const SuperMatrix& generator, int traceOfSquare) {
  generators_.push_back(SuperMatrixOf<Entry>::of(generator));
  weights_.push_back(Residue(-2 * traceOfSquare).inverse());
}

template <class Entry>
ColourTensor<Entry> ColourAlgebra<Entry>::zeroTensor(std::vector<int> labels) const {
  int columns = 1;
  for (std::size_t index = 0; index < labels.size(); ++index) {
    columns *= size();
  }
  return {std::move(labels), {1, columns}};
}

/// How far the column of a tensor moves when the indices with this label go up by one: the number
/// with the digit 1 in their places. It is 0 if the tensor has no such index.
template <class Entry>
int ColourAlgebra<Entry>::stride(const std::vector<int>& labels, int label) const {
  int number = 0;
  for (const int each : labels) {
    const int digit = each == label ? 1 : 0;
    number = number * size() + digit;
  }
  return number;
}

/// It starts from the one term with all indices 0, and lets one label after the other run.
template <class Entry>
auto ColourAlgebra<Entry>::recipeFor(const std::vector<int>& a, const std::vector<int>& b) const
    -> Recipe {
  const std::vector<int> open = openLabels(a, b);
  std::vector<TermOfProduct> terms(1);
  for (int label = 0; label < mostColourPairs; ++label) {
    const int times = occurrences(label, a, b);
    if (times == 0) {
      continue;
    }
    const bool isSummed = times > 1;
    const int strideOfA = stride(a, label);
    const int strideOfB = stride(b, label);
    const int strideOfC = stride(open, label);

    std::vector<TermOfProduct> withLabel;
    withLabel.reserve(terms.size() * size());
    for (const TermOfProduct& before : terms) {
      for (int index = 0; index < size(); ++index) {
        TermOfProduct term = before;
        term.columnOfA += index * strideOfA;
        term.columnOfB += index * strideOfB;
        term.columnOfC += index * strideOfC;
        if (isSummed) {
          term.weight *= weights_[index];
        }
        withLabel.push_back(term);
      }
    }
    terms = std::move(withLabel);
  }
  return {open, std::move(terms)};
}

template <class Entry>
ColourTensor<Entry> ColourAlgebra<Entry>::contract(const Tensor& a, const Tensor& b) {
  Recipe& recipe = recipes_[a.labels][b.labels];
  if (recipe.terms.empty()) {
    recipe = recipeFor(a.labels, b.labels);
  }
  Tensor c = zeroTensor(recipe.open);
  forEachPairOfParts(a.entries, b.entries,
                     [&](GrassmannProduct both, Residue sign, const Entry* ofA, const Entry* ofB) {
                       const std::span<Entry> ofC = c.entries.partFor(both);
                       for (const TermOfProduct& term : recipe.terms) {
                         ofC[term.columnOfC] +=
                             ofA[term.columnOfA] * ofB[term.columnOfB] * (sign * term.weight);
                       }
                     });
  return c;
}

template class ColourAlgebra<Residue>;
template class ColourAlgebra<Lanes>;

} // namespace opbasis::evaluation
