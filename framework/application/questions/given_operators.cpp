#include "questions/given_operators.hpp"

#include "notation/parser.hpp"
#include "support/files.hpp"

#include <opbasis/basis.hpp>

namespace opbasis {

void GivenOperators::addText(const std::string& text) {
  const auto read = [&](auto reader) {
    try {
      return reader(model_, text);
    } catch (const InputError& error) {
      throw UnreadableOperator(error.what());
    }
  };
  addExtent(read(extentOfComponents), "the list");
  addOperators(read(parseComponents));
}

void GivenOperators::addFile(const std::filesystem::path& file) {
  const std::string text = readTextFile(file, limits_.fileBytes);
  const auto read = [&](auto reader) {
    try {
      return reader(model_, text);
    } catch (const InputError& error) {
      throw InputError(file.string() + ": " + error.what());
    }
  };
  addExtent(read(extentOfOperators), file.string() + ": the list");
  addOperators(read(parseOperators));
  anyFile_ = true;
}

void GivenOperators::addExtent(const Extent& more, const std::string& what) {
  extent_ = extent_ + more;
  checkExtent(extent_, limits_, what);
}

void GivenOperators::addOperators(std::vector<Operator> more) {
  std::move(more.begin(), more.end(), std::back_inserter(operators_));
}

} // namespace opbasis
