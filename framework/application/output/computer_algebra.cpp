// FORM and Mathematica. algebra_terms.hpp writes their operators.

#include "notation/printer.hpp"
#include "output/algebra_terms.hpp"
#include "output/formats.hpp"
#include "output/lattice_algebra.hpp"
#include "output/lattice_summary.hpp"
#include "output/one_loop_algebra.hpp"
#include "output/summary.hpp"
#include "output/typesetter.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

namespace opbasis {
namespace {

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
      for (const std::string& index : algebraIndicesOf(alphabet, letter)) {
        statements += isIntegerIndex(index) ? "" : declare("Symbol", index);
      }
    }
    return statements;
  }

  /// The same for single fields or hadrons. Their operators are written once to find their names.
  std::string declareLettersOf(const ResultData& data) {
    std::string statements;
    const auto noting = [&](const char* kind, const std::string& name) {
      statements += declare(kind, name);
      return name;
    };
    AlgebraLanguage finder;
    finder.factor = [&](const std::string& head, const std::vector<std::string>& /*arguments*/) {
      const bool isOrdered = head == "Spinor" || head == "Hadron";
      return names_.contains({"factor", head}) ? head
                                               : noting(isOrdered ? "Function" : "CFunction", head);
    };
    finder.letter = [&](const std::string& name, const std::vector<std::string>& /*indices*/) {
      return noting("CFunction", name);
    };
    finder.name = [&](const std::string& name) { return noting("Symbol", name); };
    for (std::size_t k = 0; k < data.result().operators.size(); ++k) {
      sumIn(finder, data, data.anyAt(k));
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
  const AlgebraLanguage form{call,
                             [&](const std::string& name, const std::vector<std::string>& indices) {
                               return call(names.of("CFunction", name), indices);
                             },
                             [&](const std::string& name) { return names.of("Symbol", name); },
                             "i_",
                             "*sqrt_({})",
                             "*exp_(2*pi_*i_*{})",
                             "*"};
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
      out << ".sort\n"
          << (record.data().hasBilinears() ? names.declare(model->alphabet)
                                           : names.declareLettersOf(record.data()));
      typesetter.each(
          {}, [&](const AnyOperator& op) { return sumIn(form, record.data(), op); },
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
  const AlgebraLanguage mathematica{call,
                                    [&](const std::string& name, std::vector<std::string> indices) {
                                      indices.insert(indices.begin(), mathematicaString(name));
                                      return call("Letter", indices);
                                    },
                                    mathematicaString,
                                    "I",
                                    "*Sqrt[{}]",
                                    "*Exp[2*Pi*I*{}]",
                                    "**"};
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
    if (!brief) {
      typesetter.each(
          {}, [&](const AnyOperator& op) { return sumIn(mathematica, record.data(), op); },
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
