"""Blocks in Python. A class is a Block, and an instance is one of its values times a factor."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from typing import Any, ClassVar, TypeVar, Union

from .errors import InputError
from .exact import Exact, Scalar, exact, is_scalar

Self = TypeVar("Self", bound="Block")

Index = Union[range, Sequence[str]]
"""The values of one index: a range of integers, or a list of names."""


class Block:
    """Something that stands between the antiquark and the quark of a bilinear.

    Derive a class from this, and set what differs from the defaults. The host asks each method once
    for each value, and checks the answers. An answer is a value of the Block, times 1, -1, 1j or
    -1j. The methods are called on values with the factor 1.

    Attributes:
        name: What a configuration and the text notation call it. By default the name of the class.
        kind: "algebra" has dimension 0 and a `product`, and every bilinear holds one value of it.
            "label" has dimension 0 and no product. "ordered" and "commuting" have a positive
            dimension, and a bilinear can hold any number of them. "mass" is "commuting" and also
            occurs in traces.
        mass_dimension: An int or a Fraction.
        indices: The values of each index, as in `[range(4), ["a", "b"]]`.
        symbol: What index notation prints for it, such as "τ". By default its name.
        print_order: Blocks are printed after Gamma, by this number and then by name.
        values: Of an instance, the value of each index.
        factor: Of an instance, the number that multiplies it.
    """

    name: ClassVar[str] = "Block"
    kind: ClassVar[str | None] = None
    mass_dimension: ClassVar[int | Fraction] = 0
    indices: ClassVar[Sequence[Index]] = ()
    symbol: ClassVar[str | None] = None
    print_order: ClassVar[int] = 0

    def __init_subclass__(cls) -> None:
        if "name" not in vars(cls):
            cls.name = cls.__name__

    def __init__(self, *values: Any, factor: Scalar = 1) -> None:
        self.values = values
        self.factor: Exact = exact(factor)
        fits = len(values) == len(self.indices)
        if not fits or any(value not in index for value, index in zip(values, self.indices)):
            raise InputError(f"{self!r} does not exist: its indices are {list(self.indices)}")

    def simplify(self) -> Block | int:
        """Index symmetries: this value in terms of an independent one, or 0 if it vanishes."""
        return self

    def product(self, other: Any) -> Block | int:
        """The product rule of an algebra: this value times `other`, or 0."""
        raise InputError(f"{self.name} has no product rule; an algebra needs the method 'product'")

    def matrix(self) -> Sequence[Sequence[Scalar]] | None:
        """The explicit matrix of this value of an algebra, row by row. Fierz identities need it."""
        return None

    def reflection(self, mu: int) -> Block:
        """Its image when the direction mu is reflected."""
        return self

    def rotation(self, rho: int, sigma: int) -> Block:
        """Its image under the rotation that turns an index rho into -sigma, and sigma into rho."""
        return self

    def charge_conjugation(self) -> Block:
        """Its image under charge conjugation, which transposes a matrix."""
        return self

    def _with_factor(self: Self, factor: Scalar) -> Self:
        return type(self)(*self.values, factor=factor)

    def __mul__(self: Self, other: Self | Scalar) -> Self:
        if is_scalar(other):
            return self._with_factor(self.factor * exact(other))
        if not isinstance(other, type(self)) or other.name != self.name:
            return NotImplemented
        product = self._with_factor(1).product(other._with_factor(1))
        if isinstance(product, type(self)):
            return product * (self.factor * other.factor)
        if product == 0:
            return self._with_factor(0)
        raise InputError(f"product gave {product!r}, which is no value of {self.name}")

    def __rmul__(self: Self, number: Scalar) -> Self:
        return self.__mul__(number)

    def __neg__(self: Self) -> Self:
        return self * -1

    def _key(self) -> object:
        return (self.name, self.values, self.factor) if self.factor else 0

    def __eq__(self, other: object) -> bool:
        return self._key() == (other._key() if isinstance(other, Block) else other)

    def __hash__(self) -> int:
        return hash(self._key())

    def __repr__(self) -> str:
        factor = "" if self.factor == 1 else f"({self.factor}) * "
        return f"{factor}{self.name}({', '.join(map(repr, self.values))})"


class MomentumBlock(Block):
    """A label that projects its bilinear on a spatial momentum.

    A spatial derivative of that bilinear is then a multiple of it, and no new operator.
    """

    kind = "label"

    def momentum(self) -> Sequence[int]:
        """In the directions 1, 2 and 3, in units of 2π/L. By default the three indices."""
        return self.values
