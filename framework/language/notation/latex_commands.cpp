#include "notation/latex_commands.hpp"

#include "notation/index_names.hpp"
#include "notation/symbols.hpp"
#include "support/text.hpp"

#include <utf8.h>

namespace opbasis {
namespace {

struct CommandRow {
  /// With spaces between them.
  std::string_view names;
  LatexCommand command;
};

constexpr auto commandTable = [] {
  using Kind = LatexCommand::Kind;
  // clang-format off
  return std::to_array<CommandRow>({
    {", ; : > quad",                               {Kind::Symbol, " "}},
    {"\\ qquad",                                   {Kind::Symbol, "\n"}},
    {"! ( ) [ ] allowbreak notag nonumber",        {Kind::Symbol, ""}},
    {"displaystyle textstyle limits nolimits",     {Kind::Symbol, ""}},
    {"rm cal",                                     {Kind::Symbol, ""}},
    {"{ lbrace",                                   {Kind::Symbol, "{"}},
    {"} rbrace",                                   {Kind::Symbol, "}"}},
    {"lbrack",                                     {Kind::Symbol, "["}},
    {"rbrack",                                     {Kind::Symbol, "]"}},
    {"_",                                          {Kind::Symbol, "_"}},
    {"sum",                                        {Kind::Symbol, "Σ"}},
    {"partial",                                    {Kind::Symbol, "∂"}},
    {"otimes",                                     {Kind::Symbol, "⊗"}},
    {"times",                                      {Kind::Symbol, "×"}},
    {"cdot",                                       {Kind::Symbol, "·"}},
    {"pm",                                         {Kind::Symbol, "±"}},
    {"neq ne",                                     {Kind::Symbol, "≠"}},
    {"lt",                                         {Kind::Symbol, "<"}},
    {"gt",                                         {Kind::Symbol, ">"}},
    {"mid",                                        {Kind::Symbol, "|"}},
    {"dagger dag",                                 {Kind::Symbol, "†"}},
    {"prime",                                      {Kind::Symbol, "'"}},
    {"tr Tr",                                      {Kind::Symbol, "tr"}},
    {"unity openone",                              {Kind::Symbol, " 1 "}},
    {"exp",                                        {Kind::Symbol, "exp"}},
    {"top intercal",                               {Kind::Symbol, "T"}},
    {"imath",                                      {Kind::Symbol, "i"}},
    {"slashD Dslash",                              {Kind::Symbol, "D\u0338"}},
    {"psibar",                                     {Kind::Symbol, "ψ\u0304"}},
    {"leftarrow",                                  {Kind::Symbol, "←"}},
    {"rightarrow",                                 {Kind::Symbol, "→"}},
    {"leftrightarrow",                             {Kind::Symbol, "↔"}},
    {"Psi",                                        {Kind::Symbol, "Ψ"}},
    {"Gamma",                                      {Kind::Symbol, "Γ"}},
    {"Delta",                                      {Kind::Symbol, "Δ"}},
    {"Theta",                                      {Kind::Symbol, "Θ"}},
    {"Lambda",                                     {Kind::Symbol, "Λ"}},
    {"Phi",                                        {Kind::Symbol, "Φ"}},
    {"Omega",                                      {Kind::Symbol, "Ω"}},
    {"left right big Big bigg Bigg",               {Kind::Size}},
    {"bigl bigr Bigl Bigr biggl biggr Biggl Biggr", {Kind::Size}},
    {"mathrm mathit mathsf mathcal mathbb mathds", {Kind::Font}},
    {"text textrm texttt mbox operatorname mathop", {Kind::Font}},
    {"begin end label tag hspace phantom vphantom", {Kind::Skipped}},
    {"bar overline widebar",                       {Kind::Accent, barMark}},
    {"tilde widetilde",                            {Kind::Accent, tildeMark}},
    {"slashed not",                                {Kind::Accent, slashMark}},
    {"overleftarrow cev",                          {Kind::Accent, "←"}},
    {"overrightarrow",                             {Kind::Accent, "→"}},
    {"vec mathbf boldsymbol bm bf",                {Kind::Vector}},
    {"overleftrightarrow",                         {Kind::Accent, "↔"}},
    {"overset stackrel",                           {Kind::Stacked}},
    {"frac tfrac dfrac",                           {Kind::Fraction}},
    {"sqrt",                                       {Kind::SquareRoot}},
    {"char",                                       {Kind::Character}},
  });
  // clang-format on
}();

std::map<std::string, LatexCommand, std::less<>> commandsByName() {
  std::map<std::string, LatexCommand, std::less<>> commands;
  for (const CommandRow& row : commandTable) {
    for (const std::string& name : split(row.names, ' ')) {
      commands[name] = row.command;
    }
  }
  for (const GreekLetter& letter : greekLetters) {
    commands[std::string(letter.name)].text = letter.character;
    commands["var" + std::string(letter.name)].text = letter.character;
  }
  commands[" "].text = commands["\n"].text = " ";
  return commands;
}

} // namespace

std::optional<LatexCommand> latexCommandCalled(std::string_view name) {
  static const auto commands = commandsByName();
  const auto found = commands.find(name);
  return found != commands.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<std::string> characterOfCodePoint(std::string_view text) {
  const bool hasShape = (text.size() == 8 || text.size() == 9) && text.starts_with("(U+") &&
                        text.find_first_not_of("0123456789ABCDEF", 3) == text.size() - 1;
  if (!hasShape) {
    return std::nullopt;
  }
  std::string character;
  utf8::unchecked::append(std::stoul(std::string(text.substr(3)), nullptr, 16),
                          std::back_inserter(character));
  return character;
}

} // namespace opbasis
