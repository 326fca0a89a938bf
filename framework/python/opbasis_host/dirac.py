"""The Euclidean Dirac algebra: {γμ,γν} = 2δμν and γ5 = γ0γ1γ2γ3. The host does the algebra."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

from . import _core
from .blocks import Block
from .exact import Scalar
from .numbering import block_from, numbers_of, python_index

Self = TypeVar("Self", bound="DiracBlock")

_HOST = _core.dirac_block()


class DiracBlock(Block):
    """A copy of the Dirac algebra that transforms as Gamma does. Derive from it to change that.

    Its one index takes the names of the text notation: "id_", "g5", "gw", "gx", …, "gw5", …, "gyz".
    """

    kind = "algebra"
    indices = tuple(map(python_index, _HOST.indices()))

    @classmethod
    def gamma(cls: type[Self], mu: int) -> Self:
        """γμ for mu = 0, 1, 2 or 3, and γ5 for 5."""
        return cls({0: "gw", 1: "gx", 2: "gy", 3: "gz", 5: "g5"}.get(mu, mu))

    def anticommutes_with(self: Self, other: Self) -> bool:
        """Whether self·other = −other·self."""
        return self * other == -other * self

    def product(self: Self, other: Self) -> Self:
        image = _HOST.product(numbers_of(self), numbers_of(other))
        assert image is not None
        return block_from(type(self), *image) * (self.factor * other.factor)

    def matrix(self) -> Sequence[Sequence[Scalar]] | None:
        return _HOST.matrix(numbers_of(self))

    def reflection(self: Self, mu: int) -> Self:
        return block_from(type(self), *_HOST.reflected(numbers_of(self), mu)) * self.factor

    def rotation(self: Self, rho: int, sigma: int) -> Self:
        return block_from(type(self), *_HOST.rotated(numbers_of(self), rho, sigma)) * self.factor

    def charge_conjugation(self: Self) -> Self:
        return block_from(type(self), *_HOST.charge_conjugated(numbers_of(self))) * self.factor


class Gamma(DiracBlock):
    """The Dirac matrix that every bilinear has."""
