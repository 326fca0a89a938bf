#include "compile/block.hpp"

#include "support/text.hpp"

namespace opbasis {
namespace {

constexpr std::size_t mostValues = 60'000;
constexpr int mostAlgebraValues = 256;
constexpr int largestDenominator = 12;

class MassBlock : public Block {
public:
  explicit MassBlock(std::string name) : name_(std::move(name)) {}
  std::string name() const override { return name_; }
  BlockKind kind() const override { return BlockKind::Mass; }
  Rational massDimension() const override { return 1; }

private:
  std::string name_;
};

/// Every combination of the indices, with its text.
std::map<Value, std::string> combinations(const std::vector<Index>& indices) {
  std::map<Value, std::string> all{{{}, ""}};
  for (const Index& index : indices) {
    if (index.names.empty() || all.size() * index.names.size() > mostValues) {
      throw InputError("it must have from 1 to " + std::to_string(mostValues) + " values");
    }
    std::map<Value, std::string> longer;
    for (int k = 0; k < std::ssize(index.names); ++k) {
      const std::string& name = index.names[k];
      const auto allowed = [](char c) {
        return isNameCharacter(c) || c == '-' || c == '+' || c == '/';
      };
      if (name.empty() || !std::all_of(name.begin(), name.end(), allowed) ||
          std::count(index.names.begin(), index.names.end(), name) > 1) {
        throw InputError("the index value '" + name +
                         "' must be unique, and made of letters, digits and _+-/");
      }
      for (const auto& [value, text] : all) {
        Value extended = value;
        extended.push_back(index.first + k);
        longer[extended] = text.empty() ? name : join({text, name}, ",");
      }
    }
    all = std::move(longer);
  }
  return all;
}

/// With an x for each byte that is not ASCII.
std::string asciiForm(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](unsigned char c) { return c >= 0x80; }, 'x');
  return text;
}

void checkDimension(const BlockTable& table) {
  const bool dimensionless = table.kind == BlockKind::Algebra || table.kind == BlockKind::Label;
  if (table.massDimension.sign() != (dimensionless ? 0 : 1)) {
    throw InputError(dimensionless
                         ? "an Algebra or a Label must have mass dimension 0"
                         : "a Block that can be repeated must have a positive mass dimension");
  }
  if (table.massDimension.denominator() > largestDenominator || table.massDimension > 16) {
    throw InputError("its mass dimension must be at most 16, with a denominator of at most " +
                     std::to_string(largestDenominator));
  }
}

BlockMatrix multiply(const BlockMatrix& a, const BlockMatrix& b) {
  BlockMatrix product(a.size(), std::vector<Number>(a.size()));
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t k = 0; k < a.size(); ++k) {
      for (std::size_t j = 0; j < a.size() && !a[i][k].isZero(); ++j) {
        product[i][j] += a[i][k] * b[k][j];
      }
    }
  }
  return product;
}

BlockMatrix scaled(BlockMatrix matrix, const Number& factor) {
  for (auto& row : matrix) {
    for (Number& entry : row) {
      entry *= factor;
    }
  }
  return matrix;
}

} // namespace

CompiledBlock::CompiledBlock(Provided<Block> source) : source_(std::move(source)) {
  table_.name = block().name();
  askPlugin(describe("Block", table_.name, source_), [this] {
    table_.symbol = block().symbol();
    if (!isName(asciiForm(table_.symbol)) || printable(table_.symbol) != table_.symbol) {
      throw InputError("its symbol must be made of letters, digits and underscores");
    }
    table_.kind = block().kind();
    table_.massDimension = block().massDimension();
    checkDimension(table_);
    listValues();
    if (table_.kind == BlockKind::Algebra) {
      tabulateProducts();
      tabulateMatrices();
    }
    if (const auto* momentum = dynamic_cast<const MomentumBlock*>(&block())) {
      for (const Value& value : values_) {
        table_.momenta.push_back(momentum->momentum(value));
      }
    }
  });
}

std::string CompiledBlock::text(int number) const {
  return table_.values[number].empty() ? table_.name
                                       : table_.name + "[" + table_.values[number] + "]";
}

