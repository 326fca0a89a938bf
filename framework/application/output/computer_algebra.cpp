// FORM and Mathematica. Both get every component, as nested calls that mirror the text notation.

#include "notation/printer.hpp"
#include "output/formats.hpp"
#include "output/lattice_algebra.hpp"
#include "output/lattice_summary.hpp"
#include "output/one_loop_algebra.hpp"
#include "output/summary.hpp"
#include "output/typesetter.hpp"
#include "support/text.hpp"
#include "terms/flavour_letters.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

/// How one language writes the pieces of a term.
struct Language {
  std::function<std::string(const std::string& head, const std::vector<std::string>& arguments)>
      factor;
  std::function<std::string(const std::string& name, const std::vector<std::string>& indices)>
      letter;
  /// A flavour, or a named value of an index.
  std::function<std::string(const std::string&)> name;
  std::string imaginaryUnit;
  /// Factors, with {} for the radicand or the turn.
  std::string squareRoot;
  std::string rootOfUnity;
};

bool isInteger(const std::string& text) {
  return Rational::parse(text) && !contains(text, '/');
}

std::vector<std::string> indicesOf(const Alphabet& alphabet, Letter letter) {

  if (letter.is(Symbol::Colour)) {
    return {std::to_string(letter.value + 1)};
  }
  return letterIndices(alphabet, letter);
}

std::string termIn(const Language& language, const Alphabet& alphabet, const Term& term) {
  const auto letters = [&](Letters some) {
    std::vector<std::string> texts;
    for (const Letter l : some) {
      std::vector<std::string> indices = indicesOf(alphabet, l);
      for (std::string& index : indices) {
        index = isInteger(index) ? index : language.name(index);
      }
      const bool isFlavour = l.is(Symbol::Antiquark) || l.is(Symbol::Quark);
      texts.push_back(isFlavour ? language.name(letterName(alphabet, l))
                                : language.letter(letterName(alphabet, l), indices));
    }
    return texts;
  };
  const auto derived = [&](Letters derivatives, const std::string& of) {
    std::vector<std::string> arguments;
    for (const Letter d : derivatives) {
      arguments.push_back(std::to_string(d.value));
    }
    arguments.push_back(of);
    return derivatives.empty() ? of : language.factor("Deriv", arguments);
  };
  std::vector<std::string> factors;
  for (const Factor& factor : factorsOf(term)) {
    std::vector<std::string> inside =
        letters(factor.letters.subspan(1 + factor.derivatives.size()));
    if (factor.isBilinear()) {
      inside.insert(inside.begin(), letters(factor.letters.first(1))[0]);
    }
    if (factor.head() == Symbol::MassTrace && rangeOfTrace(factor.letters[0])) {
      inside.insert(inside.begin(),
                    language.name(alphabet.flavours()[*rangeOfTrace(factor.letters[0])].name));
    }
    std::string body = inside[0]; // A field without colour is a factor by itself.
    if (factor.isBilinear() || factor.isTrace()) {
      body = language.factor(factor.isBilinear() ? "Bilinear" : "tr", inside);
    }
    factors.push_back(derived(factor.derivatives, body));
  }
  return derived(totalDerivatives(term), join(factors, "*"));
}

std::string gaussianIn(const Language& language, const Number& c) {
  std::string number = c.real().isZero() ? "" : c.real().text();
  if (!c.imaginary().isZero()) {
    number.append(number.empty() || c.imaginary().sign() < 0 ? "" : "+")
        .append(c.imaginary().text())
        .append("*")
        .append(language.imaginaryUnit);
  }
  return number;
}

std::string numberIn(const Language& language, const Number& c) {
  if (c.isGaussian()) {
    return gaussianIn(language, c);
  }
  std::vector<std::string> parts;
  for (const auto& [factor, radicand, turn] : c.parts()) {
    std::string& part = parts.emplace_back("(" + gaussianIn(language, factor) + ")");
    part += radicand == 1 ? "" : fmt::format(fmt::runtime(language.squareRoot), radicand);
    part += turn.isZero() ? "" : fmt::format(fmt::runtime(language.rootOfUnity), turn.text());
  }
  return join(parts, "+");
}

