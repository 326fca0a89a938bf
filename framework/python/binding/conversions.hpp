// How values pass between C++ and Python. Every file of the binding starts with this one, since all
// must convert a type in the same way.
//
//     Rational    fractions.Fraction
//     Number      a Fraction if it is real, and otherwise a ComplexFraction of exact.py
#pragma once

#include <opbasis/number.hpp>

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

namespace py = pybind11;

namespace pybind11::detail {

template <>
struct type_caster<opbasis::Rational> {
  PYBIND11_TYPE_CASTER(opbasis::Rational, const_name("Fraction"));

  bool load(handle source, bool /*convert*/) {
    const auto parsed = opbasis::Rational::parse(str(source).cast<std::string>());
    value = parsed.value_or(opbasis::Rational());
    return parsed.has_value();
  }

  static handle cast(const opbasis::Rational& source, return_value_policy /*policy*/,
                     handle /*parent*/) {
    return module_::import("fractions").attr("Fraction")(source.text()).release();
  }
};

template <>
struct type_caster<opbasis::Number> {
  PYBIND11_TYPE_CASTER(opbasis::Number, const_name("Exact"));

  bool load(handle source, bool /*convert*/) {
    value = {source.attr("real").cast<opbasis::Rational>(),
             source.attr("imag").cast<opbasis::Rational>()};
    return true;
  }

  static handle cast(const opbasis::Number& source, return_value_policy /*policy*/,
                     handle /*parent*/) {
    const object fromParts = module_::import("opbasis_host.exact").attr("from_parts");
    return fromParts(source.real(), source.imaginary()).release();
  }
};

} // namespace pybind11::detail