std::optional<PhasedValue> CompiledBlock::number(const Image& image) const {
  const auto found = numbers_.find(image.value);
  if (found == numbers_.end()) {
    std::vector<std::string> indices;
    for (const int index : image.value) {
      indices.push_back(std::to_string(index));
    }
    throw InputError("it gives " + table_.name + " the indices (" + join(indices, ",") +
                     "), which are out of range");
  }
  if (!found->second) {
    return std::nullopt;
  }
  return PhasedValue{found->second->value, found->second->phase * image.phase};
}

void CompiledBlock::listValues() {
  const std::map<Value, std::string> all = combinations(block().indices());
  std::map<Value, std::optional<Image>> dependent;
  for (const auto& [value, text] : all) {
    const std::optional<Image> image = block().independent(value);
    if (image && image->value == value && image->phase.isOne()) {
      table_.spellings[text] = numbers_[value] = PhasedValue{table_.size()};
      table_.values.push_back(text);
      values_.push_back(value);
    } else {
      dependent[value] = image;
    }
  }
  for (const auto& [value, image] : dependent) {
    if (image && dependent.contains(image->value)) {
      throw InputError("its index symmetries lead from [" + all.at(value) +
                       "] to a value that is not independent");
    }
    const std::optional<PhasedValue> independent = image ? number(*image) : std::nullopt;
    table_.spellings[all.at(value)] = numbers_[value] = independent;
  }
  if (values_.empty()) {
    throw InputError("it has no independent value");
  }
}

void CompiledBlock::tabulateProducts() {
  const int size = table_.size();
  if (size > mostAlgebraValues) {
    throw InputError("an Algebra can have at most " + std::to_string(mostAlgebraValues) +
                     " values");
  }
  for (const Value& left : values_) {
    for (const Value& right : values_) {
      const std::optional<Image> product = block().product(left, right);
      table_.products.push_back(product ? number(*product) : std::nullopt);
    }
  }
  table_.identity = -1;
  for (int a = 0; a < size; ++a) {
    bool isIdentity = true;
    for (int b = 0; b < size; ++b) {
      const auto ab = table_.product({a}, {b});
      isIdentity = isIdentity && ab == PhasedValue{b} && ab == table_.product({b}, {a});
      for (int c = 0; c < size; ++c) {
        const auto bc = table_.product({b}, {c});
        if ((ab ? table_.product(*ab, {c}) : ab) != (bc ? table_.product({a}, *bc) : bc)) {
          throw InputError("its product is not associative on " +
                           join({text(a), text(b), text(c)}, ", "));
        }
      }
    }
    table_.identity = isIdentity ? a : table_.identity;
  }
  if (table_.identity < 0) {
    throw InputError("none of its values is the identity of its product");
  }
}

void CompiledBlock::tabulateMatrices() {
  if (!block().matrix(values_[0])) {
    return;
  }
  for (const Value& value : values_) {
    const BlockMatrix& matrix =
        table_.matrices.emplace_back(block().matrix(value).value_or(BlockMatrix()));
    const auto fits = [&](const auto& list) { return list.size() == table_.matrices[0].size(); };
    if (matrix.empty() || !fits(matrix) || !std::all_of(matrix.begin(), matrix.end(), fits)) {
      throw InputError("its matrices must all be square and of one size");
    }
  }
  for (int a = 0; a < table_.size(); ++a) {
    for (int b = 0; b < table_.size(); ++b) {
      const auto ab = table_.product({a}, {b});
      if (multiply(table_.matrices[a], table_.matrices[b]) !=
          scaled(table_.matrices[ab ? ab->value : 0], ab ? Number(ab->phase) : Number())) {
        throw InputError("its matrices do not obey its product rule on " + text(a) + ", " +
                         text(b));
      }
    }
  }
}

std::vector<CompiledBlock> builtInBlocks() {
  const auto [difference, mass, gamma] = builtInBlockNames;
  return {CompiledBlock({"", std::make_shared<MassBlock>(std::string(difference))}),
          CompiledBlock({"", std::make_shared<MassBlock>(std::string(mass))}),
          CompiledBlock({"", std::make_shared<DiracBlock>(std::string(gamma))})};
}

} // namespace opbasis
