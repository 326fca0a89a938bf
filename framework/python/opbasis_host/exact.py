"""Exact numbers. A rational one is a Fraction, and a + bi is a ComplexFraction."""

from __future__ import annotations

import numbers
import sys
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Union

from . import _core
from .algebraic import AlgebraicNumber
from .errors import InputError
from .optional import optional_package


@dataclass(frozen=True, eq=False)
class ComplexFraction:
    """The number real + i imag, with two Fractions.

    It mixes with integers, Fractions and whole complex numbers such as 1j. An answer that is real
    comes as a Fraction. `complex(z)` rounds it, and SymPy takes it as it is.
    """

    real: Fraction
    imag: Fraction

    def __post_init__(self) -> None:
        object.__setattr__(self, "real", rational(self.real))
        object.__setattr__(self, "imag", rational(self.imag))

    def conjugate(self) -> Exact:
        """real − i imag"""
        return from_parts(self.real, -self.imag)

    def __neg__(self) -> Exact:
        return from_parts(-self.real, -self.imag)

    def __add__(self, other: Scalar) -> Exact:
        if not isinstance(other, _SCALARS):
            return NotImplemented
        z = exact(other)
        return from_parts(self.real + z.real, self.imag + z.imag)

    def __sub__(self, other: Scalar) -> Exact:
        return self + -other

    def __rsub__(self, other: Scalar) -> Exact:
        return -(self - other)

    def __mul__(self, other: Scalar) -> Exact:
        if not isinstance(other, _SCALARS):
            return NotImplemented
        z = exact(other)
        return from_parts(
            self.real * z.real - self.imag * z.imag, self.real * z.imag + self.imag * z.real
        )

    def __truediv__(self, other: Scalar) -> Exact:
        if not isinstance(other, _SCALARS):
            return NotImplemented
        return self * inverse(exact(other))

    def __rtruediv__(self, other: Scalar) -> Exact:
        if not isinstance(other, _SCALARS):
            return NotImplemented
        return exact(other) * inverse(self)

    def __pow__(self, exponent: int) -> Exact:
        base = self if exponent >= 0 else inverse(self)
        power: Exact = Fraction(1)
        for _ in range(abs(exponent)):
            power = power * base
        return power

    __radd__ = __add__
    __rmul__ = __mul__

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, _SCALARS):
            return NotImplemented
        return bool(self.real == other.real and self.imag == other.imag)

    def __hash__(self) -> int:
        # Python's rule for complex numbers, so that numbers which are equal have one hash.
        half: int = 2 ** (sys.hash_info.width - 1)
        combined = hash(self.real) + sys.hash_info.imag * hash(self.imag)
        return (combined + half) % (2 * half) - half

    def __bool__(self) -> bool:
        return bool(self.real or self.imag)

    def __complex__(self) -> complex:
        return complex(self.real, self.imag)

    def __str__(self) -> str:
        return _written(self, str, " i")

    def __repr__(self) -> str:
        return f"ComplexFraction({str(self.real)!r}, {str(self.imag)!r})"

    def _repr_latex_(self) -> str:
        return f"${latex(self)}$"

    def _sympy_(self) -> Any:
        sympy = optional_package("sympy")
        return sympy.Rational(self.real) + sympy.I * sympy.Rational(self.imag)


Exact = Union[Fraction, ComplexFraction, AlgebraicNumber]
"""A number that the package gives."""

Scalar = Union[int, Fraction, complex, ComplexFraction, AlgebraicNumber]
"""A number that the package takes. The parts of a float or a complex must be whole."""

_SCALARS = (numbers.Complex, ComplexFraction)


def is_scalar(value: object) -> bool:
    """Whether it is a number of Python's, NumPy's, SymPy's or this package's."""
    is_sympy = getattr(value, "is_number", None) is True
    return is_sympy or isinstance(value, (*_SCALARS, AlgebraicNumber))


def from_parts(real: Fraction, imag: Fraction) -> Exact:
    """real + i imag"""
    return ComplexFraction(real, imag) if imag else real


def inverse(z: Exact) -> Exact:
    """1/z"""
    if isinstance(z, AlgebraicNumber):
        return _core.invert_number(z)
    norm = z.real**2 + z.imag**2
    return from_parts(z.real / norm, -z.imag / norm)


def rational(value: object) -> Fraction:
    """A real number as a Fraction. A text such as "3/2" will do."""
    if isinstance(value, numbers.Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, numbers.Real):
        # A larger float is whole only because it was rounded.
        if float(value).is_integer() and abs(float(value)) < 2**sys.float_info.mant_dig:
            return Fraction(int(float(value)))
        raise InputError(f"the float {value} may have been rounded; give an int or a Fraction")
    if isinstance(value, str):
        try:
            return Fraction(value)
        except (ValueError, ZeroDivisionError):
            raise InputError(f"expected a number, found {value!r}") from None
    raise InputError(f"{value!r} is no rational number")


def exact(value: Any) -> Exact:
    """A number of Python's, NumPy's or SymPy's as one of this package's."""
    if isinstance(value, AlgebraicNumber):
        return value
    if hasattr(value, "as_real_imag"):
        real, imag = value.as_real_imag()
    elif isinstance(value, _SCALARS):
        real, imag = value.real, value.imag
    else:
        raise InputError(f"expected a number, found {value!r}")
    return from_parts(rational(real), rational(imag))


def from_json(text: str) -> Exact:
    """Reads a number as the format `json` has it: "-1/2", "3/2j" or "(1/2-3j)"."""
    if "*" in text:
        return _core.read_number(text)
    bare = text.strip("()")
    if not bare.endswith("j"):
        return Fraction(bare)
    start = max(bare.rfind("+"), bare.rfind("-"), 0)
    return from_parts(Fraction(bare[:start] or 0), Fraction(bare[start:-1]))


def to_json(z: Exact) -> str:
    """The inverse of `from_json`."""
    if isinstance(z, AlgebraicNumber):
        return z.text
    return f"({z.real}{'-' if z.imag < 0 else '+'}{abs(z.imag)}j)" if z.imag else str(z)


def text_of(value: Any) -> str:
    """Any number that the package takes, as the library reads it."""
    return to_json(exact(value))


def _written(z: Exact, write_size: Any, unit: str) -> str:
    """As in "1/2 - 3 i". `write_size` writes a positive Fraction."""
    text = ""
    if z.real or not z.imag:
        text = ("-" if z.real < 0 else "") + write_size(abs(z.real))
    if z.imag:
        minus, plus = (" - ", " + ") if z.real else ("-", "")
        text += minus if z.imag < 0 else plus
        text += "i" if abs(z.imag) == 1 else write_size(abs(z.imag)) + unit
    return text


def latex(z: Exact) -> str:
    """For mathematics mode."""

    def fraction(size: Fraction) -> str:
        if size.denominator == 1:
            return str(size)
        return rf"\tfrac{{{size.numerator}}}{{{size.denominator}}}"

    if not isinstance(z, AlgebraicNumber):
        return _written(z, fraction, "i")
    summands = []
    for factor, radicand, turn in z.parts:
        root = rf"\sqrt{{{radicand}}}" if radicand != 1 else ""
        root += rf"e^{{2\pi i\,{turn}}}" if turn else ""
        summands.append(f"({latex(factor)}){root}")
    return " + ".join(summands)
