"""Classes for the Blocks that are written in C++, so that Python's plugins can transform them."""

from __future__ import annotations

import itertools
from typing import NoReturn

from . import _core
from .blocks import Block
from .dirac import DiracBlock, Gamma
from .errors import InputError
from .numbering import block_from, numbers_of, python_index


def foreign_class(source: _core.Block) -> type[Block]:
    """It has the name, kind, dimension, indices and product of `source`, which it outlives."""
    if source.name() == Gamma.name:
        return Gamma

    products = {}
    if source.kind().name == "algebra":
        ranges = [range(i.first, i.first + len(i.names)) for i in source.indices()]
        values = list(itertools.product(*ranges))
        products = {(a, b): source.product(a, b) for a in values for b in values}

    def product(self: Block, other: Block) -> Block | int:
        if not products:
            return Block.product(self, other)
        image = products[tuple(numbers_of(self)), tuple(numbers_of(other))]
        return 0 if image is None else block_from(type(self), *image)

    def left_to_host(self: Block, *directions: int) -> NoReturn:
        raise InputError(
            f"{self.name} is written in C++, and Python gets only its indices and its product; "
            "the host applies a transformation's 'moves' itself"
        )

    members = {
        "kind": source.kind().name,
        "mass_dimension": source.mass_dimension(),
        "indices": tuple(map(python_index, source.indices())),
        "product": product,
    }
    for method in ("simplify", "matrix", "reflection", "rotation", "charge_conjugation"):
        members[method] = left_to_host
    return type(source.name(), (DiracBlock if source.is_dirac() else Block,), members)
