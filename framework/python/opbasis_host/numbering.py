"""The values of a Block as the host has them: an integer for each index, and a power of i."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

from . import _core
from .blocks import Block, Index
from .errors import InputError

AnyBlock = TypeVar("AnyBlock", bound=Block)

Image = tuple[list[int], int]

_PHASES = (1, 1j, -1, -1j)


def power_of_i(phase: object) -> int:
    """n in phase = iⁿ"""
    if phase not in _PHASES:
        raise InputError(f"it gave the factor {phase}, and only 1, -1, 1j and -1j are allowed")
    return _PHASES.index(phase)


def numbers_of(block: Block) -> list[int]:
    """An integer stands for itself, and a name for its place in the list."""
    return [
        int(value) if isinstance(index, range) else index.index(value)
        for value, index in zip(block.values, block.indices)
    ]


def image_of(block: Block) -> Image:
    """The numbers of its value, and its factor as a power of i."""
    return numbers_of(block), power_of_i(block.factor)


def block_from(cls: type[AnyBlock], numbers: Sequence[int], power: int = 0) -> AnyBlock:
    """The inverse of `image_of`."""
    values = [
        number if isinstance(index, range) else index[number]
        for number, index in zip(numbers, cls.indices)
    ]
    return cls(*values, factor=_PHASES[power])


def host_index(index: object) -> _core.Index:
    """One entry of a class's `indices`, as the host has it."""
    if isinstance(index, range) and index.step == 1:
        return _core.Index([str(value) for value in index], index.start)
    if isinstance(index, (list, tuple)) and all(isinstance(name, str) for name in index):
        return _core.Index(list(index), 0)
    raise InputError(
        "'indices' is a list with a range of step 1 or a list of names for each index, "
        f"as in [range(4), ['a', 'b']], but it holds {index!r}"
    )


def python_index(index: _core.Index) -> Index:
    """The inverse of `host_index`."""
    integers = range(index.first, index.first + len(index.names))
    return integers if index.names == [str(value) for value in integers] else tuple(index.names)
