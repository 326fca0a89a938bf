// Opens a catalogue, and expresses an operator in one of its bases.

#include <opbasis/basis.hpp>
#include <opbasis/catalogue.hpp>

#include <iostream>

int main(int argc, char** argv) try {
  if (argc != 4) {
    std::cerr << "usage: reduce CATALOGUE BASIS OPERATOR\n";
    return 2;
  }
  opbasis::Catalogue catalogue(argv[1]);
  const opbasis::Record record = catalogue.get(argv[2]);
  opbasis::Basis basis(record);
  const opbasis::Coefficients coefficients = basis.reduce(argv[3]);

  std::cout << "On shell, in " << record.title() << ":\n";
  for (const auto& [position, coefficient] : coefficients) {
    if (record.result().operators[position].role == opbasis::Role::Basis) {
      std::cout << coefficient.text() << " × " << record.formula(position) << '\n';
    }
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
