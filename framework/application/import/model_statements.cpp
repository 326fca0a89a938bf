#include "import/model_statements.hpp"

#include "config/symmetries.hpp"
#include "support/text.hpp"

#include <opbasis/error.hpp>

#include <fmt/format.h>

#include <iterator>
#include <sstream>

namespace opbasis {
namespace {

std::vector<std::string> wordsOf(const std::string& text) {
  std::istringstream in(text);
  return {std::istream_iterator<std::string>(in), {}};
}

/// One line, `KEY: REST`.
class Statement {
public:
  Statement(const std::string& line, std::string place) : place_(std::move(place)) {
    const std::size_t colon = line.find(':');
    if (colon == std::string::npos) {
      fail("expected a line such as 'Discrete: P ++++'");
    }
    const std::string typed = trimmed(line.substr(0, colon));
    const std::vector<std::string> keys{"Transf", "Flavours", "Block", "Discrete", "Spurion"};
    const std::optional<std::size_t> known = findKeyword(typed, keys);
    if (!known) {
      fail(unknownName("key", typed, keys));
    }
    key_ = static_cast<Key>(*known);
    keyName_ = keys[*known];
    rest_ = trimmed(line.substr(colon + 1));
    if (wordsOf(rest_).empty()) {
      failForNames();
    }
  }

  void addTo(ModelStatements& model) const {
    switch (key_) {
    case Key::Transf:
      model.module = lowercase(rest_);
      break;
    case Key::Flavours:
      model.flavours.push_back(flavourVector());
      break;
    case Key::Block:
      model.add({Need::Kind::Block, singleName(), place_});
      break;
    case Key::Discrete:
      model.add(transformation());
      break;
    case Key::Spurion:
      model.add({Need::Kind::Spurion, singleName(), place_});
      break;
    }
  }

private:
  /// In the order of the keys above.
  enum class Key { Transf, Flavours, Block, Discrete, Spurion };

  [[noreturn]] void fail(const std::string& cause) const {
    Setting(Setting::Kind::Empty, place_).fail(cause);
  }

  [[noreturn]] void failForNames() const {
    fail(keyName_ + ": expected names of letters, digits and underscores");
  }

  void requireNames(const std::vector<std::string>& words) const {
    if (words.empty() || !std::all_of(words.begin(), words.end(), isName)) {
      failForNames();
    }
  }

  std::string singleName() const {
    const std::vector<std::string> words = wordsOf(rest_);
    requireNames(words);
    if (words.size() != 1) {
      fail(keyName_ + ": expected one name");
    }
    return words[0];
  }

  FlavourVector flavourVector() const {
    requireNames(wordsOf(replaced(rest_, "=", " ")));
    const std::vector<std::string> sides = split(rest_, '=');
    if (sides.size() != 2 || wordsOf(sides[0]).empty() || wordsOf(sides[1]).size() != 1) {
      fail("expected the flavours and the name of their vector, as in 'Flavours: up dn = Psi'");
    }
    return {trimmed(sides[1]), wordsOf(sides[0]), place_};
  }

  Need transformation() const {
    const std::string name = wordsOf(rest_)[0];
    requireNames({name});
    const Setting row =
        Setting(Setting::Kind::Scalar, place_, rest_.substr(name.size())).withKey(name, place_);
    Need need{Need::Kind::Transformation, name, place_, readSigns(row)};
    if (need.signs.empty()) {
      fail(name + " has no signs");
    }
    return need;
  }

  std::string place_;
  Key key_ = Key::Transf;
  std::string keyName_;
  std::string rest_;
};

} // namespace

const Need* ModelStatements::find(Need::Kind kind, const std::string& name) const {
  const auto found = std::find_if(needs.begin(), needs.end(), [&](const Need& need) {
    return need.kind == kind && need.name == name;
  });
  return found == needs.end() ? nullptr : &*found;
}

void ModelStatements::add(Need need) {
  const Need* earlier = find(need.kind, need.name);
  if (earlier == nullptr) {
    needs.push_back(std::move(need));
  } else if (need.kind == Need::Kind::Transformation) {
    throw InputError(need.place + ": " + need.name + " is given twice; the first is at " +
                     earlier->place);
  }
}

ModelStatements readModelStatements(const std::string& text, const std::filesystem::path& file) {
  constexpr std::size_t longestLine = 4096;
  constexpr int mostStatements = 1000;
  ModelStatements model;
  int number = 0;
  int statements = 0;
  // The file holds only signs, and names without dashes.
  std::istringstream lines(plainPunctuation(text));
  for (std::string line; std::getline(lines, line);) {
    ++number;
    const std::string content = trimmed(line.substr(0, line.find('#')));
    if (content.empty()) {
      continue;
    }
    const std::string place = file.string() + ":" + std::to_string(number);
    if (content.size() > longestLine || ++statements > mostStatements) {
      throw InputError(fmt::format("{}: a model file can have {} lines of {} characters each",
                                   place, mostStatements, longestLine));
    }
    Statement(content, place).addTo(model);
  }
  if (model.needs.empty() && model.flavours.empty()) {
    throw InputError(file.string() +
                     ": this describes no model; expected lines such as 'Discrete: P ++++'");
  }
  return model;
}

} // namespace opbasis
