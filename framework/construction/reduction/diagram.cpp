#include "reduction/diagram.hpp"

#include "reduction/masses.hpp"

#include <utility>

namespace opbasis {
namespace {

using Diagrams = std::vector<Diagram>;

template <class Iterator>
DerivativeWord wordOf(Iterator innermost, Iterator end) {
  DerivativeWord word;
  for (; innermost != end; ++innermost) {
    word = word.under(innermost->hasIndex() ? innermost->value : DerivativeWord::eom);
  }
  return word;
}

/// Pairs off from the outside.
DerivativeWord withCommutators(DerivativeWord word) {
  if (word.empty() || word.inner().empty()) {
    return word;
  }
  const int mu = word.outermost();
  const int nu = word.inner().outermost();
  return mu > nu ? withCommutators(word.inner().inner())
                       .under(nu)
                       .under(mu)
                       .under(DerivativeWord::commutator)
                 : withCommutators(word.inner()).under(mu);
}

Piece::Kind pieceKindOf(Letter letter) {
  if (letter.is(Nature::Generator)) {
    return Piece::Kind::Generator;
  }
  return letter.is(Nature::GaugeEquation) ? Piece::Kind::GaugeEquation : Piece::Kind::Field;
}

/// Adds a factor as one more trace, without its own derivatives.
void addFactor(Diagram& diagram, const Factor& factor, int firstLabel, bool commutators) {
  if (factor.head() == Symbol::MassTrace) {
    diagram.masses.push_back({Term(factor.blocks.begin(), factor.blocks.end())});
    return;
  }
  std::vector<Piece>& pieces = diagram.pieces;
  const auto first = static_cast<int>(pieces.size());
  const auto add = [&](Letter letter, int value, DerivativeWord word) {
    pieces.push_back(
        {pieceKindOf(letter), letter.field(), value, word, static_cast<int>(pieces.size()) + 1});
  };
  if (factor.isBilinear()) {
    const auto number = static_cast<int>(diagram.bilinears.size());
    diagram.bilinears.push_back(
        {factor.antiquark(), factor.quark(), Term(factor.blocks.begin(), factor.blocks.end())});
    add(Symbol::Quark, number, wordOf(factor.right.rbegin(), factor.right.rend()));
    add(Symbol::Antiquark, number, wordOf(factor.left.begin(), factor.left.end()));
  }
  auto start = factor.chain.begin();
  for (auto at = start; at != factor.chain.end(); ++at) {
    if (!at->is(Symbol::AdjointD)) {
      const DerivativeWord word = wordOf(std::reverse_iterator(at), std::reverse_iterator(start));
      add(*at, at->value + (at->is(Symbol::Colour) ? firstLabel : 0),
          commutators ? withCommutators(word) : word);
      start = at + 1;
    }
  }
  pieces.back().next = first;
}

/// The product rule for `word` on the fields from piece `first` on.
void differentiate(Diagrams& diagrams, std::size_t first, DerivativeWord word) {
  if (word.empty()) {
    return;
  }
  const bool isCommutator = word.outermost() == DerivativeWord::commutator;
  differentiate(diagrams, first, isCommutator ? word.inner().inner().inner() : word.inner());
  Diagrams result;
  for (const Diagram& diagram : diagrams) {
    for (std::size_t k = first; k < diagram.pieces.size(); ++k) {
      if (diagram.pieces[k].isField()) {
        Piece& piece = result.emplace_back(diagram).pieces[k];
        if (isCommutator) {
          piece.derivatives = piece.derivatives.under(word.inner().inner().outermost())
                                  .under(word.inner().outermost());
        }
        piece.derivatives = piece.derivatives.under(word.outermost());
      }
    }
  }
  diagrams = std::move(result);
}

Diagrams timesFactors(Diagram diagram, const Term& term, int firstLabel, bool commutators = false) {
  Diagrams diagrams{std::move(diagram)};
  for (const Factor& factor : factorsOf(term)) {
    const std::size_t first = diagrams.empty() ? 0 : diagrams[0].pieces.size();
    for (Diagram& each : diagrams) {
      addFactor(each, factor, firstLabel, commutators);
    }
    differentiate(diagrams, first, wordOf(factor.derivatives.rbegin(), factor.derivatives.rend()));
  }
  return diagrams;
}

class Writer {
public:
  Writer(const Model& model, FieldExpressions& fields, const Truncation& truncation)
      : model_(model), fields_(fields), truncation_(truncation) {}

  Diagrams run(const Term& term, bool commutators) {
    for (Diagram& diagram : timesFactors({1, {}, {}, {}}, term, 0, commutators)) {
      gaugeEquations(std::move(diagram));
    }
    return std::move(result_);
  }

private:
  void gaugeEquations(Diagram diagram) {
    const auto found = std::find_if(diagram.pieces.begin(), diagram.pieces.end(),
                                    [](Piece& p) { return p.kind == Piece::Kind::GaugeEquation; });
    if (found == diagram.pieces.end()) {
      colourPairs(std::move(diagram));
      return;
    }
    const Piece piece = *found;
    const int label = mostColourPairs + static_cast<int>(found - diagram.pieces.begin());
    // The equation's own colour index, if it has one, is joined to this place by a Colour pair.
    if (kindOf(piece.field).colour == Colour::Adjoint) {
      *found = {Piece::Kind::Generator, Field::None, label, {}, piece.next};
    } else {
      *found = {Piece::Kind::Identity, Field::None, notATrace, {}, piece.next};
    }
    for (const auto& [term, coefficient] : model_.eom.of(piece.field)[piece.value]) {
      if (std::ssize(diagram.bilinears) + countOf(term, Symbol::Quark) >
          truncation_.mostBilinears()) {
        continue;
      }
      Diagrams replaced = timesFactors(diagram, term, label);
      const Letters own = totalDerivatives(term);
      differentiate(replaced, diagram.pieces.size(), wordOf(own.rbegin(), own.rend()));
      differentiate(replaced, diagram.pieces.size(), piece.derivatives);
      for (Diagram& each : replaced) {
        each.coefficient *= coefficient;
        gaugeEquations(std::move(each));
      }
    }
  }

