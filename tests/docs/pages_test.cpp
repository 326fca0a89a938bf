#include "support/fixtures.hpp"
#include "support/tools.hpp"

#include "support/text.hpp"

#include <set>

namespace opbasis::test {
namespace {

// Follows each page from top to bottom in an empty directory:
//
//     ```yaml FILE, ```cpp FILE   is saved as FILE; the page must go on to use a configuration
//     ```cpp from FILE            must stand in that file of the project
//     ```sh                       is run, and must succeed
//     ```output                   each line, or each part between "…", was printed by the last run
//     ```python, ```pycon         is left to tests/python/test_manual.py

Texts pages() {
  Texts names{"README.md"};
  for (const fs::directory_entry& file : fs::recursive_directory_iterator(source("docs"))) {
    if (file.path().extension() == ".md") {
      names.push_back(file.path().lexically_relative(source("")).string());
    }
  }
  std::sort(names.begin(), names.end());
  return names;
}

/// The scripts would build or test this very tree while it is being tested, so each is replaced by
/// what it ends in.
void layOutCheckout(const Scratch& scratch) {
  fs::create_directory_symlink(source("configs"), scratch / "configs");
  fs::create_directory_symlink(built(""), scratch / "build");
  for (const auto& [name, command] : std::map<std::string, std::string>{
           {"scripts/run", "opbasis-host \"$@\""},
           {"scripts/build", "test -x build/bin/opbasis-host"},
           {"scripts/test", "opbasis-tests --gtest_filter=Paper.*"},
           {"scripts/python", "PYTHONPATH=build/python " PYTHON_PROGRAM " -B \"$@\""},
           {"scripts/benchmark", "opbasis-benchmark --quick"}}) {
    ASSERT_TRUE(fs::exists(source(name)));
    fs::permissions(scratch.write(name, "#!/bin/sh\n" + command + "\n"), fs::perms::owner_all);
  }
}

std::string withoutIndentation(const std::string& text) {
  Texts lines = split(text, '\n');
  std::transform(lines.begin(), lines.end(), lines.begin(), trimmed);
  return join(lines, "\n");
}

/// What a link can name after its #: each heading in lower case, with hyphens for spaces.
std::set<std::string> anchorsOf(const fs::path& page) {
  std::set<std::string> anchors;
  for (const std::string& line : split(readFile(page), '\n')) {
    if (line.starts_with('#')) {
      std::string anchor = lowercase(trimmed(line.substr(line.find(' ') + 1)));
      std::erase_if(anchor, [](char c) { return !isNameCharacter(c) && c != ' ' && c != '-'; });
      anchors.insert(replaced(anchor, " ", "-"));
    }
  }
  return anchors;
}

using Page = testing::TestWithParam<std::string>;

TEST_P(Page, SlowDoesWhatItSays) {
  const Scratch scratch;
  layOutCheckout(scratch);
  const std::string page = readFile(source(GetParam()));
  if (holds(page, {"\nscripts/python "}) && std::string_view(PYTHON_PROGRAM).empty()) {
    return giveUpFor("the Python package");
  }
  // A block sees the directory and the PATH that the one before it left.
  scratch.write(".state", "export HOME=$PWD OPBASIS_PLUGIN_PATH=; top=$PWD\n");
  std::string printed;
  Texts unused;
  for (std::size_t start = page.find("\n```"); start != std::string::npos;
       start = page.find("\n```", start + 1)) {
    const std::size_t body = page.find('\n', start + 1);
    const Texts info = split(page.substr(start + 4, body - start - 4), ' ');
    start = page.find("\n```", body);
    const std::string text = page.substr(body + 1, start - body);
    if (info[0] == "sh") {
      if (holds(text, {"pdflatex"})) {
        NEEDS_TOOLS("pdflatex");
      }
      const Outcome outcome = scratch.shell(
          "set -e; . ./.state\n" + text +
          R"(declare -p PATH >> "$top/.state"; printf 'cd %q\n' "$PWD" >> "$top/.state")");
      ASSERT_EQ(outcome.status, 0) << text << outcome.err;
      printed = outcome.out + outcome.err;
      std::erase_if(unused, [&](const std::string& file) {
        return holds(text, {fs::path(file).filename()});
      });
    } else if (info[0] == "output") {
      EXPECT_TRUE(holds(printed, split(replaced(text, "…", "\n"), '\n')));
    } else if (info.size() == 3 && info[1] == "from") {
      EXPECT_TRUE(holds(withoutIndentation(readFile(source(info[2]))), {withoutIndentation(text)}));
    } else if (info.size() == 2) {
      scratch.write(info[1], text);
      unused.insert(unused.end(), info[0] == "yaml" ? 1 : 0, info[1]);
    } else {
      EXPECT_TRUE(contains(Texts{"text", "python", "pycon"}, info[0]))
          << "a block that nothing checks:\n"
          << text;
    }
  }
  EXPECT_EQ(unused, Texts{});
}

TEST_P(Page, LinksLeadSomewhere) {
  const std::string page = readFile(source(GetParam()));
  for (std::size_t link = page.find("]("); link != std::string::npos;
       link = page.find("](", link + 1)) {
    const std::string target = page.substr(link + 2, page.find(')', link) - link - 2);
    // Both a span of code and a block open with an odd number of these.
    const bool isInCode = std::ranges::count(page.substr(0, link), '`') % 2 == 1;
    if (isInCode || target.starts_with("https://")) {
      continue;
    }
    const Texts parts = split(target, '#');
    const fs::path file =
        parts[0].empty() ? source(GetParam()) : source(GetParam()).parent_path() / parts[0];
    EXPECT_TRUE(fs::exists(file)) << target;
    EXPECT_TRUE(parts.size() == 1 || anchorsOf(file).contains(parts[1])) << target;
  }
  const std::string fromContents = fs::path(GetParam()).lexically_relative("docs").string();
  EXPECT_TRUE(GetParam().ends_with("README.md") ||
              holds(readFile(source("docs/README.md")), {"](" + fromContents + ")"}));
}

INSTANTIATE_TEST_SUITE_P(Docs, Page, testing::ValuesIn(pages()), [](const auto& each) {
  return replaced(replaced(fs::path(each.param).replace_extension().string(), "-", "_"), "/", "_");
});

} // namespace
} // namespace opbasis::test
