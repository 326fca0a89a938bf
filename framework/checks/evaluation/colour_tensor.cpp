#include "evaluation/colour_tensor.hpp"

#include "terms/letter.hpp"

namespace opbasis::evaluation {
namespace {

/// How often the label occurs in the two tensors together.
int occurrences(int label, const ColourTensor& a, const ColourTensor& b) {
  const auto inA = std::count(a.labels.begin(), a.labels.end(), label);
  const auto inB = std::count(b.labels.begin(), b.labels.end(), label);
  return static_cast<int>(inA + inB);
}

std::vector<int> openLabels(const ColourTensor& a, const ColourTensor& b) {
  std::vector<int> open;
  for (const ColourTensor* tensor : {&a, &b}) {
    for (const int label : tensor->labels) {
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
ColourAlgebra::ColourAlgebra(int colours) {
  for (int i = 1; i < colours; ++i) {
    for (int j = 0; j < i; ++j) {
      addGenerator(offDiagonalGenerator(colours, i, j, 1), 2);
      addGenerator(offDiagonalGenerator(colours, i, j, -1), -2);
    }
    addGenerator(diagonalGenerator(colours, i), i + i * i);
  }
}

void ColourAlgebra::addGenerator(SuperMatrix generator, int traceOfSquare) {
  generators_.push_back(std::move(generator));
  weights_.push_back(Residue(-2 * traceOfSquare).inverse());
}

ColourTensor ColourAlgebra::zeroTensor(std::vector<int> labels) const {
  int columns = 1;
  for (std::size_t index = 0; index < labels.size(); ++index) {
    columns *= size();
  }
  return {std::move(labels), SuperMatrix(1, columns)};
}

/// How far the column of a tensor moves when the indices with this label go up by one: the number
/// with the digit 1 in their places. It is 0 if the tensor has no such index.
int ColourAlgebra::stride(const std::vector<int>& labels, int label) const {
  int number = 0;
  for (const int each : labels) {
    const int digit = each == label ? 1 : 0;
    number = number * size() + digit;
  }
  return number;
}

/// It starts from the one term with all indices 0, and lets one label after the other run.
std::vector<ColourAlgebra::TermOfProduct>
ColourAlgebra::termsOfProduct(const ColourTensor& a, const ColourTensor& b,
                              const ColourTensor& c) const {
  std::vector<TermOfProduct> terms(1);
  for (int label = 0; label < mostColourPairs; ++label) {
    const int times = occurrences(label, a, b);
    if (times == 0) {
      continue;
    }
    const bool isSummed = times > 1;
    const int strideOfA = stride(a.labels, label);
    const int strideOfB = stride(b.labels, label);
    const int strideOfC = stride(c.labels, label);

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
  return terms;
}

ColourTensor ColourAlgebra::contract(const ColourTensor& a, const ColourTensor& b) const {
  ColourTensor c = zeroTensor(openLabels(a, b));
  const std::vector<TermOfProduct> terms = termsOfProduct(a, b, c);

  // Each Grassmann part of A times each of B, as in grassmann.hpp.
  for (std::size_t partOfA = 0; partOfA < a.entries.products().size(); ++partOfA) {
    for (std::size_t partOfB = 0; partOfB < b.entries.products().size(); ++partOfB) {
      const GrassmannProduct left = a.entries.products()[partOfA];
      const GrassmannProduct right = b.entries.products()[partOfB];
      if (shareGenerator(left, right)) {
        continue;
      }
      const Residue sign = reorderingSign(left, right);
      const std::span<const Residue> ofA = a.entries.part(partOfA);
      const std::span<const Residue> ofB = b.entries.part(partOfB);
      const std::span<Residue> ofC = c.entries.partFor(left | right);
      for (const TermOfProduct& term : terms) {
        ofC[term.columnOfC] += sign * term.weight * ofA[term.columnOfA] * ofB[term.columnOfB];
      }
    }
  }
  return c;
}

} // namespace opbasis::evaluation