Typesetter::Lines sumIn(const Language& language, const Alphabet& alphabet, const Operator& op) {
  Typesetter::Lines lines;
  for (const auto& [term, c] : op) {
    const std::string number = numberIn(language, c);
    lines.push_back((c == 1    ? "+ "
                     : c == -1 ? "- "
                               : "+ (" + number + ")*") +
                    termIn(language, alphabet, term));
  }
  return lines;
}

/// FORM wants each name declared once, as one kind of thing, and made of letters and digits.
class FormNames {
public:
  FormNames() {
    for (const char* head : {"Bilinear", "Deriv", "tr"}) {
      declare("factor", head);
    }
  }

  /// Returns the statements for what is new.
  std::string declare(const Alphabet& alphabet) {
    std::string statements;
    for (int number = 0; number < alphabet.size(); ++number) {
      const Letter letter = alphabet.letter(number);
      if (letter.is(Symbol::Quark)) {
        statements += declare("Symbol", letterName(alphabet, letter));
      } else if (!letter.startsFactor()) {
        statements += declare("CFunction", letterName(alphabet, letter));
      }
      for (const std::string& index : indicesOf(alphabet, letter)) {
        statements += isInteger(index) ? "" : declare("Symbol", index);
      }
    }
    return statements;
  }

  /// For variables that stand in the output under these very names.
  std::string declareSymbols(const std::vector<std::string>& variables) {
    std::string statements;
    for (const std::string& variable : variables) {
      statements += declare("Symbol", variable);
    }
    return statements;
  }

  const std::string& of(const std::string& kind, const std::string& name) const {
    return names_.at({kind, name});
  }

private:
  std::string declare(const std::string& kind, const std::string& name) {
    if (names_.contains({kind, name})) {
      return {};
    }
    std::string own = isName(name) && !contains(name, '_') ? name : "[" + name + "]";
    for (int number = 2; contains(taken_, own); ++number) {
      own = fmt::format("[{}.{}]", name, number);
    }
    taken_.push_back(names_[{kind, name}] = own);
    return kind + " " + own + ";\n";
  }

  std::map<std::pair<std::string, std::string>, std::string> names_;
  std::vector<std::string> taken_;
};

std::string mathematicaString(std::string_view text) {
  std::string quoted = "\"";
  for (; !text.empty(); text.remove_prefix(firstCharacter(text).size())) {
    const std::uint32_t point = codePoint(firstCharacter(text));
    quoted += point == '"' || point == '\\'  ? std::string{'\\', text[0]}
              : point >= ' ' && point < 0x7F ? std::string(1, text[0])
              : point <= 0xFFFF              ? fmt::format("\\:{:04x}", point)
                                             : fmt::format("\\|{:06x}", point);
  }
  return quoted + "\"";
}

std::string mathematicaStrings(std::vector<std::string> texts) {
  std::transform(texts.begin(), texts.end(), texts.begin(), mathematicaString);
  return "{" + join(texts, ", ") + "}";
}

} // namespace

