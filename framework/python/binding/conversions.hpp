// How values pass between C++ and Python. Every file of the binding starts with this one, since all
// must convert a type in the same way.
//
//     Rational    fractions.Fraction
//     Number      a Fraction if it is rational, and otherwise a ComplexFraction of exact.py or an
//                 AlgebraicNumber of algebraic.py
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
    const object text = module_::import("opbasis_host.exact").attr("text_of")(source);
    value = opbasis::Number::parse(text.cast<std::string>()).value();
    return true;
  }

  static handle cast(const opbasis::Number& source, return_value_policy /*policy*/,
                     handle /*parent*/) {
    if (!source.isGaussian()) {
      list parts;
      for (const auto& [factor, radicand, turn] : source.parts()) {
        parts.append(make_tuple(factor, radicand, turn));
      }
      const object type = module_::import("opbasis_host.algebraic").attr("AlgebraicNumber");
      return type(source.text().substr(1), parts).release();
    }
    const object fromParts = module_::import("opbasis_host.exact").attr("from_parts");
    return fromParts(source.real(), source.imaginary()).release();
  }
};

} // namespace pybind11::detail
