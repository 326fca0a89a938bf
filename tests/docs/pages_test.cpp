#include "support/fixtures.hpp"

#include "support/text.hpp"

namespace opbasis::test {
namespace {

// Follows each page from top to bottom in an empty directory:
//
//     ```yaml FILE, ```cpp FILE, …   the block is saved as FILE; a configuration must be run by the
//     page
//     ```sh                          the block is run, and must succeed
//     ```output                      each line, or each part of it between "…", was printed by the
//     last block

Texts pages() {
  Texts names{"README.md"};
  for (const fs::directory_entry& file : fs::directory_iterator(source("docs"))) {
    names.push_back("docs/" + file.path().filename().string());
  }
  std::sort(names.begin(), names.end());
  return names;
}

/// The scripts would build or test this very tree while it is being tested, so each is replaced by
/// what it ends in.
void layOutCheckout(const Scratch& scratch) {
  fs::create_directory_symlink(source("configs"), scratch / "configs");
  fs::create_directory_symlink(built(""), scratch / "build");
  for (const auto& [name, command] :
       std::map<std::string, std::string>{{"scripts/run", "opbasis-host \"$@\""},
                                          {"scripts/build", "test -x build/bin/opbasis-host"},
                                          {"scripts/test", "opbasis-tests --gtest_filter=Paper.*"},
                                          {"scripts/benchmark", "opbasis-benchmark --quick"}}) {
    ASSERT_TRUE(fs::exists(source(name)));
    fs::permissions(scratch.write(name, "#!/bin/sh\n" + command + "\n"), fs::perms::owner_all);
  }
}

using Page = testing::TestWithParam<std::string>;

TEST_P(Page, SlowDoesWhatItSays) {
  const Scratch scratch;
  layOutCheckout(scratch);
  const std::string page = readFile(source(GetParam()));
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
    } else if (info.size() == 2) {
      scratch.write(info[1], text);
      unused.insert(unused.end(), info[0] == "yaml" ? 1 : 0, info[1]);
    } else {
      EXPECT_EQ(info[0], "text") << "a block that nothing checks:\n" << text;
    }
  }
  EXPECT_EQ(unused, Texts{});
}

TEST_P(Page, LinksLeadSomewhere) {
  const std::string page = readFile(source(GetParam()));
  for (std::size_t link = page.find("]("); link != std::string::npos;
       link = page.find("](", link + 1)) {
    const std::string target = page.substr(link + 2, page.find_first_of("#)", link) - link - 2);
    EXPECT_TRUE(target.starts_with("https://") ||
                fs::exists(source(GetParam()).parent_path() / target))
        << target;
  }
  EXPECT_TRUE(GetParam() == "README.md" ||
              holds(readFile(source("README.md")), {"](" + GetParam() + ")"}));
}

INSTANTIATE_TEST_SUITE_P(Docs, Page, testing::ValuesIn(pages()), [](const auto& each) {
  return replaced(fs::path(each.param).stem().string(), "-", "_");
});

} // namespace
} // namespace opbasis::test