  void colourPairs(Diagram diagram) {
    std::vector<Piece>& pieces = diagram.pieces;
    const auto a = std::find_if(pieces.begin(), pieces.end(),
                                [](Piece& p) { return p.kind == Piece::Kind::Generator; });
    if (a == pieces.end()) {
      if (evaluateTrivialTraces(diagram)) {
        chooseExpressions(std::move(diagram), 0);
      }
      return;
    }
    const auto b = std::find_if(a + 1, pieces.end(), [&](Piece& p) {
      return p.kind == Piece::Kind::Generator && p.value == a->value;
    });
    a->kind = b->kind = Piece::Kind::Identity;
    Diagram singlet = diagram;
    singlet.coefficient *= Rational(1, std::int64_t{2} * model_.colours);
    --singlet.powerOfColours;
    colourPairs(std::move(singlet));
    std::swap(a->next, b->next);
    diagram.coefficient *= Rational(-1, 2);
    colourPairs(std::move(diagram));
  }

  /// tr 1 = Nc and tr F = 0. False if the diagram vanishes.
  bool evaluateTrivialTraces(Diagram& diagram) const {
    const std::vector<Piece>& pieces = diagram.pieces;
    for (int start = 0; start < std::ssize(pieces); ++start) {
      int lowest = start;
      int fields = 0;
      int gluons = 0;
      int at = start;
      do {
        lowest = std::min(lowest, at);
        fields += pieces[at].isField() ? 1 : 0;
        gluons += pieces[at].field == Field::Gluon ? 1 : 0;
        at = pieces[at].next;
      } while (at != start);
      if (fields == 1 && gluons == 1) {
        return false;
      }
      if (fields == 0 && lowest == start && pieces[start].value != notATrace) {
        diagram.coefficient *= model_.colours;
        ++diagram.powerOfColours;
      }
    }
    return true;
  }

  /// Gives each field from piece `k` on its expression, and its bilinear the Blocks that go with
  /// it.
  void chooseExpressions(Diagram diagram, std::size_t k) {
    for (; k < diagram.pieces.size(); ++k) {
      Piece& piece = diagram.pieces[k];
      if (!piece.isField()) {
        continue;
      }
      if (kindOf(piece.field).nature == Nature::FieldStrength) {
        piece.expression = fields_.of(piece.field, piece.value, piece.derivatives)[0].expression;
        continue;
      }
      const bool onQuark = piece.field == Field::Quark;
      const Middle& middle = diagram.bilinears[piece.value];
      const bool massesDiffer = model_.massesDiffer(middle.antiquark, middle.quark);
      const auto& parts = fields_.of(piece.field, onQuark ? middle.quark : middle.antiquark,
                                     piece.derivatives, massesDiffer);
      if (parts.size() == 1 && parts[0].blocks.empty()) {
        piece.expression = parts[0].expression;
        continue;
      }
      const int spareMasses = truncation_.mostMasses() - diagram.content(model_.alphabet).masses;
      for (const auto& [blocks, expression] : parts) {
        if (massesIn(model_.alphabet, blocks) > spareMasses) {
          continue;
        }
        Diagram chosen = diagram;
        Term& into = chosen.bilinears[piece.value].blocks;
        into.insert(onQuark ? into.end() : into.begin(), blocks.begin(), blocks.end());
        chosen.pieces[k].expression = expression;
        chooseExpressions(std::move(chosen), k + 1);
      }
      return;
    }
    finish(std::move(diagram));
  }

  void finish(Diagram diagram) {
    if (truncation_.spareStrengths(diagram.content(model_.alphabet)) < 0) {
      return;
    }
    for (Middle& middle : diagram.bilinears) {
      const auto phase = model_.alphabet.multiplyOut(middle.blocks);
      if (!phase) {
        return;
      }
      diagram.coefficient *= *phase;
    }
    resolveMasses(model_, std::move(diagram), result_);
  }

  /// Marks the loop that a written-out DFem leaves behind.
  static constexpr int notATrace = -1;

  const Model& model_;
  FieldExpressions& fields_;
  const Truncation& truncation_;
  Diagrams result_;
};

} // namespace

FieldContent Diagram::content(const Alphabet& alphabet) const {
  FieldContent counted{0, static_cast<int>(bilinears.size()), 0};
  for (const Middle& middle : bilinears) {
    counted.masses += massesIn(alphabet, middle.blocks);
  }
  for (const MassFactor& mass : masses) {
    counted.masses += massesIn(alphabet, mass.blocks);
  }
  for (const Piece& piece : pieces) {
    counted.strengths += piece.field == Field::Gluon || piece.field == Field::Photon ? 1 : 0;
  }
  return counted;
}

std::vector<Diagram> writeOut(const Model& model, FieldExpressions& fields, const Term& term,
                              bool commutators, const Truncation& truncation) {
  return Writer(model, fields, truncation).run(term, commutators);
}

} // namespace opbasis
