#include "quarks/field_parser.hpp"

#include "fields/from_bilinears.hpp"
#include "fields/tidy.hpp"
#include "notation/latex_files.hpp"
#include "notation/parser.hpp"
#include "quarks/field_builder.hpp"
#include "quarks/field_indices.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>
#include <opbasis/limits.hpp>

namespace opbasis {
namespace {

class FieldEvaluator {
public:
  FieldEvaluator(const FieldTheory& theory, Scanner& scanner)
      : theory_(theory), scanner_(scanner), tree_(readFieldSyntax(theory, scanner)),
        free_(bindIndices(scanner, tree_)), multiplier_(theory, scanner) {
    const auto isOfSpinor = [](const std::string& name) { return name[0] == spinorIndexMark; };
    if (std::ranges::count_if(free_, isOfSpinor) == 1) {
      openIndex_ = *std::ranges::find_if(free_, isOfSpinor);
      std::erase(free_, openIndex_);
    }
    if (constexpr std::size_t most = 6; free_.size() > most) {
      scanner.fail(tree_.position, "an operator can have at most 6 free indices");
    }
  }

  /// Gives values to the free indices from this one on.
  void addOperators(IndexValues values, std::size_t from, std::vector<SpinorComponents>& all) {
    if (from == free_.size()) {
      all.push_back(components(std::move(values)));
      return;
    }
    const auto [lowest, highest] = rangeOfIndex(free_[from]);
    for (int value = lowest; value <= highest; ++value) {
      values[free_[from]] = value;
      addOperators(values, from + 1, all);
    }
  }

private:
  SpinorComponents components(IndexValues values) {
    SpinorComponents all;
    std::optional<bool> hasOpenSpinor;
    do {
      const int component = static_cast<int>(all.size());
      values[openIndex_] = component + 1;
      FieldOperator sum;
      for (const FieldProduct& product : multiplier_.productsOf(tree_, values)) {
        const BuiltProduct built = buildProduct(theory_, scanner_, product, component);
        if (built.hasOpenSpinor != hasOpenSpinor.value_or(built.hasOpenSpinor) ||
            (built.hasOpenSpinor && !openIndex_.empty())) {
          scanner_.fail(product.items[0].position,
                        "give every quark that stands alone a spinor index, or none");
        }
        hasOpenSpinor = built.hasOpenSpinor;
        sum.add(built.op, 1);
      }
      all.push_back(tidied(theory_, sum));
    } while (all.size() < 4 && (hasOpenSpinor.value_or(false) || !openIndex_.empty()));
    return all;
  }

  const FieldTheory& theory_;
  Scanner& scanner_;
  FieldNode tree_;
  std::vector<std::string> free_;
  FieldMultiplier multiplier_;
  std::string openIndex_;
};

void addFromScanner(const FieldTheory& theory, Scanner& scanner,
                    std::vector<SpinorComponents>& all) {
  FieldEvaluator(theory, scanner).addOperators({}, 0, all);
}

void addAsSingleFields(const FieldTheory& theory, std::string_view text, TextRange range,
                       bool isInLatex, std::vector<SpinorComponents>& all) {
  Scanner typed(text.substr(0, range.end));
  if (!isInLatex) {
    typed.moveTo(range.begin);
    addFromScanner(theory, typed, all);
    return;
  }
  const TranslatedLatex translation = translateLatex(typed, text, range);
  Scanner scanner(translation.text, typed, translation.origins);
  if (!scanner.atEnd()) {
    addFromScanner(theory, scanner, all);
  }
}

void addFromRange(const Model& model, const FieldTheory& theory, std::string_view text,
                  TextRange range, std::vector<SpinorComponents>& all) {
  const std::string_view own = text.substr(range.begin, range.end - range.begin);
  std::vector<SpinorComponents> found;
  try {
    addAsSingleFields(theory, text, range,
                      own.starts_with('%') || isLatex(own) || listsOperatorsInLatex(text), found);
  } catch (const InputError& asFields) {
    std::vector<Operator> bilinears;
    try {
      checkExtent(extentOfComponents(model, own), Limits(), "the operator");
      bilinears = parseComponents(model, own);
    } catch (const InputError&) {
      throw asFields;
    }
    found.clear();
    for (const Operator& op : bilinears) {
      found.push_back({tidied(theory, fromBilinears(model.alphabet, theory, op))});
    }
  }
  std::ranges::move(found, std::back_inserter(all));
}

/// A line, and the further ones that a brace keeps open.
TextRange operatorFrom(std::string_view text, std::size_t begin) {
  const std::string_view line = text.substr(begin, text.find('\n', begin) - begin);
  if (line.starts_with('%') || isLatex(line)) {
    return equationFrom(text, begin);
  }
  std::size_t end = begin;
  for (int depth = 0; end < text.size() && (text[end] != '\n' || depth > 0); ++end) {
    depth += int{text[end] == '{'} - int{text[end] == '}'};
    end = text[end] == '#' ? std::min(text.find('\n', end), text.size()) - 1 : end;
  }
  return {begin, end};
}

} // namespace

std::vector<SpinorComponents> parseFieldOperator(const Model& model, const FieldTheory& theory,
                                                 std::string_view text) {
  if (listsOperatorsInLatex(text)) {
    return parseFieldOperators(model, theory, text);
  }
  const std::string plain = plainPunctuation(text);
  std::vector<SpinorComponents> all;
  addFromRange(model, theory, plain, {0, plain.size()}, all);
  if (all.empty()) {
    Scanner(plain).fail(0, "expected an operator");
  }
  return all;
}

std::vector<SpinorComponents> parseFieldOperators(const Model& model, const FieldTheory& theory,
                                                  std::string_view text) {
  const std::string plain = plainPunctuation(text);
  Scanner scanner(plain);
  std::vector<TextRange> ranges;
  if (listsOperatorsInLatex(plain)) {
    ranges = formulasOfOperators(scanner, plain);
  } else {
    for (; !scanner.atEnd(); scanner.moveTo(ranges.back().end)) {
      ranges.push_back(operatorFrom(plain, scanner.position()));
    }
  }
  std::vector<SpinorComponents> all;
  for (const TextRange range : ranges) {
    addFromRange(model, theory, plain, range, all);
  }
  return all;
}

bool hasDiquark(std::string_view text) {
  const auto marks = {"ᵀ", "^T", "T}", R"(\top)", R"(\intercal)", ".C.", "eps[a", "εabc", "{abc}"};
  return std::ranges::any_of(
      marks, [&](const char* mark) { return text.find(mark) != std::string_view::npos; });
}

} // namespace opbasis