void writeForm(std::ostream& out, const Records& records, bool brief) {
  FormNames names;
  const auto call = [](const std::string& head, const std::vector<std::string>& arguments) {
    return arguments.empty() ? head : head + "(" + join(arguments, ",") + ")";
  };
  const Language form{call,
                      [&](const std::string& name, const std::vector<std::string>& indices) {
                        return call(names.of("CFunction", name), indices);
                      },
                      [&](const std::string& name) { return names.of("Symbol", name); },
                      "i_",
                      "*sqrt_({})",
                      "*exp_(2*pi_*i_*{})"};
  // A cyclic tr would let FORM rotate a D away from the field that it acts on.
  out << "* [r:k] is the operator at position k of the r-th result.\n"
         "* A D acts on the next F or DF to its right, so do not declare tr cyclic.\n"
         "Off Statistics;\nCFunctions Bilinear, Deriv, tr;\n";
  for (std::size_t r = 0; r < records.size(); ++r) {
    const Record& record = records[r];
    const Result& result = record.result();
    out << "\n* " << record.title() << ": " << verdict(record) << '\n';
    for (const std::string& line : findingsAndCaveats(record.data().details())) {
      out << "* " << line << '\n';
    }
    const Typesetter typesetter(record);
    if (const Model* model = typesetter.model(); model != nullptr && !brief) {
      out << ".sort\n" << names.declare(model->alphabet);
      typesetter.each(
          {}, [&](const Operator& op) { return sumIn(form, model->alphabet, op); },
          [&](std::size_t k, const Typesetter::Lines& lines) {
            const Style& style = record.data().style();
            const std::string number =
                style.literature ? fmt::format(", O{}", style.numberOf(k)) : "";
            out << fmt::format("* {}\nLocal [{}:{}] =\n  {};\n",
                               roleName(result.operators[k].role) + number, r + 1, k,
                               join(lines, "\n  "));
          });
    }
    if (const auto& oneLoop = record.data().details().oneLoop) {
      out << ".sort\n" << names.declareSymbols({"Nc", "Nf", "x"});
      writeFormOneLoop(out, *oneLoop, r + 1, brief);
    }
    if (const auto& lattice = record.data().details().lattice) {
      for (const std::string& line : latticeLines(record, brief)) {
        out << "* " << line << '\n';
      }
      out << ".sort\n";
      writeFormLattice(out, *lattice, r + 1);
    }
  }
  out << "\nPrint +s;\n.end\n";
}

void writeMathematica(std::ostream& out, const Records& records, bool brief) {
  const auto call = [](const std::string& head, const std::vector<std::string>& arguments) {
    return head + "[" + join(arguments, ", ") + "]";
  };
  const Language mathematica{call,
                             [&](const std::string& name, std::vector<std::string> indices) {
                               indices.insert(indices.begin(), mathematicaString(name));
                               return call("Letter", indices);
                             },
                             mathematicaString,
                             "I",
                             "*Sqrt[{}]",
                             "*Exp[2*Pi*I*{}]"};
  out << "(* Get[file] gives a list with an association for each result. *)\n{";
  for (const Record& record : records) {
    const Result& result = record.result();
    const Details& details = record.data().details();
    out << fmt::format(
        "{}\n<|\"id\" -> {}, \"name\" -> {}, \"step\" -> {}, \"dimension\" -> {}, \"target\" -> "
        "{},\n"
        "  \"size\" -> {}, \"off_shell_size\" -> {}, \"certified\" -> {},\n"
        "  \"assumptions\" -> {},\n  \"warnings\" -> {},\n  \"operators\" -> {{",
        &record == records.data() ? "" : ",", mathematicaString(result.id),
        mathematicaString(result.name), mathematicaString(result.step),
        result.dimension ? result.dimension->text() : "None", mathematicaString(result.target),
        result.size, result.offShellSize, result.certified ? "True" : "False",
        mathematicaStrings(details.assumptions), mathematicaStrings(details.warnings));
    const Typesetter typesetter(record);
    if (const Model* model = typesetter.model(); model != nullptr && !brief) {
      typesetter.each(
          {}, [&](const Operator& op) { return sumIn(mathematica, model->alphabet, op); },
          [&](std::size_t k, const Typesetter::Lines& lines) {
            const ResultOperator& op = result.operators[k];
            out << fmt::format("{}\n  <|\"role\" -> \"{}\", \"template\" -> {}, \"note\" -> {}, "
                               "\"operator\" -> (\n    {})|>",
                               k == 0 ? "" : ",", roleName(op.role),
                               mathematicaString(op.templateText), mathematicaString(op.note),
                               join(lines, "\n    "));
          });
    }
    out << '}';
    if (details.oneLoop) {
      writeMathematicaOneLoop(out, *details.oneLoop, brief);
    }
    if (details.lattice) {
      writeMathematicaLattice(out, *details.lattice);
    }
    out << "|>";
  }
  out << "\n}\n";
}

} // namespace opbasis
