#include <opbasis/messages.hpp>

#include <gtest/gtest.h>

namespace opbasis::test {
namespace {

TEST(Printable, KeepsFormulasTabsAndLineEnds) {
  const std::string text = "Ψ̄ M² Ψ\t±1\n\nplain\n";
  EXPECT_EQ(printable(text), text);
}

TEST(Printable, SpellsOutControlCharactersAndInvalidBytes) {
  EXPECT_EQ(printable("Ψ\t\x1b[2J\nμ\r\n"), "Ψ\t\\u001b[2J\nμ\\u000d\n");
  EXPECT_EQ(printable("M²\xC2\x9B M²"), "M²\\u009b M²");
  EXPECT_EQ(printable("γ\x7F"), "γ\\u007f");
  EXPECT_EQ(printable("γ\xFF γ\xCE"), "γ\\ufffd γ\\ufffd");
}

} // namespace
} // namespace opbasis::test
