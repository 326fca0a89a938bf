#include "python_blocks.hpp"

#include <opbasis/dirac.hpp>

namespace opbasis::python {
namespace {

PlainImage plainImage(const Image& image) {
  return {image.value, image.phase.exponent()};
}

py::object classOf(const Block& block, const Answers& asker) {
  if (const auto* plain = dynamic_cast<const PythonPlainBlock*>(&block)) {
    return plain->answers().ask<py::object>("own_class");
  }
  if (const auto* momentum = dynamic_cast<const PythonMomentumBlock*>(&block)) {
    return momentum->answers().ask<py::object>("own_class");
  }
  return asker.ask<py::object>("class_of", py::cast(&block, py::return_value_policy::reference));
}

} // namespace

const py::object& BlockClasses::of(const Block& block, const Answers& asker) {
  SharedObject& known = byName_[block.name()];
  if (!known) {
    known = share(classOf(block, asker));
  }
  return *known;
}

void bindBlocks(py::module_& core) {
  py::enum_<BlockKind>(core, "BlockKind")
      .value("algebra", BlockKind::Algebra)
      .value("label", BlockKind::Label)
      .value("ordered", BlockKind::Ordered)
      .value("commuting", BlockKind::Commuting)
      .value("mass", BlockKind::Mass);

  py::class_<Index>(core, "Index")
      .def(py::init<std::vector<std::string>, int>())
      .def_readonly("names", &Index::names)
      .def_readonly("first", &Index::first);

  py::class_<Block>(core, "Block")
      .def("name", &Block::name)
      .def("kind", &Block::kind)
      .def("mass_dimension", &Block::massDimension)
      .def("indices", &Block::indices)
      .def("matrix", &Block::matrix)
      .def("is_dirac",
           [](const Block& block) { return dynamic_cast<const DiracBlock*>(&block) != nullptr; })
      .def("product",
           [](const Block& block, const Value& left, const Value& right) {
             const std::optional<Image> product = block.product(left, right);
             return product ? std::optional(plainImage(*product)) : std::nullopt;
           })
      .def("reflected", [](const Block& block, const Value& value,
                           int mu) { return plainImage(block.reflected(value, mu)); })
      .def("rotated",
           [](const Block& block, const Value& value, int rho, int sigma) {
             return plainImage(block.rotated(value, {rho, sigma}));
           })
      .def("charge_conjugated", [](const Block& block, const Value& value) {
        return plainImage(block.chargeConjugated(value));
      });

  core.def("dirac_block",
           []() -> std::unique_ptr<Block> { return std::make_unique<DiracBlock>("Gamma"); });
}

} // namespace opbasis::python
