"""Exact numbers with a square root or a root of unity, as the irreps of some groups have."""

from __future__ import annotations

import cmath
import math
import numbers
from fractions import Fraction
from typing import Any

from . import _core
from .optional import optional_package


class AlgebraicNumber:
    """A sum of parts, each a complex fraction times √radicand times exp(2πi turn).

    It mixes with the package's other numbers, and an answer without a root comes as one of those.
    `complex(z)` rounds it, and SymPy takes it as it is.

    Attributes:
        text: As the format `json` has it, as in "(1/2*sqrt(2))".
        parts: Each is (factor, radicand, turn).
    """

    def __init__(self, text: str, parts: list[tuple[Any, int, Fraction]]) -> None:
        self.text = text
        self.parts = parts

    def conjugate(self) -> Any:
        """The complex conjugate."""
        return _core.conjugate_number(self)

    @property
    def real(self) -> Any:
        """The real part, which is exact too."""
        return (self + self.conjugate()) / 2

    @property
    def imag(self) -> Any:
        """The imaginary part."""
        return (self - self.conjugate()) / 2j

    def __add__(self, other: Any) -> Any:
        return _core.add_numbers(self, other) if _is_number(other) else NotImplemented

    def __mul__(self, other: Any) -> Any:
        return _core.multiply_numbers(self, other) if _is_number(other) else NotImplemented

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> Any:
        return self * -1

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __truediv__(self, other: Any) -> Any:
        if other == 0:
            raise ZeroDivisionError("division by zero")
        return self * _core.invert_number(other)

    def __rtruediv__(self, other: Any) -> Any:
        return _core.invert_number(self) * other

    def __pow__(self, exponent: int) -> Any:
        base = self if exponent >= 0 else 1 / self
        return math.prod([base] * abs(exponent), start=Fraction(1))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, AlgebraicNumber) and self.text == other.text

    def __hash__(self) -> int:
        return hash(self.text)

    def __complex__(self) -> complex:
        return sum(
            complex(factor) * math.sqrt(radicand) * cmath.exp(2j * math.pi * float(turn))
            for factor, radicand, turn in self.parts
        )

    def __float__(self) -> float:
        if self.imag != 0:
            raise TypeError(f"{self} is not real")
        return complex(self).real

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<AlgebraicNumber {self.text}>"

    def _sympy_(self) -> Any:
        sympy = optional_package("sympy")
        return sum(
            sympy.sympify(factor) * sympy.sqrt(radicand) * sympy.exp(2 * sympy.pi * sympy.I * turn)
            for factor, radicand, turn in self.parts
        )


def _is_number(value: object) -> bool:
    return isinstance(value, (numbers.Complex, AlgebraicNumber)) or hasattr(value, "_sympy_")
